package org.etalon.uncertainty.formula;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.etalon.base.Messages;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;

/** A number or a series of numbers, with a unit. Immutable. */
public final class Value {

    private final double[] numbers;
    private final boolean series;
    private final Unit unit;
    private final int earliest;
    private final int latest;

    private Value(double[] numbers, boolean series, Unit unit) {
        this(numbers, series, unit, 0, numbers.length - 1);
    }

    private Value(double[] numbers, boolean series, Unit unit, int earliest, int latest) {
        this.earliest = earliest;
        this.latest = latest;
        this.numbers = numbers;
        this.series = series;
        this.unit = unit;
    }

    public static Value of(double number) {
        return of(number, Unit.ONE);
    }

    public static Value of(double number, Unit unit) {
        return new Value(new double[] {number}, false, unit);
    }

    public static Value of(Quantity quantity) {
        return of(quantity.value().doubleValue(), quantity.unit());
    }

    /** A series, which may be empty. */
    public static Value series(double[] numbers, Unit unit) {
        return new Value(numbers.clone(), true, unit);
    }

    /** The same series, with the indices of the elements that were read first and last. */
    public Value timed(int earliestIndex, int latestIndex) {
        return new Value(numbers, series, unit, earliestIndex, latestIndex);
    }

    /** The index of the element that {@code first} gives. */
    public int earliest() {
        return earliest;
    }

    /** The index of the element that {@code last} gives. */
    public int latest() {
        return latest;
    }

    public Unit unit() {
        return unit;
    }

    public boolean isSeries() {
        return series;
    }

    public int size() {
        return numbers.length;
    }

    /** The elements of a series, or the one number. */
    public double[] numbers() {
        return numbers.clone();
    }

    /**
     * The number, or the only element of a series.
     *
     * @throws org.etalon.base.BadInputException for a series of any other length
     */
    public double number() {
        if (numbers.length != 1) {
            throw Messages.of(Value.class).badInput("notOneNumber", numbers.length);
        }
        return numbers[0];
    }

    /** @throws org.etalon.base.BadInputException if the units do not convert */
    public Value to(Unit target) {
        return new Value(
                Arrays.stream(numbers).map(unit.to(target)::apply).toArray(), series, target, earliest, latest);
    }

    /** The {@link #number()} in a unit. */
    public double in(Unit target) {
        return unit.convert(number(), target);
    }

    @Override
    public String toString() {
        String text = Arrays.stream(numbers).mapToObj(Numbers::text).collect(Collectors.joining(", "));
        return ((series ? "(" + text + ")" : text) + " " + unit).strip();
    }
}
