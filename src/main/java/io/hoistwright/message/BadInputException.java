package io.hoistwright.message;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A brief, rule or table cannot be used. Its problems are meant for the user, who needs no stack trace. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public BadInputException(List<Problem> problems) {
        super(null, null, false, false);
        this.problems = List.copyOf(problems);
    }

    public BadInputException(Place place, Message message) {
        this(List.of(new Problem(place, message)));
    }

    public BadInputException(Place place, String template, Object... arguments) {
        this(place, Message.of(template, arguments));
    }

    /** For code that does not know the place. A caller adds it with {@link #at}. */
    public BadInputException(String template, Object... arguments) {
        this(Place.NOWHERE, template, arguments);
    }

    public List<Problem> problems() {
        return problems;
    }

    /** The same problems, with this place given to those that have none. */
    public BadInputException at(Place place) {
        return new BadInputException(problems.stream()
                .map(problem -> problem.place().equals(Place.NOWHERE) ? new Problem(place, problem.message()) : problem)
                .toList());
    }

    /** The same problems, with those that name no file placed in this file and part. */
    public BadInputException inFile(Place file) {
        return new BadInputException(problems.stream()
                .map(problem -> problem.place().file().isEmpty()
                        ? new Problem(inside(file, problem.place().part()), problem.message())
                        : problem)
                .toList());
    }

    private static Place inside(Place file, String part) {
        return file.in(file.part().isEmpty() || part.isEmpty() ? file.part() + part : file.part() + ": " + part);
    }

    public static <T> T locate(Place place, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw e.at(place);
        }
    }

    @Override
    public String getMessage() {
        return problems.stream().map(Problem::toString).collect(Collectors.joining("\n"));
    }
}
