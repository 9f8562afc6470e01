package org.etalon.uncertainty.table;

import static org.etalon.uncertainty.table.BudgetTable.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.etalon.base.Language;
import org.etalon.model.Labels;
import org.etalon.model.budget.Budget;
import org.etalon.model.common.Label;
import org.etalon.quantity.Rounding;
import org.etalon.table.Styled;
import org.etalon.table.TableWriter;
import org.etalon.uncertainty.gum.BudgetResult;
import org.etalon.uncertainty.gum.ComponentEstimate;
import org.etalon.uncertainty.gum.Contribution;
import org.etalon.uncertainty.gum.Estimate;

/**
 * A budget laid out for a reader, after EA-4/02, table 4.1: the model, then for each output a row for each source, with
 * every figure that is needed to check it by hand, and the result. It is not read back; {@link BudgetTable} is.
 */
public final class AssessorSheet {

    private static final int DIGITS = 5;
    private static final List<String> COLUMNS = List.of(
            "quantity",
            "value",
            "unit",
            "source",
            "type",
            "distribution",
            "size",
            "divisor",
            "u",
            "sensitivity",
            "contribution",
            "dof",
            "share",
            "note",
            "reference");

    private final BudgetResult result;
    private final Language language;
    private final List<List<Object>> rows = new ArrayList<>();

    private AssessorSheet(BudgetResult result, Language language) {
        this.result = result.requireValid();
        this.language = language;
    }

    /** Writes .xlsx or .csv, by the file's extension. */
    public static void write(BudgetResult result, Language language, Path file) {
        AssessorSheet sheet = new AssessorSheet(result, language);
        sheet.layOut();
        TableWriter.write(file, sheet.word("title"), sheet.rows);
    }

    private void layOut() {
        Budget budget = result.budget();
        rows.add(List.of(new Styled(
                (word("title") + "  "
                                + Labels.text(budget.getLabel(), budget.getName())
                                        .in(language))
                        .strip(),
                Styled.Style.TITLE)));
        line(Labels.text(budget.getDescription()).in(language));
        section("model");
        model(budget);
        for (Budget included : budget.getIncluded()) {
            section("included", included.getName());
            model(included);
        }
        result.outputs().forEach(this::output);
        if (!result.findings().isEmpty()) {
            section("findings");
            result.findings().forEach(finding -> line(finding.message().in(language)));
        }
    }

    private void model(Budget budget) {
        budget.getOutputs().forEach(output -> line(output.getName() + " = " + output.getFormula()));
        budget.getInputs().stream()
                .filter(input -> input.getBudget() != null)
                .forEach(input -> line(input.getName() + " = " + input.getBudget() + "." + input.getQuantity()));
        budget.getCorrelations()
                .forEach(pair -> line("r(" + pair.getFirst() + ", " + pair.getSecond() + ") = "
                        + Objects.toString(pair.getCoefficient(), word("simultaneous"))));
        result.inputs().stream()
                .filter(input -> input.input().eContainer() == budget
                        && input.components().isEmpty())
                .filter(input -> input.input().getBudget() == null)
                .forEach(input ->
                        line(input.input().getName() + " = " + input.input().getValue() + " " + input.unit()));
    }

    private void output(Estimate estimate) {
        section("budgetOf", Labels.text(estimate.output().getLabel(), estimate.name()));
        rows.add(COLUMNS.stream()
                .<Object>map(column -> new Styled(word(column), Styled.Style.HEADING))
                .toList());
        estimate.contributions().forEach(this::source);
        String unit = estimate.unit().difference().symbol();
        rows.add(List.of());
        figure(
                "estimate",
                Rounding.significant(estimate.value(), 12).stripTrailingZeros(),
                estimate.unit().symbol());
        figure("combined", number(estimate.standardUncertainty()), unit);
        figure("effectiveDof", number(estimate.dof()), "");
        figure("k", number(estimate.coverageFactor()), "");
        figure("probability", number(100 * result.coverageProbability()), "%");
        figure("expanded", number(estimate.expandedUncertainty()), unit);
        line((estimate.name() + " = (" + estimate.reported().value() + " ± "
                        + estimate.reported().uncertainty() + ") " + estimate.unit())
                .strip());
    }

    private void source(Contribution row) {
        ComponentEstimate source = row.component();
        Label label = source.component().getLabel();
        rows.add(Stream.<Object>of(
                        row.input().name(),
                        Rounding.significant(row.input().value(), 12).stripTrailingZeros(),
                        row.input().unit().symbol(),
                        source.label().in(language),
                        source.isTypeA() ? "A" : "B",
                        source.shapeName().in(language),
                        number(source.size()),
                        number(source.divisor()),
                        number(source.standardUncertainty()),
                        row.sensitivity().isPresent() ? number(row.sensitivity().getAsDouble()) : "",
                        number(row.uncertainty()),
                        number(source.dof()),
                        row.counts() ? Rounding.halfEven(100 * row.share(), 1) : word("notCounted"),
                        label == null ? "" : Objects.toString(label.getNote(), ""),
                        label == null ? "" : Objects.toString(label.getReference(), ""))
                .toList());
    }

    /** Its name may run over the empty cells beside it. */
    private void figure(String key, Object value, String unit) {
        rows.add(List.of(word(key), "", "", "", "", "", value, unit));
    }

    private void section(String key, Object... arguments) {
        rows.add(List.of());
        rows.add(List.of(new Styled(word(key, arguments), Styled.Style.SECTION)));
    }

    private void line(String text) {
        if (!text.isBlank()) {
            rows.add(List.of(text.strip()));
        }
    }

    private static Object number(double value) {
        return Double.isInfinite(value)
                ? "∞"
                : Rounding.significant(value, DIGITS).stripTrailingZeros();
    }

    private String word(String key, Object... arguments) {
        return MESSAGES.text("assessor." + key, arguments).in(language);
    }
}
