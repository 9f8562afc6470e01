package org.etalon.ui.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.etalon.table.Column;
import org.etalon.table.Sheet;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Widgets;

/** The first rows of a table, under a title. */
public final class Preview {
    static final int ROWS = 200;
    static final int COLUMNS = 40;

    private static final int HEIGHT = 150;
    /** In less, the heading and the scroll bars do not fit, and GTK complains on standard error. */
    private static final int LEAST_HEIGHT = 80;

    private static final int WIDEST = 170;

    private final Table table;

    public Preview(Composite parent, String title) {
        Composite pane = Widgets.grow(Widgets.row(parent, 1));
        Widgets.label(pane, title).setFont(Fonts.bold());
        table = Form.fill(new Table(pane, SWT.BORDER | SWT.FULL_SELECTION), title);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(100, HEIGHT)
                .minSize(0, LEAST_HEIGHT)
                .applyTo(table);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
    }

    /** Asks for no more room than so many rows need. */
    public Preview lines(int rows) {
        ((GridData) table.getLayoutData()).heightHint = rows * table.getItemHeight();
        return this;
    }

    /** Shows a sheet as a spreadsheet would, so that the rows and columns that messages name can be found. */
    void show(Sheet sheet) {
        int width = Math.min(sheet.width(), COLUMNS);
        show(
                IntStream.rangeClosed(0, width)
                        .mapToObj(i -> i == 0 ? "" : Column.letters(i - 1))
                        .toList(),
                sheet.rows().stream()
                        .limit(ROWS)
                        .map(row -> IntStream.rangeClosed(0, width)
                                .mapToObj(i -> i == 0
                                        ? String.valueOf(row.number())
                                        : row.cell(i - 1).text().replace('\n', ' '))
                                .toList())
                        .toList());
    }

    public void show(List<String> headings, List<List<String>> rows) {
        table.setRedraw(false);
        table.removeAll();
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        headings.forEach(heading -> new TableColumn(table, SWT.LEFT).setText(heading));
        rows.forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
        table.setRedraw(true);
        for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(Math.min(column.getWidth(), headings.size() > 2 ? WIDEST : 3 * WIDEST));
        }
    }

    public void clear() {
        show(List.of(), List.of());
    }
}
