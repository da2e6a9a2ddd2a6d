package io.hoistwright.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import io.hoistwright.testing.Server;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The machine's own Chromium: the one that {@code HOISTWRIGHT_CHROMIUM} names, or else one on the PATH. */
final class Chromium implements AutoCloseable {
    private static final String MISSING = "No Chromium was found. Install it, or set HOISTWRIGHT_CHROMIUM to its path.";

    private final Playwright playwright;
    private final Browser browser;

    Chromium() {
        Optional<Path> program = Optional.ofNullable(System.getenv("HOISTWRIGHT_CHROMIUM"))
                .map(Path::of)
                .map(Stream::of)
                .orElseGet(() -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome", "chrome.exe")
                                .map(name -> Path.of(folder, name))))
                .filter(Files::isExecutable)
                .findFirst();
        if ("true".equals(System.getenv("CI"))) {
            assertThat(program).as(MISSING).isPresent();
        }
        if (program.isEmpty()) {
            System.err.println("The browser tests are skipped. " + MISSING);
        }
        Assumptions.assumeTrue(program.isPresent(), MISSING);
        playwright = Playwright.create();
        browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(program.get()));
    }

    /** A new visitor, at laptop width. */
    Page visitor(Server server, String locale) {
        Page page = browser.newContext(new Browser.NewContextOptions()
                        .setViewportSize(1366, 768)
                        .setLocale(locale)
                        .setBaseURL(server.url() + "/"))
                .newPage();
        page.setDefaultTimeout(120_000);
        return page;
    }

    @Override
    public void close() {
        playwright.close();
    }
}
