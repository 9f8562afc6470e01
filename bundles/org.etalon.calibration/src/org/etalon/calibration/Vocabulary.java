package org.etalon.calibration;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.model.Labels;
import org.etalon.model.calibration.VerificationKind;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.Result;
import org.etalon.uncertainty.formula.Formula;

/** The names that a procedure's formulas may use, for checking and for completion. */
public final class Vocabulary {

    /** As a component's whole {@code from}: the standard's accuracy model takes the component's place. */
    public static final String STANDARD_ACCURACY = "standard.accuracy";

    /** Followed by a quantity: that result's limit at the point. */
    public static final String LIMIT = "limit.";

    /** Followed by a name: 1 if that has a value here, and otherwise 0. */
    public static final String HAS = "has.";

    /** Each, with a dot, is followed by a quantity: its value, its uncertainties, its limit, its last certificate's value. */
    public static final List<String> OF_RESULTS = List.of("result", "U", "u", "limit", "previous");

    private static final Messages MESSAGES = Messages.of(Vocabulary.class);

    private static final List<String> OF_RANGE = List.of("lower", "upper", "span", "resolution");
    private static final List<String> OF_DEVICE = List.of("division", "class", "absolute", "differential");
    private static final List<String> COLUMNS =
            List.of("reference", "indication", "expected", "deviation", "zero", "net", "correction");
    private static final List<String> OF_POINT =
            List.of("point", "n", "nStroke", "segment", "division", "standard.mpe", "sensitivity", "asLeft");
    private static final List<String> SELECTORS =
            List.of("up", "down", "rising", "falling", "all", "atZero", "atLowest", "atHighest", "asFound");
    private static final Pattern SERIES = Pattern.compile("M[1-9]\\d{0,3}");

    /** The plain names that format 1 had. A parameter may have any later one, and then hides it. */
    private static final List<String> RESERVED =
            List.of("reference", "indication", "point", "n", "nStroke", "segment", "division");

    private Vocabulary() {}

    /** The name of a part of the procedure as formulas write it: with an underscore for each hyphen or space. */
    public static String identifier(@Nullable String name) {
        return name == null ? "" : name.replace('-', '_').replace(' ', '_');
    }

    /** The names that need no readings, each with what it means. */
    public static Map<String, Text> withoutReadings(Procedure procedure) {
        Map<String, Text> names = new LinkedHashMap<>();
        for (String whose : List.of("device.", "standard.", "indication.")) {
            OF_RANGE.forEach(figure -> names.put(whose + figure, meaning(whose + figure)));
        }
        OF_DEVICE.forEach(figure -> names.put("device." + figure, meaning("device." + figure)));
        procedure
                .getParameters()
                .forEach(parameter ->
                        names.putIfAbsent(identifier(parameter.getName()), Labels.text(parameter.getLabel())));
        procedure
                .getConditions()
                .forEach(condition ->
                        names.putIfAbsent(identifier(condition.getName()), Labels.text(condition.getLabel())));
        for (Measurand measurand : procedure.getMeasurands()) {
            String prefix = identifier(measurand.getName());
            names.put(HAS + prefix, MESSAGES.text("name.hasMeasurand", label(measurand)));
            for (String figure : OF_RANGE) {
                names.putIfAbsent(prefix + "." + figure, within(label(measurand), meaning("device." + figure)));
                names.putIfAbsent(
                        prefix + ".standard." + figure, within(label(measurand), meaning("standard." + figure)));
            }
        }
        for (Choice choice : procedure.getChoices()) {
            choice.getOptions()
                    .forEach(option -> names.putIfAbsent(
                            identifier(choice.getName()) + "." + identifier(option.getName()),
                            MESSAGES.text("name.option", Labels.text(option.getLabel(), option.getName()))));
        }
        VerificationKind.VALUES.forEach(kind -> names.putIfAbsent(
                "verification." + identifier(kind.getLiteral()), meaning("verification." + kind.getLiteral())));
        names.keySet().removeIf(name -> !Formula.isName(name));
        return names;
    }

    /**
     * The names for results, limits, requirements and budgets, each with what it means. Selectors and {@link #HAS}
     * combine into more names than are listed; {@link #knows} has the last word.
     */
    public static Map<String, Text> all(Procedure procedure) {
        Map<String, Text> names = ofReadings(procedure);
        for (String stroke : List.of("up", "down")) {
            COLUMNS.forEach(column -> names.put(stroke + "." + column, within(selector(stroke), meaning(column))));
        }
        names.putAll(withoutReadings(procedure));
        return names;
    }

    /** Whether a formula of this procedure may use a name, where there are readings or where there are none. */
    public static boolean knows(Procedure procedure, String name, boolean withReadings) {
        return knowing(procedure, withReadings).test(name);
    }

    /** What a name means, with its selectors; empty if no formula of this procedure may use it. */
    public static Optional<Text> meaning(Procedure procedure, String name) {
        if (!knows(procedure, name, true)) {
            return Optional.empty();
        }
        Text listed = all(procedure).get(name);
        if (listed != null) {
            return Optional.of(listed);
        }
        String[] parts = name.split("\\.", 2);
        Text first = name.startsWith(HAS) ? meaning("has") : selector(parts[0]);
        return Optional.of(within(
                first,
                isSelector(parts[1])
                        ? selector(parts[1])
                        : meaning(procedure, parts[1]).orElse(Text.of(parts[1]))));
    }

    /** What may stand before another name, each with its dot and with what it does. */
    public static Map<String, Text> selectors() {
        Map<String, Text> selectors = new LinkedHashMap<>();
        Stream.concat(SELECTORS.stream(), IntStream.rangeClosed(1, 6).mapToObj(number -> "M" + number))
                .forEach(word -> selectors.put(word + ".", selector(word)));
        selectors.put(HAS, meaning("has"));
        return selectors;
    }

    /** As {@link #knows}, for many names. */
    public static Predicate<String> knowing(Procedure procedure, boolean withReadings) {
        Set<String> plain = new HashSet<>(withoutReadings(procedure).keySet());
        if (withReadings) {
            plain.addAll(ofReadings(procedure).keySet());
        }
        return name -> {
            boolean has = name.startsWith(HAS);
            String rest = has ? name.substring(HAS.length()) : name;
            while (withReadings && rest.contains(".") && isSelector(rest.substring(0, rest.indexOf('.')))) {
                rest = rest.substring(rest.indexOf('.') + 1);
            }
            return plain.contains(name)
                    || (plain.contains(rest) && !rest.startsWith(HAS))
                    || (has && withReadings && isSelector(rest));
        };
    }

    /** Whether a word before a dot chooses other readings, as {@code down} and {@code M3} do. */
    public static boolean isSelector(String word) {
        return SELECTORS.contains(word)
                || (word.startsWith("M") && SERIES.matcher(word).matches());
    }

    /**
     * If a component's whole formula asks for a standard's accuracy model, whose it is: a measurand's identifier, or no
     * text for the item's own.
     */
    public static Optional<String> accuracyOf(@Nullable String formula) {
        String name = Objects.toString(formula, "").strip();
        if (name.equals(STANDARD_ACCURACY)) {
            return Optional.of("");
        }
        return name.endsWith("." + STANDARD_ACCURACY) && Formula.isName(name)
                ? Optional.of(name.substring(0, name.length() - STANDARD_ACCURACY.length() - 1))
                : Optional.empty();
    }

    /** Whether one of Etalon's own names depends on the readings. */
    public static boolean needsReadings(String name) {
        String first = name.split("\\.", 2)[0];
        if (name.startsWith(HAS)) {
            return needsReadings(name.substring(HAS.length()));
        }
        return COLUMNS.contains(name)
                || OF_POINT.contains(name)
                || name.endsWith(".standard.mpe")
                || isSelector(first)
                || (name.contains(".") && OF_RESULTS.contains(first));
    }

    /** Whether Etalon itself gives the name a meaning, so that a parameter cannot have it. */
    public static boolean isReserved(String name) {
        return name.indexOf('.') < 0
                ? RESERVED.contains(name)
                : needsReadings(name)
                        || name.startsWith(HAS)
                        || Stream.of("device.", "standard.")
                                .anyMatch(whose ->
                                        name.startsWith(whose) && OF_RANGE.contains(name.substring(whose.length())));
    }

    private static Map<String, Text> ofReadings(Procedure procedure) {
        Map<String, Text> names = new LinkedHashMap<>();
        Stream.concat(COLUMNS.stream(), OF_POINT.stream()).forEach(name -> names.put(name, meaning(name)));
        names.put(HAS + "study", meaning("has.study"));
        procedure
                .getMeasurands()
                .forEach(measurand -> names.put(
                        identifier(measurand.getName()) + ".standard.mpe",
                        within(label(measurand), meaning("standard.mpe"))));
        for (Item item : Records.steps(procedure, Item.class)) {
            Records.extras(item)
                    .forEach(extra -> names.put(identifier(extra.getName()), Labels.text(extra.getLabel())));
            for (Result result : item.getResults()) {
                for (String what : OF_RESULTS) {
                    if (has(result, what)) {
                        names.putIfAbsent(
                                what + "." + identifier(result.getQuantity()),
                                MESSAGES.text("name." + what, Labels.text(result.getLabel(), result.getQuantity())));
                    }
                }
            }
        }
        names.keySet().removeIf(name -> !Formula.isName(name));
        return names;
    }

    private static boolean has(Result result, String what) {
        return switch (what) {
            case "limit" -> !result.getLimits().isEmpty();
            case "U", "u" -> result.getBudget() != null && !result.getBudget().isBlank();
            default -> true;
        };
    }

    private static Text selector(String word) {
        return SELECTORS.contains(word) ? meaning(word) : MESSAGES.text("name.series", word.substring(1));
    }

    private static Text label(Measurand measurand) {
        return Labels.text(measurand.getLabel(), measurand.getName());
    }

    private static Text meaning(String name) {
        return MESSAGES.text("name." + name);
    }

    private static Text within(Text which, Text meaning) {
        return MESSAGES.text("name.within", which, meaning);
    }
}
