package io.hoistwright.release.diff;

import io.hoistwright.table.FileTree;
import io.hoistwright.table.TextTable;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts catalog rows that have been removed back into a tree, so that designs that were built with them can be checked. */
public final class RemovedRows {
    private RemovedRows() {}

    /** A figure in a column that has gone, or that has another unit now, is left missing. */
    public static FileTree restore(FileTree earlier, FileTree later) {
        Map<String, byte[]> files = new HashMap<>(later.contents());
        for (String path : later.pathsChangedFrom(earlier)) {
            if (path.startsWith("catalogs/")) {
                KeyedTable.read(earlier, path)
                        .flatMap(old -> KeyedTable.read(later, path).map(now -> joined(old, now)))
                        .ifPresent(text -> files.put(path, text.getBytes(StandardCharsets.UTF_8)));
            }
        }
        return FileTree.of(files);
    }

    private static String joined(KeyedTable old, KeyedTable now) {
        Set<List<String>> kept =
                IntStream.range(0, now.size()).mapToObj(now::key).collect(Collectors.toSet());
        return TextTable.write(
                now.header(),
                Stream.concat(
                                IntStream.range(0, now.size()).mapToObj(now::cells),
                                IntStream.range(0, old.size())
                                        .filter(row -> !kept.contains(old.key(row)))
                                        .mapToObj(row -> now.header().stream()
                                                .map(heading -> old.cell(row, heading))
                                                .toList()))
                        .toList());
    }
}
