package org.etalon.report.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etalon.base.Text;
import org.etalon.report.Markup;
import org.etalon.report.Outline;

/**
 * A table that is described column by column. One that is too wide for a page is printed in parts, each with the first
 * column, and parted only between groups of columns.
 */
final class Table<R> {

    private record Column(Text heading, List<Text> cells) {}

    private final List<R> rows;
    private final Column first;
    private final List<List<Column>> groups = new ArrayList<>();

    Table(List<R> rows, Text heading, Function<R, String> cell) {
        this(rows, new Column(heading, rows.stream().map(cell).map(Text::of).toList()));
    }

    private Table(List<R> rows, Column first) {
        this.rows = rows;
        this.first = first;
        group();
    }

    /** A table whose first column is in the report's language. */
    static <R> Table<R> ofWords(List<R> rows, Text heading, Function<R, Text> cell) {
        return new Table<>(rows, new Column(heading, rows.stream().map(cell).toList()));
    }

    /** A name over its unit. */
    static Text heading(Text name, String unit) {
        return unit.isBlank() ? name : Markup.join(name, Text.of("\n(" + unit + ")"));
    }

    /** Begins columns that belong together. */
    void group() {
        groups.add(new ArrayList<>());
    }

    /** Adds a column, unless it would hold nothing but dashes. */
    void column(Text heading, Function<R, String> cell) {
        if (!rows.stream().map(cell).allMatch(Cells.NONE::equals)) {
            words(heading, row -> Text.of(cell.apply(row)));
        }
    }

    void words(Text heading, Function<R, Text> cell) {
        groups.getLast().add(new Column(heading, rows.stream().map(cell).toList()));
    }

    void addTo(Outline outline) {
        List<Column> part = new ArrayList<>(List.of(first));
        for (List<Column> group : groups) {
            if (part.size() > 1
                    && !fitsPage(Stream.concat(part.stream(), group.stream()).toList())) {
                outline.table(headings(part), cells(part));
                part = new ArrayList<>(List.of(first));
            }
            part.addAll(group);
        }
        if (part.size() > 1) {
            outline.table(headings(part), cells(part));
        }
    }

    boolean fitsPage() {
        return fitsPage(Stream.concat(Stream.of(first), groups.stream().flatMap(List::stream))
                .toList());
    }

    private boolean fitsPage(List<Column> columns) {
        return Outline.fitsPage(headings(columns), cells(columns));
    }

    private static List<Text> headings(List<Column> columns) {
        return columns.stream().map(Column::heading).toList();
    }

    private List<List<Text>> cells(List<Column> columns) {
        return IntStream.range(0, rows.size())
                .mapToObj(row ->
                        columns.stream().map(column -> column.cells.get(row)).toList())
                .toList();
    }
}
