package io.hoistwright.cli;

import io.hoistwright.database.Database;
import io.hoistwright.database.Schema;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import io.quarkus.logging.Log;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Runs the console and the API.")
final class ServeCommand implements Callable<Integer> {
    private static final Duration LONGEST_STOP = Duration.ofMinutes(1);

    @Option(names = "--port", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on; 0.0.0.0 for all. Default: ${DEFAULT-VALUE}")
    private String host = "127.0.0.1";

    @Option(names = "--reset-admin", description = "Enable the user admin again, with a new password.")
    private boolean resetAdmin;

    @Mixin
    private DataOption data;

    /** Runs once Quarkus is ready, until it is told to stop. */
    public static final class Server implements QuarkusApplication {
        @Override
        public int run(String... url) {
            Log.infof("Hoistwright is ready at %s", url[0]);
            Quarkus.waitForExit();
            return Main.PASSED;
        }
    }

    @Override
    public Integer call() throws SQLException {
        requireFreePort();
        Map<String, String> settings = ServerSettings.from(System.getenv());
        CompletableFuture<Boolean> stopped = new CompletableFuture<>();
        // Quarkus stops by itself. This keeps Java alive until the database has been stopped after it.
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> stopped.completeOnTimeout(false, LONGEST_STOP.toSeconds(), TimeUnit.SECONDS)
                                .join()));
        try (Database database = Database.open(data.folder())) {
            if (database.isBorrowed()) {
                throw new BadInputException(
                        Place.of(data.folder().toString()),
                        "Another Hoistwright is using this folder. Stop it, or name another with --data.");
            }
            try (Connection connection = database.address().connect()) {
                Schema.requireNotNewer(Schema.version(connection));
            }
            settings.putAll(database.address().configuration());
            settings.putAll(Map.of(
                    "quarkus.http.host",
                    host,
                    "quarkus.http.port",
                    Integer.toString(port),
                    "hoistwright.reset-admin",
                    Boolean.toString(resetAdmin)));
            settings.forEach(System::setProperty);
            AtomicInteger status = new AtomicInteger();
            Quarkus.run(
                    Server.class,
                    (code, failure) -> status.set(code == 1 ? Main.INTERNAL_ERROR : Main.PASSED),
                    "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port + "/");
            return status.get();
        } finally {
            stopped.complete(true);
        }
    }

    private void requireFreePort() {
        if (port < 1 || port > 65_535) {
            throw new BadInputException(Place.field("--port"), "This must be from 1 to {0}.", 65_535);
        }
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, port));
        } catch (IOException e) {
            throw new BadInputException(
                    "Cannot listen on {0} port {1}: {2}. Choose another with --host or --port.",
                    Message.excerpt(host), port, String.valueOf(e.getMessage()));
        }
    }
}
