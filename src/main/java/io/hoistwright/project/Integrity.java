package io.hoistwright.project;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.access.AuditRecord;
import io.hoistwright.message.Message;
import io.hoistwright.release.Release;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.table.ContentHash;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.OffsetDateTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.sql.DataSource;

/**
 * Whether the audit log is unbroken, and whether the stored selections, sign-offs and releases are what it says.
 *
 * @param head the hash of the last record. Kept elsewhere, it shows later that the log was not cut short or rewritten
 */
public record Integrity(boolean intact, long records, String head, List<String> problems) {
    private static final int MOST_PROBLEMS = 100;

    /** Each finds what the log records and the tables lack, or the other way round. */
    private static final List<String> MISMATCHES = List.of(
            mismatch("select 'selection ' || id, author, title from selection", "actor, detail", "selection.stored"),
            mismatch(
                    "select 'selection ' || selection_id, checker, comment from sign_off",
                    "actor, detail",
                    "selection.signed_off"),
            mismatch("select 'release ' || id, author, reason from release", "actor, detail", "release.published"));

    private static final String RESULTS = """
select subject, digest, result, status, r.hash from audit_entry
left join selection_result on subject = 'selection ' || selection_id
left join selection s on s.id = selection_id left join release r on r.id = s.release_id
where action = 'selection.stored'""";

    private interface RowReader {
        void read(ResultSet row) throws SQLException;
    }

    private static String mismatch(String stored, String columns, String action) {
        String logged = "select subject, " + columns + " from audit_entry where action = '" + action + "'";
        return "(%1$s except %2$s) union (%2$s except %1$s)".formatted(stored, logged);
    }

    public static Integrity verify(DataSource database, String knownHash) {
        try (Connection connection = database.getConnection()) {
            return verify(connection, knownHash);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Plain JDBC, since the command line runs it without a server. {@code knownHash}, unless empty, must be in the chain. */
    public static Integrity verify(Connection connection, String knownHash) throws SQLException {
        connection.setAutoCommit(false);
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        Set<String> problems = new LinkedHashSet<>();
        AtomicReference<String> head = new AtomicReference<>("");
        AtomicLong records = new AtomicLong();
        AtomicBoolean known = new AtomicBoolean(knownHash.isEmpty());
        try {
            each(
                    connection,
                    "select id, at, actor, action, subject, detail, digest, hash from audit_entry order by id",
                    row -> {
                        AuditRecord record = new AuditRecord(
                                row.getLong(1),
                                row.getObject(2, OffsetDateTime.class).toInstant(),
                                row.getString(3),
                                row.getString(4),
                                row.getString(5),
                                row.getString(6),
                                row.getString(7),
                                row.getString(8));
                        if (!record.hashAfter(requireNonNull(head.getAndSet(record.hash())))
                                .equals(record.hash())) {
                            problems.add("Record " + record.id() + " was changed, or one before it was removed.");
                        }
                        records.incrementAndGet();
                        known.compareAndSet(false, record.hash().equals(knownHash));
                    });
            verifyStored(connection, subject -> problems.add("The stored " + subject + " is not what the log says."));
        } finally {
            connection.rollback();
        }
        if (!known.get()) {
            problems.add(
                    "No record has the hash " + Message.quote(knownHash) + ". The log was cut short or rewritten.");
        }
        return new Integrity(
                problems.isEmpty(),
                records.get(),
                requireNonNull(head.get()),
                problems.stream().limit(MOST_PROBLEMS).toList());
    }

    private static void verifyStored(Connection connection, Consumer<String> mismatch) throws SQLException {
        for (String query : MISMATCHES) {
            each(connection, query, row -> mismatch.accept(row.getString(1)));
        }
        each(
                connection,
                "select r.*, digest from release r join audit_entry on subject = 'release ' || r.id and action = 'release.published'",
                row -> {
                    Release release = new Release(
                            row.getLong("id"),
                            row.getString("hash"),
                            row.getObject("parent_id", Long.class),
                            row.getString("title"),
                            row.getString("reason"),
                            row.getString("author"),
                            row.getString("approver"),
                            row.getObject("published_at", OffsetDateTime.class).toInstant(),
                            row.getObject("effective_from", OffsetDateTime.class)
                                    .toInstant());
                    if (!release.digest().equals(row.getString("digest"))) {
                        mismatch.accept("release " + release.id());
                    }
                });
        each(connection, RESULTS, row -> {
            if (!matches(row)) {
                mismatch.accept(row.getString(1));
            }
        });
        each(
                connection,
                "select hash from file_content where hash <> encode(sha256(int4send(length(content)) || content), 'hex')",
                row -> mismatch.accept("file with the hash " + row.getString(1)));
    }

    private static boolean matches(ResultSet row) throws SQLException {
        try {
            String text = StoredResult.unpack(Objects.requireNonNullElse(row.getBytes("result"), new byte[0]));
            JsonNode result = Json.parseOwn(text);
            return ContentHash.ofTexts(text).equals(row.getString("digest"))
                    && result.path("status").asText().equals(row.getString("status"))
                    && result.path("release").asText().equals(row.getString("hash"));
        } catch (UncheckedIOException e) {
            return false;
        }
    }

    private static void each(Connection connection, String query, RowReader reader) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.setFetchSize(200);
            try (ResultSet rows = statement.executeQuery(query)) {
                while (rows.next()) {
                    reader.read(rows);
                }
            }
        }
    }
}
