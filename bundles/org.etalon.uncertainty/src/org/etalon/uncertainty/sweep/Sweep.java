package org.etalon.uncertainty.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.Input;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.gum.BudgetResult;
import org.etalon.uncertainty.gum.Estimate;
import org.etalon.uncertainty.gum.Gum;
import org.etalon.uncertainty.gum.InputEstimate;

/** A budget evaluated by the GUM at evenly spaced values of one input. Sizes in percent follow the value. */
public final class Sweep {

    /** One output at one value of the input. */
    public record Point(double at, double value, double expandedUncertainty) {}

    /** One output along the sweep, and the smallest line that covers its U, also between the points. */
    public record Curve(String output, Unit unit, List<Point> points, Capability capability) {}

    private static final Messages MESSAGES = Messages.of(Sweep.class);
    private static final int STEPS = 200;
    private static final int PEAKS = 3;
    private static final int REFINEMENTS = 24;

    private final Budget budget;
    private final InputEstimate swept;
    private final List<Curve> curves = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    /**
     * @param from in the input's unit, as is {@code to}
     * @throws BadInputException if there is no such input, or the budget cannot be evaluated somewhere in the range
     */
    public Sweep(Budget original, String input, double from, double to) {
        if (!(from < to) || !Double.isFinite(to - from)) {
            throw MESSAGES.badInput("range");
        }
        budget = EcoreUtil.copy(original);
        BudgetResult present = Gum.evaluate(budget);
        if (!present.isWellFormed()) {
            present.requireValid();
        }
        List<InputEstimate> inputs = sweepable(present);
        swept = inputs.stream()
                .filter(each -> each.name().equals(input))
                .findFirst()
                .orElseThrow(() -> MESSAGES.badInput(
                        "input",
                        input,
                        String.join(
                                ", ", inputs.stream().map(InputEstimate::name).toList())));
        List<Double> grid = grid(from, to);
        List<BudgetResult> results = grid.stream().map(this::at).toList();
        noteNewWarnings(present, grid, results);
        for (int output = 0; output < budget.getOutputs().size(); output++) {
            curves.add(curve(output, grid, results));
        }
    }

    /** The inputs that have a value of their own, those of included budgets too. */
    public static List<InputEstimate> sweepable(BudgetResult result) {
        return result.inputs().stream()
                .filter(input -> input.input().getBudget() == null)
                .toList();
    }

    public String input() {
        return swept.name();
    }

    public Unit inputUnit() {
        return swept.unit();
    }

    /** One for each output, in the budget's order. */
    public List<Curve> curves() {
        return List.copyOf(curves);
    }

    /** The first warning about each quantity that has none at the budget's own values. */
    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** The capability of a curve, as it is stated. */
    public String statement(Curve curve) {
        return curve.capability.statement(
                input(), inputUnit().symbol(), curve.unit.difference().symbol());
    }

    /** Zero is always among the values that pass it, since |x| has its corner there. */
    private static List<Double> grid(double from, double to) {
        TreeSet<Double> grid = new TreeSet<>(List.of(from, to));
        for (int i = 1; i < STEPS; i++) {
            double x = (from * (STEPS - i) + to * i) / STEPS;
            grid.add(Math.abs(x) < 1e-9 * (to - from) ? 0 : Rounding.decimal(x).doubleValue());
        }
        if (from < 0 && to > 0) {
            grid.add(0.0);
        }
        return List.copyOf(grid);
    }

    private BudgetResult at(double x) {
        Input input = swept.input();
        input.setValue(BigDecimal.valueOf(x));
        try {
            return Gum.evaluate(budget).requireValid();
        } catch (BadInputException e) {
            throw MESSAGES.badInput("at", input(), Numbers.text(x), inputUnit(), e.text());
        }
    }

    private void noteNewWarnings(BudgetResult present, List<Double> grid, List<BudgetResult> results) {
        List<Object> warned = new ArrayList<>();
        present.findings().stream().filter(Sweep::isWarning).forEach(finding -> warned.add(finding.place()));
        for (int i = 0; i < grid.size(); i++) {
            for (Finding finding : results.get(i).findings()) {
                if (isWarning(finding) && !warned.contains(finding.place())) {
                    warned.add(finding.place());
                    findings.add(Finding.warning(
                            MESSAGES.text("at", input(), Numbers.text(grid.get(i)), inputUnit(), finding.message()),
                            null));
                }
            }
        }
    }

    private static boolean isWarning(Finding finding) {
        return finding.severity() == Finding.Severity.WARNING;
    }

    private Curve curve(int output, List<Double> grid, List<BudgetResult> results) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < grid.size(); i++) {
            points.add(point(grid.get(i), results.get(i), output));
        }
        Capability line = Capability.covering(points);
        List<Point> all = new ArrayList<>(points);
        nearestPeaks(points, line).forEach(i -> all.add(peak(points, i, line, output)));
        all.sort(Comparator.comparingDouble(Point::at));
        double shortfall = all.stream().mapToDouble(line::shortfall).max().orElseThrow();
        Point touching = all.stream()
                .filter(point -> line.shortfall(point) == shortfall)
                .findFirst()
                .orElseThrow();
        all.removeIf(point -> point != touching && !points.contains(point));
        Estimate estimate = results.getFirst().outputs().get(output);
        return new Curve(
                estimate.name(),
                estimate.unit(),
                all.stream().distinct().toList(),
                line.raised(shortfall)
                        .withoutNoise(
                                Collections.max(points, Comparator.comparingDouble(point -> Math.abs(point.at)))));
    }

    /** The indices of the points at which U comes closest to the line, and so may pass it nearby. */
    private static List<Integer> nearestPeaks(List<Point> points, Capability line) {
        List<Integer> peaks = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            double here = line.shortfall(points.get(i));
            if ((i == 0 || here >= line.shortfall(points.get(i - 1)))
                    && (i == points.size() - 1 || here > line.shortfall(points.get(i + 1)))) {
                peaks.add(i);
            }
        }
        peaks.sort(Comparator.comparingDouble(i -> -line.shortfall(points.get(i))));
        return peaks.subList(0, Math.min(PEAKS, peaks.size()));
    }

    /** Climbs from a point in ever shorter steps, which also finds the edge where k jumps. */
    private Point peak(List<Point> points, int index, Capability line, int output) {
        double from = points.getFirst().at;
        double to = points.getLast().at;
        Point best = points.get(index);
        for (int i = 1; i <= REFINEMENTS; i++) {
            double centre = best.at;
            for (int side = -1; side <= 1; side += 2) {
                double x = centre + side * Math.scalb((to - from) / STEPS, -i);
                if (x > from && x < to) {
                    Point other = point(x, at(x), output);
                    boolean higher = line.shortfall(other) - line.shortfall(best) > 1e-12 * best.expandedUncertainty;
                    best = higher ? other : best;
                }
            }
        }
        return best;
    }

    private static Point point(double x, BudgetResult result, int output) {
        Estimate estimate = result.outputs().get(output);
        return new Point(x, estimate.value(), estimate.expandedUncertainty());
    }
}
