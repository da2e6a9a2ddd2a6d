package io.hoistwright.benchmark;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Wall times of the launcher. */
final class CommandBenchmark {
    private static final int RUNS = 9;

    private CommandBenchmark() {}

    static void run() {
        Consumer<Path> select =
                folder -> Programs.run(folder, "./hoistwright", "select", "docs/briefs/bridge-crane-8t.json");
        Consumer<Path> help = folder -> Programs.run(folder, "./hoistwright", "--help");
        select.accept(Path.of("."));
        List<Times> both = Times.inTurn(Collections.nCopies(RUNS, Path.of(".")), List.of(select, help));
        Report.ratio(
                "`select` after the first",
                both.get(0).median(),
                "`--help`",
                both.get(1).median(),
                5);
    }
}
