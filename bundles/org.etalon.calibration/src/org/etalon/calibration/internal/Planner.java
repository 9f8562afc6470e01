package org.etalon.calibration.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.Plan;
import org.etalon.calibration.PlannedSeries;
import org.etalon.calibration.Records;
import org.etalon.calibration.Scale;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.method.Series;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.TimedSeries;

/**
 * Works out an item's plan. A form needs one before the record is complete, so a count whose formula cannot be
 * calculated yet falls back on the written one; the evaluator reports what is missing.
 */
public final class Planner {

    private static final long MAX_READINGS = 1_000_000;

    private final MeasurandScope scope;
    private final Points step;
    private final Optional<Measurement> own;

    private Planner(MeasurandScope scope, Points step, Optional<Measurement> own) {
        this.scope = scope;
        this.step = step;
        this.own = own;
    }

    public static Plan plan(CalibrationRecord record, Item item, Phase phase) {
        return plan(
                new MeasurandScope(record, Records.measurand(record.getProcedure(), item.getMeasurand())), item, phase);
    }

    static Plan plan(MeasurandScope scope, Item item, Phase phase) {
        Optional<Measurement> own = Records.measurement(scope.record(), item, phase);
        if (item instanceof Points step) {
            return new Planner(scope, step, own).plan();
        }
        List<BigDecimal> minutes = own.map(Measurement::getSetPoints)
                .filter(listed -> !listed.isEmpty())
                .orElse(SetPoints.given(((TimedSeries) item).getMinutes()));
        return new Plan(minutes, false, 1, 1);
    }

    /** Ordinary cycles through points that are in the order of the rising stroke. */
    public static List<PlannedSeries> cycles(List<BigDecimal> points, boolean strokes, int cycles, int repeats) {
        if ((double) Math.max(1, points.size()) * cycles * repeats * (strokes ? 2 : 1) > MAX_READINGS) {
            throw Messages.of(Plan.class).badInput("planTooLarge", MAX_READINGS);
        }
        List<BigDecimal> up = List.copyOf(points);
        List<BigDecimal> down = List.copyOf(points.reversed());
        return IntStream.rangeClosed(1, strokes ? 2 * cycles : cycles)
                .mapToObj(number -> strokes && number % 2 == 0
                        ? new PlannedSeries(number, Stroke.DOWN, down)
                        : new PlannedSeries(number, strokes ? Stroke.UP : Stroke.NONE, up))
                .toList();
    }

    /** Whether the rising stroke goes towards the lower limit, as on a vacuum gauge. */
    static boolean risesDownwards(Item item, Scale scale) {
        return item instanceof Points step
                && step.isAwayFromZero()
                && scale.upper().filter(upper -> upper.signum() <= 0).isPresent();
    }

    private Plan plan() {
        Stream<BigDecimal> distinct = own
                .map(Measurement::getSetPoints)
                .filter(listed -> !listed.isEmpty())
                .orElseGet(() ->
                        new SetPoints(scope, step).usual(count(step.getMinimumPointsFrom(), step.getMinimumPoints())))
                .stream()
                .map(Plan::canonical)
                .distinct();
        List<BigDecimal> points = (step.isStrokes() ? distinct.sorted() : distinct).toList();
        List<BigDecimal> rising =
                step.isStrokes() && risesDownwards(step, scope.deviceScale()) ? points.reversed() : points;
        int asked = own.map(Measurement::getCycles).orElse(0);
        int cycles = asked > 0 ? asked : Math.max(1, count(step.getCyclesFrom(), step.getCycles()));
        int repeats = own.map(Measurement::getRepeats).filter(n -> n > 0).orElse(Math.max(1, step.getRepeats()));
        List<PlannedSeries> series = cycles(rising, step.isStrokes(), cycles, repeats);
        if (!step.getSeries().isEmpty()) {
            series = listed(rising, asked > 0 ? series : List.of());
            cycles = (int)
                    series.stream().filter(pass -> pass.stroke() != Stroke.DOWN).count();
        }
        int hold = count(step.getHoldSecondsFrom(), step.getHoldSeconds());
        return new Plan(points, step.isStrokes(), Math.max(1, cycles), repeats, series, hold);
    }

    /** The procedure's own series, and after them any further ones of the cycles that the record asks for. */
    private List<PlannedSeries> listed(List<BigDecimal> rising, List<PlannedSeries> asked) {
        List<PlannedSeries> all = new ArrayList<>();
        int number = 0;
        for (Series series : step.getSeries()) {
            if (holds(series.getWhen())) {
                number = Math.max(series.getNumber(), number + 1);
                List<BigDecimal> points =
                        new SetPoints(scope, step).nearest(SetPoints.given(series.getShares()), rising);
                all.add(new PlannedSeries(
                        number,
                        series.getStroke(),
                        series.getStroke() == Stroke.DOWN ? points.reversed() : points,
                        series.isOptional(),
                        series.isRemounted(),
                        series.getPreloads(),
                        Labels.text(series.getLabel())));
            }
        }
        int reached = Math.max(asked.size(), lastBegun(rising, all));
        List<PlannedSeries> planned = new ArrayList<>(all.stream()
                .filter(pass -> !pass.optional() || pass.number() <= reached)
                .toList());
        asked.stream().skip(number).forEach(planned::add);
        return planned;
    }

    /** A rising series that is begun brings the falling one of its cycle with it. */
    private int lastBegun(List<BigDecimal> points, List<PlannedSeries> all) {
        if (all.stream().noneMatch(PlannedSeries::optional)) {
            return 0;
        }
        int repeats = own.map(Measurement::getRepeats).filter(n -> n > 0).orElse(Math.max(1, step.getRepeats()));
        Plan whole = new Plan(points, step.isStrokes(), all.size(), repeats, all, 0);
        return new SeriesNumbers(
                        whole, own.<List<Reading>>map(Measurement::getReadings).orElse(List.of()))
                .all().stream()
                        .filter(numbered -> !numbered.isBlank())
                        .mapToInt(numbered -> numbered.series()
                                + (numbered.stroke() == Stroke.UP
                                                && whole.strokeOf(numbered.series() + 1) == Stroke.DOWN
                                        ? 1
                                        : 0))
                        .max()
                        .orElse(0);
    }

    private int count(@Nullable String formula, int written) {
        try {
            return scope.count(formula, written);
        } catch (BadInputException notYet) {
            return written;
        }
    }

    private boolean holds(@Nullable String condition) {
        try {
            return scope.holds(condition);
        } catch (BadInputException notYet) {
            return true;
        }
    }
}
