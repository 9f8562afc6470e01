package org.etalon.quantity;

import static org.etalon.quantity.Dimension.AMOUNT;
import static org.etalon.quantity.Dimension.CURRENT;
import static org.etalon.quantity.Dimension.FORCE;
import static org.etalon.quantity.Dimension.FREQUENCY;
import static org.etalon.quantity.Dimension.LENGTH;
import static org.etalon.quantity.Dimension.MASS;
import static org.etalon.quantity.Dimension.NONE;
import static org.etalon.quantity.Dimension.PRESSURE;
import static org.etalon.quantity.Dimension.RESISTANCE;
import static org.etalon.quantity.Dimension.STANDARD_FLOW;
import static org.etalon.quantity.Dimension.STANDARD_VOLUME;
import static org.etalon.quantity.Dimension.TEMPERATURE;
import static org.etalon.quantity.Dimension.TIME;
import static org.etalon.quantity.Dimension.VOLTAGE;
import static org.etalon.quantity.Dimension.VOLUME;
import static org.etalon.quantity.Dimension.VOLUME_FLOW;

import java.math.BigDecimal;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The named units, with the sizes of the SI Brochure and NIST SP 811. They are cases of a switch, so that a unit costs
 * nothing until it is used.
 */
final class UnitTable {

    private static final Dimension ENERGY = FORCE.times(LENGTH);
    private static final String US_GALLON = "0.003785411784";
    private static final String CUBIC_FOOT = "0.028316846592";

    private UnitTable() {}

    /** The unit of a symbol in Unicode's compatibility form, with or without an SI prefix. */
    static @Nullable Unit find(String symbol) {
        Unit unit = whole(symbol);
        if (unit == null) {
            unit = prefixable(symbol);
        }
        if (unit == null && symbol.length() > 1) {
            Unit base = prefixable(symbol.substring(1));
            String prefix = prefix(symbol.charAt(0));
            unit = base == null || prefix == null ? null : base.scaled(Ratio.of(prefix));
        }
        return unit == null ? null : unit.named(symbol);
    }

    private static @Nullable String prefix(char letter) {
        return switch (letter) {
            case 'p' -> "1e-12";
            case 'n' -> "1e-9";
            case 'μ', 'u' -> "1e-6";
            case 'm' -> "1e-3";
            case 'c' -> "1e-2";
            case 'd' -> "1e-1";
            case 'h' -> "1e2";
            case 'k' -> "1e3";
            case 'M' -> "1e6";
            case 'G' -> "1e9";
            default -> null;
        };
    }

    private static @Nullable Unit prefixable(String symbol) {
        return switch (symbol) {
            case "m" -> unit(LENGTH, "1");
            case "g" -> unit(MASS, "0.001");
            case "s" -> unit(TIME, "1");
            case "A" -> unit(CURRENT, "1");
            case "K" -> Unit.KELVIN;
            case "mol" -> unit(AMOUNT, "1");
            case "rad" -> Unit.ONE;
            case "Hz" -> unit(FREQUENCY, "1");
            case "N" -> unit(FORCE, "1");
            case "gf" -> unit(FORCE, "0.00980665");
            case "Pa" -> Unit.PASCAL;
            case "bar" -> unit(PRESSURE, "1e5");
            case "Torr", "torr" -> unit(PRESSURE, "101325", "760");
            case "L", "l" -> unit(VOLUME, "0.001");
            case "J" -> unit(ENERGY, "1");
            case "W" -> unit(ENERGY.over(TIME), "1");
            case "V" -> unit(VOLTAGE, "1");
            case "Ω", "ohm", "Ohm" -> unit(RESISTANCE, "1");
            case "St" -> unit(LENGTH.times(LENGTH).over(TIME), "1e-4");
            default -> null;
        };
    }

    private static @Nullable Unit whole(String symbol) {
        return switch (symbol) {
            case "%", "%RH", "%rh", "%FS", "mol%", "vol%", "wt%" -> Unit.PERCENT;
            case "‰" -> unit(NONE, "1e-3");
            case "ppm" -> unit(NONE, "1e-6");
            case "ppb" -> unit(NONE, "1e-9");
            case "°", "deg" -> unit(NONE, "3.14159265358979323846", "180");
            // A count is a pure number, so that a frequency over a meter factor in pulse/L is a flow.
            case "pulse", "pulses", "imp", "count", "counts", "r", "rev" -> Unit.ONE;
            case "rpm", "RPM" -> unit(FREQUENCY, "1", "60");
            case "sec" -> unit(TIME, "1");
            case "min" -> unit(TIME, "60");
            case "h", "hr" -> unit(TIME, "3600");
            case "d", "day" -> unit(TIME, "86400");
            case "in" -> unit(LENGTH, "0.0254");
            case "ft" -> unit(LENGTH, "0.3048");
            case "t" -> unit(MASS, "1000");
            case "lb" -> unit(MASS, "0.45359237");
            case "lbf" -> unit(FORCE, "4.4482216152605");
            case "cP" -> unit(PRESSURE.times(TIME), "0.001");
            case "°C", "degC" -> scale(Ratio.ONE, "273.15");
            case "°F", "degF" -> scale(Ratio.of("5").over(Ratio.of("9")), "459.67");
            case "°R", "degR" -> unit(TEMPERATURE, "5", "9");
            case "m°C" -> unit(TEMPERATURE, "0.001").interval();
            default -> pressure(symbol);
        };
    }

    /** Liquid columns are the conventional ones: water of 1000 kg/m³ and mercury of 13595.1 kg/m³ at 9.80665 m/s². */
    private static @Nullable Unit pressure(String symbol) {
        return switch (symbol) {
            case "pa", "PA" -> Unit.PASCAL;
            case "KPa", "kpa", "KPA", "Kpa" -> unit(PRESSURE, "1e3");
            case "Bar", "BAR" -> unit(PRESSURE, "1e5");
            case "atm" -> unit(PRESSURE, "101325");
            case "at" -> unit(PRESSURE, "98066.5");
            case "psi", "PSI" -> unit(PRESSURE, "4.4482216152605", "0.00064516");
            case "ksi", "kpsi" -> unit(PRESSURE, "4448.2216152605", "0.00064516");
            case "psf" -> unit(PRESSURE, "4.4482216152605", "0.09290304");
            case "μmHg", "umHg" -> unit(PRESSURE, "0.133322387415");
            case "mmHg" -> unit(PRESSURE, "133.322387415");
            case "cmHg" -> unit(PRESSURE, "1333.22387415");
            case "inHg" -> unit(PRESSURE, "3386.388640341");
            case "mmH2O" -> unit(PRESSURE, "9.80665");
            case "cmH2O" -> unit(PRESSURE, "98.0665");
            case "mH2O" -> unit(PRESSURE, "9806.65");
            case "inH2O" -> unit(PRESSURE, "249.08891");
            case "ftH2O" -> unit(PRESSURE, "2989.06692");
            default -> volumeOrFlow(symbol);
        };
    }

    /** A standard volume has its bare size here; {@link Convention} says which state it is in. */
    private static @Nullable Unit volumeOrFlow(String symbol) {
        return switch (symbol) {
            case "cc" -> unit(VOLUME, "1e-6");
            case "gal", "USgal" -> unit(VOLUME, US_GALLON);
            case "UKgal", "impgal" -> unit(VOLUME, "0.00454609");
            case "bbl" -> unit(VOLUME, "0.158987294928");
            case "gpm", "GPM" -> unit(VOLUME_FLOW, US_GALLON, "60");
            case "gph", "GPH" -> unit(VOLUME_FLOW, US_GALLON, "3600");
            case "cfm", "CFM", "acfm", "ACFM" -> unit(VOLUME_FLOW, CUBIC_FOOT, "60");
            case "cfh", "CFH", "acfh", "ACFH" -> unit(VOLUME_FLOW, CUBIC_FOOT, "3600");
            case "cmh", "CMH" -> unit(VOLUME_FLOW, "1", "3600");
            case "lph", "LPH" -> unit(VOLUME_FLOW, "1e-3", "3600");
            case "lpm", "LPM" -> unit(VOLUME_FLOW, "1e-3", "60");
            case "ccm", "CCM" -> unit(VOLUME_FLOW, "1e-6", "60");
            case "Nm3", "Sm3", "sm3" -> unit(STANDARD_VOLUME, "1");
            case "NL", "Nl", "SL", "ln", "Ln", "ls", "Ls" -> unit(STANDARD_VOLUME, "1e-3");
            case "NmL", "Nml", "scc", "mln", "mLn", "mls", "mLs" -> unit(STANDARD_VOLUME, "1e-6");
            case "scf", "SCF" -> unit(STANDARD_VOLUME, CUBIC_FOOT);
            case "scfm", "SCFM" -> unit(STANDARD_FLOW, CUBIC_FOOT, "60");
            case "scfh", "SCFH" -> unit(STANDARD_FLOW, CUBIC_FOOT, "3600");
            case "slph", "SLPH" -> unit(STANDARD_FLOW, "1e-3", "3600");
            case "slpm", "SLPM", "slm", "SLM", "nlpm", "NLPM" -> unit(STANDARD_FLOW, "1e-3", "60");
            case "sccm", "SCCM" -> unit(STANDARD_FLOW, "1e-6", "60");
            default -> null;
        };
    }

    private static Unit unit(Dimension dimension, String size) {
        return new Unit("", dimension, Ratio.of(size));
    }

    private static Unit unit(Dimension dimension, String numerator, String denominator) {
        return new Unit("", dimension, Ratio.of(numerator).over(Ratio.of(denominator)));
    }

    private static Unit scale(Ratio degree, String zero) {
        return new Unit("", TEMPERATURE, degree, new BigDecimal(zero), Mode.UNSTATED);
    }
}
