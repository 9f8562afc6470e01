package org.etalon.uncertainty.internal.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.quantity.Unit;

/** A function with units. Its equations are in plain numbers, as published, and the last gives its value. */
public enum PublishedFormula {

    /** CIPM-2007 for air with 0.04 % of carbon dioxide: Picard et al., Metrologia 45 (2008) 149. */
    AIR_DENSITY(
            "kg/m³",
            """
            T = t + 273.15
            P = 100 * p
            psv = exp(1.2378847e-5 * T^2 - 1.9121316e-2 * T + 33.93711047 - 6343.1645 / T)
            xv = h / 100 * (1.00062 + 3.14e-8 * P + 5.6e-7 * t^2) * psv / P
            a = 1.58123e-6 - 2.9331e-8 * t + 1.1043e-10 * t^2
            b = (5.707e-6 - 2.051e-8 * t) * xv + (1.9898e-4 - 2.376e-6 * t) * xv^2
            Z = 1 - P / T * (a + b) + (P / T)^2 * (1.83e-11 - 0.765e-8 * xv^2)
            rho = P * 0.02896546 / (Z * 8.314472 * T) * (1 - xv * (1 - 0.01801528 / 0.02896546))
            """,
            new Validity("t", Temperature.CELSIUS, -40, 15, 27, 80),
            new Validity("p", Unit.parse("hPa(a)"), 200, 600, 1100, 3000),
            // The trials of a Monte Carlo run are not checked, so they may pass these bounds.
            new Validity("h", Unit.PERCENT, 0, 0, 100, 100)),

    /** Air-free water of ocean isotopic composition at 101325 Pa: Tanaka et al., Metrologia 38 (2001) 301. */
    WATER_DENSITY(
            "kg/m³",
            "rho = 999.974950 * (1 - (t - 3.983035)^2 * (t + 301.797) / (522528.9 * (t + 69.34881)))",
            new Validity("t", Temperature.CELSIUS, -5, 0, 40, 100)),

    /** The international gravity formula of 1980, with the free-air correction. It is good to about 5·10⁻⁵. */
    GRAVITY(
            "m/s²",
            """
            phi = latitude * pi / 180
            g = 9.780327 * (1 + 0.0053024 * sin(phi)^2 - 0.0000058 * sin(2 * phi)^2) - 3.086e-6 * height
            """,
            new Validity("latitude", Unit.parse("°"), -90, -90, 90, 90),
            new Validity("height", Unit.parse("m"), -4000, -500, 5000, 12_000));

    private final Unit unit;
    private final String equations;
    private final List<Validity> parameters;

    PublishedFormula(String unit, String equations, Validity... parameters) {
        this.unit = Unit.parse(unit);
        this.equations = equations;
        this.parameters = List.of(parameters);
    }

    public static List<String> functionNames() {
        return Stream.of(values()).map(PublishedFormula::functionName).toList();
    }

    static Optional<PublishedFormula> function(String name) {
        return Stream.of(values())
                .filter(each -> each.functionName().equals(name))
                .findFirst();
    }

    private String functionName() {
        return name().toLowerCase(Locale.ROOT);
    }

    Unit unit() {
        return unit;
    }

    List<Validity> parameters() {
        return parameters;
    }

    /** The right side of each equation, by its left, in order. */
    Map<String, Node> equations() {
        Map<String, Node> parsed = new LinkedHashMap<>();
        equations
                .lines()
                .map(line -> line.split(" = "))
                .forEach(sides -> parsed.put(sides[0], Parser.parse(sides[1], name -> {})));
        return parsed;
    }
}
