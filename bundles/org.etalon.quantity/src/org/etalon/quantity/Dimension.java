package org.etalon.quantity;

import java.util.Arrays;
import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A product of powers of the base quantities. Standard volume, which measures an amount of gas, is a base quantity of
 * its own here, so that standard flow can never pass for actual flow.
 */
public final class Dimension {

    /** Exponents are held in sixtieths, which keeps square and cube roots exact. */
    private static final int WHOLE = 60;

    private static final int LARGEST_EXPONENT = 1000;
    private static final String[] SYMBOLS = {"kg", "m", "s", "A", "K", "mol", "Nm3"};

    public static final Dimension NONE = new Dimension(new int[SYMBOLS.length]);
    public static final Dimension MASS = base(0);
    public static final Dimension LENGTH = base(1);
    public static final Dimension TIME = base(2);
    public static final Dimension CURRENT = base(3);
    public static final Dimension TEMPERATURE = base(4);
    public static final Dimension AMOUNT = base(5);
    public static final Dimension STANDARD_VOLUME = base(6);
    public static final Dimension VOLUME = LENGTH.times(LENGTH).times(LENGTH);
    public static final Dimension FORCE = MASS.times(LENGTH).over(TIME).over(TIME);
    public static final Dimension PRESSURE = FORCE.over(LENGTH).over(LENGTH);
    public static final Dimension VOLUME_FLOW = VOLUME.over(TIME);
    public static final Dimension STANDARD_FLOW = STANDARD_VOLUME.over(TIME);
    public static final Dimension MASS_FLOW = MASS.over(TIME);
    public static final Dimension FREQUENCY = NONE.over(TIME);
    public static final Dimension VOLTAGE = FORCE.times(LENGTH).over(TIME).over(CURRENT);
    public static final Dimension RESISTANCE = VOLTAGE.over(CURRENT);

    private final int[] exponents;

    private Dimension(int[] exponents) {
        this.exponents = exponents;
    }

    private static Dimension base(int index) {
        int[] exponents = new int[SYMBOLS.length];
        exponents[index] = WHOLE;
        return new Dimension(exponents);
    }

    public Dimension times(Dimension other) {
        return combine(other, 1);
    }

    public Dimension over(Dimension other) {
        return combine(other, -1);
    }

    private Dimension combine(Dimension other, int sign) {
        int[] result = exponents.clone();
        for (int i = 0; i < result.length; i++) {
            result[i] += sign * other.exponents[i];
        }
        return new Dimension(result);
    }

    /** This dimension to a power; empty if that leaves an exponent that is no simple fraction. */
    public Optional<Dimension> power(double exponent) {
        int[] result = new int[exponents.length];
        for (int i = 0; i < result.length; i++) {
            double exact = exponents[i] * exponent;
            result[i] = (int) Math.round(exact);
            if (!(Math.abs(exact - result[i]) < 1e-9) || Math.abs(exact) > WHOLE * LARGEST_EXPONENT) {
                return Optional.empty();
            }
        }
        return Optional.of(new Dimension(result));
    }

    public boolean isNone() {
        return equals(NONE);
    }

    /** The power to which one of the base dimensions, such as {@link #TEMPERATURE}, occurs. */
    public double exponentOf(Dimension base) {
        int product = 0;
        for (int i = 0; i < exponents.length; i++) {
            product += exponents[i] * base.exponents[i];
        }
        return product / (double) (WHOLE * WHOLE);
    }

    /** Whether the two differ just in that one counts standard volume where the other counts actual volume. */
    public boolean differsByReferenceConditions(Dimension other) {
        Dimension ratio = STANDARD_VOLUME.over(VOLUME);
        return equals(other.times(ratio)) || other.equals(times(ratio));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension dimension && Arrays.equals(exponents, dimension.exponents);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(exponents);
    }

    /** The coherent SI unit, such as {@code kg·m^-3}; empty for a pure number. */
    @Override
    public String toString() {
        if (equals(PRESSURE)) {
            return "Pa";
        }
        StringJoiner text = new StringJoiner("·");
        for (int i = 0; i < exponents.length; i++) {
            if (exponents[i] == WHOLE) {
                text.add(SYMBOLS[i]);
            } else if (exponents[i] != 0) {
                text.add(SYMBOLS[i] + "^" + Numbers.text(exponents[i] / (double) WHOLE));
            }
        }
        return text.toString();
    }
}
