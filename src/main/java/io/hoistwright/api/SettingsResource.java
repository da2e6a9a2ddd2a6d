package io.hoistwright.api;

import io.hoistwright.access.Role;
import io.hoistwright.access.Settings;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.Optional;

@Path("/v1/settings")
@Produces(MediaType.APPLICATION_JSON)
public final class SettingsResource {
    private final Caller caller;
    private final Body body;
    private final Settings settings;

    SettingsResource(Caller caller, Body body, Settings settings) {
        this.caller = caller;
        this.body = body;
        this.settings = settings;
    }

    @GET
    @Needs(Role.VIEWER)
    public Settings.Values getSettings() {
        return settings.get();
    }

    @PATCH
    @Needs(Role.ADMIN)
    public Settings.Values changeSettings(InputStream in) {
        Fields fields = body.fields(in, "second_approval", "office_name");
        return settings.change(
                caller.person(),
                old -> new Settings.Values(
                        fields.flag("second_approval", old.secondApproval()),
                        fields.find("office_name").orElse(old.officeName())));
    }

    @PUT
    @Path("/logo")
    @Needs(Role.ADMIN)
    public void putLogo(InputStream in) {
        settings.changeLogo(caller.person(), Optional.of(body.upload(in)));
    }

    @DELETE
    @Path("/logo")
    @Needs(Role.ADMIN)
    public void deleteLogo() {
        settings.changeLogo(caller.person(), Optional.empty());
    }
}
