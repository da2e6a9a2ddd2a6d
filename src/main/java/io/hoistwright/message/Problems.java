package io.hoistwright.message;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects problems, so that a user sees all of them at once. */
public final class Problems {
    /** A table that is wrong in every row is not worth listing in full. */
    private static final int MOST_KEPT = 200;

    private final Set<Problem> found = new LinkedHashSet<>();

    public void add(Place place, String template, Object... arguments) {
        add(place, Message.of(template, arguments));
    }

    public void add(Place place, Message message) {
        addAll(List.of(new Problem(place, message)));
    }

    public void addAll(List<Problem> problems) {
        for (Problem problem : problems) {
            if (found.size() < MOST_KEPT) {
                found.add(problem);
            } else {
                found.add(new Problem(Place.NOWHERE, Message.of("Only the first {0} problems are listed.", MOST_KEPT)));
            }
        }
    }

    /** Runs a step and keeps its problems, giving {@code place} to those that have none. */
    public void attempt(Place place, Runnable step) {
        try {
            step.run();
        } catch (BadInputException e) {
            addAll(e.at(place).problems());
        }
    }

    public List<Problem> list() {
        return List.copyOf(found);
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new BadInputException(list());
        }
    }
}
