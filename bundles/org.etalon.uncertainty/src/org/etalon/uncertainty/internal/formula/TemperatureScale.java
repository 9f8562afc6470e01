package org.etalon.uncertainty.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.etalon.quantity.Unit;

/** Finds the scale for which a formula was written, so that a temperature given on the other can be converted first. */
final class TemperatureScale {

    private TemperatureScale() {}

    /** The formula's own constants decide; then its named coefficients; then its temperatures. In doubt it is °C. */
    static Unit of(Node root, Function<String, Optional<Unit>> names) {
        List<Unit> constants = new ArrayList<>();
        List<Unit> named = new ArrayList<>();
        root.visit(node -> {
            if (node instanceof Node.Literal literal) {
                constants.add(literal.unit());
            } else if (node instanceof Node.Name name) {
                names.apply(name.name()).ifPresent(named::add);
            }
        });
        List<Unit> coefficients = named.stream().filter(Degrees::isCoefficient).toList();
        return Stream.of(constants, coefficients, named)
                .map(units -> units.stream().filter(Degrees::countsDegrees).toList())
                .filter(units -> !units.isEmpty())
                .findFirst()
                .filter(units -> units.stream().allMatch(TemperatureScale::isFahrenheit))
                .map(units -> Temperature.FAHRENHEIT)
                .orElse(Temperature.CELSIUS);
    }

    /** The size of a compound unit does not show which degree is in it. */
    private static boolean isFahrenheit(Unit unit) {
        return Stream.of("°F", "℉", "degF").anyMatch(unit.symbol()::contains);
    }
}
