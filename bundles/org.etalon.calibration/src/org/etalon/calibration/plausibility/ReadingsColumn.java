package org.etalon.calibration.plausibility;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etalon.model.calibration.Reading;

/** One column of an item's readings, and what the column as a whole makes one expect of each value in it. */
final class ReadingsColumn {

    /** The line is fitted to no more points than this, evenly picked, since the fit takes every pair. */
    private static final int FITTED = 100;

    private static final double NEAR = 0.02;

    /** A parabola's ends are about this many times as far from its line as its typical point. */
    private static final double BENDS = 4;

    private final Function<Reading, BigDecimal> values;
    private final ToDoubleFunction<Reading> ideal;
    private final NavigableMap<Double, Double> byIdeal = new TreeMap<>();
    private final Map<Double, Integer> counts = new HashMap<>();
    private final double slope;
    private final double intercept;
    private final double bend;

    /**
     * Fits a line by repeated medians (Siegel, Biometrika 69, 1982), which a few wrong values do not move.
     *
     * @param ideal what a faultless bench would give in this column
     */
    ReadingsColumn(List<Reading> readings, Function<Reading, BigDecimal> values, ToDoubleFunction<Reading> ideal) {
        this.values = values;
        this.ideal = ideal;
        Map<Double, DoubleStream.Builder> grouped = new HashMap<>();
        for (Reading reading : readings) {
            grouped.computeIfAbsent(ideal.applyAsDouble(reading), key -> DoubleStream.builder())
                    .add(value(reading));
            counts.merge(ideal.applyAsDouble(reading), 1, Integer::sum);
        }
        grouped.forEach((x, ys) -> byIdeal.put(x, central(ys.build(), x)));
        List<Double> all = List.copyOf(byIdeal.keySet());
        int every = 1 + all.size() / FITTED;
        List<Double> xs = IntStream.range(0, all.size())
                .filter(i -> i % every == 0)
                .mapToObj(all::get)
                .toList();
        slope = xs.size() < 2
                ? 1
                : central(
                        xs.stream()
                                .map(x -> central(
                                        xs.stream()
                                                .filter(other -> !other.equals(x))
                                                .map(other -> (at(other) - at(x)) / (other - x))
                                                .toList(),
                                        1))
                                .toList(),
                        1);
        intercept = central(xs.stream().map(x -> at(x) - slope * x).toList(), 0);
        bend = central(
                xs.stream().map(x -> Math.abs(at(x) - slope * x - intercept)).toList(), 0);
    }

    /** The median; of the two in the middle, the one nearer to what it should be, since their mean may be neither. */
    static double central(List<Double> values, double should) {
        return central(values.stream().mapToDouble(Double::doubleValue), should);
    }

    private static double central(DoubleStream values, double should) {
        double[] sorted = values.sorted().toArray();
        double low = sorted[(sorted.length - 1) / 2];
        double high = sorted[sorted.length / 2];
        return Math.abs(low - should) <= Math.abs(high - should) ? low : high;
    }

    BigDecimal typed(Reading reading) {
        return values.apply(reading);
    }

    double value(Reading reading) {
        return typed(reading).doubleValue();
    }

    boolean isNearIdeal(Reading reading) {
        double should = ideal(reading);
        return Math.abs(value(reading) - should) <= NEAR * Math.abs(should);
    }

    double ideal(Reading reading) {
        return ideal.applyAsDouble(reading);
    }

    /** What the other readings at its point suggest, unless all of them are off the line as it is. */
    double expected(Reading reading) {
        double x = ideal.applyAsDouble(reading);
        return isAloneAtItsPoint(reading) ? at(x) : byIdeal.size() < 3 ? x : slope * x + intercept;
    }

    /** How far {@link #expected} may be off by itself, since a bent characteristic leaves its line at every point. */
    double vagueness(Reading reading) {
        return isAloneAtItsPoint(reading) ? 0 : BENDS * bend;
    }

    /** Whether other readings at its point agree with it. */
    boolean isConfirmed(Reading reading) {
        return counts.getOrDefault(ideal(reading), 0) > 1 && !isAloneAtItsPoint(reading);
    }

    /** Whether it differs from the usual value at its point. */
    boolean isAloneAtItsPoint(Reading reading) {
        double x = ideal.applyAsDouble(reading);
        double line = slope * x + intercept;
        return Math.abs(value(reading) - at(x)) > Math.abs(at(x) - line);
    }

    /** How far a typical value is from its ideal. */
    double typicalOffset() {
        return central(byIdeal.keySet().stream().map(x -> Math.abs(at(x) - x)).toList(), 0);
    }

    /** The magnitude of the largest ideal value. */
    double reach() {
        return Math.max(Math.abs(byIdeal.firstKey()), Math.abs(byIdeal.lastKey()));
    }

    /** A difference as a share of what the column takes in, so that columns in different units can be compared. */
    double share(double difference) {
        double extent = byIdeal.lastKey() - byIdeal.firstKey();
        return Math.abs(difference) / (extent > 0 ? extent : Math.max(reach(), Double.MIN_NORMAL));
    }

    /** The factor by which the whole column is off, if it is one that comes of a wrong unit or sign. */
    OptionalDouble wrongFactor() {
        List<Double> ratios = byIdeal.keySet().stream()
                .filter(x -> Math.abs(x) > reach() / 20)
                .map(x -> at(x) / x)
                .toList();
        double factor = ratios.isEmpty() ? 1 : central(ratios, 1);
        long alike = ratios.stream()
                .filter(ratio -> Math.abs(ratio / factor - 1) < 0.15)
                .count();
        boolean wrong = factor < 0 || factor >= Slip.UNIT_FACTOR || factor <= 1 / Slip.UNIT_FACTOR;
        // A stuck or dead device is as far off, but not in proportion.
        return wrong && alike * 4 >= ratios.size() * 3L ? OptionalDouble.of(factor) : OptionalDouble.empty();
    }

    private double at(double x) {
        return byIdeal.getOrDefault(x, x);
    }
}
