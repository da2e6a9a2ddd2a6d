package io.hoistwright.database;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** A durable PostgreSQL in a folder, for an office that has no server of its own. It listens on the loopback only. */
public final class EmbeddedPostgres implements AutoCloseable {
    private static final String USER = "hoistwright";
    private static final String SETTINGS = """
            listen_addresses = '127.0.0.1'
            unix_socket_directories = ''
            fsync = on
            synchronous_commit = on
            full_page_writes = on
            """;

    private final Path folder;
    private final Path cluster;
    private final FileChannel lock;
    private final PostgresPrograms programs;

    private EmbeddedPostgres(Path folder, FileChannel lock) throws IOException {
        this.folder = folder;
        this.cluster = cluster(folder);
        this.lock = lock;
        this.programs = PostgresPrograms.unpacked();
    }

    private static Path cluster(Path folder) {
        return folder.resolve("postgresql");
    }

    public static boolean exists(Path folder) {
        return Files.isDirectory(cluster(folder));
    }

    /** Makes the database if there is none. Empty if another process is running it. */
    public static Optional<EmbeddedPostgres> start(Path folder) {
        try {
            Path real = Files.createDirectories(folder).toRealPath();
            FileChannel lock =
                    FileChannel.open(real.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!isFree(lock)) {
                lock.close();
                return Optional.empty();
            }
            EmbeddedPostgres postgres = new EmbeddedPostgres(real, lock);
            postgres.create();
            postgres.stop();
            postgres.launch();
            return Optional.of(postgres);
        } catch (IOException e) {
            throw new BadInputException(
                    Place.of(folder.toString()),
                    "The embedded database cannot start: {0} See postgresql.log in this folder, or set HOISTWRIGHT_DB_URL to use another.",
                    e.toString());
        }
    }

    private static boolean isFree(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    /** The cluster is made under another name, so that a start that is killed leaves no half of one. */
    private void create() throws IOException {
        if (Files.isDirectory(cluster)) {
            String version = Files.readString(cluster.resolve("PG_VERSION")).strip();
            if (!version.equals(PostgresPrograms.MAJOR_VERSION)) {
                throw new IOException("It was made by PostgreSQL " + version + ". Move it with backup and restore.");
            }
            return;
        }
        try (Stream<Path> left = Files.list(folder)) {
            for (Path partial : left.filter(
                            path -> path.getFileName().toString().startsWith("postgresql.partial"))
                    .toList()) {
                PathUtils.deleteDirectory(partial);
            }
        }
        byte[] random = new byte[24];
        new SecureRandom().nextBytes(random);
        // A temporary file or folder is readable by its owner alone.
        Path password = Files.writeString(
                Files.createTempFile(folder, "password", ".tmp"), HexFormat.of().formatHex(random));
        Path partial = Files.createTempDirectory(folder, "postgresql.partial");
        programs.run(
                "initdb",
                "--pgdata=" + partial,
                "--username=" + USER,
                "--pwfile=" + password,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--data-checksums");
        Files.writeString(
                partial.resolve("postgresql.conf"), SETTINGS, StandardOpenOption.APPEND, StandardOpenOption.SYNC);
        Files.move(password, partial.resolve("hoistwright.password"));
        try (FileChannel written =
                FileChannel.open(partial.resolve("hoistwright.password"), StandardOpenOption.WRITE)) {
            written.force(true);
        }
        Files.move(partial, cluster, StandardCopyOption.ATOMIC_MOVE);
    }

    private void launch() throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        if (cluster.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            // A folder that was copied back from somewhere may have lost the mode that PostgreSQL insists on.
            Files.setPosixFilePermissions(cluster, PosixFilePermissions.fromString("rwx------"));
        }
        programs.run(
                "pg_ctl",
                "start",
                "--wait",
                "--timeout=600",
                "-D",
                cluster.toString(),
                "-l",
                folder.resolve("postgresql.log").toString(),
                "-o",
                "-p " + port);
    }

    /** Also stops a server that outlived a killed Hoistwright. A process that merely has its old number is left alone. */
    private void stop() throws IOException {
        Path pidFile = cluster.resolve("postmaster.pid");
        List<String> lines =
                Files.exists(pidFile) ? Files.readAllLines(pidFile, StandardCharsets.ISO_8859_1) : List.of();
        Optional<ProcessHandle> process = lines.stream()
                .limit(1)
                .filter(line -> line.matches("\\d{1,18}"))
                .flatMap(line -> ProcessHandle.of(Long.parseLong(line)).stream())
                .findFirst();
        if (process.filter(this::isOurServer).isPresent()) {
            programs.run("pg_ctl", "stop", "--wait", "--timeout=600", "--mode=fast", "-D", cluster.toString());
        } else if (process.isPresent() || lines.isEmpty()) {
            Files.deleteIfExists(pidFile);
        }
    }

    private boolean isOurServer(ProcessHandle process) {
        ProcessHandle.Info info = process.info();
        return info.command()
                        .filter(command -> command.matches(".*postgres(\\.exe)?( \\(deleted\\))?"))
                        .isPresent()
                && info.commandLine()
                        .map(line -> line.contains(cluster.toString()))
                        .orElse(true);
    }

    public DatabaseAddress address() {
        return addressOfRunning(folder);
    }

    static DatabaseAddress addressOfRunning(Path folder) {
        try {
            List<String> lines =
                    Files.readAllLines(cluster(folder).resolve("postmaster.pid"), StandardCharsets.ISO_8859_1);
            if (lines.size() < 4) {
                throw new NoSuchFileException("postmaster.pid");
            }
            return new DatabaseAddress(
                    "jdbc:postgresql://127.0.0.1:" + lines.get(3).strip() + "/postgres",
                    USER,
                    Files.readString(cluster(folder).resolve("hoistwright.password")));
        } catch (IOException e) {
            throw new BadInputException(
                    Place.of(folder.toString()), "The database is starting or stopping. Try again in a moment.");
        }
    }

    @Override
    public void close() {
        try (lock) {
            stop();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
