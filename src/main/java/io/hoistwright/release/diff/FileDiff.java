package io.hoistwright.release.diff;

import java.util.List;

/**
 * How one file differs between two trees: by cell if it is a table in both, and otherwise by line.
 *
 * @param omitted how many further cells or lines differ
 */
public record FileDiff(String path, Change change, List<CellChange> cells, List<LineChange> lines, int omitted) {
    /**
     * A changed cell; or, with no {@code column}, a whole row; or, with no {@code row}, a whole column.
     *
     * @param line in the new file, or for what is removed in the old one
     * @param row the row's key
     */
    public record CellChange(Change change, int line, String row, String column, String before, String after) {}

    /** @param line in the new file, or for what is removed in the old one */
    public record LineChange(Change change, int line, String text) {}
}
