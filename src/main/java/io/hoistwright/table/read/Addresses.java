package io.hoistwright.table.read;

import io.hoistwright.message.Place;

/** Names the cells of one sheet as a spreadsheet does. Rows count from 1 and columns from 0. */
record Addresses(String file, String sheet) {
    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    Place cell(int row, int column) {
        return new Place(file, row, (sheet.isEmpty() ? "" : sheet + "!") + letters(column) + row);
    }

    Place whole() {
        return new Place(file, 0, sheet);
    }
}
