package io.hoistwright.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.hoistwright.testing.Client;
import io.hoistwright.testing.Conveyor;
import io.hoistwright.testing.IdentityProvider;
import io.hoistwright.testing.Server;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SingleSignOnIT {
    @Test
    void theProviderSaysWhoSomeoneIsAndWhatRoleTheyHave(@TempDir Path folder) {
        try (IdentityProvider provider = new IdentityProvider();
                IdentityProvider stranger = new IdentityProvider();
                Server server = provider.serving(Server.conveyor(folder)).start()) {
            Client client = server.anonymous();
            Client designer =
                    client.bearer(provider.token("designer1", "hoistwright-designer", IdentityProvider.CLIENT, 600));
            assertThat(designer.select(Conveyor.BRIEF).created().get("author").asText())
                    .isEqualTo("designer1");
            designer.post("drafts", "{'title': 'x'}").expect(403);
            client.bearer(provider.token("designer1", "/hoistwright-norm-keeper", IdentityProvider.CLIENT, 600))
                    .draft();

            client.bearer(provider.token("designer1", "hoistwright-admin", "another-application", 600))
                    .get("me")
                    .expect(401);
            client.bearer(provider.token("designer1", "hoistwright-admin", IdentityProvider.CLIENT, -600))
                    .get("me")
                    .expect(401);
            client.bearer(stranger.token("designer1", "hoistwright-admin", IdentityProvider.CLIENT, 600))
                    .get("me")
                    .expect(401);
            client.bearer("not.a.token").get("me").expect(401);
            client.bearer(provider.token("guest", "sales", IdentityProvider.CLIENT, 600))
                    .get("me")
                    .expect(403);
            assertThat(client.bearer(provider.token("admin", "hoistwright-viewer", IdentityProvider.CLIENT, 600))
                            .get("me")
                            .refused(409))
                    .contains("taken");
            client.as("designer1", "").get("me").expect(401);

            server.admin()
                    .send("PATCH", "users/designer1", "{'disabled': true}")
                    .ok();
            designer.get("me").expect(403);
        }
    }
}
