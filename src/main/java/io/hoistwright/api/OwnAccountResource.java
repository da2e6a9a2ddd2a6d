package io.hoistwright.api;

import io.hoistwright.access.Person;
import io.hoistwright.access.Role;
import io.hoistwright.access.SignIn;
import io.hoistwright.access.Token;
import io.hoistwright.access.Tokens;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
public final class OwnAccountResource {
    private final Caller caller;
    private final Body body;
    private final SignIn signIn;
    private final Tokens tokens;

    OwnAccountResource(Caller caller, Body body, SignIn signIn, Tokens tokens) {
        this.caller = caller;
        this.body = body;
        this.signIn = signIn;
        this.tokens = tokens;
    }

    @GET
    @Path("/me")
    @Needs(Role.VIEWER)
    public Person getSelf() {
        return caller.person();
    }

    @PUT
    @Path("/me/password")
    @Needs(Role.VIEWER)
    public void changeOwnPassword(InputStream in) {
        Fields fields = body.fields(in, "current_password", "password");
        signIn.changeOwnPassword(
                caller.person(), fields.text("current_password"), fields.text("password"), caller.address());
    }

    @GET
    @Path("/tokens")
    @Needs(Role.VIEWER)
    public List<Token> listTokens() {
        return tokens.list(caller.person());
    }

    @POST
    @Path("/tokens")
    @Needs(Role.VIEWER)
    public RestResponse<Tokens.Issued> issueToken(InputStream in) {
        Fields fields = body.fields(in, "label", "expires_at");
        return RestResponse.status(
                RestResponse.Status.CREATED,
                tokens.issue(caller.person(), fields.text("label"), fields.time("expires_at")));
    }

    @DELETE
    @Path("/tokens/{id}")
    @Needs(Role.VIEWER)
    public void revokeToken(@RestPath long id) {
        tokens.revoke(caller.person(), id);
    }
}
