package io.hoistwright.console.design;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import io.hoistwright.access.Role;
import io.hoistwright.console.Address;
import io.hoistwright.console.Office;
import io.hoistwright.console.Shell;
import io.hoistwright.console.View;
import io.hoistwright.console.result.SideBySide;
import io.hoistwright.console.result.Subject;
import io.hoistwright.console.ui.Notices;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.message.BadInputException;
import io.hoistwright.release.Release;
import io.hoistwright.rulebook.Library;
import io.hoistwright.selection.brief.Brief;
import io.hoistwright.selection.result.Outcome;
import io.hoistwright.selection.result.Result;
import io.hoistwright.selection.stages.Comparer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** One brief under several rulebooks. */
@Route(value = "compare", layout = Shell.class)
public final class CompareView extends View {
    private final Div outcome = Ui.div("stack");

    public CompareView(Office office) {
        super(office, Role.VIEWER);
    }

    @Override
    protected void open(Address address) {
        Brief brief = address.brief().orElseThrow(Address::damaged);
        Release release = office.releases().current();
        Library library = office.releases().library(release);
        List<String> offered = library.rulebookNames().stream()
                .filter(name -> library.contents(name).calculations().containsKey(brief.calculation()))
                .sorted(Comparator.comparing(name -> !name.equals(brief.rulebook())))
                .toList();
        CheckboxGroup<String> rulebooks = new CheckboxGroup<>(t("Rulebooks"), offered);
        List<String> asked = List.of(address.text("rulebooks").split(",", -1));
        rulebooks.setValue(Set.copyOf(
                address.text("rulebooks").isEmpty()
                        ? offered.stream().limit(2).toList()
                        : offered.stream().filter(asked::contains).toList()));
        Runnable follow = () -> compare(
                brief,
                release,
                offered.stream().filter(rulebooks.getValue()::contains).toList());
        Ui.onChange(rulebooks, chosen -> {
            Ui.remember(Address.of("compare", "brief", address.text("brief"), "rulebooks", String.join(",", chosen)));
            follow.run();
        });
        head(t("Compare norms"), Ui.link(t("Back to the design"), Address.of("", "brief", address.text("brief"))));
        add(rulebooks, outcome);
        follow.run();
    }

    private void compare(Brief brief, Release release, List<String> names) {
        outcome.removeAll();
        if (names.size() < 2) {
            outcome.add(Ui.empty(t("Tick two or more rulebooks.")));
            return;
        }
        Library library = office.releases().library(release);
        try {
            Comparer.NormComparison comparison =
                    office.calculator().inTurn(() -> Comparer.compare(library, brief, names));
            List<SideBySide.Side> sides = new ArrayList<>();
            for (Result result : comparison.results()) {
                Brief own = result.request().brief();
                List<String> ignored = comparison.ignored().get(sides.size());
                outcome.add(Ui.onlyIf(
                        !ignored.isEmpty(),
                        Ui.notice("caution", t("{0} has no use for: {1}.", own.rulebook(), ignored))));
                sides.add(new SideBySide.Side(
                        own.rulebook(),
                        Subject.of(new Outcome(own, List.of(result), false, List.of()), library, release),
                        result));
            }
            outcome.add(new SideBySide(
                    office,
                    sides,
                    t("Where the norms themselves differ"),
                    comparison.causes().stream().map(Comparer.Cause::id).toList()));
        } catch (BadInputException e) {
            outcome.add(Notices.panel(e));
        }
    }
}
