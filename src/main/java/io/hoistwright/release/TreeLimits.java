package io.hoistwright.release;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import io.hoistwright.message.RefusedException;
import io.hoistwright.message.Typed;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.TextTable;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a release may hold. Any tree within these limits can be unpacked on any system, and stays inside its folder. */
public final class TreeLimits {
    public static final int LARGEST_TREE_MB = 200;

    private static final int LONGEST_PATH = 200;
    private static final Pattern PATH = Pattern.compile(
            "(?:rules|catalogs)(?:/[\\p{L}\\d_](?:[\\p{L}\\p{M}\\d_.,()+№ -]*[\\p{L}\\p{M}\\d_)+-])?){1,6}");

    private TreeLimits() {}

    public static String requirePath(String path) {
        if (path.length() > LONGEST_PATH || !PATH.matcher(path).matches()) {
            throw new BadInputException(
                    "{0} is not a path in a release. It must start with rules/ or catalogs/, and each name with a letter or a digit.",
                    Message.quote(path));
        }
        return path;
    }

    static void require(FileTree files, Set<String> changed) {
        if (files.contents().size() > FileTree.MOST_FILES) {
            throw tooManyFiles();
        }
        if (files.contents().values().stream()
                        .mapToLong(content -> content.length)
                        .sum()
                > (long) LARGEST_TREE_MB << 20) {
            throw tooLarge();
        }
        Map<String, Long> spellings =
                files.contents().keySet().stream().collect(Collectors.groupingBy(Typed::folded, Collectors.counting()));
        for (String path : changed.stream().filter(files::has).toList()) {
            requirePath(path);
            boolean belowFile = IntStream.range(0, path.length())
                    .anyMatch(end -> path.charAt(end) == '/' && files.has(path.substring(0, end)));
            if (belowFile || !files.under(path).isEmpty() || spellings.getOrDefault(Typed.folded(path), 0L) > 1) {
                throw new BadInputException(
                        Place.of(path),
                        "Another file or folder has this name, or differs from it only in letter case.");
            }
            requireSize(path, files.content(path).orElseThrow());
        }
    }

    private static void requireSize(String path, byte[] content) {
        if (content.length > FileTree.LARGEST_FILE_MB << 20) {
            throw RefusedException.tooLarge("{0} is larger than {1} MB. Split it.", path, FileTree.LARGEST_FILE_MB);
        }
        if (IntStream.range(0, content.length).filter(i -> content[i] == '\n').count() > TextTable.MOST_ROWS + 1) {
            throw RefusedException.tooLarge("{0} has more than {1} rows. Split it.", path, TextTable.MOST_ROWS);
        }
    }

    static RefusedException tooManyFiles() {
        return RefusedException.tooLarge("A release may have {0} files.", FileTree.MOST_FILES);
    }

    static RefusedException tooLarge() {
        return RefusedException.tooLarge(
                "A release may hold {0} MB, and each of its files {1} MB.", LARGEST_TREE_MB, FileTree.LARGEST_FILE_MB);
    }
}
