package io.hoistwright.console.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.UIDetachedException;
import io.quarkus.logging.Log;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Slow work, done outside the session so that the page stays alive. */
public final class Background {
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "console-work");
        thread.setDaemon(true);
        return thread;
    });

    private Background() {}

    /** The outcome is dropped if {@code owner} has left the page by then. A failure is given to {@code failed}. */
    @SuppressWarnings("FutureReturnValueIgnored") // The session's error handler gets what a command throws.
    public static <T> void run(Component owner, Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        UI ui = UI.getCurrent();
        THREADS.execute(() -> {
            Runnable next = attempt(work, done, failed);
            try {
                ui.access(() -> {
                    if (owner.isAttached()) {
                        Notices.attempt(next);
                    }
                });
            } catch (UIDetachedException e) {
                Log.debug("A page was closed before its work was done");
            }
        });
    }

    private static <T> Runnable attempt(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        try {
            T outcome = work.get();
            return () -> done.accept(outcome);
        } catch (RuntimeException | VirtualMachineError e) {
            return () -> failed.accept(e);
        }
    }
}
