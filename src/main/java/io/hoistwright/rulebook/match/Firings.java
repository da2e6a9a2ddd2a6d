package io.hoistwright.rulebook.match;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which rules have fired, and on which facts. This is the global that generated consequences call. */
public final class Firings {
    /** One match of a rule: the facts that it names, and the match before it, if any. */
    public record Match(List<Fact> facts, @Nullable Match earlier) {
        public List<Match> all() {
            return Stream.iterate(this, Objects::nonNull, Match::earlier).toList();
        }
    }

    private final @Nullable Match[] byRule;

    Firings(int rules) {
        this.byRule = new Match[rules];
    }

    public void fired(int rule, Fact... facts) {
        byRule[rule] = new Match(List.of(facts), byRule[rule]);
    }

    public @Nullable Match of(int rule) {
        return byRule[rule];
    }

    /** To be called when a fact that the rule needs is taken back. */
    public void forget(int rule) {
        byRule[rule] = null;
    }

    void forgetAll() {
        Arrays.fill(byRule, null);
    }
}
