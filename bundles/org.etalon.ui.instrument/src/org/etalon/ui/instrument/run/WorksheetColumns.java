package org.etalon.ui.instrument.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.CalculatedReference.Field;
import org.etalon.calibration.Figure;
import org.etalon.calibration.ReferenceRow;
import org.etalon.model.Labels;
import org.etalon.model.calibration.Outcome;
import org.etalon.model.method.ExtraKind;
import org.etalon.model.method.ExtraValue;
import org.etalon.quantity.Numbers;
import org.etalon.run.Worksheet;
import org.etalon.run.WorksheetRow;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.grid.Cell;
import org.etalon.ui.grid.Column;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.Values;

/** The columns of a worksheet, and the way that Enter takes through them. */
final class WorksheetColumns {

    private static final Messages MESSAGES = Messages.of(WorksheetColumns.class);
    private static final Set<String> YES = Set.of("y", "yes", "1", "+", "是", "合格");
    private static final Set<String> NO = Set.of("n", "no", "0", "-", "否", "不合格");

    private final Worksheet sheet;
    private final Edits edits;
    private final List<Column<WorksheetRow>> columns = new ArrayList<>();

    /** For each column, the rows in which Enter stops there. */
    private final List<Predicate<WorksheetRow>> stops = new ArrayList<>();

    /** What the technician has chosen to enter. */
    record Entries(boolean references, boolean taps, boolean optional) {}

    WorksheetColumns(Worksheet sheet, Entries entries, Edits edits) {
        this.sheet = sheet;
        this.edits = edits;
        add(new Column<>(MESSAGES.get("run.item"), 150, row -> row.title().get()), row -> false);
        add(new Column<>(MESSAGES.get("run.stroke"), 75, row -> BenchDisplay.stroke(row.stroke())), row -> false);
        add(
                new Column<WorksheetRow>(
                                MESSAGES.get("run.setPoint"),
                                85,
                                row -> row.point()
                                        .map(point -> Numbers.text(point) + " " + sheet.unit(row))
                                        .orElse(""))
                        .right(),
                row -> false);
        Predicate<WorksheetRow> atPoint = row -> row.kind() == WorksheetRow.Kind.POINT;
        sheet.loads().fields().forEach(field -> addField(field, entries));
        add(
                number(MESSAGES.get("role.REFERENCE"), WorksheetRow::reference, this::setReference, atPoint)
                        .hint(row -> row.load().isPresent()
                                ? sheet.loads()
                                        .reference(row)
                                        .map(Numbers::text)
                                        .orElse("")
                                : atPoint.test(row) ? Numbers.text(row.point().orElseThrow()) : "")
                        .mark(this::fault),
                row -> entries.references() && atPoint.test(row) && row.load().isEmpty());
        for (int device = 0; device < sheet.records().size(); device++) {
            addDevice(device, entries);
        }
    }

    List<Column<WorksheetRow>> columns() {
        return columns;
    }

    /** The next cell that wants an entry, across the devices and then down; the same cell at the end. */
    Cell after(Cell from) {
        int width = columns.size();
        return IntStream.range(
                        from.row() * width + from.column() + 1, sheet.rows().size() * width)
                .filter(index -> stops.get(index % width).test(sheet.rows().get(index / width)))
                .mapToObj(index -> new Cell(index / width, index % width))
                .findFirst()
                .orElse(from);
    }

    /** The first cell that wants an entry and has none. */
    Cell firstEmpty() {
        Cell cell = new Cell(0, 0);
        for (Cell next = after(cell); !next.equals(cell); next = after(cell)) {
            cell = next;
            if (columns.get(cell.column()).text(sheet.rows().get(cell.row())).isEmpty()) {
                break;
            }
        }
        return cell;
    }

    private @Nullable Mark fault(WorksheetRow row) {
        Optional<Text> fault = sheet.loads().fault(row);
        return fault.isPresent() ? Mark.error(fault.get().get()) : null;
    }

    /** Enter stops where nothing stands in, and at each load if the references are entered. */
    private void addField(Field field, Entries entries) {
        Function<WorksheetRow, Optional<ReferenceRow>> load = row -> row.load()
                .filter(inputs ->
                        inputs.fields().stream().anyMatch(own -> own.name().equals(field.name())));
        Function<WorksheetRow, String> value = row -> {
            try {
                return load.apply(row).map(inputs -> inputs.value(field)).orElse("");
            } catch (BadInputException marked) {
                return "";
            }
        };
        Predicate<WorksheetRow> wanted = row -> field.kind() == Field.Kind.CONDITION
                ? value.apply(row).isEmpty()
                : entries.references() || row.kind() == WorksheetRow.Kind.SWITCHING;
        add(
                new Column<WorksheetRow>(
                                field.heading().get(),
                                field.kind() == Field.Kind.LOAD ? 130 : 80,
                                row -> load.apply(row)
                                        .map(inputs -> inputs.entered(field))
                                        .orElse(""))
                        .hint(row -> row.reference().isPresent() ? "" : value.apply(row))
                        .edit((row, text) -> {
                            edits.remember(row::restorer);
                            sheet.loads().enter(row, field, text);
                        })
                        .when(row -> load.apply(row).isPresent()),
                row -> load.apply(row).isPresent() && wanted.test(row));
    }

    private void addDevice(int device, Entries entries) {
        String name = sheet.names().get(device);
        // Neighbours with one name would be drawn as one group.
        String group = (Collections.frequency(sheet.names(), name) > 1 ? (device + 1) + ". " + name : name)
                + sheet.unit(device).map(unit -> " (" + unit + ")").orElse("");
        List<ExtraValue> extras = sheet.rows().stream()
                .flatMap(row -> sheet.extras(row, device).stream())
                .distinct()
                .toList();
        extras.stream()
                .filter(extra -> extra.getKind() == ExtraKind.BEFORE_TAP && entries.taps())
                .forEach(extra -> addExtra(device, extra, group));
        Predicate<WorksheetRow> own = row -> row.concerns(device);
        // A switching value that follows from a load is not typed.
        Predicate<WorksheetRow> typed = own.and(
                row -> row.kind() != WorksheetRow.Kind.SWITCHING || row.load().isEmpty());
        add(
                new Column<WorksheetRow>(MESSAGES.get("run.shows"), 85, row -> own.test(row) ? shown(row, device) : "")
                        .edit((row, text) -> enter(row, device, text))
                        .when(typed)
                        .hint(row -> own.test(row) && row.kind() == WorksheetRow.Kind.CHECK
                                ? MESSAGES.get("sheet.yesOrNo")
                                : "")
                        .right()
                        .group(group),
                row -> typed.test(row)
                        && (row.kind() != WorksheetRow.Kind.CHECK || sheet.outcome(row, device) == Outcome.NOT_DONE));
        extras.stream()
                .filter(extra -> extra.getKind() == ExtraKind.CONDITION && (entries.optional() || !extra.isOptional()))
                .forEach(extra -> addExtra(device, extra, group));
        add(
                new Column<WorksheetRow>(
                                MESSAGES.get("run.error"),
                                70,
                                row -> sheet.error(row, device)
                                        .map(Figure::reportedAlone)
                                        .orElse(""))
                        .mark(row -> sheet.error(row, device)
                                        .filter(Figure::exceedsLimit)
                                        .isPresent()
                                ? Mark.error(MESSAGES.get("run.exceeds"))
                                : null)
                        .right()
                        .group(group),
                row -> false);
    }

    private void addExtra(int device, ExtraValue extra, String group) {
        Predicate<WorksheetRow> has = row -> sheet.extras(row, device).contains(extra);
        add(
                number(
                                Labels.text(extra.getLabel(), extra.getName()).get(),
                                row -> has.test(row) ? sheet.extra(row, device, extra) : Optional.empty(),
                                (row, value) -> sheet.setExtra(row, device, extra, value),
                                has)
                        .muted(row -> sheet.isTakenOver(row, device, extra))
                        .group(group),
                has);
    }

    private void setReference(WorksheetRow row, @Nullable BigDecimal value) {
        edits.remember(row::restorer);
        sheet.setReference(row, value);
    }

    private String shown(WorksheetRow row, int device) {
        if (row.kind() != WorksheetRow.Kind.CHECK) {
            return sheet.value(row, device).map(Numbers::text).orElse("");
        }
        Outcome outcome = sheet.outcome(row, device);
        return outcome == Outcome.NOT_DONE
                ? ""
                : MESSAGES.get(outcome == Outcome.SATISFACTORY ? "sheet.yes" : "sheet.no");
    }

    private void enter(WorksheetRow row, int device, String text) {
        String answer = text.strip().toLowerCase(Locale.ROOT);
        if (row.kind() != WorksheetRow.Kind.CHECK) {
            sheet.setValue(row, device, Values.decimal(text));
        } else if (answer.isEmpty()) {
            sheet.setOutcome(row, device, Outcome.NOT_DONE);
        } else if (YES.contains(answer) || NO.contains(answer)) {
            sheet.setOutcome(row, device, YES.contains(answer) ? Outcome.SATISFACTORY : Outcome.UNSATISFACTORY);
        } else {
            throw MESSAGES.badInput("sheet.notYesOrNo");
        }
    }

    private Column<WorksheetRow> number(
            String title,
            Function<WorksheetRow, Optional<BigDecimal>> getter,
            BiConsumer<WorksheetRow, @Nullable BigDecimal> setter,
            Predicate<WorksheetRow> editable) {
        return new Column<WorksheetRow>(
                        title, 80, row -> getter.apply(row).map(Numbers::text).orElse(""))
                .edit((row, text) -> setter.accept(row, Values.decimal(text)))
                .when(editable)
                .right();
    }

    private void add(Column<WorksheetRow> column, Predicate<WorksheetRow> stop) {
        columns.add(column);
        stops.add(stop);
    }
}
