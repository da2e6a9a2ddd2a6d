package io.hoistwright.console.ui;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.RefusedException;
import io.hoistwright.server.Incidents;
import java.util.List;
import java.util.stream.Stream;

/** Tells the visitor what happened, or why it did not. */
public final class Notices {
    private static final int MOST_SHOWN = 12;

    private Notices() {}

    public static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RefusedException | BadInputException e) {
            show(e);
        }
    }

    public static void done(String text) {
        Notification.show(text, 3000, Notification.Position.BOTTOM_START);
    }

    /** It stays until it is dismissed, since it may say that something was not saved. */
    public static void show(Throwable failure) {
        Notification notification = new Notification();
        notification.addThemeVariants(NotificationVariant.LUMO_ERROR);
        notification.setPosition(Notification.Position.BOTTOM_CENTER);
        notification.setAssertive(true);
        notification.add(Ui.div("alert", lines(failure), Ui.icon(VaadinIcon.CLOSE, t("Close"), notification::close)));
        notification.open();
    }

    public static Div panel(Throwable failure) {
        Div panel = Ui.div("notice bad", lines(failure));
        panel.getElement().setAttribute("role", "alert");
        return panel;
    }

    private static Div lines(Throwable failure) {
        List<String> lines = sentences(failure);
        Div text = Ui.div("words");
        lines.stream().limit(MOST_SHOWN).forEach(line -> text.add(new Div(line)));
        if (lines.size() > MOST_SHOWN) {
            text.add(new Div(t("and {0} more", lines.size() - MOST_SHOWN)));
        }
        return text;
    }

    public static List<String> sentences(Throwable failure) {
        if (failure instanceof BadInputException bad) {
            return bad.problems().stream().map(Texts::t).toList();
        }
        if (failure instanceof RefusedException refused) {
            return Stream.concat(
                            Stream.of(t(refused.sentence())),
                            refused.problems().stream().map(Texts::t))
                    .toList();
        }
        return List.of(t(Incidents.describe(failure)));
    }
}
