package io.hoistwright.database;

import static java.util.Objects.requireNonNull;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.table.ContentHash;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/**
 * A whole database in one zip: a CSV file for each table, and a manifest with the schema's version and each file's
 * checksum. It needs no PostgreSQL tools, and moves between PostgreSQL's versions.
 */
public final class Backup {
    private static final String MANIFEST = "backup.properties";
    private static final String FORMAT = "1";

    private Backup() {}

    /** Reads one snapshot, so the server may go on working. Returns the number of rows in each table. */
    public static Map<String, Long> write(DatabaseAddress address, Path file) throws IOException, SQLException {
        Path target = file.toAbsolutePath();
        Path partial = Files.createTempFile(requireNonNull(target.getParent()), "backup", ".partial");
        try (Connection connection = address.connect()) {
            connection.setAutoCommit(false);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            Map<String, Long> rows;
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
                rows = write(connection, zip);
            }
            try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            return rows;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static Map<String, Long> write(Connection connection, ZipOutputStream zip)
            throws IOException, SQLException {
        int version = Schema.requireUsed(connection);
        Properties manifest = new Properties();
        manifest.setProperty("format", FORMAT);
        manifest.setProperty("schema", Integer.toString(version));
        Map<String, Long> rows = new LinkedHashMap<>();
        for (String table : Schema.tables(connection)) {
            zip.putNextEntry(new ZipEntry(table + ".csv"));
            MessageDigest digest = ContentHash.newDigest();
            rows.put(
                    table,
                    copier(connection)
                            .copyOut(
                                    "copy " + quoted(table) + " to stdout (format csv, header)",
                                    new DigestOutputStream(zip, digest)));
            manifest.setProperty(table + ".csv", HexFormat.of().formatHex(digest.digest()));
        }
        zip.putNextEntry(new ZipEntry(MANIFEST));
        manifest.store(zip, "Hoistwright backup");
        return rows;
    }

    /** All or nothing, into a database that holds no rows. The next start of the server brings the schema up to date. */
    public static Map<String, Long> restore(DatabaseAddress address, Path file) throws SQLException {
        Place place = Place.of(file.toString());
        try (ZipFile zip = new ZipFile(file.toFile());
                Connection connection = address.connect()) {
            Properties manifest = manifest(zip);
            int version = Integer.parseInt(manifest.getProperty("schema"));
            Schema.requireNotNewer(version);
            requireEmpty(connection, version);
            Schema.migrate(address, version);
            connection.setAutoCommit(false);
            Map<String, Long> rows = new LinkedHashMap<>();
            for (String table : Schema.tables(connection)) {
                try (InputStream in = zip.getInputStream(entry(zip, table + ".csv"))) {
                    rows.put(
                            table,
                            copier(connection)
                                    .copyIn("copy " + quoted(table) + " from stdin (format csv, header match)", in));
                }
            }
            for (String table : Schema.texts(
                    connection,
                    "select table_name from information_schema.columns where table_schema = current_schema() and is_identity = 'YES'")) {
                Schema.texts(
                        connection,
                        "select setval(pg_get_serial_sequence('" + table + "', 'id'), max(id)) from " + quoted(table));
            }
            connection.commit();
            return rows;
        } catch (IOException e) {
            throw unreadable(place, e);
        }
    }

    /** Refuses a file that is not a whole backup, before any database is touched. */
    public static void check(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Properties manifest = manifest(zip);
            Schema.requireNotNewer(Integer.parseInt(manifest.getProperty("schema")));
            for (String name : manifest.stringPropertyNames()) {
                if (name.endsWith(".csv")) {
                    MessageDigest digest = ContentHash.newDigest();
                    try (InputStream in = new DigestInputStream(zip.getInputStream(entry(zip, name)), digest)) {
                        in.transferTo(OutputStream.nullOutputStream());
                    }
                    if (!HexFormat.of().formatHex(digest.digest()).equals(manifest.getProperty(name))) {
                        throw new IOException(name + " does not match its checksum");
                    }
                }
            }
        } catch (IOException e) {
            throw unreadable(Place.of(file.toString()), e);
        }
    }

    private static BadInputException unreadable(Place place, IOException cause) {
        return cause instanceof NoSuchFileException
                ? new BadInputException(place, "There is no such file.")
                : new BadInputException(
                        place, "This is not a whole Hoistwright backup: {0}.", String.valueOf(cause.getMessage()));
    }

    private static Properties manifest(ZipFile zip) throws IOException {
        Properties manifest = new Properties();
        try (InputStream in = zip.getInputStream(entry(zip, MANIFEST))) {
            manifest.load(in);
        }
        if (!FORMAT.equals(manifest.getProperty("format"))
                || !manifest.getProperty("schema", "").matches("[1-9]\\d{0,5}")) {
            throw new IOException("its format is not known");
        }
        return manifest;
    }

    private static ZipEntry entry(ZipFile zip, String name) throws IOException {
        return Optional.ofNullable(zip.getEntry(name)).orElseThrow(() -> new IOException(name + " is missing"));
    }

    /** Empty tables are what a restore that was cut short leaves behind, so they do not stand in the way. */
    private static void requireEmpty(Connection connection, int version) throws SQLException {
        int found = Schema.version(connection);
        for (String table : Schema.tables(connection)) {
            if (found == 0
                    || found > version
                    || !Schema.texts(connection, "select 1 from " + quoted(table) + " limit 1")
                            .isEmpty()) {
                throw new BadInputException(
                        "The database is not empty, and nothing was changed. Restore into a new folder or database.");
            }
        }
    }

    private static String quoted(String table) {
        return '"' + table.replace("\"", "\"\"") + '"';
    }

    private static CopyManager copier(Connection connection) throws SQLException {
        return connection.unwrap(PGConnection.class).getCopyAPI();
    }
}
