package io.hoistwright.note.pdf;

import io.hoistwright.note.document.Document;
import java.util.ArrayList;
import java.util.List;

/** Deals strips out onto pages. */
final class Pages {
    /** A strip, and how far its top is from the page's. */
    record Placed(Galley.Strip strip, double top) {}

    private final Document document;
    private final List<List<Placed>> pages = new ArrayList<>(List.of(new ArrayList<>()));
    private double y = Document.TOP;

    private Pages(Document document) {
        this.document = document;
    }

    static List<List<Placed>> of(Document document) {
        Pages dealer = new Pages(document);
        List<Galley.Strip> strips = Galley.of(document);
        for (int i = 0; i < strips.size(); i++) {
            Galley.Strip strip = strips.get(i);
            double together = 0;
            for (int next = i;
                    next < strips.size() && (next == i || strips.get(next - 1).keepsWithNext());
                    next++) {
                together += strips.get(next).space() + strips.get(next).box().height();
            }
            boolean beginsGroup = i == 0 || !strips.get(i - 1).keepsWithNext();
            if (i > 0
                    && (strip.startsPage()
                            || !dealer.holds(
                                    beginsGroup
                                            ? together
                                            : strip.space() + strip.box().height()))) {
                dealer.turn(strip);
            }
            dealer.place(strip);
        }
        return dealer.pages;
    }

    private boolean holds(double height) {
        return y + height <= Document.PAGE_HEIGHT - document.foot(pages.size() == 1);
    }

    private void turn(Galley.Strip first) {
        pages.add(new ArrayList<>());
        y = Document.TOP;
        first.repeat().ifPresent(header -> place(new Galley.Strip(header, 0, true)));
    }

    private void place(Galley.Strip strip) {
        List<Placed> page = pages.get(pages.size() - 1);
        y += page.isEmpty() ? 0 : strip.space();
        page.add(new Placed(strip, y));
        y += strip.box().height();
    }
}
