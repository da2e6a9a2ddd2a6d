package io.hoistwright.cli;

import java.io.PrintWriter;

/** Redraws one line on a terminal. A log gets a line for each tenth of a long run. Thread-safe. */
final class ProgressBar {
    private static final int WIDTH = 40;
    private static final int SHORT_RUN = 100;

    private final PrintWriter err;
    private final int total;
    // Console.isTerminal needs Java 22, where a log may get the redrawn line.
    @SuppressWarnings("SystemConsoleNull")
    private final boolean isTerminal = System.console() != null;

    private int done;

    ProgressBar(PrintWriter err, int total) {
        this.err = err;
        this.total = total;
    }

    synchronized <T> T counting(T finished) {
        done++;
        if (isTerminal || (total > SHORT_RUN && done * 10 / total > (done - 1) * 10 / total)) {
            int filled = done * WIDTH / total;
            err.print("[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + done + "/" + total
                    + (isTerminal && done < total ? "\r" : "\n"));
            err.flush();
        }
        return finished;
    }
}
