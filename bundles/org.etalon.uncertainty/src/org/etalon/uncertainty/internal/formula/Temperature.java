package org.etalon.uncertainty.internal.formula;

import org.etalon.quantity.Dimension;
import org.etalon.quantity.Mode;
import org.etalon.quantity.Unit;

/**
 * What a number of degrees stands for. Its unit alone does not say, since people write temperatures and their
 * differences in °C and in K alike; its size and the way in which it was calculated often do.
 */
public record Temperature(Kind kind, Size size) {

    /** The ways in which a number of degrees can be meant. */
    public enum Kind {
        /** No temperature at all. */
        NONE,
        /** A place on the Celsius or Fahrenheit scale. */
        ON_SCALE,
        /** An interval, which is never shifted. */
        DIFFERENCE,
        /** Counted from absolute zero. */
        THERMODYNAMIC,
        /** Counted from absolute zero because the formula itself says so: t + 273.15 K. */
        CONVERTED,
        /** Kelvins that may be a temperature or a correction. */
        KELVINS,
        /** A temperature plus a constant of an empirical formula: t + 243.12 °C. */
        SHIFTED,
        /** Two named temperatures added, neither small enough to be a correction. */
        TOTAL,
        /** Degrees that may be a temperature or a difference: t₁ − t₂ + δt. */
        EITHER
    }

    /** The classes of size by which a formula is read. Nothing else about a value changes a formula's meaning. */
    public enum Size {
        ZERO,
        /** Below 10 degrees: it may well be a correction. */
        SMALL,
        MIDDLE,
        /** 150 degrees and more. In kelvins, that is a thermodynamic temperature. */
        LARGE,
        /** The 273.15 or 459.67 that lie between absolute zero and the zero of a scale, however it was rounded. */
        SCALE_ZERO
    }

    public static final Temperature NONE = new Temperature(Kind.NONE, Size.MIDDLE);

    static final Unit CELSIUS = Unit.parse("°C");
    static final Unit FAHRENHEIT = Unit.parse("°F");

    /** Of a quantity whose value is not known. */
    public static Temperature of(Unit unit) {
        return of(unit, Double.NaN);
    }

    public static Temperature of(Unit unit, double value) {
        if (!unit.dimension().equals(Dimension.TEMPERATURE)) {
            return NONE;
        }
        if (unit.mode() == Mode.DIFFERENTIAL) {
            return of(Kind.DIFFERENCE);
        }
        if (unit.hasOffset()) {
            return new Temperature(Kind.ON_SCALE, size(value, -Unit.KELVIN.convert(0, unit)));
        }
        Size size = size(unit.convert(value, Unit.KELVIN), CELSIUS.convert(0, Unit.KELVIN));
        Kind kind = switch (size) {
            case ZERO, SMALL -> Kind.DIFFERENCE;
            case MIDDLE -> Kind.KELVINS;
            case LARGE, SCALE_ZERO -> value < 0 ? Kind.DIFFERENCE : Kind.THERMODYNAMIC;
        };
        return new Temperature(kind, size);
    }

    static Temperature of(Kind kind) {
        return new Temperature(kind, Size.MIDDLE);
    }

    private static Size size(double value, double scaleZero) {
        double size = Math.abs(value);
        if (Math.abs(value - scaleZero) < scaleZero / 1000) {
            return Size.SCALE_ZERO;
        }
        return size == 0 ? Size.ZERO : size < 10 ? Size.SMALL : size >= 150 ? Size.LARGE : Size.MIDDLE;
    }

    boolean is(Kind other) {
        return kind == other;
    }

    boolean isThermodynamic() {
        return kind == Kind.THERMODYNAMIC || kind == Kind.CONVERTED;
    }

    boolean isSmall() {
        return size == Size.ZERO || size == Size.SMALL;
    }
}
