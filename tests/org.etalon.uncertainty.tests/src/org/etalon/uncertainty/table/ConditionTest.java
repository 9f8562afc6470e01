package org.etalon.uncertainty.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.etalon.uncertainty.table.Budgets.estimate;
import static org.etalon.uncertainty.table.Budgets.findings;
import static org.etalon.uncertainty.table.Budgets.simulated;

import java.util.Map;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.formula.Formula;
import org.etalon.uncertainty.formula.Value;
import org.etalon.uncertainty.gum.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionTest {

    private static final Map<String, Value> NAMES = Map.of(
            "p", Value.of(2, Unit.parse("kPa")),
            "or", Value.of(7),
            "x", Value.series(new double[] {4, 0, -9}, Unit.ONE).timed(2, 1),
            "none", Value.series(new double[0], Unit.PASCAL));

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1 < 2 ; 1
            2 < 2 ; 0
            0.9 * 1.6 <= 1.44 ; 1
            0.1 + 0.2 > 0.3 ; 0
            0.1 + 0.2 == 0.3 ; 1
            p ≥ 2000[Pa] ; 1
            p != 2000[Pa] ; 0
            p <> 0 ; 1
            1[kPa] < p < 3[kPa] ; 1
            3 > 2 > 1 ; 1
            1 < 3 < 2 ; 0
            1 or 0 and 0 ; 1
            or > 6 and or < 8 ; 1
            and(1, 5, 0) + or(0, 0, 3) + not(0) ; 2
            if(or = 7, 10, 20) ; 10
            if（p ＞ 5[kPa]，1，2） ; 2
            if(0, unknown, 3) ; 3
            count(none) > 0 and mean(none) > 0 ; 0
            (if(count(none) > 0, mean(none), 0) + p) / 1[kPa] ; 2
            (if(0, unknown, 0) + p) / 1[kPa] ; 2
            2 * if(1, 0, p) / 1[kPa] ; 0
            sum(if(x > 0, sqrt(x), 100)) ; 202
            sum(if(x != 0, 36 / x, 0)) ; 5
            sum(x < 1) ; 2
            first(2 * x) + last(x + 1) ; -17
            """)
    void conditionsAreOneOrZero(String text, double value) {
        assertThat(Formula.parse(text).evaluate(NAMES::get, Unit.ONE).number()).isCloseTo(value, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            if(p, 1, 2) ; pure number
            p > 1 ; Give a number its unit
            if(1, 2) ; a condition and two values
            y = p ; not expected
            if(x < 0, sqrt(x), 0) ; not defined for -9
            if(x > 0, p, 1[m]) ; dimensions
            """)
    void aFaultyConditionIsRefused(String text, String cause) {
        assertThatThrownBy(() -> Formula.parse(text).evaluate(NAMES::get)).hasMessageContaining(cause);
    }

    @Test
    void onlyTheBranchTakenHasASensitivityOrAFault() {
        Estimate estimate = estimate("y|if(x > 0, sqrt(x), 3 * x)~x||-4||normal|0.1");

        assertThat(estimate.value()).isEqualTo(-12);
        assertThat(estimate.standardUncertainty()).isCloseTo(0.3, within(1e-12));
        assertThat(findings("y|if(x < 0, sqrt(x), 0)~x||-4||normal|0.1"))
                .anyMatch(finding -> finding.contains("not defined"));
    }

    /** For x uniform on −1 to 1, the mean of √x over its positive half is ½ · ⅔. */
    @Test
    void eachTrialTakesItsOwnBranch() {
        assertThat(simulated("y|if(x > 0, sqrt(x), 0)~x||0||rectangular|1").value())
                .isCloseTo(1 / 3.0, within(0.002));
    }
}
