package io.hoistwright.message;

import java.time.Duration;
import java.util.List;

/** A request that is understood, and that cannot be granted to this person or in this state. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why a request is refused. */
    public enum Reason {
        MALFORMED,
        NOT_SIGNED_IN,
        FORBIDDEN,
        NOT_FOUND,
        CONFLICT,
        /** What the request is based on has been changed by someone else. */
        STALE,
        TOO_LARGE,
        INVALID,
        TOO_OFTEN
    }

    private final Reason reason;
    private final transient Message sentence;
    private final transient List<Problem> problems;
    private final transient Duration wait;

    private RefusedException(Reason reason, Message sentence, List<Problem> problems, Duration wait) {
        super(sentence.text(), null, false, false);
        this.reason = reason;
        this.sentence = sentence;
        this.problems = List.copyOf(problems);
        this.wait = wait;
    }

    public RefusedException(Reason reason, Message sentence, List<Problem> problems) {
        this(reason, sentence, problems, Duration.ZERO);
    }

    public RefusedException(Reason reason, String template, Object... arguments) {
        this(reason, Message.of(template, arguments), List.of());
    }

    public static RefusedException notFound(String template, Object... arguments) {
        return new RefusedException(Reason.NOT_FOUND, template, arguments);
    }

    public static RefusedException conflict(String template, Object... arguments) {
        return new RefusedException(Reason.CONFLICT, template, arguments);
    }

    public static RefusedException tooLarge(String template, Object... arguments) {
        return new RefusedException(Reason.TOO_LARGE, template, arguments);
    }

    public static RefusedException tooOften(Message cause, Duration wait) {
        Duration whole = Duration.ofSeconds(wait.toSeconds() + 1);
        return new RefusedException(
                Reason.TOO_OFTEN, Message.of("{0} Try again in {1} s.", cause, whole.toSeconds()), List.of(), whole);
    }

    public Reason reason() {
        return reason;
    }

    public Message sentence() {
        return sentence;
    }

    public List<Problem> problems() {
        return problems;
    }

    /** How long to wait before asking again; zero if waiting does not help. */
    public Duration retryAfter() {
        return wait;
    }
}
