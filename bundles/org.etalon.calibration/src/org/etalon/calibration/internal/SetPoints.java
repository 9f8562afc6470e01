package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.calibration.Scale;
import org.etalon.model.procedure.Points;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;

/** The points that a step has on one device, in the record's unit. */
final class SetPoints {

    private static final int MOST_INTERVALS = 10_000;

    /** The leading digits of the steps in which dials are numbered, largest first. */
    private static final List<Integer> ROUND_STEPS = List.of(5, 4, 2, 1);

    /** The intervals between points where nothing asks for more. */
    private static final int USUAL_INTERVALS = 4;

    private final MeasurandScope scope;
    private final Points step;
    private final Scale scale;

    SetPoints(MeasurandScope scope, Points step) {
        this.scope = scope;
        this.step = step;
        this.scale = scope.deviceScale();
    }

    static List<BigDecimal> given(@Nullable List<BigDecimal> points) {
        return points == null ? List.of() : points;
    }

    List<BigDecimal> usual(int fewest) {
        if (step.isFixedPointsAllowed() && !scale.fixedPoints().isEmpty()) {
            return scale.fixedPoints();
        }
        if (step.isNumberedMarks() && scale.span().isPresent()) {
            Optional<BigDecimal> pitch = scale.numberedEvery().or(() -> roundStep(fewest));
            if (pitch.isPresent()) {
                return marks(pitch.get());
            }
        }
        List<BigDecimal> listed = listed();
        // Nothing but the record can say to what a switch is set.
        if (listed.isEmpty()) {
            return scale.span().isPresent() && !step.isSwitching() ? spread(fewest) : listed;
        }
        // On a compound range no share need fall on zero.
        boolean lacksZero = given(step.getSetPoints()).isEmpty()
                && step.isZeroRequired()
                && reachesZero()
                && listed.stream().noneMatch(point -> point.signum() == 0);
        return lacksZero
                ? Stream.concat(listed.stream(), Stream.of(BigDecimal.ZERO))
                        .sorted()
                        .toList()
                : listed;
    }

    /** The points that the procedure names, as figures or as shares of the span. */
    List<BigDecimal> listed() {
        Unit written = Unit.parse(scope.measurand().getUnit());
        if (!given(step.getSetPoints()).isEmpty() && written.isConvertibleTo(scope.unit())) {
            return step.getSetPoints().stream()
                    .map(point -> written.convert(point, scope.unit()))
                    .toList();
        }
        return scale.span().isEmpty()
                ? List.of()
                : given(step.getShares()).stream()
                        .map(share -> atShare(share).max(lowest()))
                        .toList();
    }

    /** The lowest point that must be reached, on a device whose range is known. */
    BigDecimal lowest() {
        BigDecimal lower = scale.lower().orElseThrow();
        if (!FormulaScope.given(step.getLowestPointFrom())) {
            return lower;
        }
        double lowest = scope.number(step.getLowestPointFrom(), scope.unit());
        // Four digits of the span make a point that can be set, in whatever unit the formula was written.
        BigDecimal span = scale.span().orElseThrow();
        BigDecimal rounded =
                Rounding.significant(lowest, 12).setScale(span.scale() - span.precision() + 4, RoundingMode.CEILING);
        return Rounding.exceeds(lowest, lower.doubleValue())
                        && rounded.compareTo(scale.upper().orElseThrow()) < 0
                ? rounded
                : lower;
    }

    /** Whether zero lies among the points that must be reached. */
    boolean reachesZero() {
        return scale.covers(BigDecimal.ZERO) && (scale.span().isEmpty() || lowest().signum() <= 0);
    }

    /** The numbered marks, if the record says where they are. */
    List<BigDecimal> statedMarks() {
        return scale.span()
                .flatMap(span -> scale.numberedEvery())
                .map(this::marks)
                .orElse(List.of());
    }

    /** Of some points, in their order, those nearest to shares of the span; all of them if there are no shares. */
    List<BigDecimal> nearest(List<BigDecimal> shares, List<BigDecimal> points) {
        if (shares.isEmpty() || points.isEmpty()) {
            return points;
        }
        BigDecimal lower = scale.lower().orElse(Collections.min(points));
        BigDecimal span = scale.span().orElse(Collections.max(points).subtract(lower));
        Set<BigDecimal> chosen = new HashSet<>();
        for (BigDecimal share : shares) {
            BigDecimal target = lower.add(span.multiply(share).movePointLeft(2));
            chosen.add(Collections.min(
                    points, Comparator.comparing(point -> point.subtract(target).abs())));
        }
        return points.stream().filter(chosen::contains).toList();
    }

    private BigDecimal atShare(BigDecimal percent) {
        return scale.lower()
                .orElseThrow()
                .add(scale.span().orElseThrow().multiply(percent).movePointLeft(2));
    }

    /** The multiples of the pitch, and the ends of the scale. */
    private List<BigDecimal> marks(BigDecimal pitch) {
        BigDecimal lower = lowest();
        BigDecimal upper = scale.upper().orElseThrow();
        if (upper.subtract(lower).compareTo(pitch.multiply(BigDecimal.valueOf(MOST_INTERVALS))) > 0) {
            throw MESSAGES.badInput("marks.tooMany", pitch, MOST_INTERVALS);
        }
        TreeSet<BigDecimal> marks = new TreeSet<>(List.of(lower, upper));
        BigDecimal mark = lower.divide(pitch, 0, RoundingMode.CEILING).multiply(pitch);
        while (mark.compareTo(upper) < 0) {
            marks.add(mark);
            mark = mark.add(pitch);
        }
        return List.copyOf(marks);
    }

    /** The largest round step that ends on the far limit, lies on the divisions, and gives enough points. */
    private Optional<BigDecimal> roundStep(int fewest) {
        BigDecimal span = scale.span().orElseThrow();
        BigDecimal end = scale.upper()
                .filter(upper -> upper.signum() > 0)
                .orElse(scale.lower().orElseThrow());
        BigDecimal intervals = BigDecimal.valueOf(Math.max(USUAL_INTERVALS, fewest - 1));
        Optional<BigDecimal> division = scale.division(end).filter(size -> size.signum() > 0);
        int decade = span.precision() - span.scale() - 1;
        return IntStream.of(decade, decade - 1, decade - 2)
                .boxed()
                .flatMap(power -> ROUND_STEPS.stream()
                        .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power)))
                .filter(pitch -> pitch.multiply(intervals).compareTo(span) <= 0)
                .filter(pitch -> end.remainder(pitch).signum() == 0)
                .filter(pitch -> division.map(size -> pitch.remainder(size).signum() == 0)
                        .orElse(true))
                .findFirst();
    }

    /** Even steps over the range, each on a mark of the scale; then zero and the changes of division if required. */
    private List<BigDecimal> spread(int fewest) {
        BigDecimal upper = scale.upper().orElseThrow();
        BigDecimal lower = lowest();
        // A sliver of scale below zero is there for zeroing, and calibration starts at zero.
        boolean sliver =
                lower.signum() < 0 && lower.abs().multiply(BigDecimal.TEN).compareTo(upper) < 0;
        BigDecimal start = step.isZeroRequired() && sliver && !step.isRangeLimitsRequired() ? BigDecimal.ZERO : lower;
        int intervals =
                step.isSpreadRequired() && fewest <= 1 ? USUAL_INTERVALS : Math.clamp(fewest - 1, 1, MOST_INTERVALS);
        if (intervals == 9) {
            // Tenths of a range are round figures, and ninths are not.
            intervals = 10;
        }
        BigDecimal pitch = upper.subtract(start).divide(BigDecimal.valueOf(intervals), new MathContext(6));
        TreeSet<BigDecimal> points = new TreeSet<>(List.of(start, upper));
        for (int i = 1; i < intervals; i++) {
            BigDecimal point = start.add(pitch.multiply(BigDecimal.valueOf(i)));
            points.add(scale.division(point)
                    .filter(division -> division.signum() > 0 && division.compareTo(pitch) < 0)
                    .map(division ->
                            point.divide(division, 0, RoundingMode.HALF_EVEN).multiply(division))
                    .orElse(point));
        }
        if (step.isZeroRequired() && reachesZero()) {
            points.add(BigDecimal.ZERO);
        }
        if (step.isSegmentChangesRequired()) {
            points.addAll(scale.divisionChanges());
        }
        return List.copyOf(points);
    }
}
