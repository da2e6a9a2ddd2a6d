package io.hoistwright.api;

import io.hoistwright.access.Role;
import io.hoistwright.job.Job;
import io.hoistwright.job.Jobs;
import io.hoistwright.project.impact.Impacts;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

@Path("/v1/jobs")
@Produces(MediaType.APPLICATION_JSON)
public final class JobsResource {
    private final Caller caller;
    private final Jobs jobs;
    private final Impacts impacts;

    JobsResource(Caller caller, Jobs jobs, Impacts impacts) {
        this.caller = caller;
        this.jobs = jobs;
        this.impacts = impacts;
    }

    @GET
    @Path("/{id}")
    @Needs(Role.VIEWER)
    public Response getJob(@RestPath long id) {
        Job job = jobs.get(id);
        return Response.ok(Impacts.isAnalysis(job) ? impacts.report(job) : job).build();
    }

    @DELETE
    @Path("/{id}")
    @Needs(Role.DESIGNER)
    public Job cancelJob(@RestPath long id) {
        return jobs.cancel(caller.person(), id);
    }
}
