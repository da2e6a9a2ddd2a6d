package io.hoistwright.console.ui;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.shared.HasValidationProperties;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Problem;
import io.hoistwright.message.RefusedException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A dialog with fields and one action. If the action is refused, it stays open with all that was typed, and says why. */
public final class Form extends Dialog {
    private final Div fields = Ui.div("fields");
    private final Div trouble = new Div();
    private final Map<String, HasValidationProperties> named = new HashMap<>();

    public Form(String title) {
        setHeaderTitle(title);
        setCloseOnOutsideClick(false);
        setWidth("32rem");
        add(fields, trouble);
    }

    public <C extends Component> C with(C field) {
        if (fields.getComponentCount() == 0 && field instanceof Focusable<?> first) {
            first.focus();
        }
        fields.add(field);
        return field;
    }

    /** A problem whose place is {@code name} is shown at this field. */
    public <C extends Component & HasValidationProperties> C with(String name, C field) {
        return with(knows(name, field));
    }

    /** The same, for a field that is laid out elsewhere in the form. */
    public <C extends Component & HasValidationProperties> C knows(String name, C field) {
        named.put(name, field);
        return field;
    }

    /** Opens it, and returns the action's button. */
    public Button open(String action, Runnable work) {
        Button confirm = Ui.primary(action, () -> {
            if (attempt(work)) {
                close();
            }
        });
        getFooter().add(Ui.quiet(t("Cancel"), this::close), confirm);
        open();
        return confirm;
    }

    public boolean attempt(Runnable work) {
        trouble.removeAll();
        named.values().forEach(field -> field.setInvalid(false));
        try {
            work.run();
            return true;
        } catch (BadInputException e) {
            List<Problem> elsewhere =
                    e.problems().stream().filter(problem -> !mark(problem)).toList();
            trouble.add(Ui.onlyIf(!elsewhere.isEmpty(), Notices.panel(new BadInputException(elsewhere))));
        } catch (RefusedException e) {
            trouble.add(Notices.panel(e));
        }
        return false;
    }

    private boolean mark(Problem problem) {
        HasValidationProperties field =
                problem.place().file().isEmpty() ? named.get(problem.place().part()) : null;
        if (field != null) {
            field.setErrorMessage(t(problem.message()));
            field.setInvalid(true);
        }
        return field != null;
    }

    public static void confirm(String title, String text, String action, Runnable work) {
        Form form = new Form(title);
        form.with(new Paragraph(text));
        form.open(action, work).focus();
    }
}
