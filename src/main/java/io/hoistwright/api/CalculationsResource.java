package io.hoistwright.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.hoistwright.access.Role;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.project.Calculator;
import io.hoistwright.release.Releases;
import io.hoistwright.rulebook.Library;
import io.hoistwright.selection.brief.BriefJson;
import io.hoistwright.selection.stages.Comparer;
import io.hoistwright.selection.stages.OutcomeJson;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;

/** Calculations that are not stored. */
@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
public final class CalculationsResource {
    private final Body body;
    private final Query query;
    private final Releases releases;
    private final Calculator calculator;

    CalculationsResource(Body body, Query query, Releases releases, Calculator calculator) {
        this.body = body;
        this.query = query;
        this.releases = releases;
        this.calculator = calculator;
    }

    @POST
    @Path("/calculations")
    @Needs(Role.VIEWER)
    public JsonNode calculate(InputStream in) {
        ObjectNode json = body.json(in);
        Library library = library(json);
        return OutcomeJson.write(calculator.run(library, BriefJson.read(json)));
    }

    @POST
    @Path("/comparisons")
    @Needs(Role.VIEWER)
    public JsonNode compare(InputStream in) {
        List<String> rulebooks = Stream.of(
                        query.allow("rulebooks").text("rulebooks").split(",", -1))
                .distinct()
                .toList();
        if (rulebooks.size() < 2) {
            throw new BadInputException(
                    Place.field("rulebooks"), "Name two or more rulebooks, with commas between them.");
        }
        ObjectNode json = body.json(in);
        Library library = library(json);
        return OutcomeJson.write(calculator.inTurn(() -> Comparer.compare(library, BriefJson.read(json), rulebooks)));
    }

    private Library library(ObjectNode brief) {
        return releases.library(
                releases.named(Fields.takenFrom(brief, "release").text("release")));
    }
}
