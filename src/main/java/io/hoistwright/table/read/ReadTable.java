package io.hoistwright.table.read;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.message.Problem;
import io.hoistwright.message.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * A user's table as it was understood. With any problem it has no rows.
 *
 * @param sheets a workbook's sheets; none for text
 * @param encoding that of a text file; empty for a workbook or pasted cells
 */
public record ReadTable(
        List<String> sheets,
        String sheet,
        String encoding,
        List<Heading> headings,
        List<ReadRow> rows,
        List<Problem> problems,
        List<Problem> warnings) {
    /** Also refuses a mapping with a slip in its heading, which would otherwise do nothing, unseen. */
    public ReadTable requireSound(Collection<String> mappedHeadings, Place mappings) {
        List<String> found = headings.stream().map(Heading::text).toList();
        List<Problem> all = new ArrayList<>(problems);
        mappedHeadings.stream()
                .filter(heading -> !found.isEmpty() && !found.contains(heading))
                .forEach(heading -> all.add(
                        new Problem(mappings, Spelling.unknown("The table has no heading {0}.", heading, found))));
        if (!all.isEmpty()) {
            throw new BadInputException(all);
        }
        return this;
    }
}
