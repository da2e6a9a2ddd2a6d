package io.hoistwright.rulebook;

import io.hoistwright.formula.Numbers;
import io.hoistwright.message.BadInputException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.function.Supplier;

/** The processor time that one selection may use. Waiting does not count, so a busy server refuses nothing by it. */
public final class Deadline {
    public static final Deadline NONE = new Deadline(Duration.ZERO, 0);

    private final Duration budget;
    private final long end;

    /** Not a {@link BadInputException}: a search passes over those, and its answer must never depend on the clock. */
    public static final class PassedException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final long milliseconds;

        private PassedException(Duration budget) {
            super(null, null, false, false);
            this.milliseconds = budget.toMillis();
        }

        public BadInputException forUser() {
            return new BadInputException(
                    "The search stopped after its budget of {0} s. Pin some parts, or give the automatic inputs.",
                    Numbers.format(milliseconds / 1000.0, 3));
        }
    }

    private Deadline(Duration budget, long end) {
        this.budget = budget;
        this.end = end;
    }

    /** For the current thread. A budget of zero is no limit. */
    static Deadline after(Duration budget) {
        return budget.isZero() ? NONE : new Deadline(budget, used() + budget.toNanos());
    }

    private static long used() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    public void check() {
        if (!budget.isZero() && used() > end) {
            throw new PassedException(budget);
        }
    }

    /** Runs a whole selection, and reports a spent budget as bad input. */
    public <T> T keep(Supplier<T> selection) {
        try {
            return selection.get();
        } catch (PassedException e) {
            throw e.forUser();
        }
    }
}
