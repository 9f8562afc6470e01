package org.etalon.uncertainty.internal.formula;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding.Severity;
import org.etalon.base.Text;

/**
 * Calculates without regard to units. One kind does so at once, on series; another records the steps for later.
 *
 * @param <T> what stands for a number
 */
public interface Arithmetic<@NonNull T> {

    @Nullable
    Measure<T> lookUp(String name);

    T constant(double number);

    /** The number, if it is known now and is just one. */
    OptionalDouble known(T operand);

    /** An operation of one operand is given it twice. */
    T apply(Operation operation, T a, T b, Span span);

    /** Calculates a branch, which may be undefined wherever its condition is zero. */
    Measure<T> where(T condition, Supplier<Measure<T>> branch);

    T reduce(Aggregate aggregate, List<T> arguments, Span span);

    /** Checks an argument of a published formula, whose result is given too, as soon as its value is known. */
    void watch(T argument, Validity validity, Span span, T result);

    /** Is told how something that could be read in two ways was read. */
    void caution(Severity severity, Text text);
}
