package org.etalon.uncertainty.internal.formula;

import org.etalon.base.Text;
import org.etalon.quantity.Numbers;

/** Says why an operation gave no finite number. */
public final class Undefined {

    private Undefined() {}

    public static Text because(Operation operation, double a, double b, Span span) {
        if (operation == Operation.SOLUTION) {
            return Span.MESSAGES.text("undefined.solution", span);
        }
        String key = switch (operation) {
            case DIVIDE -> b == 0 ? "undefined.division" : "undefined.overflow";
            case POWER -> a <= 0 ? "undefined.power" : "undefined.overflow";
            case SQRT, LN, LOG10, ASIN, ACOS -> "undefined.domain";
            default -> "undefined.overflow";
        };
        return Span.MESSAGES.text(key, span, Numbers.text(a, 6), Numbers.text(b, 6));
    }
}
