package io.hoistwright.note.pdf;

import io.hoistwright.note.document.Block;
import io.hoistwright.note.draw.Box;
import io.hoistwright.note.draw.Font;
import io.hoistwright.note.draw.FormulaLayout;
import io.hoistwright.note.draw.Mark;
import java.util.ArrayList;
import java.util.List;

/** Breaks words and formulas into lines of a given width. */
final class Lines {
    private static final double ASIDE = 0.86;

    private Lines() {}

    static List<Box> of(List<Block.Run> runs, double size, double width) {
        List<List<Box>> words = new ArrayList<>();
        boolean afterSpace = true;
        for (Block.Run run : runs) {
            double own = run.tone() == Block.Tone.ASIDE ? ASIDE * size : size;
            Font font = run.tone().isBold() ? Font.BOLD : Font.REGULAR;
            for (String piece : run.isFormula() ? List.of("") : pieces(font.printable(run.text()), font, own, width)) {
                if (afterSpace) {
                    words.add(new ArrayList<>());
                }
                words.get(words.size() - 1)
                        .add(
                                run.isFormula()
                                        ? FormulaLayout.of(run.formula(), own)
                                        : Box.text(piece, font, own, run.tone().colour()));
                afterSpace = piece.endsWith(" ") || font.width(piece, own) > width / 2;
            }
        }
        List<Box> lines = fill(words.stream().map(Box::row).toList(), width);
        return lines.isEmpty() ? List.of(Box.text("", Font.REGULAR, size, Mark.BLACK)) : lines;
    }

    /** Words with the space after them. One that is longer than a line is cut. */
    private static List<String> pieces(String text, Font font, double size, double width) {
        List<String> pieces = new ArrayList<>();
        for (String word : text.split("(?<= )", -1)) {
            String rest = word;
            while (rest.length() > 1 && font.width(rest, size) > width) {
                int end = 1;
                while (font.width(rest.substring(0, end + 1), size) <= width) {
                    end++;
                }
                pieces.add(rest.substring(0, end));
                rest = rest.substring(end);
            }
            pieces.add(rest);
        }
        pieces.removeIf(String::isEmpty);
        return pieces;
    }

    /** As many boxes to a line as fit. A box that is wider than a line is made smaller. */
    static List<Box> fill(List<Box> boxes, double width) {
        List<Box> lines = new ArrayList<>();
        List<Box> line = new ArrayList<>();
        double used = 0;
        for (Box box : boxes) {
            if (!line.isEmpty() && used + box.width() > width) {
                lines.add(Box.row(line));
                line = new ArrayList<>();
                used = 0;
            }
            line.add(box.within(width));
            used += box.width();
        }
        if (!line.isEmpty()) {
            lines.add(Box.row(line));
        }
        return lines;
    }

    /** One below another, hanging from the baseline. */
    static Box stack(List<Box> lines, double gap, double width, double shareOfSpareBefore) {
        Box stack = Box.gap(width);
        for (Box line : lines) {
            stack = stack.with(
                    line,
                    (width - line.width()) * shareOfSpareBefore,
                    stack.descent() + (stack.descent() > 0 ? gap : 0) + line.ascent());
        }
        return stack;
    }
}
