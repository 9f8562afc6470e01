package org.etalon.readings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.model.calibration.Stroke;
import org.etalon.table.Cell;
import org.etalon.table.Row;
import org.etalon.table.Sheet;

/** Reads a record form: titles that name items, each followed by tables in the layouts that specifications print. */
final class FormReader {
    private static final int FIRST_ROWS = 200;
    private static final int LISTED = 20;

    private final List<Row> rows;
    private final Collector collector;
    private final FormContext context;
    private final List<Row> strays = new ArrayList<>();
    private final List<Row> details = new ArrayList<>();
    private @Nullable FormTable table;

    FormReader(Sheet sheet, Collector collector) {
        this.rows = sheet.rows();
        this.collector = collector;
        this.context = new FormContext(sheet, collector);
    }

    /** Whether up and down stand side by side, as they do in a form's heading and never in a list of readings. */
    static boolean hasStrokeHeadings(Sheet sheet) {
        return sheet.rows().stream()
                .limit(FIRST_ROWS)
                .anyMatch(row -> row.cells().stream()
                        .map(cell -> Words.stroke(cell.text()))
                        .collect(Collectors.toSet())
                        .containsAll(List.of(Stroke.UP, Stroke.DOWN)));
    }

    /** Returns whether the sheet has any table. */
    boolean read() {
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            Optional<FormHeading> heading = FormHeading.at(rows, index, collector);
            if (heading.isPresent()) {
                FormHeading found = heading.get();
                index += found.rows().size() - 1;
                List<Row> below = rows.subList(index + 1, rows.size());
                start(
                        found.pairs().isEmpty()
                                ? new RepeatsTable(found, context)
                                : new PairedTable(
                                        found,
                                        context,
                                        () -> below.stream().takeWhile(next -> !FormHeading.isTop(next))));
            } else {
                MinutesTable.at(row, context).ifPresent(this::start);
                offer(row);
            }
        }
        FormTable last = table;
        if (last != null) {
            last.end();
            collector.orderStrokes();
            noteUnreadRows();
        }
        return last != null;
    }

    private void start(FormTable next) {
        FormTable previous = table;
        if (previous != null) {
            previous.end();
        }
        table = next;
    }

    private void offer(Row row) {
        FormTable current = table;
        if (current != null && current.read(row)) {
            return;
        }
        List<Cell> filled =
                row.cells().stream().filter(cell -> !Words.isBlank(cell)).toList();
        long numbers = filled.stream().filter(Cell::isNumber).count();
        // The details of the device and the standards come first, and have figures among their words.
        boolean likeReadings =
                numbers > 1 && !FormTable.isCaptioned(row) && (current != null || 2 * numbers > filled.size());
        if (numbers > 0) {
            (likeReadings ? strays : details).add(row);
        }
        context.see(row);
    }

    /** Only a sheet that turns out to be a form has its rows named; any other is noted as a whole. */
    private void noteUnreadRows() {
        strays.forEach(row -> collector.warn(row.place(), Problems.text("row.stray")));
        if (!details.isEmpty()) {
            String listed = details.stream()
                    .limit(LISTED)
                    .map(row -> String.valueOf(row.number()))
                    .collect(Collectors.joining(", "));
            collector.inform(Problems.text("rows.outside", listed + (details.size() > LISTED ? ", …" : "")));
        }
    }
}
