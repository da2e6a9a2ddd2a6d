package io.hoistwright.benchmark;

import io.hoistwright.formula.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleFunction;

/** Publishing through the API, validation included. */
final class PublishingBenchmark {
    private static final int WARM_UP_ROUNDS = 12;
    private static final int ROUNDS = 9;
    private static final int MANY_PUBLICATIONS = 200;
    private static final int READINGS = 4;

    private PublishingBenchmark() {}

    static void compareEdits() {
        try (ScratchServer server = new ScratchServer()) {
            Map<String, LongSupplier> edits = new LinkedHashMap<>();
            edits.put("condition", () -> conditionDraft(server, "rules/dnipro-2018/rope.drl"));
            edits.put("table", server::factorDraft);
            edits.put(
                    "catalog",
                    () -> server.draft("catalogs/rope/dnipro-2018.csv", "\\z", "56,2%03d,1635,11.65,,,,,made up,,\n"));
            edits.put(
                    "formula",
                    () -> server.draft("rules/dnipro-2018/hook.drl", "\"4[\\d.]* \\* load", "\"4.0000%04d * load"));
            Map<String, List<Double>> millis = new HashMap<>();
            for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
                edits.forEach((kind, edit) -> {
                    long draft = edit.getAsLong();
                    millis.computeIfAbsent(kind, absent -> new ArrayList<>())
                            .add(Times.of(() -> server.admin().publish(draft).created()));
                });
            }
            ToDoubleFunction<String> median = kind ->
                    new Times(millis.get(kind).stream().skip(WARM_UP_ROUNDS).mapToDouble(time -> time)).median();
            for (String kind : List.of("table", "catalog")) {
                Report.ratio(
                        "publishing a " + kind + " edit",
                        median.applyAsDouble(kind),
                        "a rule's condition",
                        median.applyAsDouble("condition"),
                        0.2);
            }
            Report.remark("publishing an edited formula: %s", Report.time(median.applyAsDouble("formula")));
        }
    }

    /** The first rule of a file gets a condition that always holds, so that its calculations must be compiled again. */
    private static long conditionDraft(ScratchServer server, String path) {
        return server.draft(path, "Brief\\(( load < \"\\d+ kN\" )?\\)", "Brief( load < \"2%05d kN\" )");
    }

    static void manyRuleEdits() {
        try (ScratchServer server = new ScratchServer()) {
            List<Long> classes = new ArrayList<>();
            List<Long> megabytes = new ArrayList<>();
            for (int published = 1; published <= MANY_PUBLICATIONS; published++) {
                server.admin()
                        .publish(conditionDraft(server, "rules/crane-dynamics/elastic/model.drl"))
                        .created();
                if (published % (MANY_PUBLICATIONS / READINGS) == 0) {
                    megabytes.add(Math.round(server.liveMegabytes()));
                    classes.add(Math.round(server.metric("jvm_classes_loaded_classes")));
                }
            }
            level("loaded classes", classes);
            level("live heap in MB", megabytes);
        }
    }

    private static void level(String what, List<Long> readings) {
        double growth = (double) readings.get(READINGS - 1) / readings.get(1);
        Report.row(
                what + " after 200 rule publications",
                readings.get(READINGS - 1).toString(),
                "after 100, " + readings.get(1),
                Numbers.format(growth, 3),
                "level",
                growth < 1.05);
        Report.remark("%s after every 50 publications: %s", what, readings);
    }
}
