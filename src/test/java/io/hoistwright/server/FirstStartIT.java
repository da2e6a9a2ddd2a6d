package io.hoistwright.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.hoistwright.testing.Client;
import io.hoistwright.testing.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A server with no password given. */
class FirstStartIT {
    @TempDir
    Path folder;

    @Test
    void theFirstPasswordIsRandomAndShownOnceAndTheRateIsLimited() {
        try (Server server = Server.conveyor(folder.resolve("first"))
                .with("HOISTWRIGHT_ADMIN_PASSWORD", "")
                .with("HOISTWRIGHT_REQUESTS_PER_MINUTE", "5")
                .start()) {
            Client admin = server.anonymous().as("admin", printedPassword(server));
            server.anonymous().as("admin", "").get("me").expect(401);
            assertThat(admin.send("PATCH", "users/admin", "{'disabled': true}").refused(409))
                    .contains("last admin");
            IntStream.range(0, 4).forEach(request -> admin.get("me").ok());
            assertThat(admin.get("me").expect(429).header("Retry-After")).isNotEmpty();
            server.close();
            assertThat(server.start().log()).doesNotContain("password");
            server.close();
            server.anonymous()
                    .as("admin", printedPassword(server.start("--reset-admin")))
                    .get("me")
                    .ok();
            admin.get("me").expect(401);
        }
    }

    @Test
    void aShortPasswordIsRefusedBeforeAnythingIsStored() throws IOException {
        Server server = Server.conveyor(folder).with("HOISTWRIGHT_ADMIN_PASSWORD", "admin");
        Server.Ran ran = server.run("serve", "--port", Integer.toString(Server.freePort()));
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.output()).contains("HOISTWRIGHT_ADMIN_PASSWORD: A password must have from 8");
        assertThat(server.data()).doesNotExist();
    }

    private static String printedPassword(Server server) {
        return Pattern.compile("password (\\w{20})")
                .matcher(server.log())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
