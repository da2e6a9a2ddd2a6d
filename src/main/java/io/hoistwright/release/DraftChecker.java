package io.hoistwright.release;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.hoistwright.access.Person;
import io.hoistwright.access.Role;
import io.hoistwright.message.Message;
import io.hoistwright.message.RefusedException;
import io.hoistwright.release.diff.TreeMerge;
import io.hoistwright.selection.validation.Validation;
import io.hoistwright.selection.validation.Validator;
import io.hoistwright.table.FileTree;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Validates drafts, one at a time, so that compiling never takes every core from the designers. */
@Singleton
public final class DraftChecker {
    private final Drafts drafts;
    private final Releases releases;
    private final Trees trees;
    private final Cache<List<String>, Validation> known = Caffeine.newBuilder()
            .maximumSize(32)
            .expireAfterWrite(Duration.ofMinutes(30))
            .build();

    DraftChecker(Drafts drafts, Releases releases, Trees trees) {
        this.drafts = drafts;
        this.releases = releases;
        this.trees = trees;
    }

    public DraftCheck check(Person actor, long id) {
        actor.require(Role.NORM_KEEPER);
        Drafts.Snapshot draft = drafts.snapshot(id);
        Release current = releases.current();
        FileTree target = releases.files(current);
        TreeMerge merge = merge(draft, target);
        Validation validation = validate(target, merge.files());
        if (!validation.isValidButForExamples()) {
            // Merging may have moved lines, and the editor needs them as they are in the draft.
            Validation own = validate(draft.base(), draft.files());
            validation = own.isValidButForExamples() ? validation : own;
        }
        return new DraftCheck(validation, merge.conflicts(), current, merge.files());
    }

    /** The files that publishing the draft now would put in force. Where they conflict, the draft's side is taken. */
    public FileTree merged(long id) {
        return merge(drafts.snapshot(id), releases.files(releases.current())).files();
    }

    private static TreeMerge merge(Drafts.Snapshot draft, FileTree target) {
        return TreeMerge.of(draft.base(), draft.files(), target, TreeMerge.Side.DRAFT);
    }

    /** {@code valid} is a published tree. */
    synchronized Validation validate(FileTree valid, FileTree changed) {
        return known.get(
                List.of(valid.hash(), changed.hash()),
                absent -> Validator.validateChanges(trees.library(changed), changed.pathsChangedFrom(valid)));
    }

    static RefusedException invalid(Validation validation) {
        return new RefusedException(
                RefusedException.Reason.INVALID,
                validation.isValidButForExamples()
                        ? Message.of(
                                "The draft changes the results of worked examples. If that is meant, publish it with \"accept_changed_examples\": true.")
                        : Message.of("The draft is not valid."),
                validation.problems());
    }

    /** What the draft would make of the current release, provided that designs can be calculated with it. */
    public DraftCheck requireRunnable(Person actor, long id) {
        DraftCheck check = check(actor, id);
        if (!check.conflicts().isEmpty()) {
            throw Drafts.conflict(check.against(), check.conflicts());
        }
        if (!check.validation().isValidButForExamples()) {
            throw invalid(check.validation());
        }
        return check;
    }
}
