package io.hoistwright.testing;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.selection.brief.Brief;

/** The files of the belt conveyor that tests edit. At 4 kN its gearmotor must give 640 N·m times the service factor. */
public final class Conveyor {
    public static final String RULES = "rules/belt-conveyor/drive.drl";
    public static final String FACTORS = "rules/belt-conveyor/tables/service_factor.csv";
    public static final String PARAMETERS = "rules/belt-conveyor/tables/parameters.csv";
    public static final String GEARMOTORS = "catalogs/gearmotor/example.csv";
    public static final String PULLEYS = "catalogs/pulley/example.csv";
    public static final Brief BRIEF = Briefs.conveyor("", "");

    private Conveyor() {}

    public static String gearmotor(JsonNode result) {
        return result.at("/parts/gearmotor/pin/model").asText();
    }

    public static double factor(JsonNode result) {
        return result.at("/values/drive.service_factor/value").asDouble();
    }
}
