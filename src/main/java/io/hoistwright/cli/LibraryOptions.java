package io.hoistwright.cli;

import io.hoistwright.rulebook.Library;
import io.hoistwright.rulebook.match.RuleCache;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.Folders;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where a command finds its rules and catalogs. */
final class LibraryOptions {
    private static final Path HOME = Folders.home();
    private static final RuleCache CACHE = RuleCache.ofUser();

    @Option(names = "--rules", paramLabel = "DIR", description = "Rulebooks to use in place of the shipped ones.")
    private Path rules = HOME.resolve("rules");

    @Option(names = "--catalogs", paramLabel = "DIR", description = "Catalogs to use in place of the shipped ones.")
    private Path catalogs = HOME.resolve("catalogs");

    Library open() {
        return new Library(FileTree.read(rules, catalogs), CACHE);
    }
}
