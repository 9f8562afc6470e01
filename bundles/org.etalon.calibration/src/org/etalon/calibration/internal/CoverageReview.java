package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Text;
import org.etalon.calibration.Plan;
import org.etalon.calibration.PlannedSeries;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.TimedSeries;
import org.etalon.uncertainty.formula.FormulaException;

/** Whether an item has all the series, repeats and extra values that its step and its record ask for. */
final class CoverageReview {

    private static final int LISTED = 10;

    private final MeasuredItem measured;
    private final Item item;
    private final Plan plan;
    private final Text name;
    private final ItemReadings readings;
    private final Findings findings;
    private final List<BigDecimal> points;
    private final Object place;

    CoverageReview(MeasuredItem measured, Findings findings) {
        this.measured = measured;
        this.item = measured.item();
        this.plan = measured.plan();
        this.name = measured.name();
        this.readings = measured.readings();
        this.findings = findings;
        this.points = readings.points();
        this.place = measured.measurement().<Object>map(own -> own).orElse(item);
    }

    void run() {
        if (points.isEmpty() && measured.phase() == Phase.AS_LEFT) {
            findings.note(MESSAGES.text("item.notAdjusted", name), place);
            return;
        }
        if (points.isEmpty()) {
            findings.omit(MESSAGES.text("item.notMeasured", name), place);
            return;
        }
        if (item instanceof Points step) {
            findings.require(name, step, () -> {
                new PointsReview(measured, step, findings, place).run();
                reviewSeries(step);
                return step;
            });
            reviewPairs();
            List<ExtraValue> asked = Records.extras(measured.scope().record(), step);
            asked.forEach(this::review);
            step.getExtras().stream().filter(extra -> !asked.contains(extra)).forEach(this::reviewUnasked);
        } else if (item instanceof TimedSeries series) {
            require("item.missingPoints", SetPoints.given(series.getMinutes()));
            List<BigDecimal> repeated = points.stream()
                    .filter(point -> readings.at(point).size() > 1)
                    .toList();
            if (!repeated.isEmpty()) {
                findings.deviate(MESSAGES.text("item.repeatedTimes", name, list(repeated)), place);
            }
        }
        List<BigDecimal> planned =
                lacking(measured.measurement().map(Measurement::getSetPoints).orElse(List.of()));
        if (!planned.isEmpty()) {
            Text message = MESSAGES.text("item.plannedPoints", name, list(planned));
            findings.warn(message, place);
            findings.lack(message);
        }
    }

    /**
     * Whether missing readings may be why a formula failed, at a point or with null for the whole item. A formula may
     * look at other points too, but a failure at one element of a series is that reading's own.
     */
    boolean explains(FormulaException failure, @Nullable BigDecimal point) {
        if (point != null && !isComplete(point)) {
            return true;
        }
        boolean gaps =
                !points.stream().allMatch(this::isComplete) || !shortSeries().isEmpty();
        return point == null
                ? gaps || points.size() < 2
                : gaps && failure.element().isEmpty();
    }

    /** Reports those of some points that have no reading. */
    void require(String key, List<BigDecimal> wanted) {
        List<BigDecimal> missing = lacking(wanted);
        if (!missing.isEmpty()) {
            findings.omit(MESSAGES.text(key, name, list(missing)), place);
        }
    }

    private boolean isComplete(BigDecimal point) {
        if (!(item instanceof Points step)) {
            return true;
        }
        if (!step.getSeries().isEmpty()) {
            return !readings.unpairable().contains(point)
                    && plan.series().stream().allMatch(pass -> isPartial(pass) || has(point, pass));
        }
        return count(point, step) >= (long) plan.cycles() * plan.repeats()
                && count(point, step) >= Math.max(1, step.getRepeats());
    }

    private long count(BigDecimal point, Points step) {
        return readings.at(point).stream()
                .filter(one -> !step.isStrokes() || (one.stroke() == Stroke.UP && readings.isPaired(one)))
                .count();
    }

    private boolean has(BigDecimal point, PlannedSeries pass) {
        int repeats = Math.max(plan.repeats(), ((Points) item).getRepeats());
        return readings.at(point).stream()
                        .filter(one -> one.series() == pass.number())
                        .count()
                >= repeats;
    }

    private boolean isPartial(PlannedSeries pass) {
        return pass.points().size() < plan.points().size();
    }

    /** The series of only some points that were read at too few. Any points do, under any number of that stroke. */
    private List<PlannedSeries> shortSeries() {
        return plan.series().stream()
                .filter(this::isPartial)
                .filter(pass -> points.stream()
                                .filter(point -> readings.at(point).stream()
                                                .filter(one -> one.stroke() == pass.stroke())
                                                .count()
                                        > plan.slot(point, pass.number(), plan.repeats() - 1)
                                                .index())
                                .count()
                        < pass.points().size())
                .toList();
    }

    private void reviewSeries(Points step) {
        if (step.getSeries().isEmpty()) {
            int cycles = Math.max(1, measured.scope().count(step.getCyclesFrom(), step.getCycles()));
            long required =
                    Math.max((long) cycles * Math.max(1, step.getRepeats()), (long) plan.cycles() * plan.repeats());
            List<BigDecimal> incomplete = points.stream()
                    .filter(point -> count(point, step) < required)
                    .toList();
            if (!incomplete.isEmpty()) {
                findings.omit(
                        MESSAGES.text(
                                step.isStrokes() ? "item.fewStrokes" : "item.fewRepeats",
                                name,
                                list(incomplete),
                                required),
                        place);
            }
            return;
        }
        // The plan passes over a condition that cannot be calculated yet; here it is reported.
        step.getSeries().forEach(series -> measured.scope().holds(series.getWhen()));
        for (PlannedSeries pass : plan.series()) {
            List<BigDecimal> missing = points.stream()
                    .filter(point -> !isPartial(pass) && !has(point, pass))
                    .toList();
            if (!missing.isEmpty()) {
                findings.omit(MESSAGES.text("item.seriesLacks", name, pass.number(), list(missing)), place);
            }
        }
        shortSeries()
                .forEach(pass -> findings.omit(
                        MESSAGES.text(
                                "item.seriesShort",
                                name,
                                pass.number(),
                                pass.points().size()),
                        place));
    }

    private void reviewPairs() {
        if (!readings.unpairable().isEmpty()) {
            findings.omit(MESSAGES.text("item.unpairable", name, list(readings.unpairable())), place);
        }
        Set<Integer> planned = plan.series().stream().map(PlannedSeries::number).collect(Collectors.toSet());
        if (plan.strokes() && plan.series().stream().noneMatch(this::isPartial)) {
            readings.all().stream()
                    .filter(one -> !readings.isPaired(one)
                            && !planned.contains(one.series())
                            && !readings.unpairable().contains(one.point()))
                    .map(NumberedReading::series)
                    .distinct()
                    .limit(LISTED)
                    .forEach(series -> findings.warn(MESSAGES.text("item.unpaired", name, series), place));
        }
    }

    private void reviewUnasked(ExtraValue extra) {
        if (readings.all().stream()
                .anyMatch(one -> Records.value(one.reading(), extra.getName()).isPresent())) {
            findings.warn(MESSAGES.text("item.unaskedExtra", name, Names.of(extra), extra.getWhen()), extra);
        }
    }

    private void review(ExtraValue extra) {
        List<NumberedReading> without = readings.all().stream()
                .filter(one -> Records.value(one.reading(), extra.getName()).isEmpty())
                .toList();
        if (without.isEmpty()
                || (extra.isOptional() && without.size() == readings.all().size())) {
            return;
        }
        Text message = MESSAGES.text(
                "item.missingExtra",
                name,
                Names.of(extra),
                list(without.stream().map(NumberedReading::point).distinct().toList()));
        if (extra.isOptional()) {
            findings.warn(message, without.getFirst().reading());
        } else {
            findings.omit(message, without.getFirst().reading());
        }
    }

    private List<BigDecimal> lacking(List<BigDecimal> wanted) {
        return wanted.stream()
                .map(Plan::canonical)
                .filter(point -> readings.at(point).isEmpty())
                .toList();
    }

    Text list(List<BigDecimal> where) {
        Text first = Text.list(where.stream().limit(LISTED).map(measured::name).toList());
        return where.size() > LISTED ? MESSAGES.text("name.more", first, where.size() - LISTED) : first;
    }
}
