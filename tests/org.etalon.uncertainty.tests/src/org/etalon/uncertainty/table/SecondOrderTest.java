package org.etalon.uncertainty.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.etalon.uncertainty.table.Budgets.budget;

import org.etalon.model.budget.Budget;
import org.etalon.uncertainty.gum.BudgetResult;
import org.etalon.uncertainty.gum.Gum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecondOrderTest {

    /** u² = 2² + (10⁶ · 2·10⁻⁶/√3 · 1.3/√3)²; x² at 0 has 2σ⁴; x³ has 9x⁴σ² + 36x²σ⁴; r = 1 makes x·z a square. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            E|d + 1e6 * a * t~d||0||normal|2~a||0||rectangular|2e-6~t||0||rectangular|1.3 ; 2.179704
            y|x^2~x||0||normal|10 ; 141.42136
            y|x^3~x||2||normal|0.5 ; 6.708204
            y|x * z~x||0||normal|10|z|1~z||0||normal|10 ; 141.42136
            y|2 * x~x||1e9||normal|1 ; 2
            """)
    void theTermsAreThoseOfTheGum(String rows, double u) {
        Budget budget = budget(rows);
        budget.setSecondOrder(true);

        assertThat(Gum.evaluate(budget).requireValid().outputs().getFirst().standardUncertainty())
                .isCloseTo(u, within(u * 1e-5));
    }

    /** JCGM 100:2008, H.1.7: the end gauge's 32 nm become 34 nm. */
    @Test
    void theEndGaugeOfTheGum() {
        Budget budget = budget("l|s + d - s * (da * th + a * dt)||nm~s||50000623|nm|normal|25~d||215|nm|normal|9.7"
                + "~a||11.5e-6|1/K|normal|1.2e-6~th||-0.1|K|normal|0.41~da||0|1/K|normal|0.58e-6~dt||0|K|normal|0.029");
        assertThat(Gum.evaluate(budget).outputs().getFirst().standardUncertainty())
                .isCloseTo(32, within(0.5));

        budget.setSecondOrder(true);
        BudgetResult result = Gum.evaluate(budget);
        assertThat(result.outputs().getFirst().standardUncertainty()).isCloseTo(34, within(0.5));
        assertThat(result.secondOrderVariance(result.outputs().getFirst()).orElseThrow())
                .isCloseTo(11.89 * 11.89 + 1.74 * 1.74, within(0.2));
    }
}
