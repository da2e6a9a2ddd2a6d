package io.hoistwright.api;

import io.hoistwright.access.Accounts;
import io.hoistwright.access.Person;
import io.hoistwright.access.Role;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/users")
@Produces(MediaType.APPLICATION_JSON)
public final class UsersResource {
    private final Caller caller;
    private final Body body;
    private final Accounts accounts;

    UsersResource(Caller caller, Body body, Accounts accounts) {
        this.caller = caller;
        this.body = body;
        this.accounts = accounts;
    }

    @GET
    @Needs(Role.ADMIN)
    public List<Person> listUsers() {
        return accounts.list(caller.person());
    }

    @POST
    @Needs(Role.ADMIN)
    public RestResponse<Person> createUser(InputStream in) {
        Fields fields = body.fields(in, "name", "full_name", "role", "password");
        return RestResponse.status(
                RestResponse.Status.CREATED,
                accounts.create(
                        caller.person(),
                        fields.text("name"),
                        fields.text("full_name"),
                        Role.of(fields.text("role")),
                        fields.text("password")));
    }

    @PATCH
    @Path("/{name}")
    @Needs(Role.ADMIN)
    public Person changeUser(@RestPath String name, InputStream in) {
        Fields fields = body.fields(in, "full_name", "role", "disabled");
        return accounts.change(
                caller.person(),
                name,
                old -> new Person(
                        old.name(),
                        fields.find("full_name").orElse(old.fullName()),
                        fields.find("role").map(Role::of).orElse(old.role()),
                        fields.flag("disabled", old.disabled()),
                        old.external()));
    }

    @PUT
    @Path("/{name}/password")
    @Needs(Role.ADMIN)
    public void resetPassword(@RestPath String name, InputStream in) {
        accounts.resetPassword(
                caller.person(), name, body.fields(in, "password").text("password"));
    }
}
