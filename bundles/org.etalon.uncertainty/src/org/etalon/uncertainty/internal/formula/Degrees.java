package org.etalon.uncertainty.internal.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.etalon.quantity.Dimension;
import org.etalon.quantity.Mode;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.internal.formula.Temperature.Kind;
import org.etalon.uncertainty.internal.formula.Temperature.Size;

/**
 * Decides how the factors in °C of one product are meant. An empirical formula multiplies the number on the scale (α·t),
 * and a physical law the thermodynamic temperature (R·t). The fellow factors tell which it is; where they do not, the
 * formula is refused.
 */
record Degrees(List<Factor> factors, Place place) {

    /**
     * @param exponent the power to which the product raises it, negative for a divisor
     * @param plain whether it is a pure number that is not raised to a power
     */
    record Factor(Node node, Unit unit, Temperature temperature, double exponent, boolean plain) {

        /** The power of the kelvin that it brings to the product. */
        double kelvins() {
            return exponent * unit.dimension().exponentOf(Dimension.TEMPERATURE);
        }
    }

    /** Where the product stands in its formula. */
    enum Place {
        /** In the argument of exp or the exponent of a power. */
        EXPONENT,
        /** It is added to other temperatures, or its result is wanted as a difference. */
        TERM,
        /** It is added to 1, and to nothing else. */
        INCREMENT,
        /** Its result is wanted in °C or °F. */
        RESULT_ON_SCALE,
        ELSEWHERE
    }

    /** How a factor is meant. */
    enum Meaning {
        NUMBER_ON_SCALE,
        THERMODYNAMIC,
        EITHER
    }

    private static final List<Dimension> GAS_CONSTANTS = Stream.of("J/K", "J/(kg·K)", "J/(mol·K)")
            .map(unit -> Unit.parse(unit).dimension())
            .toList();

    /** Whether °C or °F is part of the unit. */
    static boolean countsDegrees(Unit unit) {
        return unit.hasOffset()
                || unit.mode() == Mode.DIFFERENTIAL && unit.dimension().exponentOf(Dimension.TEMPERATURE) != 0;
    }

    /** A compound unit with °C in it, such as °C/µV, or a pure number per kelvin; not a gas constant. */
    static boolean isCoefficient(Unit unit) {
        double exponent = unit.dimension().exponentOf(Dimension.TEMPERATURE);
        return countsDegrees(unit)
                ? !unit.dimension().equals(Dimension.TEMPERATURE)
                : exponent < 0 && Dimension.TEMPERATURE.power(exponent).equals(Optional.of(unit.dimension()));
    }

    Meaning of(Factor factor) {
        // 1 + t / 273.15 K is T / T₀ written out.
        boolean expansion = place == Place.INCREMENT
                && factors.stream().anyMatch(each -> each.temperature.size() == Size.SCALE_ZERO);
        if (expansion || factors.stream().anyMatch(Degrees::isOneDegree)) {
            return Meaning.NUMBER_ON_SCALE;
        }
        if (any(factor, this::isInKelvins)) {
            return besideKelvins(factor);
        }
        if (place == Place.EXPONENT
                || any(factor, fellow -> isCoefficient(fellow.unit))
                || factors.stream().anyMatch(each -> each.temperature.is(Kind.SHIFTED))) {
            return Meaning.NUMBER_ON_SCALE;
        }
        if (factor.exponent == 1 && !any(factor, fellow -> !fellow.plain)) {
            return scaled(factor);
        }
        boolean squareAlone = factors.size() == 1 && factor.exponent == 2;
        boolean constantOfAFit = factor.node instanceof Node.Sum && factor.temperature.size() == Size.LARGE;
        return squareAlone || constantOfAFit ? Meaning.EITHER : Meaning.THERMODYNAMIC;
    }

    /** Whether a thermodynamic temperature stands beside a coefficient per °C, which wants the number on the scale. */
    boolean isDoubtful(Factor factor) {
        return factor.temperature.is(Kind.THERMODYNAMIC)
                && any(factor, fellow -> isOneDegree(fellow) || countsDegrees(fellow.unit) && cancels(fellow, factor))
                && !any(factor, fellow -> fellow.temperature != Temperature.NONE && !isOneDegree(fellow));
    }

    /** Whether it is only a coefficient per kelvin that makes a factor the number on its scale. */
    boolean restsOnKelvinCoefficient(Factor factor) {
        return any(factor, fellow -> cancels(fellow, factor) && !countsDegrees(fellow.unit));
    }

    private Meaning besideKelvins(Factor factor) {
        if (any(factor, fellow -> cancels(fellow, factor))
                && !any(factor, fellow -> fellow.temperature.is(Kind.DIFFERENCE))) {
            return Meaning.NUMBER_ON_SCALE;
        }
        if (any(factor, fellow -> GAS_CONSTANTS.contains(fellow.unit.dimension()))) {
            return Meaning.THERMODYNAMIC;
        }
        if (factor.temperature.is(Kind.SHIFTED) || any(factor, fellow -> fellow.temperature.is(Kind.CONVERTED))) {
            return place == Place.EXPONENT ? Meaning.NUMBER_ON_SCALE : Meaning.EITHER;
        }
        // A sensitivity in µV/K multiplies a Celsius temperature as often as a pressure in Pa/K does a thermodynamic
        // one.
        boolean sensitivity = factor.exponent == 1
                && !any(factor, fellow -> fellow.temperature != Temperature.NONE)
                && any(factor, fellow -> fellow.exponent > 0 && fellow.kelvins() == -1);
        return sensitivity ? Meaning.EITHER : Meaning.THERMODYNAMIC;
    }

    /** Of a temperature that is multiplied by pure numbers alone. */
    private Meaning scaled(Factor factor) {
        if (place == Place.TERM || factor.node instanceof Node.Literal || !any(factor, each -> !isFixed(each.node))) {
            return Meaning.NUMBER_ON_SCALE;
        }
        return place == Place.RESULT_ON_SCALE ? Meaning.EITHER : Meaning.THERMODYNAMIC;
    }

    private boolean isInKelvins(Factor factor) {
        boolean difference = factor.temperature.is(Kind.DIFFERENCE);
        return factor.temperature.is(Kind.CONVERTED)
                || factor.kelvins() != 0 && !countsDegrees(factor.unit) && !isCoefficient(factor.unit) && !difference;
    }

    private boolean any(Factor except, Predicate<Factor> test) {
        return factors.stream().anyMatch(fellow -> fellow != except && test.test(fellow));
    }

    private static boolean cancels(Factor coefficient, Factor factor) {
        return isCoefficient(coefficient.unit) && coefficient.kelvins() * factor.exponent < 0;
    }

    /** The 1 °C of t / 1[°C], or the 100 °C of Callendar's equation. */
    private static boolean isOneDegree(Factor factor) {
        return factor.node instanceof Node.Literal literal
                && countsDegrees(literal.unit())
                && factor.temperature != Temperature.NONE
                && List.of(1.0, 100.0, 1000.0).contains(literal.value());
    }

    private static boolean isFixed(Node node) {
        return node instanceof Node.Literal
                || node instanceof Node.Reduction reduction && reduction.aggregate() == Aggregate.COUNT
                || node instanceof Node.Call call && call.arguments().stream().allMatch(Degrees::isFixed);
    }
}
