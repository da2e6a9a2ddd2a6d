package io.hoistwright.console;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.progressbar.ProgressBar;
import io.hoistwright.console.ui.Background;
import io.hoistwright.console.ui.Notices;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.job.Job;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Follows a running job until it ends, and lets the visitor cancel it. */
public final class JobProgress extends Div {
    private static final Duration POLL = Duration.ofMillis(300);

    private final Office office;
    private final ProgressBar bar;
    private final Div count = Ui.muted("");
    private final Consumer<Job> ended;

    public JobProgress(Office office, Job job, String meaning, Consumer<Job> ended) {
        this.office = office;
        this.ended = ended;
        bar = new ProgressBar(0, job.total(), job.done());
        bar.getElement().setAttribute("aria-label", meaning);
        add(
                bar,
                Ui.div(
                        "row spread",
                        count,
                        Ui.quiet(t("Cancel"), () -> ended.accept(office.jobs().cancel(office.person(), job.id())))));
        follow(job);
    }

    private void follow(Job job) {
        if (job.state() != Job.State.RUNNING) {
            ended.accept(job);
            return;
        }
        bar.setValue(job.done());
        count.setText(t("{0} of {1}", job.done(), job.total()));
        Background.run(
                bar,
                () -> {
                    LockSupport.parkNanos(POLL.toNanos());
                    return office.jobs().get(job.id());
                },
                this::follow,
                failure -> add(Notices.panel(failure)));
    }
}
