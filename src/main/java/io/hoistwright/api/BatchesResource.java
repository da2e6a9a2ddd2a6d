package io.hoistwright.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.hoistwright.access.Role;
import io.hoistwright.job.Job;
import io.hoistwright.message.Problem;
import io.hoistwright.project.Batches;
import io.hoistwright.release.ColumnMappings;
import io.hoistwright.release.Releases;
import io.hoistwright.table.TableWriter;
import io.hoistwright.table.read.ReadTable;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/batches")
public final class BatchesResource {
    /** @param warnings what was left out or assumed in reading the table */
    public record Started(@JsonUnwrapped Job job, List<String> warnings) {}

    private final Caller caller;
    private final Query query;
    private final TableUpload upload;
    private final Releases releases;
    private final Batches batches;
    private final ColumnMappings mappings;

    BatchesResource(
            Caller caller,
            Query query,
            TableUpload upload,
            Releases releases,
            Batches batches,
            ColumnMappings mappings) {
        this.caller = caller;
        this.query = query;
        this.upload = upload;
        this.releases = releases;
        this.batches = batches;
        this.mappings = mappings;
    }

    @POST
    @Produces(MediaType.APPLICATION_JSON)
    @Needs(Role.DESIGNER)
    public RestResponse<Started> startBatch(InputStream in) {
        upload.allow("rulebook", "calculation", "release", "lang");
        Batches.Order order = new Batches.Order(
                releases.named(query.text("release")).hash(),
                query.text("rulebook"),
                query.text("calculation"),
                query.language(""));
        ColumnMappings.Scope scope = ColumnMappings.Scope.ofBriefs(
                order.rulebook(), order.calculation(), batches.open(order).target());
        ReadTable briefs = upload.read(in, scope.target(), mappings.of(scope));
        Job job = batches.start(caller.person(), order, briefs);
        mappings.remember(caller.person(), scope, upload.mappings());
        return Replies.at(
                RestResponse.Status.ACCEPTED,
                "batches/" + job.id(),
                new Started(
                        job, briefs.warnings().stream().map(Problem::toString).toList()));
    }

    @GET
    @Path("/{id}")
    @Produces(MediaType.APPLICATION_JSON)
    @Needs(Role.VIEWER)
    public Batches.Report getBatch(@RestPath long id) {
        return batches.report(id);
    }

    @GET
    @Path("/{id}/results")
    @Needs(Role.VIEWER)
    public Response getBatchResults(@RestPath long id) {
        TableWriter.Format format = upload.format();
        return Replies.download(
                "results-" + id + "." + format.extension(), format.mediaType(), batches.file(id, format));
    }
}
