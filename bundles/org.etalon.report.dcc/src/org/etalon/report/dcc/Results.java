package org.etalon.report.dcc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.CheckEvaluation;
import org.etalon.calibration.Figure;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.PointEvaluation;
import org.etalon.calibration.Records;
import org.etalon.calibration.Tolerance;
import org.etalon.model.Labels;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.TimedSeries;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Unit;
import org.etalon.report.certificate.Certificate;

/** The measurement results of a DCC: one for the checks, and one for each item. */
record Results(Certificate certificate) {

    static final String NOMINAL = "basic_calibrationValue";
    static final String REFERENCE = "basic_referenceValue";
    static final String INDICATION = "basic_measuredValue";
    static final String ERROR = "basic_measurementError";

    /** What an error in percent of span is a share of. */
    static final String SPAN = "etalon_span";

    private static final String POINTS = "etalon_points";
    private static final String SUMMARY = "etalon_summary";
    private static final Messages MESSAGES = Messages.of(Results.class);

    private record Row(PointEvaluation point, Stroke stroke) {

        Optional<Figure> figure(Result result) {
            return point.figure(result.getQuantity(), stroke);
        }
    }

    void addTo(Tag list) {
        checks(list);
        Map<Item, List<ItemEvaluation>> items = certificate.evaluation().items().stream()
                .filter(item -> !item.figures().isEmpty()
                        || item.points().stream()
                                .anyMatch(point -> !point.figures().isEmpty()))
                .collect(Collectors.groupingBy(ItemEvaluation::item, LinkedHashMap::new, Collectors.toList()));
        boolean adjusted =
                items.values().stream().anyMatch(phases -> phases.getLast().phase() == Phase.AS_LEFT);
        items.values().forEach(phases -> item(list.add("measurementResult"), phases, adjusted));
    }

    private void checks(Tag list) {
        List<CheckEvaluation> checks = certificate.evaluation().checks().stream()
                .filter(check -> !check.check().isPrecondition())
                .toList();
        if (checks.isEmpty()) {
            return;
        }
        Tag measurement = list.add("measurementResult").words("name", MESSAGES.text("checks"));
        new Circumstances(certificate).addTo(measurement);
        Tag results = measurement.add("results");
        for (CheckEvaluation check : checks) {
            results.add("result")
                    .refType("etalon_check")
                    .words(
                            "name",
                            Labels.text(check.check().getLabel(), check.check().getName()))
                    .anyWords("description", Labels.text(check.check().getRequirement()))
                    .add("data")
                    .words("text", MESSAGES.text("check." + check.outcome().getLiteral()))
                    .anyWords("text", Text.of(check.remark()));
        }
    }

    /** As PTB does it: the results as found stand in the condition of the adjustment, and those as left are the results. */
    private void item(Tag measurement, List<ItemEvaluation> phases, boolean adjusted) {
        ItemEvaluation last = phases.getLast();
        Tag conditions = new Circumstances(certificate).addTo(measurement.words("name", last.label()));
        if (adjusted) {
            ItemEvaluation first = phases.getFirst();
            Text phase = MESSAGES.text(first.phase().getLiteral());
            Tag data = conditions
                    .add("influenceCondition")
                    .refType("basic_adjustment")
                    .words("name", phase)
                    .with("status", first.phase() == Phase.AS_LEFT ? "afterAdjustment" : "beforeAdjustment")
                    .add("data");
            if (first == last) {
                data.words("text", phase);
            } else {
                tables(first).forEach((rows, columns) -> table(data.add("list").refType(POINTS), first, rows, columns));
                if (!first.figures().isEmpty()) {
                    summary(data.add("list").refType(SUMMARY).words("name", MESSAGES.text("summary")), first);
                }
            }
        }
        results(measurement.add("results"), last);
    }

    private void results(Tag results, ItemEvaluation item) {
        tables(item)
                .forEach((rows, columns) -> table(
                        results.add("result")
                                .refType(POINTS)
                                .words(
                                        "name",
                                        Text.list(columns.stream()
                                                .map(column -> Labels.text(column.getLabel(), column.getQuantity()))
                                                .toList()))
                                .add("data")
                                .add("list"),
                        item,
                        rows,
                        columns));
        if (!item.figures().isEmpty()) {
            summary(
                    results.add("result")
                            .refType(SUMMARY)
                            .words("name", MESSAGES.text("summary"))
                            .words("description", MESSAGES.text("summary.note"))
                            .add("data"),
                    item);
        }
    }

    private static void summary(Tag parent, ItemEvaluation item) {
        item.figures().forEach(figure -> quantity(parent, List.of(figure), List.of(figure), Series::addSingle));
    }

    /** Results share a table if they exist in the same rows, so that no list has a gap. */
    private static Map<List<Row>, List<Result>> tables(ItemEvaluation item) {
        Map<List<Row>, List<Result>> tables = new LinkedHashMap<>();
        for (Result result : item.item().getResults()) {
            List<Row> strokes = rows(item, result, Stroke.UP, Stroke.DOWN);
            List<Row> rows = strokes.isEmpty() ? rows(item, result, Stroke.NONE) : strokes;
            if (!rows.isEmpty()) {
                tables.computeIfAbsent(rows, key -> new ArrayList<>()).add(result);
            }
        }
        return tables;
    }

    private static List<Row> rows(ItemEvaluation item, Result result, Stroke... strokes) {
        return item.points().stream()
                .flatMap(point -> Stream.of(strokes).map(stroke -> new Row(point, stroke)))
                .filter(row -> row.figure(result).isPresent())
                .toList();
    }

    private void table(Tag list, ItemEvaluation item, List<Row> rows, List<Result> columns) {
        Unit unit = certificate.unitOf(item);
        boolean timed = item.item() instanceof TimedSeries;
        column(
                list,
                timed ? "etalon_time" : NOMINAL,
                timed ? "time" : "point",
                timed ? Unit.parse("min") : unit,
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
        column(list, REFERENCE, "reference", unit, rows, row -> row.point.correctedReference(row.stroke));
        column(list, INDICATION, "indication", unit, rows, row -> row.point.meanIndication(row.stroke));
        for (Result result : columns) {
            List<Figure> figures =
                    rows.stream().flatMap(row -> row.figure(result).stream()).toList();
            if (result.getQuantity().equals("error")
                    && figures.getFirst().printedUnit().contains("FS")) {
                column(list, SPAN, "span", unit.difference(), rows, row -> span(item, unit));
            }
            // A point is judged by its worse stroke.
            List<Figure> judged = rows.stream()
                    .flatMap(row -> row.point.figure(result.getQuantity(), Stroke.NONE).stream())
                    .toList();
            quantity(list, figures, judged, Series::addList);
        }
    }

    private Optional<BigDecimal> span(ItemEvaluation item, Unit unit) {
        return Records.range(certificate.record(), item.measurand())
                .filter(range -> range.getLower() != null && range.getUpper() != null)
                .map(range -> Records.unit(range, unit)
                        .difference()
                        .convert(range.getUpper().subtract(range.getLower()), unit.difference()));
    }

    private static void column(
            Tag list, String refType, String key, Unit unit, List<Row> rows, Function<Row, Optional<BigDecimal>> cell) {
        List<BigDecimal> values =
                rows.stream().flatMap(row -> cell.apply(row).stream()).toList();
        if (values.size() == rows.size()) {
            Series.of(unit, values)
                    .addList(list.add("quantity").refType(refType).words("name", MESSAGES.text(key)));
        }
    }

    private static void quantity(
            Tag parent, List<Figure> figures, List<Figure> judged, BiConsumer<Series, Tag> writer) {
        Figure first = figures.getFirst();
        Tag quantity = parent.add("quantity")
                .refType(
                        first.quantity().equals("error")
                                ? ERROR
                                : "etalon_" + first.quantity().replaceAll("\\s", "_"))
                .words("name", first.label());
        if (!first.printedUnit().equals(first.unit())) {
            quantity.words("description", MESSAGES.text("printedUnit", first.printedUnit()));
        }
        writer.accept(Series.of(figures), quantity);
        List<Tolerance> limits = judged.stream()
                .flatMap(figure -> Stream.ofNullable(figure.tolerance()))
                .toList();
        if (limits.size() == figures.size()) {
            limits(quantity.add("measurementMetaData").add("metaData"), first, limits, writer);
        }
    }

    /** Without a decision rule the limits stand alone, with no verdict. */
    private static void limits(Tag meta, Figure first, List<Tolerance> limits, BiConsumer<Series, Tag> writer) {
        List<Tolerance.Decision> decisions = limits.stream()
                .flatMap(limit -> Stream.ofNullable(limit.decision()))
                .toList();
        boolean decided = decisions.size() == limits.size();
        meta.refType(decided ? "basic_conformity" : "etalon_limits");
        if (decided) {
            meta.with(
                    first.point() == null ? "conformity" : "conformityXMLList",
                    decisions.stream()
                            .map(decision -> decision.accepted() ? "pass" : "fail")
                            .collect(Collectors.joining(" ")));
        }
        Tag data = meta.add("data");
        bounds(data, "tolerance", first, limits.stream().map(Tolerance::limit).toList(), writer);
        if (decided) {
            bounds(
                    data,
                    "acceptance",
                    first,
                    decisions.stream().map(Tolerance.Decision::acceptanceLimit).toList(),
                    writer);
        }
    }

    private static void bounds(
            Tag data, String kind, Figure first, List<Double> magnitudes, BiConsumer<Series, Tag> writer) {
        for (String side : first.result().isSigned() ? List.of("Lower", "Upper") : List.of("Upper")) {
            List<BigDecimal> values = magnitudes.stream()
                    .map(limit -> Numbers.parse(Numbers.text(side.equals("Lower") ? -limit : limit, 6)))
                    .toList();
            writer.accept(
                    Series.of(Series.unitOf(first), values),
                    data.add("quantity")
                            .refType("basic_" + kind + "Limit" + side)
                            .words("name", MESSAGES.text(kind + side)));
        }
    }
}
