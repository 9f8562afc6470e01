package org.etalon.report.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.model.Labels;
import org.etalon.model.budget.Correlation;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.report.DecimalColumn;
import org.etalon.report.Markup;
import org.etalon.uncertainty.gum.BudgetResult;
import org.etalon.uncertainty.gum.ComponentEstimate;
import org.etalon.uncertainty.gum.Contribution;
import org.etalon.uncertainty.gum.Estimate;
import org.etalon.uncertainty.gum.InputEstimate;

/** What the library's element {@code Budgets} sees of one output of a budget. */
public final class BudgetFields {

    private static final String NONE = "—";

    /** A figure with this many digits was calculated, and not typed. */
    private static final int ENDLESS = 14;

    /** What a column of the table has room for. */
    private static final int DIGITS = 8;

    private BudgetFields() {}

    public static Fields of(BudgetResult result, Estimate output) {
        Map<String, DecimalColumn> columns = new HashMap<>();
        List<Fields> rows = new ArrayList<>();
        for (InputEstimate input : result.inputs()) {
            List<Contribution> own = output.contributions().stream()
                    .filter(row -> row.input().input() == input.input())
                    .toList();
            if (input.components().isEmpty()) {
                rows.add(row(input, true, columns, Map.of())
                        .with("source", Messages.of(BudgetFields.class).text("exact"))
                        .with("distribution", NONE)
                        .with("type", NONE));
            }
            for (Contribution row : own) {
                ComponentEstimate component = row.component();
                rows.add(row(
                                input,
                                row == own.getFirst(),
                                columns,
                                Map.of(
                                        "u", significant(component.standardUncertainty()),
                                        "sensitivity",
                                                row.sensitivity().isPresent()
                                                        ? Numbers.text(
                                                                row.sensitivity()
                                                                        .getAsDouble(),
                                                                4)
                                                        : NONE,
                                        "contribution", significant(row.uncertainty()),
                                        "dof", Numbers.text(component.dof(), 3),
                                        "share", row.counts() ? percent(row.share()) : "†"))
                        .with("source", component.label())
                        .with("distribution", component.shapeName())
                        .with("type", component.isTypeA() ? "A" : "B"));
            }
        }
        String unit = output.unit().symbol();
        String interval = output.unit().difference().symbol();
        return new Fields()
                .with("formula", formulas(List.of(output)))
                .with("rows", rows)
                .with("unit", interval)
                .with("symbol", Markup.symbol(output.name()))
                .with("value", withUnit(output.reported().value(), unit))
                .with("u", withUnit(significant(output.standardUncertainty()), interval))
                .with("dof", output.dof() >= 1e6 ? "∞" : Numbers.text(output.dof(), 3))
                .with("k", Numbers.text(output.coverageFactor(), 3))
                .with("U", withUnit(output.reported().uncertainty(), interval))
                .with("hasGroups", output.contributions().stream().anyMatch(row -> !row.counts()))
                .with(
                        "correlations",
                        result.budget().getCorrelations().stream()
                                .map(BudgetFields::correlation)
                                .toList());
    }

    /** The outputs' formulas, a line each. */
    public static Markup formulas(List<Estimate> outputs) {
        return Markup.join(outputs.stream()
                .<Text>flatMap(output -> Stream.of(
                        Text.of("\n"),
                        Markup.symbol(output.name()),
                        Text.of(" = "),
                        Markup.formula(output.output().getFormula())))
                .skip(1)
                .toArray(Text[]::new));
    }

    private static Fields row(
            InputEstimate input, boolean first, Map<String, DecimalColumn> columns, Map<String, String> numbers) {
        Text label = Labels.text(input.input().getLabel());
        Fields row = new Fields()
                .with(
                        "quantity",
                        first
                                ? Markup.join(
                                        Markup.symbol(input.name()),
                                        language -> label.in(language).isEmpty() ? "" : " " + label.in(language))
                                : "")
                .with("value", first ? estimate(input) : "")
                .with("unit", input.unit().symbol());
        for (String name : List.of("u", "sensitivity", "contribution", "dof", "share")) {
            row.with(
                    name,
                    columns.computeIfAbsent(name, key -> new DecimalColumn(DIGITS))
                            .add(compact(numbers.getOrDefault(name, NONE))));
        }
        return row;
    }

    /** With an exponent if its zeros would make it too wide. */
    private static String compact(String cell) {
        return Numbers.tryParse(cell)
                .filter(number -> cell.replace(".", "").length() > DIGITS - 1
                        && Math.abs(number.precision() - number.scale()) > 2)
                .map(number -> number.scale() > 0 ? number : number.stripTrailingZeros())
                .map(number -> number.movePointLeft(number.precision() - number.scale() - 1)
                                .round(new MathContext(number.precision()))
                                .toPlainString()
                        + "e" + (number.precision() - number.scale() - 1))
                .orElse(cell);
    }

    /** To the third digit of its uncertainty at most, since a mean has no end. A mean that is taken as exact is cut short too. */
    private static String estimate(InputEstimate input) {
        BigDecimal value = Rounding.decimal(input.value()).stripTrailingZeros();
        int places = input.standardUncertainty() == 0
                ? value.precision() < ENDLESS
                        ? value.scale()
                        : Rounding.significant(input.value(), DIGITS).scale()
                : Rounding.significant(input.standardUncertainty(), 3).scale();
        return Numbers.text(value.scale() > places ? Rounding.halfEven(input.value(), places) : value);
    }

    private static Markup correlation(Correlation correlation) {
        return Markup.join(
                Markup.symbol("r"),
                Text.of("("),
                Markup.symbol(correlation.getFirst()),
                Text.of(", "),
                Markup.symbol(correlation.getSecond()),
                correlation.getCoefficient() == null
                        ? Messages.of(BudgetFields.class).text("fromReadings")
                        : Text.of(") = " + Numbers.text(correlation.getCoefficient())));
    }

    /** Three significant digits. */
    public static String significant(double value) {
        return Numbers.text(Rounding.significant(value, 3));
    }

    public static String percent(double share) {
        return Rounding.halfEven(100 * share, 1).toPlainString();
    }

    public static String withUnit(String number, String unit) {
        return unit.isEmpty() ? number : number + "\u00a0" + unit;
    }
}
