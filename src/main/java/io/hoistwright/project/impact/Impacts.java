package io.hoistwright.project.impact;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.hoistwright.access.Person;
import io.hoistwright.access.Role;
import io.hoistwright.job.Job;
import io.hoistwright.job.Jobs;
import io.hoistwright.project.SelectionSearch;
import io.hoistwright.release.DraftCheck;
import io.hoistwright.release.DraftChecker;
import io.hoistwright.release.Drafts;
import io.hoistwright.release.Trees;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Replays the stored selections against a draft. */
@Singleton
public final class Impacts {
    /**
     * What an analysis has found so far.
     *
     * @param draftVersion the version of the draft that it examines
     * @param against the release that was in force when it began
     * @param nowFailing the ids of those among {@code changed} whose parts as built would now fail
     * @param unchecked the ids of those whose parts as built can no longer be checked in full
     */
    public record Report(
            @JsonUnwrapped Job job,
            long draftVersion,
            long against,
            int examined,
            List<Finding> changed,
            List<Long> nowFailing,
            List<Long> unchecked) {}

    private final Drafts drafts;
    private final DraftChecker checker;
    private final Trees trees;
    private final SelectionSearch search;
    private final Jobs jobs;
    private final ObjectMapper mapper;

    Impacts(Drafts drafts, DraftChecker checker, Trees trees, SelectionSearch search, Jobs jobs, ObjectMapper mapper) {
        this.drafts = drafts;
        this.checker = checker;
        this.trees = trees;
        this.search = search;
        this.jobs = jobs;
        this.mapper = mapper;
    }

    public Job start(Person actor, long draft) {
        actor.require(Role.NORM_KEEPER);
        long version = drafts.get(draft).requireOpen().version();
        DraftCheck check = checker.requireRunnable(actor, draft);
        trees.store(check.files());
        ObjectNode parameters = JsonNodeFactory.instance
                .objectNode()
                .put("current", check.against().hash())
                .put("draft", check.files().hash())
                .put("against", check.against().id())
                .put("version", version);
        return jobs.start(
                actor,
                ImpactWork.KIND,
                Drafts.subject(draft),
                parameters,
                search.allIds().stream()
                        .<JsonNode>map(JsonNodeFactory.instance::numberNode)
                        .toList());
    }

    public static boolean isAnalysis(Job job) {
        return job.kind().equals(ImpactWork.KIND);
    }

    public Optional<Job> latest(long draft) {
        return jobs.latest(ImpactWork.KIND, Drafts.subject(draft));
    }

    public Report report(Job job) {
        JsonNode parameters = jobs.parameters(job.id());
        List<Finding> changed = jobs.findings(job.id()).stream()
                .map(finding -> mapper.convertValue(finding, Finding.class))
                .toList();
        return new Report(
                job,
                parameters.path("version").asLong(),
                parameters.path("against").asLong(),
                job.done(),
                changed,
                changed.stream()
                        .filter(Finding::nowFails)
                        .map(Finding::selection)
                        .toList(),
                changed.stream()
                        .filter(Finding::isUnchecked)
                        .map(Finding::selection)
                        .toList());
    }
}
