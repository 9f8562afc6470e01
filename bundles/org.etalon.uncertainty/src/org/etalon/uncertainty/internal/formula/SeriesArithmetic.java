package org.etalon.uncertainty.internal.formula;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding.Severity;
import org.etalon.base.Text;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.formula.FormulaException;
import org.etalon.uncertainty.formula.Scope;
import org.etalon.uncertainty.formula.Value;

/** Calculates at once and element by element; a single number goes with every element of a series. */
public final class SeriesArithmetic implements Arithmetic<SeriesArithmetic.Elements> {

    /** A series, with the indices of its earliest and its latest element; or a single number as an array of one. */
    record Elements(double[] all, boolean series, int earliest, int latest) {

        double at(int index) {
            return all[series ? index : 0];
        }
    }

    private final Scope scope;
    /** The conditions of the branches that are being calculated. */
    private final Deque<Elements> conditions = new ArrayDeque<>();

    private SeriesArithmetic(Scope scope) {
        this.scope = scope;
    }

    public static Value evaluate(Node root, Scope scope, @Nullable Unit unit) {
        Interpreter<Elements> interpreter = new Interpreter<>(new SeriesArithmetic(scope), root);
        Measure<Elements> result = unit == null ? interpreter.evaluate() : interpreter.evaluate(unit);
        Elements elements = result.number();
        return elements.series
                ? Value.series(elements.all, result.unit()).timed(elements.earliest, elements.latest)
                : Value.of(elements.at(0), result.unit());
    }

    @Override
    public @Nullable Measure<Elements> lookUp(String name) {
        Value value = scope.valueOf(name);
        if (value == null) {
            return null;
        }
        double[] numbers = value.numbers();
        if (!Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw Span.MESSAGES.badInput("name.notFinite", name);
        }
        Temperature temperature = Temperature.of(value.unit());
        if (!temperature.is(Temperature.Kind.NONE) && numbers.length > 0) {
            temperature = Temperature.of(value.unit(), Aggregate.LARGEST.of(numbers));
        }
        return new Measure<>(
                new Elements(numbers, value.isSeries(), value.earliest(), value.latest()), value.unit(), temperature);
    }

    @Override
    public Measure<Elements> where(Elements condition, Supplier<Measure<Elements>> branch) {
        conditions.push(condition);
        try {
            return branch.get();
        } finally {
            conditions.pop();
        }
    }

    /** Whether any branch takes an element of a series of some length; for -1, whether it takes any element. */
    private boolean matters(int index, int length) {
        return conditions.stream()
                .allMatch(condition -> index >= 0 && condition.series && condition.all.length == length
                        ? condition.all[index] != 0
                        : Arrays.stream(condition.all).anyMatch(each -> each != 0));
    }

    @Override
    public Elements constant(double number) {
        return new Elements(new double[] {number}, false, 0, 0);
    }

    @Override
    public OptionalDouble known(Elements operand) {
        return operand.series ? OptionalDouble.empty() : OptionalDouble.of(operand.at(0));
    }

    @Override
    public Elements apply(Operation operation, Elements a, Elements b, Span span) {
        if (a.series && b.series) {
            requireSameLength(a, b, span);
        }
        boolean series = a.series || b.series;
        Elements shape = a.series ? a : b;
        double[] result = new double[shape.all.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = operation.apply(a.at(i), b.at(i));
            if (!Double.isFinite(result[i]) && matters(series ? i : -1, result.length)) {
                Text cause = Undefined.because(operation, a.at(i), b.at(i), span);
                throw new FormulaException(cause, span.start(), span.end() - span.start(), series ? i : -1);
            }
        }
        return new Elements(result, series, shape.earliest, shape.latest);
    }

    @Override
    public Elements reduce(Aggregate aggregate, List<Elements> arguments, Span span) {
        if (!matters(-1, 0)) {
            return constant(Double.NaN);
        }
        double[] x = aggregate.takesPairs()
                ? arguments.getFirst().all
                : arguments.stream()
                        .flatMapToDouble(each -> Arrays.stream(each.all))
                        .toArray();
        if (x.length < aggregate.fewest()) {
            throw span.error("series.few", span, aggregate.fewest(), x.length);
        }
        double result;
        if ((aggregate == Aggregate.FIRST || aggregate == Aggregate.LAST) && arguments.size() == 1) {
            result = x[aggregate == Aggregate.FIRST ? arguments.getFirst().earliest : arguments.getFirst().latest];
        } else if (aggregate.takesPairs()) {
            requireSameLength(arguments.getFirst(), arguments.getLast(), span);
            result = aggregate.of(x, arguments.getLast().all);
        } else {
            try {
                result = aggregate.of(x);
            } catch (BadInputException e) {
                throw span.error(e.text());
            }
        }
        if (!Double.isFinite(result)) {
            throw span.error(aggregate.takesPairs() ? "series.noLine" : "undefined.overflow", span);
        }
        return constant(result);
    }

    private static void requireSameLength(Elements a, Elements b, Span span) {
        if (a.all.length != b.all.length) {
            throw span.error("series.lengths", span, a.all.length, b.all.length);
        }
    }

    @Override
    public void watch(Elements argument, Validity validity, Span span, Elements result) {
        for (int i = 0; i < argument.all.length; i++) {
            if (matters(argument.series ? i : -1, argument.all.length)) {
                validity.check(argument.all[i], span).ifPresent(finding -> {
                    if (finding.severity() == Severity.ERROR) {
                        throw span.error(finding.message());
                    }
                    scope.caution(finding.message());
                });
            }
        }
    }

    @Override
    public void caution(Severity severity, Text text) {
        // A value has no findings; the manual states the rules that the cautions recall.
    }
}
