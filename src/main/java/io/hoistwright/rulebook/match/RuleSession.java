package io.hoistwright.rulebook.match;

import io.hoistwright.message.BadInputException;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.FactHandle;

/** A Drools session for one selection at a time. Closing it takes back that selection's facts and frees it for the next. */
public final class RuleSession implements AutoCloseable {
    private static final int MOST_FIRINGS = 300_000;

    private final KieSession session;
    private final List<RuleProgram.Source> rules;
    private final Consumer<RuleSession> release;
    private final Firings firings;
    private final IdentityHashMap<Fact, FactHandle> inserted = new IdentityHashMap<>();
    private boolean sound = true;

    RuleSession(KieSession session, List<RuleProgram.Source> rules, Consumer<RuleSession> release) {
        this.session = session;
        this.rules = rules;
        this.release = release;
        this.firings = new Firings(rules.size());
        session.setGlobal(RuleProgram.GLOBAL, firings);
    }

    public Firings firings() {
        return firings;
    }

    /** Adds a fact, and fires the rules that now match. */
    public void insert(Fact fact) {
        sound = false;
        inserted.put(fact, session.insert(fact));
        if (session.fireAllRules(MOST_FIRINGS) >= MOST_FIRINGS) {
            int busiest = IntStream.range(0, rules.size())
                    .boxed()
                    .max(Comparator.comparingInt(this::matches))
                    .orElseThrow();
            throw new BadInputException(
                    rules.get(busiest).place(),
                    "Stopped after {0} matches, most of them by this rule. Narrow its conditions.",
                    MOST_FIRINGS);
        }
        sound = true;
    }

    private int matches(int rule) {
        Firings.Match match = firings.of(rule);
        return match == null ? 0 : match.all().size();
    }

    public void delete(Fact fact) {
        session.delete(inserted.remove(fact));
    }

    @Override
    public void close() {
        if (!sound) {
            session.dispose();
            return;
        }
        inserted.values().forEach(session::delete);
        inserted.clear();
        firings.forgetAll();
        release.accept(this);
    }
}
