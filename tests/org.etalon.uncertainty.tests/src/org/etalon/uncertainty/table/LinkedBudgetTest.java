package org.etalon.uncertainty.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.etalon.uncertainty.table.Budgets.budget;

import java.math.BigDecimal;
import org.etalon.model.budget.Budget;
import org.etalon.uncertainty.gum.BudgetResult;
import org.etalon.uncertainty.gum.Gum;
import org.etalon.uncertainty.link.IncludedBudgets;
import org.etalon.uncertainty.montecarlo.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkedBudgetTest {

    private static Budget barometer() {
        return budget("b|x + c||hPa~x||1000|hPa|normal|3~c||0|hPa|normal|4");
    }

    /** An absolute pressure: a gauge pressure of its own, with u = 1 hPa, plus the barometer. */
    private static Budget absolute(int gauge) {
        Budget budget = budget("p|g + atm||hPa~g||" + gauge + "|hPa|normal|1~atm||0|hPa");
        link(budget, 1, barometer(), "barometer", "b");
        return budget;
    }

    private static void link(Budget budget, int input, Budget other, String name, String quantity) {
        IncludedBudgets included = new IncludedBudgets(budget);
        included.include(other, name, name + ".budget");
        included.link(budget.getInputs().get(input), name, quantity);
    }

    private static Budget combined(String formula) {
        Budget budget = budget("y|" + formula + "||kPa~p1||0|kPa~p2||0|Pa");
        link(budget, 0, absolute(500), "upstream", "p");
        link(budget, 1, absolute(200), "downstream", "p");
        return budget;
    }

    /** The shared barometer's 5 hPa cancel in the difference and double in the sum. */
    @ParameterizedTest
    @CsvSource({"p1 - p2, 30, 0.141421", "p1 + p2, 270, 1.009950"})
    void aSharedBudgetCorrelatesThoseThatUseIt(String formula, double value, double u) {
        Budget budget = combined(formula);
        BudgetResult result = Gum.evaluate(budget);

        assertThat(budget.getIncluded())
                .extracting(Budget::getName)
                .containsExactly("upstream", "barometer", "downstream");
        assertThat(result.findings()).isEmpty();
        assertThat(result.outputs()).hasSize(1);
        assertThat(result.outputs().getFirst().value()).isCloseTo(value, within(1e-9));
        assertThat(result.outputs().getFirst().standardUncertainty()).isCloseTo(u, within(1e-6));
        assertThat(result.outputs().getFirst().contributions())
                .extracting(row -> row.input().name())
                .containsExactly("upstream.g", "barometer.x", "barometer.c", "downstream.g");
        assertThat(MonteCarlo.trials(200_000).run(budget).outputs().getFirst().standardUncertainty())
                .isCloseTo(u, within(u / 100));
    }

    @Test
    void aLinkedInputsOwnSourcesAddToItAndFollowItsValue() {
        Budget budget = budget("y|2 * p||hPa~p||0|hPa|normal|1.2 %");
        link(budget, 0, barometer(), "barometer", "b");

        assertThat(Gum.evaluate(budget).outputs().getFirst().standardUncertainty())
                .isCloseTo(26, within(1e-9));
        assertThat(MonteCarlo.trials(200_000).run(budget).outputs().getFirst().value())
                .isCloseTo(2000, within(0.3));
    }

    @Test
    void twoVersionsOfOneBudgetAreRefused() {
        Budget budget = combined("p1 - p2");
        Budget other = absolute(200);
        other.getIncluded().getFirst().getInputs().getFirst().setValue(BigDecimal.ONE);

        assertThatThrownBy(() -> new IncludedBudgets(budget).include(other, "downstream", ""))
                .hasMessageContaining("another version of \"barometer\"");
        assertThat(Gum.evaluate(budget).outputs().getFirst().value()).isCloseTo(30, within(1e-9));
    }

    @Test
    void anInputTypedIntoTwoBudgetsIsPointedOut() {
        Budget budget = budget("y|p - x||hPa~p||0|hPa~x||1000|hPa|normal|3");
        link(budget, 0, barometer(), "barometer", "b");

        assertThat(Gum.evaluate(budget).findings().getFirst().message().get()).contains("looks like barometer.x");
    }

    @Test
    void aBrokenLinkIsAnErrorThatNamesIt() {
        Budget budget = combined("p1 - p2");
        budget.getIncluded().remove(1);

        assertThatThrownBy(() -> Gum.evaluate(budget).requireValid())
                .hasMessageContaining("upstream.atm: There is no quantity \"barometer.b\"");
        assertThatThrownBy(() -> MonteCarlo.trials(1000).run(budget)).hasMessageContaining("barometer.b");
    }
}
