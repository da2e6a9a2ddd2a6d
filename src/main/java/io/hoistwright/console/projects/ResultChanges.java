package io.hoistwright.console.projects;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.html.Div;
import io.hoistwright.console.ui.Table;
import io.hoistwright.console.ui.Texts;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.message.Label;
import io.hoistwright.project.ResultDiff;
import io.hoistwright.rulebook.Glossary;
import io.hoistwright.selection.result.Outcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How two results differ. */
final class ResultChanges extends Div {
    ResultChanges(ResultDiff diff, String before, String after, Glossary glossary) {
        addClassName("stack");
        add(Ui.onlyIf(diff.hasNone(), Ui.empty(t("Nothing differs."))));
        Map<String, List<ResultDiff.Difference>> sections = new LinkedHashMap<>();
        sections.put(t("Verdict"), diff.status());
        sections.put(t("Inputs"), diff.inputs());
        sections.put(t("Parts"), diff.parts());
        sections.put(t("Checks"), diff.checks());
        sections.put(t("Values"), diff.values());
        sections.forEach((heading, differences) -> {
            Table table = new Table("plain sides", heading, before, after);
            differences.forEach(one -> table.row(
                    one.id().equals("status") ? "" : name(one, glossary),
                    Texts.stored(one.before()),
                    Texts.stored(one.after())));
            add(Ui.onlyIf(!differences.isEmpty(), table));
        });
    }

    private static String name(ResultDiff.Difference difference, Glossary glossary) {
        String id = Outcome.withoutStage(difference.id());
        String own = t(
                difference.label().equals(difference.id())
                        ? glossary.byId(id).orElse(Label.of(id))
                        : glossary.of(difference.label()));
        String stage = difference.id().replaceFirst("/?[^/]*$", "");
        return stage.isEmpty() ? own : t(glossary.byId("calculation:" + stage).orElse(Label.of(stage))) + ": " + own;
    }
}
