package io.hoistwright.table.read;

import io.hoistwright.message.Place;
import io.hoistwright.message.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A row as a stored table would write it.
 *
 * @param cells the filled cells by field name: text, or a plain decimal in the field's own unit
 * @param faults what could not be read in it, where rows stand alone
 */
public record ReadRow(Place place, Map<String, String> cells, List<Problem> faults) {
    public ReadRow(Place place, Map<String, String> cells) {
        this(place, cells, List.of());
    }
    /** The cell of the user's file that a field came from. In a cross table that may be in the header. */
    public Place placeOf(String field) {
        Optional<Place> cell = cells instanceof RowCells read ? read.placeOf(field) : Optional.empty();
        return cell.orElseGet(() -> place.in("column " + field));
    }
}
