package io.hoistwright.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.hoistwright.access.Role;
import io.hoistwright.project.Calculator;
import io.hoistwright.project.ResultDiff;
import io.hoistwright.project.Selection;
import io.hoistwright.project.SelectionFilter;
import io.hoistwright.project.SelectionSearch;
import io.hoistwright.project.Selections;
import io.hoistwright.release.Releases;
import io.hoistwright.selection.Explainer;
import io.hoistwright.selection.brief.BriefJson;
import io.hoistwright.selection.result.Outcome;
import io.hoistwright.selection.result.ResultJson;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/selections")
@Produces(MediaType.APPLICATION_JSON)
public final class SelectionsResource {
    /** @param differences what came out otherwise, if anything */
    public record Replay(boolean identical, ResultDiff differences) {}

    private final Caller caller;
    private final Body body;
    private final Query query;
    private final Selections selections;
    private final SelectionSearch search;
    private final Releases releases;
    private final Calculator calculator;
    private final ObjectMapper mapper;

    SelectionsResource(
            Caller caller,
            Body body,
            Query query,
            Selections selections,
            SelectionSearch search,
            Releases releases,
            Calculator calculator,
            ObjectMapper mapper) {
        this.caller = caller;
        this.body = body;
        this.query = query;
        this.selections = selections;
        this.search = search;
        this.releases = releases;
        this.calculator = calculator;
        this.mapper = mapper;
    }

    @POST
    @Needs(Role.DESIGNER)
    public RestResponse<JsonNode> createSelection(InputStream in) {
        ObjectNode json = body.json(in);
        Fields filing = Fields.takenFrom(json, "release", "project", "revises");
        Selections.Stored stored = selections.create(
                caller.person(),
                BriefJson.read(json),
                releases.named(filing.text("release")),
                new Selections.Filing(filing.id("project"), filing.id("revises")));
        return Replies.created("selections/" + stored.selection().id(), whole(stored));
    }

    private JsonNode whole(Selections.Stored stored) {
        return mapper.<ObjectNode>valueToTree(stored.selection())
                .setAll((ObjectNode) stored.result().json());
    }

    @GET
    @Needs(Role.VIEWER)
    public RestResponse<List<Selection>> listSelections() {
        SelectionFilter filter = new SelectionFilter()
                .project(query.number("project"))
                .part(query.text("part"))
                .title(query.text("title"))
                .rulebook(query.text("rulebook"))
                .status(query.text("status"))
                .author(query.text("author"))
                .latestOnly(Fields.parseFlag("latest", query.text("latest")));
        query.texts("input").forEach(filter::input);
        if (!query.text("release").isEmpty()) {
            filter.releaseHash(releases.named(query.text("release")).hash());
        }
        return query.page(
                window -> search.list(filter, window),
                "project",
                "input",
                "part",
                "release",
                "title",
                "rulebook",
                "status",
                "author",
                "latest");
    }

    @GET
    @Path("/{id}")
    @Needs(Role.VIEWER)
    public JsonNode getSelection(@RestPath long id) {
        return whole(selections.open(id));
    }

    @POST
    @Path("/{id}/replay")
    @Needs(Role.VIEWER)
    public Replay replaySelection(@RestPath long id) {
        ResultDiff diff = selections.replay(id);
        return new Replay(diff.hasNone(), diff);
    }

    @GET
    @Path("/{id}/revisions")
    @Needs(Role.VIEWER)
    public RestResponse<List<Selection>> listRevisions(@RestPath long id) {
        return query.page(window ->
                search.list(new SelectionFilter().design(selections.get(id).design()), window));
    }

    @GET
    @Path("/{id}/diff/{other}")
    @Needs(Role.VIEWER)
    public ResultDiff diffSelections(@RestPath long id, @RestPath long other) {
        return selections.diff(id, other);
    }

    @GET
    @Path("/{id}/why/{subject:.+}")
    @Needs(Role.VIEWER)
    public JsonNode explainSelection(@RestPath long id, @RestPath String subject) {
        Selections.Stored stored = selections.open(id);
        Outcome outcome = selections.reopen(stored);
        Explainer explainer = new Explainer(selections.library(stored.selection()));
        return ResultJson.write(
                calculator.inTurn(() -> explainer.explain(outcome.stageOf(subject), Outcome.withoutStage(subject))));
    }

    @POST
    @Path("/{id}/sign-off")
    @Needs(Role.DESIGNER)
    public Selection signOffSelection(@RestPath long id, InputStream in) {
        return selections.signOff(
                caller.person(), id, body.fields(in, "comment").text("comment"));
    }
}
