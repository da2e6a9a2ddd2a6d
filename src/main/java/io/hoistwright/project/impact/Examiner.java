package io.hoistwright.project.impact;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.message.Problem;
import io.hoistwright.project.ResultDiff;
import io.hoistwright.project.Selection;
import io.hoistwright.project.Selections;
import io.hoistwright.project.StoredResult;
import io.hoistwright.project.impact.Finding.Cause;
import io.hoistwright.release.diff.FileDiff;
import io.hoistwright.release.diff.RemovedRows;
import io.hoistwright.release.diff.TreeDiff;
import io.hoistwright.rulebook.Library;
import io.hoistwright.selection.brief.Brief;
import io.hoistwright.selection.result.Status;
import io.hoistwright.selection.stages.StageRunner;
import io.hoistwright.table.FileTree;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out what going from one release to another does to stored selections. Thread-safe. */
final class Examiner {
    private static final int MOST_CAUSES = 20;

    private final Library current;
    private final Library draft;
    private final Function<String, FileTree> treeOfHash;
    private final Function<FileTree, Library> open;
    private final Set<String> changedPaths;
    private final Map<String, FileDiff> diffs = new ConcurrentHashMap<>();
    private final Cache<List<String>, Library> withRemovedRows =
            Caffeine.newBuilder().maximumSize(4).build();

    Examiner(Library current, Library draft, Function<String, FileTree> treeOfHash, Function<FileTree, Library> open) {
        this.current = current;
        this.draft = draft;
        this.treeOfHash = treeOfHash;
        this.open = open;
        this.changedPaths = draft.files().pathsChangedFrom(current.files());
    }

    /** Empty if the draft leaves it as it was stored, or as the current release would make it anyway. */
    Optional<Finding> examine(Selections.Stored stored) {
        StoredResult result = stored.result();
        Selection selection = stored.selection();
        Brief brief = result.brief();
        if (!mayRead(brief, changedPaths)) {
            return Optional.empty();
        }
        Attempt after = Attempt.of(draft, () -> brief);
        List<ResultDiff.Difference> changes = after.changesIn(result);
        if (changes.isEmpty() && after.status().equals(result.status())) {
            return Optional.empty();
        }
        AsBuilt builtBefore = asBuilt(current, stored);
        AsBuilt builtAfter = asBuilt(draft, stored);
        boolean wasDesign = !result.status().equals(Status.INFEASIBLE.id());
        List<Finding.FailingCheck> failures = wasDesign ? builtAfter.failures() : List.of();
        boolean builtAlike = !wasDesign
                || (builtBefore.status().equals(builtAfter.status())
                        && builtBefore.failures().containsAll(failures));
        if (builtAlike && !selection.release().equals(current.files().hash()) && isSameUnderCurrent(brief, after)) {
            return Optional.empty();
        }
        return Optional.of(new Finding(
                selection.id(),
                selection.title(),
                selection.projectName(),
                selection.latest(),
                selection.signOff() != null,
                result.status(),
                after.status(),
                changes,
                wasDesign ? builtAfter.status() : "none",
                !failures.isEmpty() && !result.status().equals(Status.FAIL.id()),
                failures,
                causes(brief, builtBefore, builtAfter, after).stream()
                        .limit(MOST_CAUSES)
                        .toList(),
                Stream.concat(
                                after.problems().stream(),
                                wasDesign ? builtAfter.fixed().problems().stream() : Stream.empty())
                        .findFirst()
                        .map(Problem::toString)
                        .orElse(null)));
    }

    private boolean isSameUnderCurrent(Brief brief, Attempt after) {
        Attempt before = Attempt.of(current, () -> brief);
        return before.outcome()
                .map(outcome -> after.isSameDesignAs(StoredResult.of(outcome)))
                .orElse(after.outcome().isEmpty());
    }

    /** A part that has left the catalog is still in the machine, and is checked by the figures that it had. */
    private AsBuilt asBuilt(Library library, Selections.Stored stored) {
        AsBuilt built = AsBuilt.under(library, stored.result());
        if (built.fixed().outcome().isPresent()) {
            return built;
        }
        String own = stored.selection().release();
        return AsBuilt.under(
                withRemovedRows.get(
                        List.of(own, library.files().hash()),
                        absent -> open.apply(RemovedRows.restore(treeOfHash.apply(own), library.files()))),
                stored.result());
    }

    private boolean mayRead(Brief brief, Collection<String> paths) {
        try {
            return new StageRunner(draft).mayRead(brief, paths) || new StageRunner(current).mayRead(brief, paths);
        } catch (BadInputException e) {
            return true;
        }
    }

    /** Either the old parts are judged differently, or the new ones are, or the candidates themselves have changed. */
    private List<Cause> causes(Brief brief, AsBuilt builtBefore, AsBuilt builtAfter, Attempt after) {
        List<Cause> edits = Causes.edits(changedPaths.stream()
                .filter(path -> mayRead(brief, List.of(path)))
                .map(path -> diffs.computeIfAbsent(path, absent -> TreeDiff.of(current.files(), draft.files(), path)))
                .toList());
        List<Cause> causes = new ArrayList<>(Causes.between(builtBefore.resized(), builtAfter.resized(), edits));
        if (causes.isEmpty() || builtAfter.failures().isEmpty()) {
            after.outcome()
                    .map(StoredResult::of)
                    .ifPresent(next -> causes.addAll(
                            Causes.between(AsBuilt.resized(current, next), AsBuilt.resized(draft, next), edits)));
        }
        Set<Place> named = causes.stream().map(Examiner::place).collect(Collectors.toSet());
        Set<Place> newRows = rows(after);
        Set<Place> oldRows = rows(builtBefore.resized());
        edits.stream()
                .filter(edit -> (edit.after().isEmpty() ? oldRows : newRows).contains(place(edit))
                        && !named.contains(place(edit)))
                .forEach(causes::add);
        return causes.isEmpty() ? edits : causes.stream().distinct().toList();
    }

    private static Set<Place> rows(Attempt attempt) {
        return attempt.parts().map(part -> part.part().row().place()).collect(Collectors.toSet());
    }

    private static Place place(Cause cause) {
        return Place.of(cause.file()).atLine(cause.line());
    }
}
