package io.hoistwright.table.read;

import io.hoistwright.message.RefusedException;

/** Counts what a file takes while it is read, so that one past the limits is refused before it fills the memory. */
final class Budget {
    static final int MOST_ROWS = 200_000;
    static final int MOST_COLUMNS = 200;
    static final int LONGEST_CELL = 32_767;
    private static final int MOST_CELLS = 3_000_000;
    private static final int MOST_CHARACTERS = 40_000_000;
    private static final int MOST_SHEETS = 200;
    /** Room for titles, headers and footnotes. */
    private static final int OTHER_LINES = 10_000;

    private long cells;
    private long characters;

    static void requireBytes(long bytes) {
        if (bytes > (long) TableReader.LARGEST_MB << 20) {
            throw RefusedException.tooLarge("The file is larger than {0} MB. Split it.", TableReader.LARGEST_MB);
        }
    }

    static void requireLines(int lines) {
        requireRows(lines - OTHER_LINES);
    }

    static void requireRows(int rows) {
        if (rows > MOST_ROWS) {
            throw RefusedException.tooLarge("A table may have {0} rows. Split it.", MOST_ROWS);
        }
    }

    static void requireColumns(int columns) {
        if (columns > MOST_COLUMNS) {
            throw RefusedException.tooLarge("A table may have {0} columns.", MOST_COLUMNS);
        }
    }

    static void requireSheets(int sheets) {
        if (sheets > MOST_SHEETS) {
            throw RefusedException.tooLarge("A workbook may have {0} sheets. Split it.", MOST_SHEETS);
        }
    }

    static void requireLength(int length) {
        if (length > LONGEST_CELL) {
            throw RefusedException.tooLarge("A cell may have {0} characters.", LONGEST_CELL);
        }
    }

    void spendCells(long count) {
        cells += count;
        if (cells > MOST_CELLS) {
            throw RefusedException.tooLarge("A file may have {0} cells. Split it.", MOST_CELLS);
        }
    }

    void spendText(String text) {
        requireLength(text.length());
        characters += text.length();
        if (characters > MOST_CHARACTERS) {
            throw RefusedException.tooLarge("A file may have {0} characters of text. Split it.", MOST_CHARACTERS);
        }
    }
}
