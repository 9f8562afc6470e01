package org.etalon.report.dcc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.quantity.Dimension;
import org.etalon.quantity.Mode;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Unit;

/** Between Etalon's units and those of PTB's Digital SI (D-SI), such as {@code \kilo\pascal}. */
final class DsiUnits {

    /** Marks a unit that is not of the SI. */
    static final String OTHER = "|";

    private static final Messages MESSAGES = Messages.of(DsiUnits.class);
    private static final Map<String, String> PREFIXES =
            pairs("pico p nano n micro μ milli m centi c deci d hecto h kilo k mega M giga G");
    private static final Map<String, String> NAMES = pairs(
            "kilogram kg metre m second s ampere A kelvin K mole mol gram g pascal Pa bar bar litre L minute min hour h day d "
                    + "tonne t degreecelsius °C percent % ppm ppm newton N joule J watt W volt V ohm Ω hertz Hz radian rad degree ° mmhg mmHg torr Torr liter L meter m");
    private static final Map<String, Dimension> BASES = Map.of(
            "kilogram",
            Dimension.MASS,
            "metre",
            Dimension.LENGTH,
            "second",
            Dimension.TIME,
            "ampere",
            Dimension.CURRENT,
            "kelvin",
            Dimension.TEMPERATURE,
            "mole",
            Dimension.AMOUNT);

    /** The units of the SI, or accepted for use with it, in which results are written as they are. */
    private static final List<String> WRITTEN = Stream.of("""
            one percent pascal hecto,pascal kilo,pascal mega,pascal milli,pascal kelvin degreecelsius second minute hour \
            litre,minute,tothe{-1} litre,second,tothe{-1} litre,hour,tothe{-1} milli,litre,minute,tothe{-1} \
            metre,tothe{3},hour,tothe{-1} metre,tothe{3},minute,tothe{-1} kilogram,hour,tothe{-1} kilogram,minute,tothe{-1} \
            gram,second,tothe{-1} gram,minute,tothe{-1} tonne,hour,tothe{-1} litre milli,litre gram milli,metre \
            volt milli,volt milli,ampere ohm newton""".split(" "))
            .map(unit -> "\\" + unit.replace(',', '\\'))
            .toList();

    private static final Pattern POWER = Pattern.compile("tothe\\{([-+]?\\d)}");

    /**
     * How values in some unit are written.
     *
     * @param si the unit that they are converted to
     * @param isWhole false if the SI cannot say all of the unit, as with psi, gauge pressure or standard flow
     */
    record Notation(String name, Unit si, boolean isWhole) {}

    private DsiUnits() {}

    private static Map<String, String> pairs(String words) {
        String[] all = words.split(" ");
        return IntStream.range(0, all.length / 2)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(i -> all[2 * i], i -> all[2 * i + 1]));
    }

    static Notation notation(Unit unit) {
        Unit plain = unit.hasOffset() ? unit : unit.difference();
        for (String name : WRITTEN) {
            if (parse(name).orElseThrow().equals(plain)) {
                return new Notation(
                        name,
                        unit,
                        unit.mode() == Mode.UNSTATED || unit.dimension().equals(Dimension.TEMPERATURE));
            }
        }
        Dimension dimension = unit.dimension();
        Unit coherent = Unit.coherent(dimension);
        double standardVolume = dimension.exponentOf(Dimension.STANDARD_VOLUME);
        StringBuilder name = new StringBuilder();
        for (String base : List.of("kilogram", "metre", "second", "ampere", "kelvin", "mole")) {
            double power = dimension.exponentOf(Objects.requireNonNull(BASES.get(base)))
                    + (base.equals("metre") ? 3 * standardVolume : 0);
            if (power != 0) {
                name.append('\\').append(base).append(power == 1 ? "" : "\\tothe{" + Numbers.text(power) + "}");
            }
        }
        return new Notation(
                dimension.equals(Dimension.PRESSURE) ? "\\pascal" : name.isEmpty() ? "\\one" : name.toString(),
                coherent,
                coherent.equals(unit) && standardVolume == 0);
    }

    /** A unit outside the SI in the SI's terms, with what those cannot say. */
    static String definition(Unit unit) {
        Notation notation = notation(unit);
        String size = Numbers.text(unit.difference().convert(1, notation.si().difference()), 10);
        String zero = unit.hasOffset()
                ? ", with 0 at " + Numbers.text(unit.convert(0, notation.si()), 10) + " " + notation.name()
                : "";
        Text meaning = unit.dimension().exponentOf(Dimension.STANDARD_VOLUME) != 0
                ? MESSAGES.text("unit.standardVolume")
                : unit.dimension().equals(Dimension.PRESSURE) && unit.mode() != Mode.UNSTATED
                        ? MESSAGES.text("unit." + unit.mode())
                        : Text.of("");
        return "1 " + unit.symbol() + " = " + size + " " + notation.name() + zero + meaning.in(Language.EN);
    }

    /** Certificates spell derived units out in base units. */
    private static Unit named(Unit unit) {
        return Stream.of("Pa", "Ω", "V")
                .map(Unit::parse)
                .filter(unit::equals)
                .findFirst()
                .orElse(unit);
    }

    /** Empty for a unit that Etalon does not know. */
    static Optional<Unit> parse(String name) {
        try {
            return name.startsWith(OTHER)
                    ? Optional.of(Unit.parse(name.substring(1)))
                    : symbol(name).map(Unit::parse).map(DsiUnits::named);
        } catch (BadInputException unknown) {
            return Optional.empty();
        }
    }

    private static Optional<String> symbol(String name) {
        if (!name.startsWith("\\")) {
            return Optional.empty();
        }
        List<String> words = List.of(name.substring(1).toLowerCase(Locale.ROOT).split("\\\\", -1));
        List<String> above = new ArrayList<>();
        StringBuilder below = new StringBuilder();
        int sign = 1;
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).equals("one")) {
                continue;
            }
            if (words.get(i).equals("per") && sign > 0) {
                sign = -1;
                continue;
            }
            String prefix =
                    PREFIXES.containsKey(words.get(i)) && i + 1 < words.size() ? PREFIXES.get(words.get(i++)) : "";
            String symbol = NAMES.get(words.get(i));
            if (symbol == null) {
                return Optional.empty();
            }
            Matcher power = POWER.matcher(i + 1 < words.size() ? words.get(i + 1) : "");
            int exponent = sign;
            if (power.matches()) {
                exponent *= Integer.parseInt(power.group(1));
                i++;
            }
            String factor = prefix + symbol + (Math.abs(exponent) == 1 ? "" : "^" + Math.abs(exponent));
            if (exponent > 0) {
                above.add(factor);
            } else if (exponent < 0) {
                below.append(below.isEmpty() ? "" : "·").append(factor);
            }
        }
        String top = String.join("·", above);
        return Optional.of(
                below.isEmpty()
                        ? top
                        : (top.isEmpty() ? "1" : top) + "/" + (below.indexOf("·") < 0 ? below : "(" + below + ")"));
    }
}
