package org.etalon.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.etalon.base.Finding;
import org.etalon.base.Text;

/** The headed columns of a sheet, and the rows of data under them. */
public final class Table {
    private final Sheet sheet;
    private final int headingRow;
    private final Columns columns;
    private final List<Row> rows;

    Table(Sheet sheet, int headingRow, Columns columns, List<Row> rows) {
        this.sheet = sheet;
        this.headingRow = headingRow;
        this.columns = columns;
        this.rows = rows;
    }

    /** The sheet that holds the table. */
    public Sheet sheet() {
        return sheet;
    }

    /** The heading's {@linkplain Row#number() row number}; 0 if there is no heading. */
    public int headingRow() {
        return headingRow;
    }

    /** All the sheet's columns, whether or not a field asked for them. */
    public List<Column> columns() {
        return columns.all();
    }

    /** The column of a field that the table was asked for. */
    public Optional<Column> column(Field field) {
        return columns.at(columns.indexOf(field));
    }

    /**
     * The column that a user means by a heading, with or without its unit, by letters (C or $C) or by a number from 1.
     *
     * @throws org.etalon.base.BadInputException if there is none, or more than one
     */
    public Column column(String reference) {
        return columns.named(reference, sheet.place());
    }

    /**
     * The sheet's notes, and what else a reader of these columns leaves unread: the other columns that hold anything,
     * and rows of numbers above the heading.
     */
    public List<Finding> notes(Collection<Column> used) {
        List<Finding> notes = new ArrayList<>(sheet.notes());
        String above = sheet.rows().stream()
                .takeWhile(row -> row.number() < headingRow)
                .filter(row -> row.cells().stream().anyMatch(Cell::isNumber))
                .map(row -> String.valueOf(row.number()))
                .collect(Collectors.joining(", "));
        if (!above.isEmpty()) {
            Text message = Problems.text("rows.above", Problems.excerpt(above));
            notes.add(Finding.info(Problems.text("note", sheet.place(), message), null));
        }
        List<Column> unused = filledColumns(column -> !used.contains(column));
        if (!unused.isEmpty()) {
            notes.add(Problems.warning(sheet.place(), "columns.unused", Columns.list(unused)));
        }
        return notes;
    }

    /** Those of the wanted columns in which any row holds something. */
    public List<Column> filledColumns(Predicate<Column> wanted) {
        List<Column> empty = columns().stream().filter(wanted).collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < rows.size() && !empty.isEmpty(); i++) {
            Row row = rows.get(i);
            empty.removeIf(column -> !row.cell(column.index()).isEmpty());
        }
        Set<Column> unfilled = Set.copyOf(empty);
        return columns().stream()
                .filter(wanted.and(column -> !unfilled.contains(column)))
                .toList();
    }

    /** The {@link #rows}, less those with a cell struck through in one of these columns, as the sheet's notes say. */
    public List<Row> rowsUnlessStruck(List<Column> needed) {
        return !sheet.hasStruckCells()
                ? rows
                : rows.stream()
                        .filter(row -> needed.stream()
                                .noneMatch(column -> row.cell(column.index()).isStruck()))
                        .toList();
    }

    /** The rows of data, without empty ones. A merged cell stands in each of its rows. */
    public List<Row> rows() {
        return rows;
    }
}
