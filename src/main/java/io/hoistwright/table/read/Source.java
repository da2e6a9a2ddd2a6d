package io.hoistwright.table.read;

import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column of the file, and how its cells are read.
 *
 * @param field null if the column is left out or not recognised
 * @param fault what is wrong with the column if it has any content
 * @param given what the header says of the column's rows. Values of key fields make rows of their own
 * @param stored whether its heading is written as a stored table's is
 */
record Source(
        int column,
        Heading heading,
        Place place,
        @Nullable Field field,
        List<String> units,
        List<Given> given,
        @Nullable Message fault,
        boolean stored) {
    /** The value of a field that is written in a header cell, or with row 0, that the user supplies. */
    record Given(Field field, String value, int row, int column) {}
}
