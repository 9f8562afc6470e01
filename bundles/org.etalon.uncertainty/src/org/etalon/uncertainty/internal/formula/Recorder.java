package org.etalon.uncertainty.internal.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding.Severity;
import org.etalon.base.Text;
import org.etalon.quantity.Unit;

/** Writes formulas on a {@link Tape}. Constants are folded, and a step that was taken before is not taken again. */
public final class Recorder implements Arithmetic<Integer> {

    private static final int LARGEST_MULTIPLIED_POWER = 16;

    private record Operands(Operation operation, int a, int b) {}

    private final Map<String, Measure<Integer>> names = new HashMap<>();
    private final List<Double> slots = new ArrayList<>();
    private final Map<Double, Integer> constants = new HashMap<>();
    private final Map<Operands, Integer> taken = new HashMap<>();
    private final List<Tape.Step> steps = new ArrayList<>();
    private final Map<Integer, FixedPoint> equations = new HashMap<>();
    private final List<Tape.Watch> watches = new ArrayList<>();
    private String scope = "";
    private int formula;
    private int branches;
    private BiConsumer<Severity, Text> cautions = (severity, text) -> {};

    /** Sets the first slots aside for so many inputs. */
    public Recorder(int inputs) {
        for (int i = 0; i < inputs; i++) {
            newSlot(Double.NaN);
        }
    }

    /** Lets later formulas use a slot by name. */
    public void define(String name, Measure<Integer> slot) {
        names.put(name, slot);
    }

    public boolean isDefined(String name) {
        return names.containsKey(name);
    }

    /**
     * Turns to the next formula.
     *
     * @param index what its steps give as {@link Tape.Step#formula()}
     * @param prefix what precedes its names in their definitions
     */
    public void begin(int index, String prefix, BiConsumer<Severity, Text> listener) {
        formula = index;
        scope = prefix;
        cautions = listener;
    }

    /** Records a formula, and gives the slot of its result in a unit. */
    public Measure<Integer> write(Node root, Unit unit) {
        return new Interpreter<>(this, root).evaluate(unit);
    }

    /** Records a formula that uses its own result by a name. */
    public Measure<Integer> solve(Node root, Unit unit, String name) {
        int guess = newSlot(Double.NaN);
        int first = steps.size();
        Measure<Integer> value;
        try {
            define(name, new Measure<>(guess, unit));
            value = write(root, unit);
        } finally {
            names.remove(name);
        }
        BitSet varying = new BitSet();
        varying.set(guess);
        List<Tape.Step> loop = new ArrayList<>();
        for (Tape.Step step : steps.subList(first, steps.size())) {
            if (varying.get(step.a()) || varying.get(step.b())) {
                varying.set(step.result());
                loop.add(step);
            }
        }
        int solution = apply(Operation.SOLUTION, guess, value.number(), root.span());
        equations.put(solution, new FixedPoint(guess, value.number(), loop));
        return value.with(solution);
    }

    public Tape tape() {
        return new Tape(slots.stream().mapToDouble(Double::doubleValue).toArray(), steps, equations, watches);
    }

    @Override
    public @Nullable Measure<Integer> lookUp(String name) {
        return names.get(scope + name);
    }

    @Override
    public void watch(Integer argument, Validity validity, Span span, Integer result) {
        watches.add(new Tape.Watch(argument, validity, span, result));
    }

    @Override
    public Integer constant(double number) {
        return constants.computeIfAbsent(number, this::newSlot);
    }

    @Override
    public OptionalDouble known(Integer operand) {
        double value = slots.get(operand);
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    @Override
    public Integer apply(Operation operation, Integer a, Integer b, Span span) {
        double first = slots.get(a);
        double second = slots.get(b);
        if (!Double.isNaN(first) && !Double.isNaN(second)) {
            double result = operation.apply(first, second);
            if (Double.isFinite(result)) {
                return constant(result);
            }
            if (branches == 0) {
                throw span.error(Undefined.because(operation, first, second, span));
            }
        }
        if (operation == Operation.POWER
                && second == Math.rint(second)
                && second >= 1
                && second <= LARGEST_MULTIPLIED_POWER) {
            return multiplied(a, (int) second, span);
        }
        return taken.computeIfAbsent(new Operands(operation, a, b), operands -> {
            int result = newSlot(Double.NaN);
            steps.add(new Tape.Step(operation, a, b, result, span, formula));
            return result;
        });
    }

    /** A whole power by repeated squaring, which is many times faster than {@link Math#pow}. */
    private Integer multiplied(Integer base, int exponent, Span span) {
        if (exponent == 1) {
            return base;
        }
        Integer half = multiplied(base, exponent / 2, span);
        Integer square = apply(Operation.MULTIPLY, half, half, span);
        return exponent % 2 == 0 ? square : apply(Operation.MULTIPLY, square, base, span);
    }

    @Override
    public Measure<Integer> where(Integer condition, Supplier<Measure<Integer>> branch) {
        branches++;
        try {
            return branch.get();
        } finally {
            branches--;
        }
    }

    @Override
    public Integer reduce(Aggregate aggregate, List<Integer> arguments, Span span) {
        if (aggregate != Aggregate.SUM && aggregate != Aggregate.MEAN) {
            throw span.error("series.budget", span);
        }
        Integer sum = arguments.stream()
                .reduce((a, b) -> apply(Operation.ADD, a, b, span))
                .orElseThrow();
        return aggregate == Aggregate.SUM ? sum : apply(Operation.DIVIDE, sum, constant(arguments.size()), span);
    }

    @Override
    public void caution(Severity severity, Text text) {
        cautions.accept(severity, text);
    }

    private Integer newSlot(Double value) {
        slots.add(value);
        return slots.size() - 1;
    }
}
