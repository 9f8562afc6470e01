package org.etalon.report.certificate;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Characteristic;
import org.etalon.calibration.Figure;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.PlannedSeries;
import org.etalon.calibration.PointEvaluation;
import org.etalon.calibration.Records;
import org.etalon.calibration.Scale;
import org.etalon.calibration.Uncertainty;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.method.ExtraKind;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.ResultScope;
import org.etalon.report.Markup;
import org.etalon.report.Outline;
import org.etalon.report.values.PointValues;

/** An item's tables with a row for each point: its series, what was read, and the results. Strokes stand side by side. */
final class PointTables {

    private static final Messages MESSAGES = Messages.of(PointTables.class);

    private final CalibrationRecord record;
    private final ItemEvaluation item;
    private final Cells cells;
    private final Wording wording;
    private final String unit;

    PointTables(CalibrationRecord record, ItemEvaluation item) {
        this.record = record;
        this.item = item;
        this.cells = Cells.of(record);
        this.wording = Wording.of(record);
        this.unit = Statements.readingUnit(record, item).symbol();
    }

    /** The series in columns, as DKD-R 6-1 has them. The references follow in a table of their own if they differ. */
    void addSeries(Outline outline) {
        boolean shared = item.points().stream()
                .allMatch(point -> item.series().stream()
                                .flatMap(series -> PointValues.reference(point, series.number()).stream())
                                .map(BigDecimal::stripTrailingZeros)
                                .distinct()
                                .count()
                        <= 1);
        if (!shared) {
            outline.paragraph(MESSAGES.text("series.references"));
            series(outline, table(), unit, PointValues::reference);
        }
        Table<PointEvaluation> table = table();
        if (shared) {
            table.column(
                    Table.heading(MESSAGES.text("reference"), unit),
                    point -> Cells.number(PointValues.reference(
                            point, point.rows(Stroke.NONE).getFirst().series())));
        }
        outline.paragraph(MESSAGES.text("series.indications"));
        series(outline, table, Statements.indicationUnit(record, item).symbol(), asShown(PointValues::indication));
    }

    private void series(
            Outline outline,
            Table<PointEvaluation> table,
            String in,
            BiFunction<PointEvaluation, Integer, Optional<BigDecimal>> value) {
        for (PlannedSeries series : item.series()) {
            table.group();
            table.column(
                    heading(Text.of("M" + series.number()), series.stroke(), in),
                    point -> Cells.number(value.apply(point, series.number())));
        }
        table.addTo(outline);
    }

    /** One table if the page has room, and else the readings above the results. */
    void addResults(Outline outline) {
        Table<PointEvaluation> both = table();
        readings(both);
        results(both);
        if (both.fitsPage()) {
            both.addTo(outline);
            return;
        }
        Table<PointEvaluation> readings = table();
        readings(readings);
        readings.addTo(outline);
        Table<PointEvaluation> results = table();
        results(results);
        results.addTo(outline);
    }

    private Table<PointEvaluation> table() {
        return new Table<>(item.points(), wording.pointHeading(record, item), point -> Cells.number(point.point()));
    }

    private List<Stroke> strokes() {
        return item.item() instanceof Points points && points.isStrokes()
                ? List.of(Stroke.UP, Stroke.DOWN)
                : List.of(Stroke.NONE);
    }

    private void readings(Table<PointEvaluation> table) {
        Characteristic device = Characteristic.of(record, item.measurand());
        String shown = Statements.indicationUnit(record, item).symbol();
        boolean averaged = item.points().stream()
                .anyMatch(point -> strokes().stream()
                        .anyMatch(stroke -> point.readings(stroke).size() > 1));
        table.column(
                Table.heading(
                        MESSAGES.text("correction"), item.unit().difference().symbol()),
                point -> Cells.number(PointValues.correction(point)));
        if (PointValues.isSwitch(item)) {
            byStroke(
                    table,
                    MESSAGES.text(averaged ? "switchingValue.mean" : "switchingValue"),
                    unit,
                    PointEvaluation::correctedReference);
        } else {
            onceIfSame(table, MESSAGES.text("reference"), unit, PointTables::reference);
        }
        if (device.output().isPresent()) {
            onceIfSame(
                    table,
                    MESSAGES.text(device.isTotal() ? "expected.total" : "expected"),
                    shown,
                    PointValues::expected);
        }
        extras(table, device, ExtraKind.BEFORE_TAP);
        // Named series are printed one by one, and their plain mean need not be what the results rest on.
        if (!PointValues.isSwitch(item) && !PointValues.hasNamedSeries(item)) {
            String name = device.output().isPresent() ? "output" : "indication";
            byStroke(
                    table,
                    PointValues.total(device)
                            .map(total -> averaged ? MESSAGES.text("total.mean", total) : total)
                            .orElse(MESSAGES.text(averaged ? name + ".mean" : name)),
                    shown,
                    asShown(PointEvaluation::meanIndication));
        }
        extras(table, device, ExtraKind.CONDITION);
    }

    /** A spreadsheet drops trailing zeros, so an indication gets back those of the device's resolution or division. */
    private <T> BiFunction<PointEvaluation, T, Optional<BigDecimal>> asShown(
            BiFunction<PointEvaluation, T, Optional<BigDecimal>> value) {
        Scale scale = Characteristic.of(record, item.measurand()).indicationScale();
        int decimals = scale.resolution()
                .or(scale::division)
                .map(BigDecimal::stripTrailingZeros)
                // A step that was converted from another unit is no digit of the display.
                .filter(step -> step.precision() <= 2)
                .map(BigDecimal::scale)
                .orElse(0);
        return value.andThen(read -> read.map(figure -> figure.setScale(Math.max(figure.scale(), decimals))));
    }

    /** A reference that was the same each time gains no digit by being averaged. */
    private static Optional<BigDecimal> reference(PointEvaluation point, Stroke stroke) {
        List<BigDecimal> read = point.rows(stroke).stream()
                .<BigDecimal>flatMap(row -> Stream.ofNullable(row.reference()))
                .distinct()
                .toList();
        return read.size() == 1 && !Statements.isCorrected(point)
                ? Optional.of(read.getFirst())
                : point.correctedReference(stroke);
    }

    private void extras(Table<PointEvaluation> table, Characteristic device, ExtraKind kind) {
        for (ExtraValue extra : Records.extras(item.item())) {
            Text label = Labels.text(extra.getLabel(), extra.getName());
            BiFunction<PointEvaluation, Stroke, Optional<BigDecimal>> value =
                    (point, stroke) -> PointValues.extra(point, stroke, extra);
            if (extra.getKind() == kind && kind == ExtraKind.BEFORE_TAP) {
                byStroke(table, label, device.unit(extra).symbol(), asShown(value));
            } else if (extra.getKind() == kind) {
                onceIfSame(table, label, device.unit(extra).symbol(), value);
            }
        }
    }

    private void byStroke(
            Table<PointEvaluation> table,
            Text name,
            String in,
            BiFunction<PointEvaluation, Stroke, Optional<BigDecimal>> value) {
        table.group();
        strokes()
                .forEach(stroke ->
                        table.column(heading(name, stroke, in), point -> Cells.number(value.apply(point, stroke))));
    }

    private void onceIfSame(
            Table<PointEvaluation> table,
            Text name,
            String in,
            BiFunction<PointEvaluation, Stroke, Optional<BigDecimal>> value) {
        Function<PointEvaluation, Stream<BigDecimal>> values =
                point -> strokes().stream().flatMap(stroke -> value.apply(point, stroke).stream());
        if (item.points().stream()
                .allMatch(point -> values.apply(point)
                                .map(BigDecimal::stripTrailingZeros)
                                .distinct()
                                .count()
                        <= 1)) {
            table.group();
            table.column(
                    Table.heading(name, in),
                    point -> Cells.number(values.apply(point).min(Comparator.comparing(BigDecimal::scale))));
        } else {
            byStroke(table, name, in, value);
        }
    }

    private void results(Table<PointEvaluation> table) {
        for (Result result : item.item().getResults()) {
            BiFunction<PointEvaluation, Stroke, Optional<Figure>> own =
                    (point, stroke) -> point.figure(result.getQuantity(), stroke);
            List<Stroke> strokes = result.getScope() == ResultScope.STROKE ? strokes() : List.of(Stroke.NONE);
            result(table, strokes, own);
            result(table, strokes, own.andThen(figure -> figure.flatMap(found -> Optional.ofNullable(found.also()))));
        }
    }

    /** The values, the point's U, and its limit. A limit that is the same everywhere stands in the summary. */
    private void result(
            Table<PointEvaluation> table,
            List<Stroke> strokes,
            BiFunction<PointEvaluation, Stroke, Optional<Figure>> figure) {
        List<Figure> figures = item.points().stream()
                .flatMap(point -> figure.apply(point, Stroke.NONE).stream())
                .toList();
        if (figures.isEmpty()) {
            return;
        }
        String in = figures.getFirst().printedUnit();
        table.group();
        for (Stroke stroke : strokes) {
            table.column(
                    heading(figures.getFirst().label(), stroke, in),
                    point -> figure.apply(point, stroke).map(cells::value).orElse(Cells.NONE));
        }
        Optional<String> k = cells.commonCoverageFactor(figures);
        Text symbol = Markup.withSymbols(
                Text.of(k.map(common -> "$U$ ($k$\u00a0=\u00a0" + common + ")").orElse("$U$")));
        Function<PointEvaluation, Optional<Figure>> widest =
                point -> Stream.concat(strokes.stream(), Stream.of(Stroke.NONE))
                        .flatMap(stroke -> figure.apply(point, stroke).stream())
                        .max(Comparator.comparingDouble(each ->
                                cells.stated(each).map(Uncertainty::expanded).orElse(0.0)));
        table.column(
                Table.heading(symbol, in),
                point -> widest.apply(point).map(cells::markedUncertainty).orElse(Cells.NONE));
        if (k.isEmpty()) {
            table.column(
                    Markup.symbol("k"),
                    point -> widest.apply(point).map(cells::coverageFactor).orElse(Cells.NONE));
        }
        if (figures.stream().map(Cells::limit).distinct().count() > 1) {
            table.column(
                    Table.heading(Wording.limit(figures.getFirst()), in),
                    point -> figure.apply(point, Stroke.NONE).map(Cells::limit).orElse(Cells.NONE));
        }
    }

    private Text heading(Text name, Stroke stroke, String in) {
        return Table.heading(
                stroke == Stroke.NONE ? name : Markup.join(name, Text.of("\n"), Wording.stroke(item, stroke)), in);
    }
}
