package org.etalon.uncertainty.table;

import static org.etalon.uncertainty.table.BudgetColumn.AVERAGED;
import static org.etalon.uncertainty.table.BudgetColumn.CORRELATED_WITH;
import static org.etalon.uncertainty.table.BudgetColumn.COVERAGE;
import static org.etalon.uncertainty.table.BudgetColumn.DIGITS;
import static org.etalon.uncertainty.table.BudgetColumn.DISTRIBUTION;
import static org.etalon.uncertainty.table.BudgetColumn.DOF;
import static org.etalon.uncertainty.table.BudgetColumn.FORMULA;
import static org.etalon.uncertainty.table.BudgetColumn.K;
import static org.etalon.uncertainty.table.BudgetColumn.LABEL;
import static org.etalon.uncertainty.table.BudgetColumn.LABEL_ZH;
import static org.etalon.uncertainty.table.BudgetColumn.LARGEST_OF;
import static org.etalon.uncertainty.table.BudgetColumn.PARAMETER;
import static org.etalon.uncertainty.table.BudgetColumn.QUANTITY;
import static org.etalon.uncertainty.table.BudgetColumn.R;
import static org.etalon.uncertainty.table.BudgetColumn.READINGS;
import static org.etalon.uncertainty.table.BudgetColumn.ROUNDING;
import static org.etalon.uncertainty.table.BudgetColumn.SIZE;
import static org.etalon.uncertainty.table.BudgetColumn.SOURCE;
import static org.etalon.uncertainty.table.BudgetColumn.SOURCE_ZH;
import static org.etalon.uncertainty.table.BudgetColumn.UNIT;
import static org.etalon.uncertainty.table.BudgetColumn.VALUE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.model.Labels;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.CertifiedUncertainty;
import org.etalon.model.budget.Component;
import org.etalon.model.budget.Correlation;
import org.etalon.model.budget.Distribution;
import org.etalon.model.budget.Estimator;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.LargestOf;
import org.etalon.model.budget.Observations;
import org.etalon.model.budget.Output;
import org.etalon.model.budget.Resolution;
import org.etalon.model.budget.RoundingRule;
import org.etalon.model.budget.Study;
import org.etalon.model.budget.TypeB;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.table.Styled;
import org.etalon.uncertainty.gum.Contribution;
import org.etalon.uncertainty.gum.Estimate;
import org.etalon.uncertainty.gum.Gum;

/** Lays a budget out in rows, with those columns that it needs. */
final class BudgetWriter {

    private static final Pattern RESULT = Pattern.compile("result|[uU]|(sensitivity|contribution|share) for .+");
    private static final int RESULT_DIGITS = 6;

    /** A row's cells, by heading. */
    private record Line(Map<String, Object> cells) {

        void put(BudgetColumn column, @Nullable Object value) {
            if (value != null && !value.equals("")) {
                cells.put(column.heading(), value);
            }
        }

        void put(BudgetColumn main, BudgetColumn chinese, Text words) {
            put(main, words.in(Language.EN));
            put(chinese, words.in(Language.ZH).equals(words.in(Language.EN)) ? null : words.in(Language.ZH));
        }
    }

    private final Budget budget;
    private final List<Line> lines = new ArrayList<>();
    private final Map<EObject, Line> lineOf = new HashMap<>();
    private final Set<String> results = new LinkedHashSet<>();

    BudgetWriter(Budget budget) {
        this.budget = budget;
    }

    static boolean isResult(String heading) {
        return RESULT.matcher(heading).matches();
    }

    List<List<Object>> rows() {
        parts(budget);
        for (Budget included : budget.getIncluded()) {
            int first = lines.size();
            parts(included);
            lines.subList(first, lines.size()).forEach(line -> line.put(BudgetColumn.OF_BUDGET, included.getName()));
        }
        Gum.evaluate(budget).outputs().forEach(this::results);
        List<String> headings = new ArrayList<>(Arrays.stream(BudgetColumn.values())
                .filter(column -> column.compareTo(R) <= 0
                        || lines.stream().anyMatch(line -> line.cells.containsKey(column.heading())))
                .map(BudgetColumn::heading)
                .toList());
        headings.addAll(results);
        List<List<Object>> rows = new ArrayList<>();
        rows.add(headings.stream()
                .<Object>map(heading -> new Styled(heading, Styled.Style.HEADING))
                .toList());
        lines.forEach(line -> rows.add(headings.stream()
                .map(heading -> line.cells.getOrDefault(heading, ""))
                .toList()));
        return rows;
    }

    private void parts(Budget owner) {
        owner.getOutputs().forEach(this::output);
        owner.getInputs().forEach(this::input);
        owner.getCorrelations().forEach(this::correlation);
    }

    private Line line(EObject subject, @Nullable String quantity) {
        Line line = new Line(new HashMap<>());
        line.put(QUANTITY, quantity);
        lines.add(line);
        lineOf.put(subject, line);
        return line;
    }

    private void output(Output output) {
        Line line = line(output, output.getName());
        line.put(FORMULA, output.getFormula());
        line.put(UNIT, output.getUnit());
        line.put(LABEL, LABEL_ZH, Labels.text(output.getLabel()));
        if (lines.size() == 1) {
            line.put(K, budget.getCoverageFactor());
            line.put(COVERAGE, budget.getCoverageProbability());
            line.put(DIGITS, budget.getDigits() == 2 ? null : BigDecimal.valueOf(budget.getDigits()));
            line.put(BudgetColumn.SECOND_ORDER, budget.isSecondOrder() ? "yes" : null);
            line.put(ROUNDING, budget.getRounding() == RoundingRule.UP ? "up" : null);
        }
    }

    private void input(Input input) {
        int first = lines.size();
        int groups = 0;
        for (Component component : input.getComponents()) {
            component(component, input, component instanceof LargestOf ? "group " + ++groups : "");
        }
        Line line = lines.size() > first ? lines.get(first) : line(input, input.getName());
        line.put(VALUE, input.getValue());
        line.put(
                BudgetColumn.TAKEN_FROM,
                input.getBudget() == null ? null : input.getBudget() + "#" + input.getQuantity());
        line.put(UNIT, input.getUnit());
        line.put(LABEL, LABEL_ZH, Labels.text(input.getLabel()));
    }

    private void component(Component component, Input input, String group) {
        if (component instanceof LargestOf largest) {
            largest.getComponents().forEach(member -> component(member, input, group));
            return;
        }
        Line line = line(component, input.getName());
        line.put(SOURCE, SOURCE_ZH, Labels.text(component.getLabel()));
        line.put(LARGEST_OF, group);
        if (component.getLabel() != null) {
            line.put(BudgetColumn.NOTE, component.getLabel().getNote());
            line.put(BudgetColumn.REFERENCE, component.getLabel().getReference());
        }
        if (component instanceof Observations observations) {
            List<BigDecimal> readings = observations.getReadings();
            line.put(DISTRIBUTION, observations.getMethod() == Estimator.RANGE ? "range" : "readings");
            line.put(
                    READINGS,
                    readings == null
                            ? null
                            : readings.stream().map(Numbers::text).collect(Collectors.joining(" ")));
            line.put(AVERAGED, observations.getAveraged() == 0 ? null : BigDecimal.valueOf(observations.getAveraged()));
        } else if (component instanceof Study study) {
            line.put(DISTRIBUTION, "study");
            line.put(SIZE, study.getDeviation());
            line.put(DOF, study.getDof());
            line.put(AVERAGED, study.getAveraged());
        } else if (component instanceof TypeB typeB) {
            typeB(typeB, line);
        }
    }

    private static void typeB(TypeB component, Line line) {
        String size = component.getSize();
        line.put(
                SIZE,
                size == null
                        ? null
                        : Numbers.tryParse(size).map(Object.class::cast).orElse(size));
        line.put(DOF, component.getDof());
        switch (component) {
            case Distribution distribution -> {
                line.put(DISTRIBUTION, distribution.getShape().getLiteral());
                line.put(K, distribution.getCoverageFactor());
                boolean trapezoid = distribution.getShape().getLiteral().endsWith("trapezoidal");
                line.put(PARAMETER, trapezoid ? distribution.getShapeParameter() : null);
            }
            case CertifiedUncertainty certified -> {
                line.put(DISTRIBUTION, "normal");
                line.put(K, certified.getCoverageFactor() == null ? BigDecimal.TWO : certified.getCoverageFactor());
            }
            default -> line.put(DISTRIBUTION, component instanceof Resolution ? "resolution" : "rectangular");
        }
    }

    private void correlation(Correlation correlation) {
        Line line = line(correlation, correlation.getFirst());
        line.put(CORRELATED_WITH, correlation.getSecond());
        line.put(R, correlation.getCoefficient());
    }

    private void results(Estimate estimate) {
        result(estimate.output(), "result", Rounding.decimal(estimate.value()));
        result(estimate.output(), "u", estimate.standardUncertainty());
        result(estimate.output(), "U", estimate.expandedUncertainty());
        for (Contribution contribution : estimate.contributions()) {
            Component component = contribution.component().component();
            result(component, "u", contribution.component().standardUncertainty());
            contribution.sensitivity().ifPresent(c -> result(component, "sensitivity for " + estimate.name(), c));
            if (contribution.counts()) {
                result(component, "contribution for " + estimate.name(), contribution.uncertainty());
                result(component, "share for " + estimate.name(), contribution.share());
            }
        }
    }

    private void result(EObject subject, String heading, double value) {
        result(subject, heading, Rounding.significant(value, RESULT_DIGITS));
    }

    private void result(EObject subject, String heading, BigDecimal value) {
        results.add(heading);
        lineOf.get(subject).cells.put(heading, value.stripTrailingZeros());
    }
}
