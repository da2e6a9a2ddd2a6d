package io.hoistwright.release;

import io.hoistwright.access.Person;
import io.hoistwright.access.Role;
import io.hoistwright.access.Settings;
import io.hoistwright.database.Sql;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import io.hoistwright.message.Problem;
import io.hoistwright.message.RefusedException;
import io.hoistwright.message.Typed;
import io.hoistwright.release.diff.TreeMerge;
import io.hoistwright.selection.validation.Validation;
import io.hoistwright.table.FileTree;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns drafts into releases. All the slow work is done before the transaction, which only stores its outcome, and
 * only if no other release has appeared meanwhile.
 */
@Singleton
public final class Publisher {
    private static final int ATTEMPTS = 5;

    /**
     * How to publish.
     *
     * @param effectiveFrom null for at once
     * @param versionSeen the version of the draft that the publisher has read, if it is to be insisted on
     */
    public record Order(
            String reason,
            boolean acceptChangedExamples,
            @Nullable Instant effectiveFrom,
            @Nullable Long versionSeen) {}

    /** The release in force when the order takes effect, and then those that are scheduled to follow it. */
    private record Timeline(long count, List<Release> targets) {}

    private final Sql sql;
    private final Drafts drafts;
    private final DraftChecker checker;
    private final Releases releases;
    private final Trees trees;
    private final Settings settings;
    private final MeterRegistry metrics;

    Publisher(
            Sql sql,
            Drafts drafts,
            DraftChecker checker,
            Releases releases,
            Trees trees,
            Settings settings,
            MeterRegistry metrics) {
        this.sql = sql;
        this.drafts = drafts;
        this.checker = checker;
        this.releases = releases;
        this.trees = trees;
        this.settings = settings;
        this.metrics = metrics;
    }

    /** A release that is scheduled for later gets the same changes, or they would be undone on its date. */
    public synchronized Release publish(Person actor, long id, Order order) {
        actor.require(Role.NORM_KEEPER);
        String reason = checkedReason(order);
        requireNotPast(order.effectiveFrom);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Drafts.Snapshot snapshot = drafts.snapshot(id);
            Instant planned = snapshot.draft()
                    .requireOpen()
                    .requireVersion(order.versionSeen)
                    .plannedFrom();
            if (planned != null
                    && order.effectiveFrom != null
                    && !planned.equals(order.effectiveFrom.truncatedTo(ChronoUnit.MICROS))) {
                throw RefusedException.conflict(
                        "This draft was made to take effect from {0}. Leave the date out.", planned);
            }
            Instant wanted = planned == null ? order.effectiveFrom : planned;
            Timeline timeline = Sql.transaction(() -> timeline(start(wanted)));
            List<FileTree> outcomes = timeline.targets.stream()
                    .map(target -> prepare(snapshot, target, order, !target.equals(timeline.targets.get(0))))
                    .toList();
            Optional<Release> published = Sql.transaction(() -> {
                DraftEntry entry = DraftEntry.lockOpen(id);
                requireApproval(
                        actor, entry.view().requireVersion(snapshot.draft().version()));
                outcomes.forEach(trees::store);
                sql.lock(Sql.Lock.RELEASES);
                Instant start = start(wanted);
                return timeline(start).equals(timeline)
                        ? Optional.of(store(actor, entry, reason, start, timeline, outcomes))
                        : Optional.empty();
            });
            if (published.isPresent()) {
                metrics.counter("hoistwright.releases.published").increment();
                return published.get();
            }
        }
        throw RefusedException.conflict("Other releases keep being published. Try again.");
    }

    private static String checkedReason(Order order) {
        if (order.reason.isBlank()) {
            throw new BadInputException(
                    Place.field("reason"), "Say why the norms change. It is kept with the release.");
        }
        return Typed.paragraph("reason", order.reason, 2000);
    }

    /** A date that has begun within the last day means now. */
    private static void requireNotPast(@Nullable Instant wanted) {
        if (wanted != null && wanted.isBefore(Instant.now().minus(Duration.ofHours(25)))) {
            throw new BadInputException(Place.field("effective_from"), "This is in the past.");
        }
    }

    /** Nothing takes effect before it is published. */
    private Instant start(@Nullable Instant wanted) {
        Instant now = sql.now();
        return wanted == null || wanted.isBefore(now) ? now : wanted.truncatedTo(ChronoUnit.MICROS);
    }

    private Timeline timeline(Instant start) {
        return new Timeline(
                releases.count(),
                Stream.concat(Stream.of(releases.inForceAt(start)), releases.scheduledAfter(start).stream())
                        .toList());
    }

    private FileTree prepare(Drafts.Snapshot snapshot, Release target, Order order, boolean isScheduled) {
        FileTree before = releases.files(target);
        TreeMerge merge = TreeMerge.of(snapshot.base(), snapshot.files(), before, TreeMerge.Side.RELEASE);
        List<Problem> conflicts = merge.conflicts().stream()
                .filter(conflict -> !(isScheduled
                        && order.acceptChangedExamples
                        && conflict.place().file().contains("/examples/")))
                .toList();
        if (!conflicts.isEmpty()) {
            throw target.effectiveFrom().isAfter(Instant.now())
                    ? new RefusedException(
                            RefusedException.Reason.CONFLICT,
                            Message.of(
                                    "The draft conflicts with release {0}, which is scheduled. Call that off first, or leave these changes out.",
                                    target.id()),
                            conflicts)
                    : Drafts.conflict(target, conflicts);
        }
        Validation validation = checker.validate(before, merge.files());
        if (!(order.acceptChangedExamples ? validation.isValidButForExamples() : validation.isValid())) {
            throw DraftChecker.invalid(validation);
        }
        Map<String, byte[]> files = new HashMap<>(merge.files().contents());
        validation.movedExamples().forEach((path, text) -> files.put(path, text.getBytes(StandardCharsets.UTF_8)));
        return FileTree.of(files);
    }

    private void requireApproval(Person publisher, Draft draft) {
        // A draft that the program made has no editor, so its approver and its publisher are the two people.
        boolean twoPeople = draft.approver() != null
                && (!publisher.name().equals(draft.approver())
                        || !draft.editors().equals(List.of(Person.PROGRAM.name())));
        if (!twoPeople && settings.get().secondApproval()) {
            throw RefusedException.conflict("A second person must approve this draft before it is published.");
        }
    }

    private Release store(
            Person actor, DraftEntry entry, String reason, Instant start, Timeline timeline, List<FileTree> outcomes) {
        Instant now = Collections.min(List.of(start, sql.now()));
        Draft draft = entry.view();
        List<Release> added = new ArrayList<>();
        for (Release target : timeline.targets) {
            boolean first = added.isEmpty();
            added.add(new Release(
                    timeline.count + added.size() + 1,
                    outcomes.get(added.size()).hash(),
                    target.id(),
                    first ? draft.title() : Message.excerpt(target.title()) + " + " + draft.title(),
                    reason,
                    actor.name(),
                    draft.approver(),
                    now,
                    first ? start : target.effectiveFrom()));
        }
        added.forEach(release -> releases.add(actor, release));
        entry.published(added.get(0).id());
        return added.get(0);
    }

    /** A draft that brings back an earlier release's files, from a date or at once. */
    public Draft draftRollback(Person actor, Release earlier, @Nullable Instant effectiveFrom) {
        requireNotPast(effectiveFrom);
        return draftRestoring(actor, "Back to release " + earlier.id(), earlier, effectiveFrom);
    }

    /** A draft that keeps, past a scheduled release's date, whatever is in force just before it. */
    public Draft draftCallOff(Person actor, Release scheduled) {
        return Sql.transaction(() -> {
            if (!scheduled.effectiveFrom().isAfter(sql.now())) {
                throw RefusedException.conflict(
                        "Release {0} has taken effect already. Roll back instead.", scheduled.id());
            }
            Release before = releases.inForceAt(scheduled.effectiveFrom().minus(1, ChronoUnit.MICROS));
            return draftRestoring(
                    actor, "Release " + scheduled.id() + " called off", before, scheduled.effectiveFrom());
        });
    }

    private Draft draftRestoring(Person actor, String title, Release source, @Nullable Instant from) {
        return Sql.transaction(() -> {
            DraftEntry entry = DraftEntry.lockOpen(
                    drafts.create(actor, title, releases.inForceAt(start(from)), files -> releases.files(source))
                            .id());
            entry.plan(from == null ? null : from.truncatedTo(ChronoUnit.MICROS));
            return entry.view();
        });
    }

    /** For a draft that exists only to be published at once. */
    public Release publishOrDiscard(Person actor, Draft draft, Order order) {
        try {
            return publish(actor, draft.id(), order);
        } catch (RefusedException | BadInputException e) {
            drafts.discard(actor, draft.id());
            throw e;
        }
    }
}
