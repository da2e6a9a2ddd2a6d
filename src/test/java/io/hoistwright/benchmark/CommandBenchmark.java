package io.hoistwright.benchmark;

import java.nio.file.Path;
import java.util.Collections;

/** Wall times of the launcher. */
final class CommandBenchmark {
    private static final int RUNS = 9;

    private CommandBenchmark() {}

    static void run() {
        Report.ratio(
                "`select` after the first",
                median("./hoistwright", "select", "docs/briefs/bridge-crane-8t.json"),
                "`--help`",
                median("./hoistwright", "--help"),
                5);
    }

    private static double median(String... command) {
        Programs.run(Path.of("."), command);
        return Times.ofEach(Collections.nCopies(RUNS, command), same -> Programs.run(Path.of("."), same))
                .median();
    }
}
