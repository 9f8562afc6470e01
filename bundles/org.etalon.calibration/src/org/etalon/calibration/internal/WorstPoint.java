package org.etalon.calibration.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Tolerance;
import org.etalon.calibration.Tolerance.Decision;
import org.etalon.calibration.Uncertainty;
import org.etalon.calibration.Verdict;
import org.etalon.model.budget.UnitSource;
import org.etalon.model.procedure.Result;
import org.etalon.quantity.Rounding;

/** An item's result, which is its worst point's. */
final class WorstPoint {

    /** With more different limits than this, an item's is printed as their range. */
    private static final int LISTED_LIMITS = 4;

    private WorstPoint() {}

    /** The one of largest magnitude. Of two that differ only by binary noise, the first. */
    static <T> T largest(List<T> candidates, ToDoubleFunction<T> value) {
        return candidates.stream()
                .reduce((worst, next) ->
                        Rounding.exceeds(Math.abs(value.applyAsDouble(next)), Math.abs(value.applyAsDouble(worst)))
                                ? next
                                : worst)
                .orElseThrow();
    }

    /** Of those that fail, the one farthest out for its limit; if none does, the one farthest from its nominal value. */
    static Figure worst(List<Figure> figures) {
        List<Figure> failing = figures.stream().filter(Figure::exceedsLimit).toList();
        if (failing.isEmpty()) {
            failing = figures.stream()
                    .filter(figure -> figure.verdict().orElse(null) == Verdict.FAIL)
                    .toList();
        }
        if (!failing.isEmpty()) {
            return largest(failing, WorstPoint::shareOfLimit);
        }
        // With only a least value allowed, the smallest result is the worst.
        boolean least = figures.stream()
                .<Tolerance>map(Figure::tolerance)
                .allMatch(limit -> limit != null && Double.isInfinite(limit.upper()));
        return least
                ? Collections.min(figures, Comparator.comparingDouble(Figure::value))
                : largest(figures, figure -> figure.value() - figure.nominal());
    }

    /** The whole item's figure, from those of its points. */
    static Figure of(List<Figure> points, MeasurandScope scope) {
        Result result = points.getFirst().result();
        List<Figure> also = points.stream()
                .<Figure>map(Figure::also)
                .filter(Objects::nonNull)
                .toList();
        Figure second = also.size() == points.size() ? summary(also, null) : null;
        if (!result.isItemInPercentOfSpan()) {
            return summary(points, second);
        }
        String span = result.getUnitOf() == UnitSource.INDICATION ? "indication.span" : "device.span";
        double factor =
                100 / scope.number(span, scope.characteristic().unit(result).difference());
        return summary(
                points.stream()
                        .map(point -> Figures.times(point, factor, "%", "%FS", result.getDecimals()))
                        .toList(),
                second);
    }

    private static Figure summary(List<Figure> points, @Nullable Figure also) {
        Figure worst = worst(points);
        Uncertainty uncertainty = points.stream().anyMatch(point -> point.uncertainty() == null)
                ? null
                : points.stream()
                        .<Uncertainty>map(Figure::uncertainty)
                        .max(Comparator.comparingDouble(Uncertainty::expanded))
                        .orElseThrow();
        return new FigureCopy(worst)
                .forWholeItem(points.stream().anyMatch(Figure::outsideScope))
                .judged(uncertainty, tolerance(points, worst))
                .also(also)
                .make();
    }

    /** The distance from the middle of the limits in half-widths; for a single limit, how far it is passed. */
    private static double shareOfLimit(Figure figure) {
        Tolerance limit = Objects.requireNonNull(figure.tolerance());
        double excess = Math.max(limit.lower() - figure.value(), figure.value() - limit.upper());
        double width =
                Double.isFinite(limit.upper() - limit.lower()) ? (limit.upper() - limit.lower()) / 2 : limit.limit();
        return width > 0 ? 1 + excess / width : 1 + excess;
    }

    private static @Nullable Tolerance tolerance(List<Figure> points, Figure worst) {
        List<Tolerance> all = points.stream()
                .<Tolerance>map(Figure::tolerance)
                .filter(Objects::nonNull)
                .toList();
        if (all.isEmpty()) {
            return null;
        }
        List<String> limits = all.stream()
                .sorted(Comparator.comparingDouble(Tolerance::limit))
                .map(Tolerance::reported)
                .distinct()
                .toList();
        Tolerance own = Objects.<Tolerance>requireNonNullElse(worst.tolerance(), all.getFirst());
        return new Tolerance(
                own.limit(),
                limits.size() > LISTED_LIMITS
                        ? limits.getFirst() + " … " + limits.getLast()
                        : String.join(" / ", limits),
                all.stream().allMatch(Tolerance::within),
                decision(all),
                own.lower(),
                own.upper(),
                verdict(all));
    }

    private static @Nullable Verdict verdict(List<Tolerance> all) {
        if (all.stream().anyMatch(limit -> limit.verdict() == Verdict.FAIL)) {
            return Verdict.FAIL;
        }
        return all.stream().allMatch(limit -> limit.verdict() == Verdict.PASS) ? Verdict.PASS : null;
    }

    /** A rejected point before any accepted one, and then the riskiest. */
    private static @Nullable Decision decision(List<Tolerance> all) {
        return all.stream()
                .<Decision>map(Tolerance::decision)
                .filter(Objects::nonNull)
                .max(Comparator.comparing((Decision decision) -> !decision.accepted())
                        .thenComparingDouble(Decision::risk))
                .<@Nullable Decision>map(worst -> worst)
                .orElse(null);
    }
}
