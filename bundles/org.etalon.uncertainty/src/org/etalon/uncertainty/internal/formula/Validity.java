package org.etalon.uncertainty.internal.formula;

import java.util.Optional;
import org.etalon.base.Finding;
import org.etalon.base.Text;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;

/**
 * One argument of a published formula, with the range for which the formula was published. Beyond that range it is
 * extrapolated with a warning, up to bounds past which the argument can only be a slip.
 */
public record Validity(String name, Unit unit, double lowest, double low, double high, double highest) {

    /** What is to be said of a value in the {@link #unit}, as an argument of the call. */
    public Optional<Finding> check(double value, Span call) {
        if (!Rounding.exceeds(low, value) && !Rounding.exceeds(value, high)) {
            return Optional.empty();
        }
        boolean slip = Rounding.exceeds(lowest, value) || Rounding.exceeds(value, highest);
        Text text = Span.MESSAGES.text(
                slip ? "validity.refused" : "validity.exceeded",
                call,
                Numbers.text(value, 6),
                Numbers.text(low),
                Numbers.text(high),
                unit);
        return Optional.of(slip ? Finding.error(text, null) : Finding.warning(text, null));
    }
}
