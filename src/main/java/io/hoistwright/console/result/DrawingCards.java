package io.hoistwright.console.result;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import io.hoistwright.console.ui.Notices;
import io.hoistwright.console.ui.Texts;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.message.BadInputException;
import io.hoistwright.note.draw.Dxf;
import io.hoistwright.note.draw.Illustration;
import io.hoistwright.selection.result.Result;

/** A design's drawings. They are black on white in either theme, as on paper. */
final class DrawingCards extends Div {
    DrawingCards(Result result) {
        addClassName("columns");
        try {
            Illustration.of(result, Texts.language()).stream()
                    .filter(drawing -> drawing.sketch().isWhole())
                    .forEach(drawing -> {
                        Div picture = Ui.div("drawing");
                        picture.getElement().setProperty("innerHTML", drawing.svg());
                        add(Ui.div(
                                "card",
                                Ui.div(
                                        "row spread",
                                        new H2(drawing.title()),
                                        Ui.onlyIf(
                                                drawing.isToScale(),
                                                Ui.download(
                                                        "DXF",
                                                        drawing.name() + ".dxf",
                                                        "image/vnd.dxf",
                                                        () -> Dxf.of(drawing.sketch())))),
                                picture));
                    });
        } catch (BadInputException e) {
            add(Notices.panel(e));
        }
    }
}
