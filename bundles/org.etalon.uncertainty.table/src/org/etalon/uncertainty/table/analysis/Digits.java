package org.etalon.uncertainty.table.analysis;

import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;

/** Calculated numbers with as many digits as a reader needs. */
public final class Digits {
    private static final int DIGITS = 4;

    private Digits() {}

    /** A figure of the working, to four digits. */
    public static String brief(double number) {
        return Numbers.text(number, DIGITS);
    }

    public static String percent(double fraction) {
        return Numbers.text(100 * fraction, fraction > 0.99 ? 8 : DIGITS) + " %";
    }

    /** A value to the third digit of its uncertainty. */
    public static String beside(double value, double uncertainty) {
        return uncertainty > 0
                ? Numbers.text(Rounding.halfEven(
                        value, Rounding.significant(uncertainty, 3).scale()))
                : Numbers.text(value);
    }

    public static String withUnit(String number, Object unit) {
        return (number + " " + unit).strip();
    }
}
