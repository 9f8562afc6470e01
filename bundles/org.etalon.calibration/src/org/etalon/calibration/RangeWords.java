package org.etalon.calibration;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.etalon.base.Messages;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;

/** A range as people write it, such as {@code 0..1.6MPa} or {@code -100 kPa ~ 2 MPa}, in the unit of its upper limit. */
public record RangeWords(BigDecimal lower, BigDecimal upper, Unit unit) {

    private static final Messages MESSAGES = Messages.of(RangeWords.class);
    private static final Pattern BETWEEN_LIMITS = Pattern.compile("\\.\\.|[~～…]|\\sto\\s");

    /**
     * Reads a range that states its unit.
     *
     * @throws BadInputException if it is none, or its limits are not in rising order
     */
    public static RangeWords parse(String words) {
        return parse(words, true);
    }

    static RangeWords parse(String words, boolean needsUnit) {
        String[] limits = BETWEEN_LIMITS.split(words, -1);
        if (limits.length != 2 || words.contains("...")) {
            throw MESSAGES.badInput("setup.range", words);
        }
        Quantity upper = Quantity.parse(limits[1]);
        Unit unit = upper.unit();
        if (needsUnit && unit.symbol().isEmpty()) {
            throw MESSAGES.badInput("setup.range", words);
        }
        BigDecimal lower = Quantity.parse(limits[0], unit).to(unit).value();
        if (lower.compareTo(upper.value()) >= 0) {
            throw MESSAGES.badInput("emptyRange", lower, upper.value());
        }
        return new RangeWords(lower, upper.value(), unit);
    }

    /** Whether the other is the same range, in whatever unit. */
    public boolean isSameAs(RangeWords other) {
        return unit.isConvertibleTo(other.unit)
                && unit.mode() == other.unit.mode()
                && unit.convert(lower, other.unit).compareTo(other.lower) == 0
                && unit.convert(upper, other.unit).compareTo(other.upper) == 0;
    }

    @Override
    public String toString() {
        return lower.toPlainString() + ".." + upper.toPlainString() + " " + unit.symbol();
    }
}
