package org.etalon.ui.budget.formula;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.calibration.Vocabulary;
import org.etalon.model.procedure.Procedure;
import org.etalon.uncertainty.formula.Formula;
import org.etalon.uncertainty.formula.FormulaException;

/**
 * The words that a formula may use in one place.
 *
 * @param names the quantities, each with what it means
 * @param selectors what may stand before a name, such as {@code up.}; with any, quantities are series
 * @param selected whether a name with selectors before it is known
 */
public record Lexicon(Map<String, String> names, Map<String, String> selectors, Predicate<String> selected) {

    /** Characters of a formula, and what is wrong with them. */
    public record Fault(int offset, int length, String message) {}

    /** A word that completes what has been typed. */
    record Offer(String word, String meaning, boolean function) {}

    private static final Messages MESSAGES = Messages.of(Lexicon.class);
    private static final List<String> CONDITIONS = List.of("if", "and", "or", "not");
    private static final Pattern LAST_WORD = Pattern.compile("(?<![\\p{L}\\p{N}_.])[\\p{L}_][\\p{L}\\p{N}_.]*$");

    /** The words of a budget's own formulas. */
    public Lexicon(Map<String, String> names) {
        this(names, Map.of(), name -> false);
    }

    /** The words of a procedure's formulas that see readings. */
    public static Lexicon of(Procedure procedure) {
        return new Lexicon(
                inWords(Vocabulary.all(procedure)),
                inWords(Vocabulary.selectors()),
                Vocabulary.knowing(procedure, true));
    }

    /** The words of a procedure's formulas that are needed before anything has been read. */
    public static Lexicon withoutReadings(Procedure procedure) {
        return new Lexicon(
                inWords(Vocabulary.withoutReadings(procedure)),
                inWords(Vocabulary.selectors()),
                Vocabulary.knowing(procedure, false));
    }

    private static Map<String, String> inWords(Map<String, org.etalon.base.Text> names) {
        Map<String, String> meanings = new LinkedHashMap<>();
        names.forEach((name, meaning) -> meanings.put(name, meaning.get()));
        return meanings;
    }

    /** The same without some names. */
    public Lexicon without(Predicate<String> barred) {
        Map<String, String> fewer = new LinkedHashMap<>(names);
        fewer.keySet().removeIf(barred);
        return new Lexicon(fewer, selectors, selected.and(barred.negate()));
    }

    private boolean knows(String name) {
        return names.containsKey(name) || selected.test(name);
    }

    /** The same with one more name. */
    public Lexicon with(String name, String meaning) {
        Map<String, String> more = new LinkedHashMap<>(names);
        more.put(name, meaning);
        return new Lexicon(more, selectors, selected);
    }

    /** A fault of grammar, or else every unknown name. An empty formula has none. */
    public List<Fault> faults(String formula) {
        try {
            return formula.isBlank()
                    ? List.of()
                    : Formula.parse(formula).references().stream()
                            .filter(use -> !knows(use.name()))
                            .map(use ->
                                    new Fault(use.offset(), use.name().length(), MESSAGES.get("unknown", use.name())))
                            .toList();
        } catch (FormulaException e) {
            return List.of(new Fault(e.offset(), e.length(), e.getMessage()));
        }
    }

    /** The name that a text ends in; empty after a number or an operator, and within a unit's brackets. */
    static String lastWord(String text) {
        Matcher word = LAST_WORD.matcher(text);
        return text.lastIndexOf('[') <= text.lastIndexOf(']') && word.find() ? word.group() : "";
    }

    /** The quantities and then the functions that start so, or have a part that does. An exact match comes first. */
    List<Offer> offers(String start) {
        String chosen = selectorsOf(start);
        String rest = start.substring(chosen.length());
        // A selector may stand before any name, but changes only those of readings.
        boolean ofReadings = !chosen.replace(Vocabulary.HAS, "").isEmpty();
        Stream<Offer> quantities = names.entrySet().stream()
                .filter(name -> !ofReadings || !name.getKey().contains(".") || Vocabulary.needsReadings(name.getKey()))
                .map(name -> new Offer(chosen + name.getKey(), name.getValue(), false))
                .filter(offer -> chosen.isEmpty() || (selectorsOf(offer.word()).equals(chosen) && knows(offer.word())));
        Stream<Offer> further = selectors.entrySet().stream()
                .map(selector -> new Offer(chosen + selector.getKey(), selector.getValue(), false))
                .filter(offer -> names.keySet().stream().anyMatch(name -> knows(offer.word() + name)));
        return Stream.of(quantities, further, chosen.isEmpty() ? functions() : Stream.<Offer>empty())
                .<Offer>flatMap(offers -> offers)
                .filter(offer -> offer.word().startsWith(start)
                        || (!rest.isEmpty() && offer.word().contains("." + rest)))
                .distinct()
                .sorted(Comparator.comparing((Offer offer) -> !offer.word().equals(start))
                        .thenComparing(offer -> !offer.word().startsWith(start)))
                .toList();
    }

    /** The selectors that a word starts with. */
    private String selectorsOf(String word) {
        String first = word.substring(0, word.indexOf('.') + 1);
        return selectors.containsKey(first) ? first + selectorsOf(word.substring(first.length())) : "";
    }

    private Stream<Offer> functions() {
        List<String> aggregates = selectors.isEmpty() ? List.of() : Formula.aggregates();
        return Stream.concat(aggregates.stream(), Formula.functions().stream())
                .distinct()
                .map(name -> new Offer(
                        name,
                        MESSAGES.get(
                                aggregates.contains(name) || CONDITIONS.contains(name)
                                        ? "function." + name
                                        : "function"),
                        true));
    }
}
