package org.etalon.report.dcc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Characteristic;
import org.etalon.calibration.Figure;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.PlannedSeries;
import org.etalon.calibration.PointEvaluation;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.TimedSeries;
import org.etalon.quantity.Unit;
import org.etalon.report.certificate.Certificate;
import org.etalon.report.values.PointValues;

/** The tables and the summary of one item in one phase. */
record ItemResults(Certificate certificate, ItemEvaluation item) {

    private static final Messages MESSAGES = Messages.of(ItemResults.class);
    private static final String POINTS = "etalon_points";
    private static final String SERIES = "etalon_series";
    private static final String SUMMARY = "etalon_summary";

    private record Row(PointEvaluation point, Stroke stroke) {

        Optional<Figure> figure(Result result) {
            return point.figure(result.getQuantity(), stroke);
        }
    }

    /** One part, and what writes its quantities into a list. */
    private record Part(String refType, Text name, Consumer<Tag> content) {}

    void addAsResults(Tag results) {
        for (Part part : parts()) {
            Tag result = results.add("result").refType(part.refType).words("name", part.name);
            boolean summary = part.refType.equals(SUMMARY);
            if (summary) {
                result.words("description", MESSAGES.text("summary.note"));
            }
            part.content.accept(
                    summary ? result.add("data") : result.add("data").add("list"));
        }
    }

    void addAsLists(Tag data) {
        parts().forEach(part ->
                part.content.accept(data.add("list").refType(part.refType).words("name", part.name)));
    }

    private List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        tables().forEach((rows, columns) -> parts.add(new Part(
                POINTS,
                Text.list(columns.stream()
                        .map(column -> Labels.text(column.getLabel(), column.getQuantity()))
                        .toList()),
                list -> table(list, rows, columns))));
        if (PointValues.hasNamedSeries(item)) {
            item.series()
                    .forEach(series ->
                            parts.add(new Part(SERIES, Text.of("M" + series.number()), list -> series(list, series))));
        }
        if (!item.figures().isEmpty()) {
            Quantities quantities = new Quantities(certificate, Series::addSingle);
            parts.add(new Part(
                    SUMMARY,
                    MESSAGES.text("summary"),
                    list -> item.figures().forEach(figure -> quantities.add(list, List.of(figure), List.of(figure)))));
        }
        return parts;
    }

    /** Results share a table if they exist in the same rows, so that no list has a gap. */
    private Map<List<Row>, List<Result>> tables() {
        Map<List<Row>, List<Result>> tables = new LinkedHashMap<>();
        for (Result result : item.item().getResults()) {
            List<Row> strokes = rows(result, Stroke.UP, Stroke.DOWN);
            List<Row> rows = strokes.isEmpty() ? rows(result, Stroke.NONE) : strokes;
            if (!rows.isEmpty()) {
                tables.computeIfAbsent(rows, key -> new ArrayList<>()).add(result);
            }
        }
        return tables;
    }

    private List<Row> rows(Result result, Stroke... strokes) {
        return item.points().stream()
                .flatMap(point -> Stream.of(strokes).map(stroke -> new Row(point, stroke)))
                .filter(row -> row.figure(result).isPresent())
                .toList();
    }

    private void series(Tag list, PlannedSeries series) {
        List<Row> rows = item.points().stream()
                .filter(point -> !point.readingsOf(series.number()).isEmpty())
                .map(point -> new Row(point, series.stroke()))
                .toList();
        places(list, rows);
        column(
                list,
                Results.REFERENCE,
                MESSAGES.text("reference"),
                certificate.unitOf(item),
                rows,
                row -> PointValues.reference(row.point, series.number()));
        column(
                list,
                Results.INDICATION,
                MESSAGES.text("indication"),
                certificate.indicationUnitOf(item),
                rows,
                row -> PointValues.indication(row.point, series.number()));
    }

    private void table(Tag list, List<Row> rows, List<Result> columns) {
        places(list, rows);
        readings(list, rows);
        for (Result result : columns) {
            List<Figure> figures =
                    rows.stream().flatMap(row -> row.figure(result).stream()).toList();
            if (result.getQuantity().equals("error")
                    && figures.getFirst().printedUnit().contains("FS")) {
                Optional<BigDecimal> span = Characteristic.of(certificate.record(), item.measurand())
                        .indicationScale()
                        .span();
                column(
                        list,
                        Results.SPAN,
                        MESSAGES.text("span"),
                        item.indicationUnit().difference(),
                        rows,
                        row -> span);
            }
            // A point is judged by its worse stroke.
            List<Figure> judged = rows.stream()
                    .flatMap(row -> row.point.figure(result.getQuantity(), Stroke.NONE).stream())
                    .toList();
            new Quantities(certificate, Series::addList).add(list, figures, judged);
        }
    }

    private void places(Tag list, List<Row> rows) {
        boolean timed = item.item() instanceof TimedSeries;
        column(
                list,
                timed ? "etalon_time" : Results.NOMINAL,
                MESSAGES.text(timed ? "time" : "point"),
                timed ? Unit.parse("min") : certificate.unitOf(item),
                rows,
                row -> Optional.of(row.point.point()));
        if (rows.getFirst().stroke != Stroke.NONE) {
            list.add("quantity")
                    .refType("etalon_stroke")
                    .words("name", MESSAGES.text("stroke"))
                    .with(
                            "charsXMLList",
                            rows.stream().map(row -> row.stroke.getLiteral()).collect(Collectors.joining(" ")));
        }
    }

    private void readings(Tag list, List<Row> rows) {
        Characteristic device = Characteristic.of(certificate.record(), item.measurand());
        Unit unit = certificate.unitOf(item);
        Unit shown = certificate.indicationUnitOf(item);
        if (PointValues.isSwitch(item)) {
            column(
                    list,
                    "etalon_switchingValue",
                    MESSAGES.text("switchingValue"),
                    unit,
                    rows,
                    row -> row.point.correctedReference(row.stroke));
        } else {
            column(
                    list,
                    Results.REFERENCE,
                    MESSAGES.text("reference"),
                    unit,
                    rows,
                    row -> row.point.correctedReference(row.stroke));
            column(
                    list,
                    device.isTotal() ? "etalon_total" : Results.INDICATION,
                    PointValues.total(device).orElse(MESSAGES.text("indication")),
                    shown,
                    rows,
                    row -> row.point.meanIndication(row.stroke));
        }
        column(
                list,
                "etalon_referenceCorrection",
                MESSAGES.text("referenceCorrection"),
                unit.difference(),
                rows,
                row -> PointValues.correction(row.point));
        if (device.output().isPresent()) {
            column(
                    list,
                    device.isTotal() ? "etalon_idealTotal" : "etalon_idealOutput",
                    MESSAGES.text(device.isTotal() ? "expected.total" : "expected"),
                    shown,
                    rows,
                    row -> PointValues.expected(row.point, row.stroke));
        }
        for (ExtraValue extra : Records.extras(item.item())) {
            column(
                    list,
                    Quantities.refType(extra.getName()),
                    Labels.text(extra.getLabel(), extra.getName()),
                    device.unit(extra),
                    rows,
                    row -> PointValues.extra(row.point, row.stroke, extra));
        }
    }

    private static void column(
            Tag list, String refType, Text name, Unit unit, List<Row> rows, Function<Row, Optional<BigDecimal>> cell) {
        List<BigDecimal> values =
                rows.stream().flatMap(row -> cell.apply(row).stream()).toList();
        if (values.size() == rows.size()) {
            Series.of(unit, values)
                    .addList(list.add("quantity").refType(refType).words("name", name));
        }
    }
}
