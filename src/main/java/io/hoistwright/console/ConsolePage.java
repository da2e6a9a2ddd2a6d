package io.hoistwright.console;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The one HTML page that holds every screen. */
@Push
public final class ConsolePage implements AppShellConfigurator {
    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setPageTitle("Hoistwright");
        settings.addFavIcon("icon", "console/icon.svg", "any");
        // Inline, so that a dark page is dark from its first moment, and an upgrade never meets a cached copy.
        settings.addInlineWithContents(resource("console.js"), Inline.Wrapping.JAVASCRIPT);
        settings.addInlineWithContents(resource("console.css"), Inline.Wrapping.STYLESHEET);
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(ConsolePage.class.getResourceAsStream("/console/" + name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
