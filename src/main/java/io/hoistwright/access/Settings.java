package io.hoistwright.access;

import io.hoistwright.database.Sql;
import io.hoistwright.message.Typed;
import io.hoistwright.note.document.Logo;
import io.hoistwright.table.ContentHash;
import jakarta.inject.Singleton;
import java.util.Base64;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What an admin has decided for the whole office. */
@Singleton
public final class Settings {
    private static final String SECOND_APPROVAL = "second_approval";
    private static final String OFFICE_NAME = "office_name";
    private static final String LOGO = "logo";

    /** @param secondApproval whether someone who did not edit a draft must approve it before it is published */
    public record Values(boolean secondApproval, String officeName) {}

    private final Sql sql;
    private final AuditLog audit;

    Settings(Sql sql, AuditLog audit) {
        this.sql = sql;
        this.audit = audit;
    }

    public Values get() {
        return Sql.transaction(() -> new Values(
                Setting.read(SECOND_APPROVAL).map(Boolean::parseBoolean).orElse(false),
                Setting.read(OFFICE_NAME).orElse("")));
    }

    public Values change(Person actor, UnaryOperator<Values> change) {
        actor.require(Role.ADMIN);
        Sql.inTransaction(() -> {
            sql.lock(Sql.Lock.ACCOUNTS);
            Values before = get();
            Values after = change.apply(before);
            put(
                    actor,
                    SECOND_APPROVAL,
                    Boolean.toString(before.secondApproval),
                    Boolean.toString(after.secondApproval));
            put(actor, OFFICE_NAME, before.officeName, Typed.paragraph(OFFICE_NAME, after.officeName, 200));
        });
        return get();
    }

    public Optional<byte[]> logo() {
        return Sql.transaction(() -> Setting.read(LOGO))
                .filter(text -> !text.isEmpty())
                .map(Base64.getDecoder()::decode);
    }

    public void changeLogo(Person actor, Optional<byte[]> picture) {
        actor.require(Role.ADMIN);
        picture.ifPresent(Logo::read);
        Sql.inTransaction(() -> store(
                actor,
                LOGO,
                picture.map(Base64.getEncoder()::encodeToString).orElse(""),
                picture.map(ContentHash::of).orElse("")));
    }

    private void put(Person actor, String name, String before, String after) {
        if (!after.equals(before)) {
            store(actor, name, after, after);
        }
    }

    private void store(Person actor, String name, String value, String logged) {
        sql.update("insert into setting values (?1, ?2) on conflict (name) do update set value = ?2", name, value);
        audit.record(actor, "setting.changed", "setting " + name, logged);
    }
}
