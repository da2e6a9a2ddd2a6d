package io.hoistwright.access;

import io.hoistwright.database.Sql;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import io.hoistwright.message.RefusedException;
import io.hoistwright.message.Typed;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The people who may sign in. An account is disabled and never removed, since records name it. */
@Singleton
public final class Accounts {
    public static final String FIRST_ADMIN = "admin";

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\d][\\p{L}\\d._@+-]{0,99}");
    private static final int LONGEST_FULL_NAME = 200;

    private final Sql sql;
    private final AuditLog audit;

    Accounts(Sql sql, AuditLog audit) {
        this.sql = sql;
        this.audit = audit;
    }

    /** Changes with the password, so that a session that began with an old one can be ended. */
    public String stamp(String name) {
        return Sql.transaction(() -> require(name).stamp());
    }

    public Optional<Person> stillAdmitted(String name, String stamp) {
        return Sql.transaction(() -> Account.named(name)
                .filter(account -> account.stamp().equals(stamp))
                .map(Account::person)
                .filter(person -> !person.disabled()));
    }

    public String fullName(String name) {
        return Sql.transaction(() ->
                Account.named(name).map(account -> account.person().fullName()).orElse(name));
    }

    public List<Person> list(Person actor) {
        actor.require(Role.ADMIN);
        return Sql.transaction(() -> Account.<Account>streamAll(Sort.by("foldedName"))
                .map(Account::person)
                .toList());
    }

    public Person create(Person actor, String name, String fullName, Role role, String password) {
        actor.require(Role.ADMIN);
        String hash = Passwords.hash(Passwords.requireUsable(password));
        return Sql.transaction(() -> add(actor, name, fullName, role, hash, null));
    }

    private Person add(
            Person actor, String name, String fullName, Role role, @Nullable String hash, @Nullable String subject) {
        if (!NAME.matcher(name).matches()) {
            throw new BadInputException(
                    Place.field("name"), "A name has up to 100 letters, digits and . _ @ + -, with no spaces.");
        }
        sql.lock(Sql.Lock.ACCOUNTS);
        if (Account.named(name).isPresent() || Typed.folded(name).equals(Person.PROGRAM.name())) {
            throw RefusedException.conflict("The name {0} is taken.", Message.quote(name));
        }
        Account account = new Account(name, checked(fullName, name), role, hash, subject, sql.now());
        account.persist();
        audit.record(actor, "user.created", "user " + name, describe(account.person()));
        return account.person();
    }

    private static String checked(String fullName, String fallback) {
        return Typed.line("full_name", fullName.isBlank() ? fallback : fullName, LONGEST_FULL_NAME);
    }

    private static String describe(Person person) {
        return person.fullName() + ", " + person.role().id() + (person.disabled() ? ", disabled" : "");
    }

    /** {@code change} is given the person as they are now, and only their full name, role and state are taken from it. */
    public Person change(Person actor, String name, UnaryOperator<Person> change) {
        actor.require(Role.ADMIN);
        return Sql.transaction(() -> {
            sql.lock(Sql.Lock.ACCOUNTS);
            Account account = require(name);
            Person wanted = change.apply(account.person());
            if (account.person().external() && wanted.role() != account.person().role()) {
                throw RefusedException.conflict(
                        "This person's role comes from the identity provider. Change it there.");
            }
            if (account.person().may(Role.ADMIN)
                    && !wanted.may(Role.ADMIN)
                    && Account.count("role = ?1 and not disabled", Role.ADMIN) == 1) {
                throw RefusedException.conflict("This is the last admin. Make someone else an admin first.");
            }
            return apply(actor, account, wanted.fullName(), wanted.role(), wanted.disabled());
        });
    }

    private Person apply(Person actor, Account account, String fullName, Role role, boolean disabled) {
        Person before = account.person();
        account.change(checked(fullName, before.name()), role, disabled);
        if (!account.person().equals(before)) {
            audit.record(actor, "user.changed", "user " + before.name(), describe(account.person()));
        }
        return account.person();
    }

    public void resetPassword(Person actor, String name, String password) {
        actor.require(Role.ADMIN);
        setPassword(actor, name, Passwords.requireUsable(password));
    }

    void setPassword(Person actor, String name, String password) {
        String hash = Passwords.hash(password);
        Sql.inTransaction(() -> {
            Account account = require(name);
            if (account.person().external()) {
                throw RefusedException.conflict(
                        "This person signs in through the identity provider, and has no password here.");
            }
            account.changePassword(hash);
            audit.record(
                    actor, "user.password_changed", "user " + account.person().name(), "");
        });
    }

    /** Makes the first admin if there is no account, or restores that admin on request. Tells of a random password once. */
    public void ensureAdmin(Optional<String> chosenPassword, boolean reset, Consumer<String> tellRandomPassword) {
        Sql.inTransaction(() -> {
            sql.lock(Sql.Lock.ACCOUNTS);
            boolean first = Account.count() == 0;
            if (!first && !reset) {
                return;
            }
            String password = chosenPassword.orElseGet(() -> Passwords.random(10));
            if (first) {
                add(Person.PROGRAM, FIRST_ADMIN, "", Role.ADMIN, Passwords.hash(password), null);
            } else {
                Account admin = require(FIRST_ADMIN);
                apply(Person.PROGRAM, admin, admin.person().fullName(), Role.ADMIN, false);
                setPassword(Person.PROGRAM, FIRST_ADMIN, password);
            }
            // Before the commit: a start that is killed here makes a new password, rather than keep one nobody saw.
            if (chosenPassword.isEmpty()) {
                tellRandomPassword.accept(password);
            }
        });
    }

    /** The account of someone whom the identity provider vouches for. It is never merged with one of the same name. */
    Person admit(String subject, String name, String fullName, Role role) {
        return Sql.transaction(() -> Account.<Account>find("subject", subject)
                .firstResultOptional()
                .map(known -> apply(
                        Person.PROGRAM, known, fullName, role, known.person().disabled()))
                .orElseGet(() -> add(Person.PROGRAM, name, fullName, role, null, subject)));
    }

    private static Account require(String name) {
        return Account.named(name)
                .orElseThrow(() -> RefusedException.notFound("There is no user {0}.", Message.quote(name)));
    }
}
