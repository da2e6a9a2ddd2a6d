package io.hoistwright.console.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableRow;
import java.util.stream.Stream;

/** A plain table for a short list. A cell is a component or a text. */
public final class Table extends NativeTable {
    public Table(String classes, String... headings) {
        setClassName(classes);
        if (headings.length > 0) {
            NativeTableRow row = getHead().addRow();
            Stream.of(headings).forEach(heading -> row.addHeaderCell().setText(heading));
        }
    }

    public NativeTableRow row(Object... cells) {
        NativeTableRow row = getBody().addRow();
        Stream.of(cells)
                .forEach(cell -> row.addDataCell()
                        .add(cell instanceof Component component ? component : new Text(cell.toString())));
        return row;
    }
}
