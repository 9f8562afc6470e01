package org.etalon.uncertainty.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.etalon.quantity.Rounding;

/** An operation on one or two numbers, with its exact partial derivatives. One of one number ignores {@code b}. */
public enum Operation {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    LESS,
    AT_MOST,
    EQUAL,
    /** The second number where the first is not zero, and otherwise zero, even if the second is undefined. */
    WHEN,
    /** The solution of y = F(y), given y and F(y). The tape solves it and differentiates it. */
    SOLUTION,
    NEGATE,
    SQRT,
    ABS,
    EXP,
    LN,
    LOG10,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH,
    NOT,
    ATAN2,
    MIN,
    MAX;

    private static final double LN_10 = Math.log(10);

    public static List<String> functionNames() {
        return Arrays.stream(values())
                .skip(SQRT.ordinal())
                .map(Operation::functionName)
                .toList();
    }

    static Optional<Operation> function(String name) {
        return Arrays.stream(values())
                .skip(SQRT.ordinal())
                .filter(each -> each.functionName().equals(name))
                .findFirst();
    }

    private String functionName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isBinary() {
        return ordinal() < NEGATE.ordinal() || ordinal() >= ATAN2.ordinal();
    }

    public double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case SOLUTION -> a;
            case NEGATE -> -a;
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case WHEN -> a == 0 ? 0 : Double.isFinite(a) ? b : Double.NaN;
            case LESS, AT_MOST, EQUAL, NOT ->
                Double.isFinite(a) && Double.isFinite(b) ? holds(a, b) ? 1 : 0 : Double.NaN;
            default -> transcendental(a, b);
        };
    }

    /** Numbers that differ by binary noise alone are equal. */
    private boolean holds(double a, double b) {
        return switch (this) {
            case LESS -> Rounding.exceeds(b, a);
            case AT_MOST -> !Rounding.exceeds(a, b);
            case EQUAL -> !Rounding.exceeds(a, b) && !Rounding.exceeds(b, a);
            default -> a == 0;
        };
    }

    private double transcendental(double a, double b) {
        return switch (this) {
            case POWER -> Math.pow(a, b);
            case EXP -> Math.exp(a);
            case LN -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case ATAN2 -> Math.atan2(a, b);
            default -> throw new IllegalStateException(name());
        };
    }

    /** ∂y/∂a where y is the result. At a corner of abs, min or max it is the slope of one side. */
    public double byFirst(double a, double b, double y) {
        return switch (this) {
            case ADD, SUBTRACT -> 1;
            case MULTIPLY -> b;
            case DIVIDE -> 1 / b;
            case POWER -> b == 0 ? 0 : b * Math.pow(a, b - 1);
            case NEGATE -> -1;
            case SQRT -> 0.5 / y;
            case ABS -> a < 0 ? -1 : 1;
            case EXP -> y;
            case LN -> 1 / a;
            case LOG10 -> 1 / (a * LN_10);
            case SIN -> Math.cos(a);
            case COS -> -Math.sin(a);
            case TAN -> 1 + y * y;
            case ASIN -> 1 / Math.sqrt((1 - a) * (1 + a));
            case ACOS -> -1 / Math.sqrt((1 - a) * (1 + a));
            case ATAN -> 1 / (1 + a * a);
            case SINH -> Math.cosh(a);
            case COSH -> Math.sinh(a);
            case TANH -> Math.pow(Math.cosh(a), -2);
            case ATAN2 -> b / (a * a + b * b);
            case MIN, MAX -> y == a ? 1 : 0;
            case LESS, AT_MOST, EQUAL, NOT, WHEN, SOLUTION -> 0;
        };
    }

    /** ∂y/∂b where y is the result. */
    public double bySecond(double a, double b, double y) {
        return switch (this) {
            case ADD -> 1;
            case SUBTRACT -> -1;
            case MULTIPLY -> a;
            case DIVIDE -> -y / b;
            case POWER -> a == 0 && b > 0 ? 0 : y * Math.log(a);
            case ATAN2 -> -a / (a * a + b * b);
            case MIN, MAX -> y == a ? 0 : 1;
            case WHEN -> a == 0 ? 0 : 1;
            default -> 0;
        };
    }
}
