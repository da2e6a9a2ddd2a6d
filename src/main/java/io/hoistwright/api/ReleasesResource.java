package io.hoistwright.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.hoistwright.access.Role;
import io.hoistwright.access.Settings;
import io.hoistwright.database.Page;
import io.hoistwright.release.Draft;
import io.hoistwright.release.Publisher;
import io.hoistwright.release.Release;
import io.hoistwright.release.ReleaseArchive;
import io.hoistwright.release.Releases;
import io.hoistwright.release.diff.FileDiff;
import io.hoistwright.release.diff.TreeDiff;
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

@Path("/v1/releases")
@Produces(MediaType.APPLICATION_JSON)
public final class ReleasesResource {
    /** @param current whether it is in force now */
    public record ReleaseView(@JsonUnwrapped Release release, boolean current) {}

    private final Caller caller;
    private final Body body;
    private final Query query;
    private final Releases releases;
    private final Publisher publisher;
    private final Settings settings;

    ReleasesResource(Caller caller, Body body, Query query, Releases releases, Publisher publisher, Settings settings) {
        this.caller = caller;
        this.body = body;
        this.query = query;
        this.releases = releases;
        this.publisher = publisher;
        this.settings = settings;
    }

    @GET
    @Needs(Role.VIEWER)
    public RestResponse<List<ReleaseView>> listReleases() {
        Release current = releases.current();
        return query.page(window -> {
            Page<Release> page = releases.list(window);
            return new Page<>(
                    page.items().stream()
                            .map(release -> new ReleaseView(release, release.equals(current)))
                            .toList(),
                    page.total());
        });
    }

    @GET
    @Path("/{id}")
    @Needs(Role.VIEWER)
    public ReleaseView getRelease(@RestPath String id) {
        Release release = releases.require(id);
        return new ReleaseView(release, release.equals(releases.current()));
    }

    @GET
    @Path("/{id}/diff")
    @Needs(Role.VIEWER)
    public List<FileDiff> diffRelease(@RestPath String id) {
        Release release = releases.require(id);
        String from = query.allow("from").text("from");
        return from.isEmpty()
                ? releases.diff(release)
                : TreeDiff.between(releases.files(releases.require(from)), releases.files(release));
    }

    @GET
    @Path("/{id}/files")
    @Needs(Role.VIEWER)
    public List<String> listReleaseFiles(@RestPath String id) {
        return List.copyOf(releases.files(releases.require(id)).contents().keySet());
    }

    @GET
    @Path("/{id}/files/{path:.+}")
    @Produces(MediaType.WILDCARD)
    @Needs(Role.VIEWER)
    public Response getReleaseFile(@RestPath String id, @RestPath String path) {
        return Replies.file(releases.files(releases.require(id)), path);
    }

    @GET
    @Path("/{id}/export")
    @Produces("application/zip")
    @Needs(Role.VIEWER)
    public Response exportRelease(@RestPath String id) {
        Release release = releases.require(id);
        return Replies.download(
                "release-" + release.id() + ".zip", "application/zip", ReleaseArchive.write(releases.files(release)));
    }

    @POST
    @Path("/{id}/rollback")
    @Needs(Role.NORM_KEEPER)
    public RestResponse<Object> rollBack(@RestPath String id, InputStream in) {
        Publisher.Order order =
                PublishingResource.order(body.fields(in, "reason", "accept_changed_examples", "effective_from"));
        return publishOrAwaitApproval(
                publisher.draftRollback(caller.person(), releases.require(id), order.effectiveFrom()), order);
    }

    @POST
    @Path("/{id}/call-off")
    @Needs(Role.NORM_KEEPER)
    public RestResponse<Object> callOff(@RestPath String id, InputStream in) {
        Publisher.Order order = PublishingResource.order(body.fields(in, "reason", "accept_changed_examples"));
        return publishOrAwaitApproval(publisher.draftCallOff(caller.person(), releases.require(id)), order);
    }

    private RestResponse<Object> publishOrAwaitApproval(Draft draft, Publisher.Order order) {
        if (settings.get().secondApproval()) {
            return Replies.at(RestResponse.Status.ACCEPTED, "drafts/" + draft.id(), draft);
        }
        Release release = publisher.publishOrDiscard(caller.person(), draft, order);
        return Replies.created("releases/" + release.id(), release);
    }
}
