package io.hoistwright.table.read;

import io.hoistwright.message.Problem;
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
        List<Problem> warnings) {}
