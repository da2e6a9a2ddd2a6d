package io.hoistwright.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One server with the belt conveyor for all the tests that need no restart. Each test starts on the shipped files. */
public final class SharedServer implements BeforeEachCallback {
    private static final AtomicInteger NAMES = new AtomicInteger();

    private Server server;

    private record Running(Server server, Path folder) implements AutoCloseable {
        static Running start() {
            Path folder = Server.unchecked(() -> Files.createTempDirectory("hoistwright"));
            return new Running(Server.conveyor(folder).start(), folder);
        }

        @Override
        public void close() throws IOException {
            server.close();
            assertThat(server.log()).doesNotContain("ERROR");
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        server = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Running.class, key -> Running.start(), Running.class)
                .server;
        admin().send("PATCH", "settings", "{'second_approval': false}").ok();
        if (!admin().get("releases/current").ok().get("hash").asText().equals(Releases.CONVEYOR_FILES.hash())) {
            admin().post("releases/1/rollback", "{'reason': 'The next test'}").created();
        }
    }

    public Server server() {
        return server;
    }

    public Client admin() {
        return server.admin();
    }

    /** A new account. */
    public Client user(String role) {
        return server.user(unique(role), role);
    }

    public static String unique(String name) {
        return name + NAMES.incrementAndGet();
    }
}
