package io.hoistwright.project.impact;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Problem;
import io.hoistwright.project.ResultDiff;
import io.hoistwright.project.StoredResult;
import io.hoistwright.rulebook.Library;
import io.hoistwright.rulebook.Node;
import io.hoistwright.selection.brief.Brief;
import io.hoistwright.selection.result.ChosenPart;
import io.hoistwright.selection.result.Outcome;
import io.hoistwright.selection.result.Result;
import io.hoistwright.selection.stages.StageRunner;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a brief gave, or why it gave nothing. */
record Attempt(Optional<Outcome> outcome, List<Problem> problems) {
    static Attempt of(Library library, Supplier<Brief> brief) {
        try {
            return new Attempt(
                    Optional.of(StageRunner.withoutAlternatives(library).run(brief.get())), List.of());
        } catch (BadInputException e) {
            return new Attempt(Optional.empty(), e.problems());
        }
    }

    String status() {
        return outcome.map(found -> found.status().id()).orElse("error");
    }

    Stream<Result> stages() {
        return outcome.stream().flatMap(found -> found.stages().stream());
    }

    Stream<ChosenPart> parts() {
        return stages().flatMap(stage -> stage.trace().parts().values().stream());
    }

    /** How its arrangement, its parts and their made-to-size figures differ from a result's. */
    List<ResultDiff.Difference> changesIn(StoredResult result) {
        return outcome.map(found -> {
                    ResultDiff diff = ResultDiff.between(result, StoredResult.of(found));
                    Set<String> sizes = stages().flatMap(stage -> stage.request().calculation().sizes().stream())
                            .map(Node::id)
                            .collect(Collectors.toSet());
                    return Stream.of(
                                    diff.inputs().stream().flatMap(input -> automatic(found, input).stream()),
                                    diff.parts().stream(),
                                    diff.values().stream()
                                            .filter(value -> sizes.contains(Outcome.withoutStage(value.id()))
                                                    && !Objects.equals(value.before(), value.after())))
                            .flatMap(differences -> differences)
                            .toList();
                })
                .orElse(List.of());
    }

    /** With its label, if the search chose this input. */
    private static Optional<ResultDiff.Difference> automatic(Outcome outcome, ResultDiff.Difference input) {
        String name = Outcome.withoutStage(input.id());
        return outcome.stages().stream()
                .map(Result::request)
                .filter(request ->
                        request.auto().stream().anyMatch(auto -> auto.name().equals(name)))
                .findFirst()
                .map(request -> new ResultDiff.Difference(
                        input.id(),
                        request.calculation().wording().named(name).in("en"),
                        input.before(),
                        input.after()));
    }

    boolean isSameDesignAs(StoredResult result) {
        return status().equals(result.status()) && changesIn(result).isEmpty();
    }
}
