package org.etalon.report.dcc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.quantity.Numbers;
import org.etalon.report.dcc.DccColumn.Form;
import org.etalon.report.dcc.DccColumn.Meaning;

/** Reads a DCC's quantities, in the several ways in which the Digital SI 2.1 and 2.2 may write real numbers. */
final class QuantityReader {

    private static final Messages MESSAGES = Messages.of(QuantityReader.class);
    private static final Map<String, Meaning> REF_TYPES = Map.of(
            Results.NOMINAL,
            Meaning.POINT,
            "basic_nominalValue",
            Meaning.POINT,
            Results.REFERENCE,
            Meaning.REFERENCE,
            Results.INDICATION,
            Meaning.INDICATION,
            "basic_indicationValue",
            Meaning.INDICATION,
            Results.ERROR,
            Meaning.ERROR,
            "basic_correction",
            Meaning.CORRECTION,
            Results.SPAN,
            Meaning.SPAN);

    /** For a certificate with no reference types, the English names that leave no doubt. The first match counts. */
    private static final List<Map.Entry<String, Meaning>> NAMES = List.of(
            Map.entry(".*(factor|limit|permissible|uncertainty|repeatability|hysteresis).*", Meaning.OTHER),
            Map.entry("(relative )?((measurement|indication) error|error( of indication)?)", Meaning.ERROR),
            Map.entry("correction", Meaning.CORRECTION),
            Map.entry(
                    "(.* )?(indicated|displayed|measured) (value|pressure|flow|temperature)|indication",
                    Meaning.INDICATION),
            Map.entry(
                    "(calibration|reference|applied) (pressure|flow|temperature)|reference value", Meaning.REFERENCE));

    private QuantityReader() {}

    /** A quantity, or a list of unnamed quantities with a value each. Empty if it holds no real numbers. */
    static Optional<DccColumn> read(Branch holder) {
        Text name = name(holder);
        try {
            List<Form> forms = holder.name().equals("list")
                    ? joined(holder.all("quantity").stream()
                            .map(QuantityReader::forms)
                            .toList())
                    : forms(holder);
            return forms.isEmpty() ? Optional.empty() : Optional.of(new DccColumn(name, meaning(holder), forms));
        } catch (BadInputException e) {
            throw name.get().isEmpty() ? e : e.at(name);
        }
    }

    /** A coefficient may have only the label of its value. */
    static Text name(Branch holder) {
        return holder.all("name").isEmpty() ? Text.of(holder.text("real/label")) : holder.words("name");
    }

    private static Meaning meaning(Branch holder) {
        if (holder.element().hasAttribute("refType")) {
            return Stream.of(holder.element().getAttribute("refType").split("\\s+"))
                    .flatMap(type -> Stream.ofNullable(REF_TYPES.get(type)))
                    .findFirst()
                    .orElse(Meaning.OTHER);
        }
        String name = holder.words("name").in(Language.EN).toLowerCase(Locale.ROOT);
        return NAMES.stream()
                .filter(entry -> name.matches(entry.getKey()))
                .findFirst()
                .map(Map.Entry::getValue)
                .orElse(Meaning.OTHER);
    }

    private static List<Form> forms(Branch parent) {
        List<Form> forms = new ArrayList<>();
        for (Branch child : parent.children()) {
            switch (child.name()) {
                case "hybrid", "list" -> forms.addAll(forms(child));
                case "real" -> forms.add(form(child, "", child));
                case "realListXMLList" -> forms.add(form(child, "XMLList", child));
                case "realList" ->
                    forms.addAll(joined(child.all("real").stream()
                            .map(real -> List.of(form(real, "", child)))
                            .toList()));
                default -> {
                    // Words, complex numbers and metadata hold no values to read.
                }
            }
        }
        if (forms.stream().map(form -> form.values().size()).distinct().count() > 1) {
            throw MESSAGES.badInput("unequalForms");
        }
        return forms;
    }

    /** The rows' values as one column, in each of their units. */
    private static List<Form> joined(List<List<Form>> rows) {
        List<Form> forms = new ArrayList<>();
        for (int i = 0; i < rows.stream().mapToInt(List::size).min().orElse(0); i++) {
            int index = i;
            List<Form> parts = rows.stream().map(row -> row.get(index)).toList();
            boolean stated =
                    parts.stream().noneMatch(part -> part.uncertainties().isEmpty());
            forms.add(new Form(
                    oneUnit(parts.stream().map(Form::unitName).toList()),
                    parts.stream().flatMap(part -> part.values().stream()).toList(),
                    parts.stream()
                            .filter(part -> stated)
                            .flatMap(part -> part.uncertainties().stream())
                            .toList(),
                    parts.stream()
                            .filter(part -> stated)
                            .flatMap(part -> part.coverageFactors().stream())
                            .toList()));
        }
        return forms;
    }

    private static String oneUnit(List<String> names) {
        List<String> distinct = names.stream().distinct().toList();
        if (distinct.size() != 1 || distinct.getFirst().isEmpty()) {
            throw MESSAGES.badInput("oneUnit", String.join(" ", distinct));
        }
        return distinct.getFirst();
    }

    /** The list around a value may hold the unit and the uncertainty for all. */
    private static Form form(Branch real, String suffix, Branch list) {
        List<BigDecimal> values = numbers(real.text("value" + suffix));
        if (values.isEmpty() || suffix.isEmpty() && values.size() > 1) {
            throw MESSAGES.badInput("noValue", real.text("value" + suffix));
        }
        String written = real.text("unit" + suffix).isEmpty() ? list.text("listUnit") : real.text("unit" + suffix);
        String unit = oneUnit(suffix.isEmpty() ? List.of(written) : List.of(written.split("\\s+")));
        List<Branch> places = Stream.of(
                        List.of(real),
                        real.all("measurementUncertaintyUnivariate" + suffix),
                        list.all("listUnivariateUnc"),
                        list.all("listMeasurementUncertaintyUnivariate"))
                .flatMap(List::stream)
                .toList();
        for (Branch place : places) {
            for (String path : List.of(
                    "expandedUnc/uncertainty",
                    "expandedMU/valueExpandedMU",
                    "standardMU/valueStandardMU",
                    "coverageInterval/standardUnc",
                    "coverageIntervalMU/valueStandardMU")) {
                String[] steps = path.split("/");
                for (Branch stated : place.all(steps[0] + suffix)) {
                    String factor = steps[0].startsWith("expanded") ? stated.text("coverageFactor" + suffix) : "1";
                    return new Form(
                            unit,
                            values,
                            each(stated.text(steps[1] + suffix), values, BigDecimal.ZERO, "uncertainties"),
                            each(factor, values, BigDecimal.ONE, "coverageFactors"));
                }
            }
        }
        return new Form(unit, values, List.of(), List.of());
    }

    /** One number stands for all the values. */
    private static List<BigDecimal> each(String text, List<BigDecimal> values, BigDecimal least, String key) {
        List<BigDecimal> numbers = numbers(text);
        if (numbers.size() != 1 && numbers.size() != values.size()
                || numbers.stream().anyMatch(number -> number.compareTo(least) < 0)) {
            throw MESSAGES.badInput(
                    "badList",
                    MESSAGES.text(key),
                    text.length() > 80 ? text.substring(0, 80) + "…" : text,
                    values.size(),
                    least);
        }
        return numbers.size() == 1 ? Collections.nCopies(values.size(), numbers.getFirst()) : numbers;
    }

    private static List<BigDecimal> numbers(String text) {
        return text.isEmpty()
                ? List.of()
                : Stream.of(text.split("\\s+")).map(Numbers::parse).toList();
    }
}
