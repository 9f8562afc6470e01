package org.etalon.uncertainty.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.uncertainty.sweep.Sweep.Point;

/** An expanded uncertainty as a + b·|x|, which is how a laboratory's scope states it (ILAC P14). */
public record Capability(double a, double b) {

    private static final MathContext STATED = new MathContext(2, RoundingMode.CEILING);

    /**
     * Of the lines that are nowhere below a point's U, the one with the least area: the edge of the points' upper
     * convex hull that lies over their mean |x|.
     */
    static Capability covering(List<Point> points) {
        List<Point> hull = new ArrayList<>();
        for (Point point : points.stream()
                .sorted(Comparator.comparingDouble(Capability::x)
                        .thenComparing(Comparator.comparingDouble(Point::expandedUncertainty)
                                .reversed()))
                .toList()) {
            if (!hull.isEmpty() && !Rounding.exceeds(x(point), x(hull.getLast()))) {
                continue;
            }
            while (hull.size() > 1 && through(hull.get(hull.size() - 2), point).shortfall(hull.getLast()) <= 0) {
                hull.removeLast();
            }
            hull.add(point);
        }
        double mean = points.stream().mapToDouble(Capability::x).average().orElseThrow();
        int right = 1;
        while (right < hull.size() - 1 && x(hull.get(right)) < mean) {
            right++;
        }
        Capability line = hull.size() == 1 ? new Capability(0, 0) : through(hull.get(right - 1), hull.get(right));
        return line.raised(points.stream().mapToDouble(line::shortfall).max().orElseThrow());
    }

    private static Capability through(Point left, Point right) {
        double slope = (right.expandedUncertainty() - left.expandedUncertainty()) / (x(right) - x(left));
        return new Capability(left.expandedUncertainty() - slope * x(left), slope);
    }

    private static double x(Point point) {
        return Math.abs(point.at());
    }

    public double at(double x) {
        return a + b * Math.abs(x);
    }

    /** By how much a point's U is above the line. */
    double shortfall(Point point) {
        return point.expandedUncertainty() - at(point.at());
    }

    Capability raised(double by) {
        return new Capability(a + by, b);
    }

    /** Without a coefficient that is mere rounding noise beside the U of a point. */
    Capability withoutNoise(Point point) {
        double noise = 1e-13 * point.expandedUncertainty();
        return new Capability(Math.abs(a) < noise ? 0 : a, Math.abs(b * point.at()) < noise ? 0 : b);
    }

    /** As it is stated: each coefficient to two digits, rounded upwards so that the line still covers. */
    public String statement(String input, String inputUnit, String outputUnit) {
        String x = inputUnit.isEmpty() ? "|" + input + "|" : "|" + input + " / " + grouped(inputUnit) + "|";
        BigDecimal slope = stated(b);
        String line =
                Numbers.text(stated(a)) + (slope.signum() < 0 ? " − " : " + ") + Numbers.text(slope.abs()) + " · " + x;
        return outputUnit.isEmpty() ? "U = " + line : "U = (" + line + ") " + outputUnit;
    }

    private static String grouped(String unit) {
        return unit.contains("/") ? "(" + unit + ")" : unit;
    }

    private static BigDecimal stated(double coefficient) {
        return Rounding.significant(coefficient, 10).round(STATED);
    }
}
