package io.hoistwright.api;

import io.hoistwright.access.Role;
import io.hoistwright.project.Project;
import io.hoistwright.project.Projects;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/projects")
@Produces(MediaType.APPLICATION_JSON)
public final class ProjectsResource {
    private final Caller caller;
    private final Body body;
    private final Query query;
    private final Projects projects;

    ProjectsResource(Caller caller, Body body, Query query, Projects projects) {
        this.caller = caller;
        this.body = body;
        this.query = query;
        this.projects = projects;
    }

    @POST
    @Needs(Role.DESIGNER)
    public RestResponse<Project> createProject(InputStream in) {
        Fields fields = body.fields(in, "name", "description");
        Project project = projects.create(caller.person(), fields.text("name"), fields.text("description"));
        return Replies.created("projects/" + project.id(), project);
    }

    @GET
    @Needs(Role.VIEWER)
    public RestResponse<List<Project>> listProjects() {
        return query.page(window -> projects.list(query.text("name"), window), "name");
    }

    @GET
    @Path("/{id}")
    @Needs(Role.VIEWER)
    public Project getProject(@RestPath long id) {
        return projects.get(id);
    }

    @PATCH
    @Path("/{id}")
    @Needs(Role.DESIGNER)
    public Project changeProject(@RestPath long id, InputStream in) {
        Fields fields = body.fields(in, "name", "description");
        Project old = projects.get(id);
        return projects.change(
                caller.person(),
                id,
                fields.find("name").orElse(old.name()),
                fields.find("description").orElse(old.description()));
    }
}
