package io.hoistwright.api;

import io.hoistwright.access.AuditLog;
import io.hoistwright.access.AuditRecord;
import io.hoistwright.access.Role;
import io.hoistwright.project.Integrity;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import javax.sql.DataSource;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/audit")
@Produces(MediaType.APPLICATION_JSON)
public final class AuditResource {
    private final Caller caller;
    private final Query query;
    private final AuditLog log;
    private final DataSource database;

    AuditResource(Caller caller, Query query, AuditLog log, DataSource database) {
        this.caller = caller;
        this.query = query;
        this.log = log;
        this.database = database;
    }

    @GET
    @Needs(Role.ADMIN)
    public RestResponse<List<AuditRecord>> listAuditRecords() {
        return query.page(window -> log.list(caller.person(), query.text("filter"), window), "filter");
    }

    @POST
    @Path("/verify")
    @Needs(Role.ADMIN)
    public Integrity verifyAuditLog() {
        return Integrity.verify(database, query.allow("expect").text("expect"));
    }
}
