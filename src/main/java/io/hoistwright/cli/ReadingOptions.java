package io.hoistwright.cli;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import io.hoistwright.message.Problem;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.Folders;
import io.hoistwright.table.read.Heading;
import io.hoistwright.table.read.Hints;
import io.hoistwright.table.read.ReadTable;
import io.hoistwright.table.read.TableReader;
import io.hoistwright.table.read.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How a user's table is to be read. What is mapped by hand is remembered. */
final class ReadingOptions {
    private static final int MOST_WARNINGS = 200;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet to read; * is all that hold such a table.")
    private String sheet = "";

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of a text file, such as windows-1251.")
    private String encoding = "";

    @Option(
            names = "--map",
            paramLabel = "'HEADING=NAME [UNIT]'",
            description = "What a column holds; nothing after = leaves it out. Remembered for such tables.")
    private List<String> maps = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "A value for every row, where the table lacks the column.")
    private Map<String, String> values = new LinkedHashMap<>();

    @Option(names = "--forget", description = "Forget the mappings that are remembered for such tables.")
    private boolean forget;

    @Option(names = "--data", paramLabel = "DIR", description = "The folder in which mappings are remembered.")
    private Path data = Folders.data();

    /** Tables of one {@code scope} share their mappings. The file {@code -} is standard input. */
    ReadTable read(Path file, String scope, Target target) throws IOException {
        RememberedMappings memory = new RememberedMappings(data, scope);
        if (forget) {
            Files.deleteIfExists(memory.file());
        }
        Map<String, String> remembered = memory.read();
        Map<String, String> given = BadInputException.locate(Place.field("--map"), () -> Hints.mappings(maps));
        Map<String, String> all = new HashMap<>(remembered);
        all.putAll(given);
        Hints hints = new Hints(sheet, encoding, all).withValues(values);
        byte[] content = file.toString().equals("-")
                ? FileTree.read(System.in, Place.of("-"), TableReader.LARGEST_MB)
                : FileTree.readFile(file, TableReader.LARGEST_MB);
        ReadTable table = TableReader.read(content, file.toString(), target, hints);
        for (Heading heading : table.headings()) {
            if (remembered.containsKey(heading.text()) && !given.containsKey(heading.text())) {
                say(Message.of(
                        "Using the mapping \"{0}={1}\", remembered in {2}.",
                        heading.text(), all.getOrDefault(heading.text(), ""), memory.file()));
            }
        }
        warn(table.warnings());
        table.requireSound(given.keySet(), Place.field("--map"));
        if (!given.isEmpty()) {
            remember(memory, table, all);
        }
        return table;
    }

    private void remember(RememberedMappings memory, ReadTable table, Map<String, String> all) {
        for (Heading heading : table.headings()) {
            if (heading.isPositional() && all.remove(heading.text()) != null) {
                say(Message.of(
                        "The mapping of {0} is not remembered, since it names a column by its letter.",
                        Message.quote(heading.text())));
            }
        }
        try {
            memory.write(all);
        } catch (IOException e) {
            say(Message.of(
                    "The mappings cannot be remembered in {0}: {1}", memory.file(), String.valueOf(e.getMessage())));
        }
    }

    void warn(List<Problem> warnings) {
        warnings.stream()
                .limit(MOST_WARNINGS)
                .forEach(warning -> say(Message.of("{0}: warning: {1}", warning.place(), warning.message())));
        if (warnings.size() > MOST_WARNINGS) {
            say(Message.of("Only the first {0} warnings are listed.", MOST_WARNINGS));
        }
    }

    private void say(Message message) {
        spec.commandLine().getErr().println(Screen.printable(message.text()));
    }
}
