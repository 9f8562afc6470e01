package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.calibration.Characteristic;
import org.etalon.calibration.Figure;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.PlannedSeries;
import org.etalon.calibration.PointEvaluation;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.ResultScope;
import org.etalon.quantity.Rounding;

/** Evaluates one item in one phase: each point, and then the whole. */
final class ItemEvaluator {

    private final MeasuredItem measured;
    private final Item item;
    private final List<Result> results;
    private final Findings findings;
    private final ItemReadings readings;

    ItemEvaluator(MeasuredItem measured, Findings findings) {
        this.measured = measured;
        this.item = measured.item();
        this.results = item.getResults().stream()
                .filter(result ->
                        !result.isAuxiliary() && (measured.phase() == Phase.AS_FOUND || !result.isAsFoundOnly()))
                .toList();
        this.findings = findings;
        this.readings = measured.readings();
    }

    /** The results, with each point shown to the reviews of the standards that served it. */
    ItemEvaluation evaluate(List<EquipmentReview> equipment) {
        List<PointEvaluation> points = readings.points().stream()
                .map(point -> evaluate(point, equipment))
                .toList();
        List<Figure> figures = points.isEmpty()
                ? List.of()
                : results.stream()
                        .flatMap(result -> summarize(result, points).stream())
                        .toList();
        List<BigDecimal> outside = new ArrayList<>(readings.points());
        outside.removeIf(point -> !measured.accreditation().excludes(point));
        if (!outside.isEmpty()) {
            findings.warn(
                    MESSAGES.text(
                            "scope.outside",
                            measured.name(),
                            measured.coverage().list(outside)),
                    item);
        }
        Characteristic device = measured.scope().characteristic();
        return new ItemEvaluation(
                item,
                measured.phase(),
                measured.scope().measurand(),
                points,
                figures,
                device.unit(),
                device.indicationUnit(),
                series());
    }

    private PointEvaluation evaluate(BigDecimal point, List<EquipmentReview> equipment) {
        ReadingsScope there = measured.whole().at(point);
        Text place = Names.within(measured.name(), measured.name(point));
        List<Figure> figures = new ArrayList<>();
        for (Result result : results) {
            if (result.getScope() != ResultScope.ITEM) {
                figures.addAll(new ResultEvaluator(result, there, place, findings).evaluate());
            }
        }
        if (item instanceof Points) {
            equipment.forEach(review -> review.review(there, point));
        }
        Map<Reading, NumberedReading> numbered = new IdentityHashMap<>();
        return new PointEvaluation(
                point, there.readings().stream().map(measured.columns()::row).toList(), figures, reading -> {
                    // Only a raw record asks, and then for every reading.
                    if (numbered.isEmpty()) {
                        there.readings().forEach(one -> numbered.put(one.reading(), one));
                    }
                    return Optional.ofNullable(numbered.get(reading)).flatMap(one -> errorOf(there.only(one), figures));
                });
    }

    private Optional<Figure> summarize(Result result, List<PointEvaluation> points) {
        Text name = Names.within(measured.name(), Names.of(result));
        if (result.getScope() == ResultScope.ITEM) {
            if (points.size() == 1 && !(item instanceof Points)) {
                findings.omit(MESSAGES.text("result.tooFew", name), item);
                return Optional.empty();
            }
            return new ResultEvaluator(result, measured.whole(), measured.name(), findings)
                    .evaluate().stream().findFirst();
        }
        List<Figure> atPoints = points.stream()
                .flatMap(point -> point.figure(result.getQuantity(), Stroke.NONE).stream())
                .toList();
        return atPoints.isEmpty()
                ? Optional.empty()
                : findings.require(name, result, () -> WorstPoint.of(atPoints, measured.scope()));
    }

    /** The series that have readings, with what the plan says of them. */
    private List<PlannedSeries> series() {
        Map<Integer, List<NumberedReading>> byNumber = readings.all().stream()
                .collect(Collectors.groupingBy(NumberedReading::series, TreeMap::new, Collectors.toList()));
        Map<Integer, PlannedSeries> planned =
                measured.plan().series().stream().collect(Collectors.toMap(PlannedSeries::number, pass -> pass));
        boolean downwards = Planner.risesDownwards(item, measured.scope().deviceScale());
        List<PlannedSeries> series = new ArrayList<>();
        byNumber.forEach((number, some) -> {
            Stroke stroke = some.getFirst().stroke();
            List<BigDecimal> points =
                    some.stream().map(NumberedReading::point).distinct().toList();
            PlannedSeries pass = planned.getOrDefault(number, new PlannedSeries(number, stroke, points));
            series.add(new PlannedSeries(
                    number,
                    stroke,
                    stroke == (downwards ? Stroke.UP : Stroke.DOWN) ? points.reversed() : points,
                    pass.optional(),
                    pass.remounted(),
                    pass.preloads(),
                    pass.label()));
        });
        return List.copyOf(series);
    }

    private Optional<String> errorOf(ReadingsScope alone, List<Figure> figures) {
        try {
            return figures.stream()
                    .filter(figure -> "error".equals(figure.quantity()))
                    .findFirst()
                    .map(error -> Rounding.halfEven(
                                    alone.number(
                                            error.result().getFormula(),
                                            measured.results().unit(error.result())),
                                    error.decimals())
                            .toPlainString());
        } catch (BadInputException needsSeveralReadings) {
            return Optional.empty();
        }
    }
}
