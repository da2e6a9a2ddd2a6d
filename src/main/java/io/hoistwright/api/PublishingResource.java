package io.hoistwright.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.access.Role;
import io.hoistwright.job.Job;
import io.hoistwright.job.Jobs;
import io.hoistwright.message.RefusedException;
import io.hoistwright.project.impact.Impacts;
import io.hoistwright.release.DraftChecker;
import io.hoistwright.release.Publisher;
import io.hoistwright.release.Release;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The steps from a draft to a release. */
@Path("/v1/drafts")
@Produces(MediaType.APPLICATION_JSON)
public final class PublishingResource {
    private final Caller caller;
    private final Body body;
    private final DraftChecker checker;
    private final Impacts impacts;
    private final Jobs jobs;
    private final Publisher publisher;

    PublishingResource(
            Caller caller, Body body, DraftChecker checker, Impacts impacts, Jobs jobs, Publisher publisher) {
        this.caller = caller;
        this.body = body;
        this.checker = checker;
        this.impacts = impacts;
        this.jobs = jobs;
        this.publisher = publisher;
    }

    @POST
    @Path("/{id}/validate")
    @Needs(Role.NORM_KEEPER)
    public JsonNode validateDraft(@RestPath long id) {
        return checker.check(caller.person(), id).toJson();
    }

    @POST
    @Path("/{id}/impact")
    @Needs(Role.NORM_KEEPER)
    public RestResponse<Impacts.Report> analyseImpact(
            @RestPath long id, @RestHeader("Prefer") @Nullable String prefer) {
        Job job = impacts.start(caller.person(), id);
        if (prefer != null && prefer.contains("respond-async")) {
            return Replies.at(RestResponse.Status.ACCEPTED, "jobs/" + job.id(), impacts.report(job));
        }
        Job ended = jobs.await(job.id());
        // Half an answer would read as "nothing else is affected".
        if (ended.state() != Job.State.DONE) {
            throw RefusedException.conflict("The analysis did not finish. See job {0}.", job.id());
        }
        return RestResponse.ok(impacts.report(ended));
    }

    @POST
    @Path("/{id}/publish")
    @Needs(Role.NORM_KEEPER)
    public RestResponse<Release> publishDraft(@RestPath long id, InputStream in) {
        Release release = publisher.publish(
                caller.person(),
                id,
                order(body.fields(in, "reason", "accept_changed_examples", "effective_from", "version")));
        return Replies.created("releases/" + release.id(), release);
    }

    static Publisher.Order order(Fields fields) {
        return new Publisher.Order(
                fields.text("reason"),
                fields.flag("accept_changed_examples", false),
                fields.time("effective_from"),
                fields.id("version"));
    }
}
