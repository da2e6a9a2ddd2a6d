package io.hoistwright.table.read;

import io.hoistwright.message.Problems;
import java.util.List;

/**
 * What one reading works with, and what it has found wrong so far.
 *
 * @param constants the values that the user supplies for every row
 */
record Job(
        Target target, Names names, Hints hints, List<Source.Given> constants, Problems problems, Problems warnings) {
    /** The same, for a trial whose findings are not to be reported. */
    Job trial() {
        return new Job(target, names, hints, constants, new Problems(), new Problems());
    }
}
