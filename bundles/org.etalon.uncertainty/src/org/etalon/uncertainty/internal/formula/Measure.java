package org.etalon.uncertainty.internal.formula;

import org.eclipse.jdt.annotation.NonNull;
import org.etalon.quantity.Unit;

/**
 * What an {@link Arithmetic} calculates with, and the unit that it is in.
 *
 * @param bareZero whether it is a zero that was written without a unit, and so is zero in any
 */
public record Measure<@NonNull T>(T number, Unit unit, Temperature temperature, boolean bareZero) {

    public Measure(T number, Unit unit, Temperature temperature) {
        this(number, unit, temperature, false);
    }

    public Measure(T number, Unit unit) {
        this(number, unit, Temperature.of(unit));
    }

    /** Another number that is meant in the same way. */
    public Measure<T> with(T other) {
        return new Measure<>(other, unit, temperature, bareZero);
    }
}
