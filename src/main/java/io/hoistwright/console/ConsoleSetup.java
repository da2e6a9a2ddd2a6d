package io.hoistwright.console;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ServiceInitEvent;
import io.hoistwright.console.ui.Notices;
import io.hoistwright.console.ui.Texts;
import io.quarkus.logging.Log;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Shows whatever a screen did not catch as a message, and words Vaadin's own notices in the visitor's language. */
@Singleton
final class ConsoleSetup {
    void setUp(@Observes ServiceInitEvent event) {
        event.getSource()
                .addSessionInitListener(session -> session.getSession().setErrorHandler(error -> {
                    if (UI.getCurrent() != null) {
                        Notices.show(error.getThrowable());
                    } else {
                        Log.debug("A browser went away", error.getThrowable());
                    }
                }));
        event.getSource().addUIInitListener(opened -> {
            UI ui = opened.getUI();
            ui.getPage().executeJs("document.documentElement.lang = $0", Texts.language());
            ui.getReconnectDialogConfiguration()
                    .setDialogText(t("The connection to the server is lost. Trying again…"));
            ui.getReconnectDialogConfiguration().setDialogTextGaveUp(t("The connection to the server is lost."));
        });
    }
}
