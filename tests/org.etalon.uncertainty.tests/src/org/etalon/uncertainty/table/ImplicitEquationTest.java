package org.etalon.uncertainty.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.etalon.uncertainty.table.Budgets.estimate;
import static org.etalon.uncertainty.table.Budgets.findings;
import static org.etalon.uncertainty.table.Budgets.simulated;

import org.etalon.uncertainty.gum.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImplicitEquationTest {

    private static final String PISTON = "p|F / (A * (1 + lam * p))||MPa~F||100|N|normal|0.001~A||10|mm2|normal|0.0001"
            + "~lam||1e-3|1/MPa|normal|1e-5";

    /** The root of the quadratic, written out, is the independent calculation. */
    @Test
    void anImplicitEquationAgreesWithItsExplicitForm() {
        Estimate explicit =
                estimate(PISTON.replace("F / (A * (1 + lam * p))", "2 * F / A / (1 + sqrt(1 + 4 * lam * F / A))"));
        Estimate implicit = estimate(PISTON);

        assertThat(implicit.value()).isCloseTo(explicit.value(), within(1e-12));
        assertThat(implicit.standardUncertainty()).isCloseTo(explicit.standardUncertainty(), within(1e-12));
        assertThat(simulated(PISTON).standardUncertainty()).isCloseTo(explicit.standardUncertainty(), within(5e-6));
        assertThat(findings(PISTON)).isEmpty();
    }

    /** Colebrook's equation solved by plain iteration in doubles; the Dottie number; a divergent iteration. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (-2 * log10(1e-4 / 3.7 + 2.51 / (x * sqrt(y))))^-2 ; 1e5 ; 0.0185138660774716
            x * cos(y) ; 1 ; 0.739085133215161
            3 * y - x ; 8 ; 4
            x * y / 2 ; 1 ; 0
            """)
    void equationsAreSolvedWithoutAStartingValue(String formula, double x, double y) {
        assertThat(estimate("y|" + formula + "~x||" + x + "||normal|1e-6").value())
                .isCloseTo(y, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource({"y + x", "y^2 + x", "exp(y) * x", "y * x"})
    void anEquationWithoutOneSolutionIsAnError(String formula) {
        assertThat(findings("y|" + formula + "~x||1||normal|0.1"))
                .anyMatch(finding -> finding.matches("ERROR y: No single value.*"));
    }

    @Test
    void aSecondSolutionOfLikeSizeIsNamed() {
        assertThat(findings("y|x / y~x||9||normal|0.01")).anyMatch(finding -> finding.contains("also solved by -3"));
    }

    @Test
    void twoOutputsInACircleAreStillRefused() {
        assertThat(findings("y|z + x~z|y / 2~x||1||normal|0.1")).anyMatch(finding -> finding.contains("→"));
    }
}
