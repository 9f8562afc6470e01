package org.etalon.report.certificate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Characteristic;
import org.etalon.calibration.Figure;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.PointEvaluation;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Result;
import org.etalon.report.DecimalColumn;
import org.etalon.report.internal.Fields;
import org.etalon.report.values.PointValues;

/** What templates see of one item. Every field is there for every point, with a dash for a result that is not. */
final class ItemFields {

    private static final List<Stroke> STROKES = List.of(Stroke.UP, Stroke.DOWN);

    private final ItemEvaluation item;
    private final Cells cells;
    private final Characteristic device;

    ItemFields(CalibrationRecord record, ItemEvaluation item) {
        this.item = item;
        this.cells = Cells.of(record);
        this.device = Characteristic.of(record, item.measurand());
    }

    Fields all() {
        Fields results = new Fields();
        for (Result result : item.item().getResults()) {
            Optional<Figure> figure = item.figure(result.getQuantity());
            results.with(
                    result.getQuantity(),
                    figure(figure, new Alignment(), "")
                            .with("label", Labels.text(result.getLabel(), result.getQuantity()))
                            .with(
                                    "pointUnit",
                                    Statements.isBlank(result.getPrintedUnit())
                                            ? device.unit(result).symbol()
                                            : result.getPrintedUnit())
                            .with("commonK", cells.commonCoverageFactor(Statements.judged(item, result))));
        }
        return new Fields()
                .with("name", item.item().getName())
                .with("unit", item.unit().symbol())
                .with("indicationUnit", item.indicationUnit().symbol())
                .with("measured", !item.points().isEmpty())
                .with("result", results)
                .lazily("points", () -> {
                    Alignment columns = new Alignment();
                    return item.points().stream()
                            .map(point -> point(point, columns).lazily("readings", () -> readings(point)))
                            .toList();
                })
                .lazily("cycles", this::cycles);
    }

    private Fields point(PointEvaluation point, Alignment columns) {
        Fields fields = stroke(point, Stroke.NONE, columns)
                .with("point", columns.add("point", Cells.number(point.point())))
                .with("setPoint", point.point());
        STROKES.forEach(stroke -> fields.with(stroke.getLiteral(), stroke(point, stroke, columns)));
        return fields;
    }

    private Fields stroke(PointEvaluation point, Stroke stroke, Alignment columns) {
        Fields results = new Fields();
        for (Result result : item.item().getResults()) {
            results.with(
                    result.getQuantity(),
                    figure(point.figure(result.getQuantity(), stroke), columns, stroke + result.getQuantity()));
        }
        return new Fields()
                .with(
                        "reference",
                        columns.add(
                                stroke + " reference",
                                Cells.number(point.correctedReference(stroke).orElse(null))))
                .with(
                        "indication",
                        columns.add(
                                stroke + " indication",
                                Cells.number(point.meanIndication(stroke).orElse(null))))
                .with("expected", Cells.number(PointValues.expected(point, stroke)))
                .with("extra", extras(point, stroke))
                .with("result", results);
    }

    private Fields extras(PointEvaluation point, Stroke stroke) {
        Fields extras = new Fields();
        Records.extras(item.item())
                .forEach(extra -> extras.with(extra.getName(), Cells.number(PointValues.extra(point, stroke, extra))));
        return extras;
    }

    private Fields figure(Optional<Figure> figure, Alignment columns, String column) {
        return inOneUnit(figure, columns, column)
                .with(
                        "also",
                        inOneUnit(
                                figure.flatMap(found -> Optional.ofNullable(found.also())), columns, column + " also"));
    }

    private Fields inOneUnit(Optional<Figure> figure, Alignment columns, String column) {
        return new Fields()
                .with("value", columns.add(column, figure.map(cells::value).orElse(Cells.NONE)))
                .with(
                        "U",
                        columns.add(
                                column + " U", figure.map(cells::uncertainty).orElse(Cells.NONE)))
                .with("k", figure.map(cells::coverageFactor).orElse(Cells.NONE))
                .with(
                        "limit",
                        columns.add(column + " limit", figure.map(Cells::limit).orElse(Cells.NONE)))
                .with("unit", figure.map(Figure::printedUnit))
                .with("text", figure.map(cells::withUnit).orElse(Cells.NONE))
                .with(
                        "limitText",
                        figure.map(found -> Cells.inUnit(Cells.limit(found), found))
                                .orElse(Cells.NONE))
                .with(
                        "uncertaintyText",
                        figure.map(found -> Cells.inUnit(cells.uncertainty(found), found))
                                .orElse(Cells.NONE))
                .with("verdict", figure.flatMap(Figure::verdict).map(Verdicts::word))
                .with("exceeds", figure.filter(Figure::exceedsLimit).isPresent());
    }

    private static List<Fields> readings(PointEvaluation point) {
        return point.readings(Stroke.NONE).stream()
                .map(reading -> new Fields()
                        .with("reference", Cells.number(reading.getReference()))
                        .with("indication", Cells.number(reading.getIndication()))
                        .with("error", point.errorOf(reading).orElse(Cells.NONE)))
                .toList();
    }

    /** The rows of a raw record with strokes: a point's cycles and then its means, or one row if those say the same. */
    private List<Fields> cycles() {
        Alignment columns = new Alignment();
        List<Fields> rows = new ArrayList<>();
        for (PointEvaluation point : item.points()) {
            List<Reading> up = point.readings(Stroke.UP);
            List<Reading> down = point.readings(Stroke.DOWN);
            int cycles = Math.max(up.size(), down.size());
            Fields means = point(point, columns);
            Object name = Objects.requireNonNull(means.get("point"));
            boolean listed = cycles > 1 || Statements.isCorrected(point);
            for (int cycle = 0; listed && cycle < cycles; cycle++) {
                rows.add(new Fields()
                        .with("point", name)
                        .with("cycle", String.valueOf(cycle + 1))
                        .with("hasResults", false)
                        .with("continues", cycle > 0)
                        .with("up", visit(up, cycle, Stroke.UP, columns))
                        .with("down", visit(down, cycle, Stroke.DOWN, columns)));
            }
            rows.add(means.with("cycle", listed ? Messages.of(ItemFields.class).text("mean") : "1")
                    .with("hasResults", true)
                    .with("continues", listed));
        }
        return rows;
    }

    private static Fields visit(List<Reading> readings, int cycle, Stroke stroke, Alignment columns) {
        boolean taken = cycle < readings.size();
        return new Fields()
                .with(
                        "reference",
                        columns.add(
                                stroke + " reference",
                                taken ? Cells.number(readings.get(cycle).getReference()) : Cells.NONE))
                .with(
                        "indication",
                        columns.add(
                                stroke + " indication",
                                taken ? Cells.number(readings.get(cycle).getIndication()) : Cells.NONE));
    }

    /** The columns of one table, by name. */
    private static final class Alignment {

        private final Map<String, DecimalColumn> columns = new HashMap<>();

        Text add(String column, String cell) {
            return columns.computeIfAbsent(column, name -> new DecimalColumn()).add(cell);
        }
    }
}
