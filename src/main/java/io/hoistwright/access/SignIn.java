package io.hoistwright.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.hoistwright.database.Sql;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.message.RefusedException;
import io.hoistwright.message.Typed;
import io.hoistwright.table.ContentHash;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;

/** Checks passwords. Failures are counted on each node, by name and address, by address, and by name. */
@Singleton
public final class SignIn {
    private final Accounts accounts;
    private final Throttle byNameAndAddress = new Throttle(10, Instant::now);
    private final Throttle byAddress = new Throttle(100, Instant::now);
    private final Throttle byName = new Throttle(100, Instant::now);

    /** Checked against when there is no such account, so that the time taken does not tell. */
    private final String decoy = Passwords.hash(Passwords.random(16));

    /** HTTP Basic sends the password each time, and bcrypt is slow by design. The stored hash is part of the key. */
    private final Cache<String, Boolean> verified = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofMinutes(30))
            .build();

    private final String pepper = Passwords.random(32);

    /** One guess at a time, so that a burst of them cannot outrun the count or take every core. */
    private final ReentrantLock guessing = new ReentrantLock(true);

    SignIn(Accounts accounts) {
        this.accounts = accounts;
    }

    public Person withPassword(String name, String password, String address) {
        String who = ContentHash.ofTexts(Typed.folded(name));
        Runnable requireOpen = () -> {
            byNameAndAddress.requireOpen(who + address);
            byAddress.requireOpen(address);
            byName.requireOpen(who);
        };
        requireOpen.run();
        Optional<Account> account = Sql.transaction(() -> Account.named(name))
                .filter(found -> !found.person().disabled());
        String hash = account.flatMap(Account::passwordHash).orElse(decoy);
        String key = ContentHash.ofTexts(pepper, hash, password);
        if (verified.getIfPresent(key) != null) {
            return account.orElseThrow().person();
        }
        guessing.lock();
        try {
            requireOpen.run();
            if (verified.getIfPresent(key) == null) {
                if (!Passwords.matches(password, hash)) {
                    byNameAndAddress.failed(who + address);
                    byAddress.failed(address);
                    byName.failed(who);
                    throw new RefusedException(
                            RefusedException.Reason.NOT_SIGNED_IN, "The name or the password is wrong.");
                }
                verified.put(key, true);
                byNameAndAddress.forget(who + address);
            }
        } finally {
            guessing.unlock();
        }
        return account.orElseThrow().person();
    }

    public void changeOwnPassword(Person actor, String current, String next, String address) {
        Passwords.requireUsable(next);
        try {
            withPassword(actor.name(), current, address);
        } catch (RefusedException e) {
            throw e.reason() == RefusedException.Reason.NOT_SIGNED_IN
                    ? new BadInputException(Place.field("current_password"), "This is not your present password.")
                    : e;
        }
        accounts.setPassword(actor, actor.name(), next);
    }
}
