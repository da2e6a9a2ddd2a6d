package io.hoistwright.console.releases;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.hoistwright.access.Person;
import io.hoistwright.console.Office;
import io.hoistwright.console.ui.Background;
import io.hoistwright.console.ui.Dates;
import io.hoistwright.console.ui.Notices;
import io.hoistwright.console.ui.Texts;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.release.Draft;
import io.hoistwright.release.DraftCheck;
import io.hoistwright.release.Publisher;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.stream.Stream;

/** The approval of a draft, and the order to publish it. Both hold for the version that is on the screen. */
final class PublishForm extends Div {
    PublishForm(Office office, Draft draft, DraftCheck check, Runnable reload) {
        addClassName("fields");
        Person person = office.person();
        boolean mayApprove = !draft.editors().contains(person.name());
        boolean waits = draft.approver() == null && office.settings().get().secondApproval();
        Optional.ofNullable(draft.approver())
                .ifPresent(approver ->
                        add(Ui.notice("good", "✓ " + t("Approved by {0}. Any further edit voids that.", approver))));
        if (draft.approver() == null && (waits || mayApprove)) {
            add(Ui.notice(
                    waits ? "caution" : "plain",
                    waits
                            ? t("A second person must approve this draft before it is published.")
                            : t("No one has approved this draft."),
                    Ui.onlyIf(mayApprove, Ui.button(t("Approve"), () -> {
                        office.drafts().approve(office.person(), draft.id(), draft.version());
                        reload.run();
                    }))));
        }
        TextArea reason = new TextArea(t("Why the norms change"));
        reason.setValueChangeMode(ValueChangeMode.EAGER);
        reason.setMaxLength(2000);
        DatePicker date = Dates.picker(t("In force from"));
        date.setPlaceholder(t("at once"));
        date.setMin(LocalDate.now(ZoneId.systemDefault()));
        int moved = check.validation().movedExamples().size();
        Checkbox accept =
                Ui.onlyIf(moved > 0, new Checkbox(t("Record the new results of the worked examples ({0})", moved)));
        Div status = new Div();
        Button publish = Ui.primary(t("Publish"), () -> {});
        publish.setDisableOnClick(true);
        publish.addClickListener(click -> {
            Publisher.Order order =
                    new Publisher.Order(reason.getValue(), accept.getValue(), Dates.start(date), draft.version());
            status.removeAll();
            status.add(Ui.progress(t("Publishing…")));
            Person publisher = office.person();
            Background.run(
                    this,
                    () -> office.publisher().publish(publisher, draft.id(), order),
                    release -> Ui.go("releases/" + release.id()),
                    failure -> {
                        status.removeAll();
                        status.add(Notices.panel(failure));
                        publish.setEnabled(true);
                    });
        });
        // A date that cannot be read must not be taken for "at once".
        Runnable follow = () -> publish.setEnabled(
                !waits && !reason.getValue().isBlank() && (moved == 0 || accept.getValue()) && !date.isInvalid());
        Stream.<HasValue<?, ?>>of(reason, accept, date)
                .forEach(field -> field.addValueChangeListener(change -> follow.run()));
        date.addInvalidChangeListener(change -> follow.run());
        date.addValidationStatusChangeListener(change -> follow.run());
        follow.run();
        add(
                reason,
                Optional.ofNullable(draft.plannedFrom())
                        .<Component>map(planned -> Ui.muted(t("In force from") + " " + Texts.time(planned)))
                        .orElseGet(() -> new Div(date)),
                accept,
                Ui.row(publish),
                status);
    }
}
