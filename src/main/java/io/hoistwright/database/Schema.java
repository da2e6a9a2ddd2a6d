package io.hoistwright.database;

import static java.util.Objects.requireNonNull;

import io.hoistwright.message.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.file.PathUtils;
import org.flywaydb.core.Flyway;

/** The tables, and the migrations that make them. Migration n is the resource {@code db/migration/Vn.sql}. */
public final class Schema {
    private static final String HISTORY = "flyway_schema_history";

    private Schema() {}

    static int newest() {
        int version = 0;
        while (Schema.class.getResource(resource(version + 1)) != null) {
            version++;
        }
        return version;
    }

    private static String resource(int version) {
        return "/db/migration/V" + version + ".sql";
    }

    /** Zero for a database that Hoistwright has never used. */
    public static int version(Connection connection) throws SQLException {
        if (texts(connection, "select 1 where to_regclass('" + HISTORY + "') is not null")
                .isEmpty()) {
            return 0;
        }
        return Integer.parseInt(
                texts(connection, "select coalesce(max(version::int), 0) from " + HISTORY + " where success")
                        .get(0));
    }

    public static int requireUsed(Connection connection) throws SQLException {
        int version = version(connection);
        if (version == 0) {
            throw new BadInputException("Hoistwright has stored nothing in this database.");
        }
        return version;
    }

    /** An older program would not see what a newer one has added, and could spoil it. */
    public static void requireNotNewer(int version) {
        if (version > newest()) {
            throw new BadInputException(
                    "This data comes from a newer Hoistwright (schema {0}; this one knows {1}). Use that version.",
                    version, newest());
        }
    }

    /** Each after those that it refers to. */
    static List<String> tables(Connection connection) throws SQLException {
        List<String> all = texts(
                connection,
                "select tablename from pg_tables where schemaname = current_schema() and tablename <> '" + HISTORY
                        + "' order by 1");
        Set<String> references = Set.copyOf(
                texts(
                        connection,
                        "select conrelid::regclass || ' ' || confrelid::regclass from pg_constraint where contype = 'f' and conrelid <> confrelid"));
        List<String> ordered = new ArrayList<>();
        List<String> left = new ArrayList<>(all);
        while (!left.isEmpty()) {
            String next = left.stream()
                    .filter(table -> left.stream().noneMatch(other -> references.contains(table + " " + other)))
                    .findFirst()
                    .orElse(left.get(0));
            ordered.add(next);
            left.remove(next);
        }
        return ordered;
    }

    /** For a restore, which runs without Quarkus. Flyway cannot list resources there, so it is given a folder. */
    static void migrate(DatabaseAddress address, int version) throws IOException {
        Path folder = Files.createTempDirectory("hoistwright");
        try {
            for (int next = 1; next <= version; next++) {
                try (InputStream in = requireNonNull(Schema.class.getResourceAsStream(resource(next)))) {
                    Files.copy(in, folder.resolve("V" + next + ".sql"));
                }
            }
            Flyway.configure()
                    .dataSource(address.dataSource())
                    .locations("filesystem:" + folder)
                    .load()
                    .migrate();
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    static List<String> texts(Connection connection, String query) throws SQLException {
        List<String> texts = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            while (rows.next()) {
                texts.add(rows.getString(1));
            }
        }
        return texts;
    }
}
