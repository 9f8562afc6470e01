package org.etalon.report.certificate;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.CalculatedReference;
import org.etalon.calibration.CalculatedReference.Field;
import org.etalon.calibration.Characteristic;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.PointEvaluation;
import org.etalon.calibration.Records;
import org.etalon.calibration.ReferenceInputs;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.evidence.ReadingValue;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Points;
import org.etalon.report.Outline;
import org.etalon.report.values.PointValues;

/** Every reading of an item as it was taken, a row each. A figure that was taken over, and not read, is in brackets. */
record ReadingTable(CalibrationRecord record, ItemEvaluation item) {

    private static final Messages MESSAGES = Messages.of(ReadingTable.class);

    /** A page must be able to end somewhere, so a point with more rows is named again. */
    private static final int ROWS_KEPT_TOGETHER = 12;

    private record Taken(PointEvaluation point, PointEvaluation.Row row, int position) {

        Reading reading() {
            return row.reading();
        }

        int repeat() {
            return point.readingsOf(row.series()).indexOf(row.reading()) + 1;
        }
    }

    void addTo(Outline outline) {
        List<Taken> rows = item.points().stream().flatMap(ReadingTable::rows).toList();
        Table<Taken> table = new Table<>(
                rows,
                Wording.of(record).pointHeading(record, item),
                taken -> taken.position % ROWS_KEPT_TOGETHER == 0 ? Cells.number(taken.point.point()) : "");
        if (item.item() instanceof Points) {
            places(table, rows);
            table.column(
                    Table.heading(
                            MESSAGES.text(PointValues.isSwitch(item) ? "switchingValue" : "reference"),
                            Statements.readingUnit(record, item).symbol()),
                    taken -> marked(
                            Cells.number(taken.row.reference()), taken.reading().isReferenceTakenOver()));
        }
        Characteristic device = Characteristic.of(record, item.measurand());
        if (!PointValues.isSwitch(item)) {
            table.column(
                    Table.heading(
                            PointValues.total(device)
                                    .orElse(MESSAGES.text(device.output().isPresent() ? "output" : "indication")),
                            Statements.indicationUnit(record, item).symbol()),
                    taken -> Cells.number(taken.reading().getIndication()));
        }
        for (ExtraValue extra : Records.extras(item.item())) {
            table.group();
            table.column(
                    Table.heading(
                            Labels.text(extra.getLabel(), extra.getName()),
                            device.unit(extra).symbol()),
                    taken -> marked(
                            Cells.number(Records.value(taken.reading(), extra.getName())),
                            taken.reading().getValues().stream()
                                    .anyMatch(value ->
                                            value.isTakenOver() && Objects.equals(value.getName(), extra.getName()))));
        }
        referenceInputs(outline, table, rows);
        table.group();
        table.column(
                MESSAGES.text("time"),
                taken -> taken.reading().getTime() == null
                        ? Cells.NONE
                        : taken.reading()
                                .getTime()
                                .truncatedTo(ChronoUnit.SECONDS)
                                .toString());
        if (rows.stream()
                .map(Taken::reading)
                .anyMatch(reading -> reading.isReferenceTakenOver()
                        || reading.getValues().stream().anyMatch(ReadingValue::isTakenOver))) {
            outline.paragraph(MESSAGES.text("takenOver"));
        }
        table.addTo(outline);
    }

    /** What the references were calculated from, such as a piston gauge's masses. What never changes is said once. */
    private void referenceInputs(Outline outline, Table<Taken> table, List<Taken> rows) {
        List<Text> constant = new ArrayList<>();
        Set<String> kept = rows.stream()
                .flatMap(taken -> ReferenceInputs.of(taken.reading()).keySet().stream())
                .collect(Collectors.toSet());
        List<Field> fields = Records.standard(record, item.measurand())
                .filter(any -> !kept.isEmpty())
                .flatMap(standard -> CalculatedReference.of(standard).map(model -> model.fields(standard, true)))
                .orElse(List.of());
        for (Field field :
                fields.stream().filter(one -> kept.contains(one.name())).toList()) {
            Function<Taken, String> cell =
                    taken -> ReferenceInputs.of(taken.reading()).getOrDefault(field.name(), Cells.NONE);
            if (rows.stream().map(cell).distinct().count() == 1) {
                String value = (cell.apply(rows.getFirst()) + " " + field.unit()).strip();
                constant.add(language -> field.label().in(language) + " = " + value);
            } else {
                table.group();
                table.column(field.heading(), cell);
            }
        }
        if (!constant.isEmpty()) {
            outline.paragraph(MESSAGES.text("referenceInputs", Text.list(constant)));
        }
    }

    private static Stream<Taken> rows(PointEvaluation point) {
        List<PointEvaluation.Row> rows = point.rows(Stroke.NONE).stream()
                .sorted(Comparator.comparingInt(PointEvaluation.Row::series))
                .toList();
        return IntStream.range(0, rows.size()).mapToObj(i -> new Taken(point, rows.get(i), i));
    }

    private void places(Table<Taken> table, List<Taken> rows) {
        if (item.series().size() > 1) {
            table.column(
                    MESSAGES.text("series"),
                    taken -> (PointValues.hasNamedSeries(item) ? "M" : "") + taken.row.series());
        }
        if (rows.stream().anyMatch(taken -> taken.row.stroke() != Stroke.NONE)) {
            table.words(
                    MESSAGES.text("stroke"),
                    taken -> taken.row.stroke() == Stroke.NONE
                            ? Text.of(Cells.NONE)
                            : Wording.stroke(item, taken.row.stroke()));
        }
        if (rows.stream().anyMatch(taken -> taken.repeat() > 1)) {
            table.column(MESSAGES.text("ordinal"), taken -> String.valueOf(taken.repeat()));
        }
    }

    private static String marked(String cell, boolean takenOver) {
        return takenOver && !cell.equals(Cells.NONE) ? "[" + cell + "]" : cell;
    }
}
