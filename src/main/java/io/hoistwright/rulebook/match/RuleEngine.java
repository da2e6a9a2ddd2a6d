package io.hoistwright.rulebook.match;

import io.hoistwright.table.Row;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;

/** A calculation's compiled rules with its tables. Sessions keep their rows and are used again. Thread-safe. */
public final class RuleEngine {
    /** Makes facts of one type. */
    public static final class FactMaker {
        private final FactType type;
        private final Constructor<? extends Fact> constructor;

        private FactMaker(FactType type, Constructor<? extends Fact> constructor) {
            this.type = type;
            this.constructor = constructor;
        }

        public Fact of(Row row) {
            return RuleBase.create(
                    constructor,
                    type.fields().stream().map(field -> field.read(row)).toArray(),
                    row);
        }

        /** {@code cellOfColumn} gives each cell as {@link Fact#cell} makes it. */
        public Fact of(Cells cellOfColumn) {
            @Nullable Object[] cells = new Object[type.fields().size()];
            for (int position = 0; position < cells.length; position++) {
                cells[position] =
                        cellOfColumn.cell(type.fields().get(position).column().name());
            }
            return RuleBase.create(constructor, cells, null);
        }
    }

    /** The cells of a fact that has no row behind it. */
    public interface Cells {
        @Nullable
        Object cell(String column);
    }

    private final RuleProgram program;
    private final RuleBase base;
    private final Map<FactType.Source, Map<String, FactMaker>> makers = new EnumMap<>(FactType.Source.class);
    private final List<Fact> standingFacts = new ArrayList<>();
    private final Deque<RuleSession> idle = new ConcurrentLinkedDeque<>();

    public RuleEngine(RuleProgram program, RuleCache cache) {
        this.program = program;
        this.base = cache.load(program);
        program.types().forEach((type, rows) -> {
            FactMaker maker = new FactMaker(type, base.constructor(type));
            makers.computeIfAbsent(type.source(), source -> new HashMap<>()).put(type.subject(), maker);
            rows.forEach(row -> standingFacts.add(maker.of(row)));
        });
    }

    /** Empty if no rule matches on such facts. */
    public Optional<FactMaker> maker(FactType.Source source, String subject) {
        return Optional.ofNullable(makers.getOrDefault(source, Map.of()).get(subject));
    }

    public RuleSession open() {
        RuleSession reused = idle.pollFirst();
        if (reused != null) {
            return reused;
        }
        KieSession session = base.newSession();
        standingFacts.forEach(session::insert);
        return new RuleSession(session, program.rules(), idle::addFirst);
    }
}
