package org.etalon.report.dcc;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.etalon.calibration.Uncertainty;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Unit;

/**
 * Values of one quantity, with or without uncertainties, and how the Digital SI writes them.
 *
 * @param stated one for each value, or none
 */
record Series(Unit unit, List<BigDecimal> values, List<Uncertainty> stated) {

    static Series of(Unit unit, List<BigDecimal> values) {
        return new Series(unit, values, List.of());
    }

    /** Adds the one value as {@code si:real}. */
    void addSingle(Tag quantity) {
        add(quantity, "");
    }

    /** Adds the values as {@code si:realListXMLList}. */
    void addList(Tag quantity) {
        add(quantity, "XMLList");
    }

    private void add(Tag quantity, String suffix) {
        DsiUnits.Notation notation = DsiUnits.notation(unit);
        Tag parent = notation.isWhole() ? quantity : quantity.add("si:hybrid");
        add(parent, suffix, notation.name(), notation.si());
        if (!notation.isWhole()) {
            String name = DsiUnits.OTHER + unit.symbol().replaceAll("\\s", "");
            add(parent, suffix, name, unit);
            quantity.otherUnits().put(name, DsiUnits.definition(unit));
        }
    }

    private void add(Tag parent, String suffix, String name, Unit target) {
        Tag real = parent.add(suffix.isEmpty() ? "si:real" : "si:realListXMLList")
                .with(
                        "si:value" + suffix,
                        joined(values, value -> unit.convert(value, target).toPlainString()))
                .with("si:unit" + suffix, name);
        if (!stated.isEmpty()) {
            real.add("si:measurementUncertaintyUnivariate" + suffix)
                    .add("si:expandedMU" + suffix)
                    .with(
                            "si:valueExpandedMU" + suffix,
                            joined(
                                    stated,
                                    each -> unit.difference()
                                            .convert(Numbers.parse(each.reported()), target.difference())
                                            .toPlainString()))
                    .with("si:coverageFactor" + suffix, joined(stated, each -> Numbers.text(each.coverageFactor(), 3)))
                    .with(
                            "si:coverageProbability" + suffix,
                            joined(stated, each -> Numbers.text(each.gum().coverageProbability(), 4)));
        }
    }

    private static <T> String joined(List<T> list, Function<T, String> text) {
        return list.stream().map(text).collect(Collectors.joining(" "));
    }
}
