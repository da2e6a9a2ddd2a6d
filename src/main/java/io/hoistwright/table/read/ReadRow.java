package io.hoistwright.table.read;

import io.hoistwright.message.Place;
import java.util.Map;
import java.util.Optional;

/**
 * A row as a stored table would write it.
 *
 * @param cells the filled cells by field name: text, or a plain decimal in the field's own unit
 */
public record ReadRow(Place place, Map<String, String> cells) {
    /** The cell of the user's file that a field came from. In a cross table that may be in the header. */
    public Place placeOf(String field) {
        Optional<Place> cell = cells instanceof RowCells read ? read.placeOf(field) : Optional.empty();
        return cell.orElseGet(() -> place.in("column " + field));
    }
}
