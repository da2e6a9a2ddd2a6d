package io.hoistwright.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.hoistwright.database.Database;
import io.hoistwright.database.EmbeddedPostgres;
import io.hoistwright.table.FileTree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** The packaged product as a process of its own, with a folder for its rules, its database and its log. */
public final class Server implements AutoCloseable {
    public static final String ADMIN_PASSWORD = "correct $horse пароль";

    private static final Duration LONGEST_START = Duration.ofMinutes(3);

    private final Path folder;
    private final List<String> program;
    private final Map<String, String> environment = new HashMap<>(Map.of("HOISTWRIGHT_ADMIN_PASSWORD", ADMIN_PASSWORD));
    private Process process;
    private int port;

    /** What a command printed, and its exit status. */
    public record Ran(int status, String output) {}

    public Server(Path folder, FileTree shipped) {
        // The optimising compiler would take more processor time than it saves in a test.
        this(
                folder,
                List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx1g",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:ReservedCodeCacheSize=240m",
                        "-Dhoistwright.warm-up=false",
                        "-Dhoistwright.home=" + folder.resolve("home"),
                        "-jar",
                        "target/quarkus-app/quarkus-run.jar"));
        ship(shipped);
    }

    private Server(Path folder, List<String> program) {
        this.folder = folder;
        this.program = program;
    }

    public static Server conveyor(Path folder) {
        return new Server(folder, Releases.CONVEYOR_FILES);
    }

    /** With the launcher's own Java options and the shipped rules. */
    public static Server launched(Path folder) {
        return new Server(folder, List.of("./hoistwright"));
    }

    /** Puts these files in place of the shipped ones, as a new version of the product would. */
    public void ship(FileTree files) {
        unchecked(() -> {
            FileUtils.deleteDirectory(folder.resolve("home").toFile());
            for (Map.Entry<String, byte[]> file : files.contents().entrySet()) {
                Path path = folder.resolve("home").resolve(file.getKey());
                Files.createDirectories(path.getParent());
                Files.write(path, file.getValue());
            }
            return null;
        });
    }

    public Server with(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    public Path data() {
        return folder.resolve("data");
    }

    private ProcessBuilder command(Stream<String> arguments) {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                                program.stream(), Stream.concat(arguments, Stream.of("--data", data().toString())))
                        .toList())
                .redirectErrorStream(true);
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("HOISTWRIGHT_") && !name.equals("HOISTWRIGHT_CACHE"));
        builder.environment().putAll(environment);
        builder.environment().put("LC_ALL", "C.UTF-8");
        return builder;
    }

    public Server start(String... options) {
        return unchecked(() -> {
            port = freePort();
            process = command(Stream.concat(Stream.of("serve", "--port", Integer.toString(port)), Stream.of(options)))
                    .redirectOutput(folder.resolve("server.log").toFile())
                    .start();
            Instant end = Instant.now().plus(LONGEST_START);
            while (!log().contains("is ready at")) {
                assertThat(process.isAlive() && Instant.now().isBefore(end))
                        .as(this::log)
                        .isTrue();
                Thread.sleep(100);
            }
            return this;
        });
    }

    public static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    public Ran run(String... arguments) {
        return unchecked(() -> {
            Process command = command(Stream.of(arguments)).start();
            String output = new String(command.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Ran(command.waitFor(), output);
        });
    }

    public String log() {
        return unchecked(() -> new String(Files.readAllBytes(folder.resolve("server.log")), StandardCharsets.UTF_8));
    }

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    public Client anonymous() {
        return new Client(this::url, "");
    }

    public Client admin() {
        return anonymous().as("admin", ADMIN_PASSWORD);
    }

    /** Makes an account whose password is its name and "-password". */
    public Client user(String name, String role) {
        admin().post("users", "{'name': '%s', 'role': '%s', 'password': '%1$s-password'}".formatted(name, role))
                .expect(201);
        return anonymous().as(name, name + "-password");
    }

    /** Of the running embedded database. */
    public Connection connect() {
        try (Database database = Database.open(data())) {
            return database.address().connect();
        }
    }

    public ProcessHandle postgres() {
        return unchecked(
                () -> ProcessHandle.of(Long.parseLong(Files.readAllLines(data().resolve("postgresql/postmaster.pid"))
                                .get(0)))
                        .orElseThrow());
    }

    public long pid() {
        return process.pid();
    }

    /** As {@code kill -9} does. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        if (process != null && process.isAlive()) {
            process.destroy();
            process.onExit().join();
        } else if (EmbeddedPostgres.exists(data()) && Files.exists(data().resolve("postgresql/postmaster.pid"))) {
            EmbeddedPostgres.start(data()).ifPresent(EmbeddedPostgres::close);
        }
    }

    public static <T> T unchecked(Callable<T> step) {
        try {
            return step.call();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    /** Waits for something that must happen. How long it takes is not under test. */
    public static void eventually(BooleanSupplier condition) {
        Instant end = Instant.now().plus(LONGEST_START);
        while (!condition.getAsBoolean()) {
            assertThat(Instant.now()).isBefore(end);
            LockSupport.parkNanos(50_000_000);
        }
    }
}
