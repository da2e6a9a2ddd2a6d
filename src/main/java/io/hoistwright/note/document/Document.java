package io.hoistwright.note.document;

import java.util.List;
import java.util.Optional;

/**
 * A calculation note, ready to be written in a format.
 *
 * @param stamp what the foot of each page says
 * @param frame the title blocks of GOST 2.104, if the pages are to have them
 */
public record Document(
        String language,
        String title,
        String subtitle,
        Letterhead letterhead,
        String stamp,
        Optional<TitleBlock> frame,
        List<Block> blocks) {
    public static final double MM = 72 / 25.4;
    public static final double PAGE_WIDTH = 210 * MM;
    public static final double PAGE_HEIGHT = 297 * MM;
    public static final double LEFT = 25 * MM;
    public static final double TOP = 15 * MM;
    public static final double TEXT_WIDTH = 175 * MM;

    public List<Block.Heading> headings() {
        return blocks.stream()
                .filter(Block.Heading.class::isInstance)
                .map(Block.Heading.class::cast)
                .toList();
    }

    /** The room to leave at the foot of a page. */
    public double foot(boolean isFirstPage) {
        return (frame.isEmpty() ? 20 : isFirstPage ? 50 : 25) * MM;
    }
}
