package org.etalon.ui.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.etalon.lab.tables.Listing;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Mark;

/** Shows {@link Listing}s in grids. */
final class Grids {

    private static final int USUAL_WIDTH = 90;
    private static final Set<String> NUMBERS = Set.of(
            "no",
            "perYear",
            "value",
            "U",
            "limit",
            "indication",
            "correction",
            "figures",
            "expected",
            "actual",
            "tolerance");
    private static final Map<String, Integer> WIDTHS = Map.ofEntries(
            Map.entry("no", 44),
            Map.entry("id", 70),
            Map.entry("name", 190),
            Map.entry("model", 70),
            Map.entry("range", 125),
            Map.entry("accuracy", 140),
            Map.entry("certificate", 115),
            Map.entry("state", 115),
            Map.entry("address", 280),
            Map.entry("contact", 190),
            Map.entry("customer", 170),
            Map.entry("remark", 160),
            Map.entry("work", 220),
            Map.entry("location", 160),
            Map.entry("serial", 125),
            Map.entry("order", 115),
            Map.entry("device", 190),
            Map.entry("time", 200),
            Map.entry("user", 100),
            Map.entry("verdict", 85),
            Map.entry("document", 130),
            Map.entry("roles", 280),
            Map.entry("procedure", 150),
            Map.entry("old", 150),
            Map.entry("new", 150),
            Map.entry("subject", 150),
            Map.entry("action", 80),
            Map.entry("field", 210),
            Map.entry("value", 60),
            Map.entry("U", 55),
            Map.entry("unit", 55),
            Map.entry("limit", 60),
            Map.entry("phase", 70),
            Map.entry("title", 220),
            Map.entry("figure", 320),
            Map.entry("figures", 60),
            Map.entry("certifiedBy", 130));

    private Grids() {}

    static <T> Grid<T> of(Composite parent, Listing<T> listing, Supplier<? extends List<? extends T>> rows) {
        return of(parent, listing, rows, "", row -> null);
    }

    /** @param marked the name of the column that shows the rows' marks */
    static <T> Grid<T> of(
            Composite parent,
            Listing<T> listing,
            Supplier<? extends List<? extends T>> rows,
            String marked,
            Function<T, @Nullable Mark> mark) {
        List<Column<T>> columns = new ArrayList<>();
        for (Listing.Column<T> listed : listing.columns()) {
            Column<T> column = new Column<T>(
                            listed.heading(), WIDTHS.getOrDefault(listed.name(), USUAL_WIDTH), listed::text)
                    .tip(listed::text);
            if (NUMBERS.contains(listed.name())) {
                column.right();
            }
            columns.add(listed.name().equals(marked) ? column.mark(mark) : column);
        }
        return new Grid<T>(parent, rows).columns(columns);
    }

    /** One row as labelled values, without those that are empty. */
    static <T> void describe(Form form, Listing<T> listing, T row) {
        listing.columns().stream()
                .filter(column -> !column.text(row).isEmpty())
                .forEach(column -> form.output(column.heading(), () -> column.text(row)));
    }
}
