package org.etalon.uncertainty.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.etalon.uncertainty.table.Budgets.budget;

import java.math.BigDecimal;
import org.etalon.model.budget.Budget;
import org.etalon.uncertainty.sweep.Capability;
import org.etalon.uncertainty.sweep.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {

    private static Sweep sweep(String rows, double from, double to) {
        Budget budget = budget(rows);
        budget.setCoverageFactor(BigDecimal.TWO);
        return new Sweep(budget, "x", from, to);
    }

    /** U = 2 √(3² + (0.04 x)²) is convex, so its chord from 6 at 0 to 10 at 100 is the smallest cover. */
    @ParameterizedTest
    @CsvSource({"0, 100", "-100, 0", "-31, 100"})
    void theCoverOfARootSumOfSquaresIsItsChord(double from, double to) {
        Sweep sweep = sweep("y|x||Pa~x||50|Pa|normal|3~x||||normal|4 %", from, to);
        Sweep.Curve curve = sweep.curves().getFirst();

        assertThat(curve.capability().a()).isCloseTo(6, within(1e-9));
        assertThat(curve.capability().b()).isCloseTo(0.04, within(1e-12));
        assertThat(curve.points().getFirst().at()).isEqualTo(from);
        assertThat(curve.points().getLast().value()).isEqualTo(to);
        assertThat(sweep.statement(curve)).isEqualTo("U = (6.0 + 0.040 · |x / Pa|) Pa");
    }

    /** U = 2 √x is concave, so its tangent in the middle is: 2 √x ≤ 2 + x / 2, with equality at 4. */
    @Test
    void aConcaveCurveIsCoveredBetweenThePointsToo() {
        Capability line = sweep("y|z * sqrt(x)~x||1~z||0||normal|1", 1, 7)
                .curves()
                .getFirst()
                .capability();

        assertThat(line.b()).isCloseTo(0.5, within(0.002));
        assertThat(line.at(4)).isCloseTo(4, within(1e-4));
        for (double x = 1; x < 7; x += 0.0007) {
            assertThat(line.at(x)).isGreaterThan(2 * Math.sqrt(x) - 1e-11);
        }
    }

    @Test
    void aValueAtWhichTheBudgetFailsIsNamed() {
        assertThatThrownBy(() -> sweep("y|1 / x~x||5||normal|0.01", -1, 9)).hasMessageContaining("At x = 0");
        assertThatThrownBy(() -> sweep("y|z~z||5||normal|1", 0, 9)).hasMessageContaining("There are: z");
        assertThatThrownBy(() -> sweep("y|x~x||5||normal|1", 9, 0)).hasMessageContaining("lower value");
    }
}
