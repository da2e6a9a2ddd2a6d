package io.hoistwright.console.catalogs;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.textfield.TextField;
import io.hoistwright.console.editing.WorkingDraft;
import io.hoistwright.console.ui.Form;
import io.hoistwright.console.ui.Ui;
import io.hoistwright.edit.CatalogEdits;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The forms that make a part kind, a column or a catalog. {@code showFile} is then told which file to show. */
record CatalogForms(WorkingDraft draft, Consumer<String> showFile) {
    private static TextField nameField(Form form, String label, String helper) {
        TextField name = form.with("name", new TextField(label));
        name.setHelperText(helper);
        return name;
    }

    private static Supplier<CatalogEdits.NewColumn> columnFields(Form form, String label, String name) {
        TextField shown = form.with(new TextField(label));
        TextField id = form.with(new TextField(name));
        id.setHelperText(t("For formulas: small Latin letters, digits and _"));
        Checkbox isText = form.with(new Checkbox(t("It holds text, not a number")));
        TextField unit = form.with("unit", new TextField(t("Unit")));
        unit.setHelperText(t("Such as mm or kN. Leave it empty for a pure number"));
        isText.addValueChangeListener(change -> unit.setEnabled(!change.getValue()));
        return () ->
                new CatalogEdits.NewColumn(id.getValue().strip(), shown.getValue(), isText.getValue(), unit.getValue());
    }

    void newKind() {
        Form form = new Form(t("New kind of part"));
        TextField label = form.with("label", new TextField(t("What it is called")));
        TextField name = form.with(new TextField(t("Its name in rules")));
        name.setHelperText(t("For formulas: small Latin letters, digits and _"));
        TextField source = form.with("source", new TextField(t("Where the figures come from")));
        Supplier<CatalogEdits.NewColumn> key =
                columnFields(form, t("The column that tells one part from another"), t("That column's name in rules"));
        form.open(t("Create"), () -> {
            String kind = name.getValue().strip();
            draft.edit(
                    kind,
                    files -> CatalogEdits.withCatalog(
                            CatalogEdits.withKind(files, kind, label.getValue(), key.get()),
                            kind,
                            "office",
                            source.getValue(),
                            List.of()));
            showFile.accept(CatalogEdits.path(kind, "office"));
        });
    }

    void newColumn(String kind, String path) {
        Form form = new Form(t("New column"));
        Supplier<CatalogEdits.NewColumn> column = columnFields(form, t("What it is called"), t("Its name in rules"));
        form.open(t("Create"), () -> {
            draft.edit(kind, files -> CatalogEdits.withColumn(files, kind, column.get()));
            showFile.accept(path);
        });
    }

    void newCatalog(String kind) {
        List<CatalogEdits.Use> offered = CatalogEdits.uses(draft.library(), kind);
        Form form = new Form(t("New catalog"));
        form.setWidth("40rem");
        TextField name = nameField(form, t("Name"), t("Use small Latin letters, digits, - and _."));
        TextField source = form.with("source", new TextField(t("Where the figures come from")));
        CheckboxGroup<CatalogEdits.Use> uses =
                form.with(Ui.onlyIf(!offered.isEmpty(), new CheckboxGroup<>(t("Choose from it in"), offered)));
        uses.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
        uses.setItemLabelGenerator(
                use -> use.rulebook() + ": " + t(use.calculationLabel()) + ", " + t(use.slotLabel()));
        form.open(t("Create"), () -> {
            String catalog = name.getValue().strip();
            draft.edit(
                    kind + "/" + catalog,
                    files -> CatalogEdits.withCatalog(files, kind, catalog, source.getValue(), uses.getValue()));
            showFile.accept(CatalogEdits.path(kind, catalog));
        });
    }
}
