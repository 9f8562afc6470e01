package org.etalon.uncertainty.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.etalon.uncertainty.table.Budgets.budget;
import static org.etalon.uncertainty.table.Budgets.estimate;
import static org.etalon.uncertainty.table.Budgets.findings;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.Component;
import org.etalon.uncertainty.gum.Gum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PropagationTest {

    @ParameterizedTest
    @CsvSource({
        "x^2, 0, 10",
        "x*x, 0.1, 10",
        "cos(x), 0, 0.1",
        "abs(x), 0, 1",
        "1/x, 1, 1",
        "sqrt(x), 0.1, 1",
        "exp(x), 0, 1"
    })
    void whereFirstOrderFailsItSaysSo(String formula, String value, String u) {
        assertThat(findings("y|%s~x||%s||normal|%s".formatted(formula, value, u)))
                .singleElement()
                .asString()
                .startsWith("WARNING y: First-order propagation is not reliable");
    }

    @Test
    void aProductOfTwoZerosIsNoticedAndASmoothFormulaIsNot() {
        assertThat(findings("y|a*b~a||0||normal|1~b||0||normal|1"))
                .singleElement()
                .asString()
                .contains("not reliable");
        assertThat(findings("y|a*b~a||10||normal|0.1~b||5||normal|0.1")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqrt(x) + z", "x^0.5 + z", "asin(1 + x) + z", "sqrt(x*z) + z"})
    void anExactInputNeedsNoDerivative(String formula) {
        assertThat(estimate("y|" + formula + "~x||0||normal|0~z||1||normal|0.25")
                        .standardUncertainty())
                .isEqualTo(0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            y|sqrt(x)~x||0||normal|1                     ; y: The formula has no derivative by x
            y|z + 1~z|y + x~x||1                         ; z → y → z
            y|y + x~x||1                                 ; No single value
            y|p + q||Pa~p||1|Pa~q||1|L/min               ; y: The dimensions of p (Pa) and q (L/min) differ
            y|p||L/min~p||1|Pa                           ; y: The formula does not give the unit
            y|ln(p)~p||1|Pa                              ; y: p must be a pure number
            y|p - q||kPa~p||1|psig~q||1|psia             ; counted from different reference pressures
            y|p||psia~p||1|psig                          ; gauge, absolute and differential
            y|a - b||L/min~a||1|L/min~b||1|slpm          ; mix standard and actual flow
            y|1/x~x||0                                   ; y: 1/x divides by zero
            y|X~x||0                                     ; There is no quantity "X"
            """)
    void aFaultNamesItsQuantity(String rows, String message) {
        assertThatThrownBy(() -> estimate(rows)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            y|p + a||kPa(a)~p||1|barg|normal|3 kPa~a||1000|hPa(a)|normal|40   ; 200    ; 5
            y|t||K~t||20|℃|normal|0.1 °C                                      ; 293.15 ; 0.1
            y|t - s||K~t||25|°C|normal|0.3~s||68|°F|normal|0.72               ; 5      ; 0.5
            y|t + 273.15||K~t||20|°C|normal|0.1                               ; 293.15 ; 0.1
            y|t / 293.15[K]~t||20|°C|normal|29.315                            ; 1      ; 0.1
            y|(a - b)/b||%~a||101|L/min|normal|1~b||6|m³/h                    ; 1      ; 1
            """)
    void unitsAreCarriedThrough(String rows, double value, double u) {
        assertThat(estimate(rows).value()).isCloseTo(value, within(1e-9));
        assertThat(estimate(rows).standardUncertainty()).isCloseTo(u, within(1e-9));
    }

    /** With k = 2, U = 10 leaves 2·u(b) = √(25 − 9) for a rectangle of half-width 2√3. */
    @Test
    void theReverseGivesTheLargestComponentThatMeetsATarget() {
        Budget budget = budget("y|a + 2*b~a||0||normal|3~b||0||rectangular|1");
        budget.setCoverageFactor(BigDecimal.TWO);
        Component ofB = budget.getInputs().get(1).getComponents().getFirst();
        assertThat(Gum.largestAllowed(budget, "y", ofB, 10).orElseThrow().size())
                .isCloseTo(2 * Math.sqrt(3), within(1e-9));
        assertThat(Gum.largestAllowed(budget, "y", ofB, 5.9)).isEmpty();
    }

    @Test
    void aThousandInputsAreTheLimit() {
        String inputs = IntStream.range(0, 1000)
                .mapToObj(i -> "~x" + i + "||1||normal|1")
                .collect(Collectors.joining());
        String sum = IntStream.range(0, 1000).mapToObj(i -> "x" + i).collect(Collectors.joining("+", "y|", ""));
        assertThat(estimate(sum + inputs).standardUncertainty()).isCloseTo(Math.sqrt(1000), within(1e-9));
        assertThatThrownBy(() -> estimate(sum + inputs + "~z||1")).hasMessageContaining("at most 1000 inputs");
    }
}
