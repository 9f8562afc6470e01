package org.etalon.uncertainty.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.etalon.uncertainty.decision.AcceptanceRule;
import org.etalon.uncertainty.decision.Decision;
import org.etalon.uncertainty.decision.Dispersion;
import org.etalon.uncertainty.decision.GlobalRisk;
import org.etalon.uncertainty.decision.Limits;
import org.etalon.uncertainty.decision.Population;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecisionTest {

    private static final Limits UNIT = Limits.symmetric(1);

    private static double acceptanceLimit(AcceptanceRule rule, Limits tolerance, double expanded) {
        return rule.acceptance(tolerance, expanded / 2, expanded).orElseThrow().upper();
    }

    /** Φ(−2) = 0.02275 and Φ(−1.644854) = 0.05. */
    @Test
    void guardBandsHaveTheirWidths() {
        assertThat(acceptanceLimit(AcceptanceRule.simple(), UNIT, 0.6)).isEqualTo(1);
        assertThat(acceptanceLimit(AcceptanceRule.expandedUncertainty(1), UNIT, 0.6))
                .isCloseTo(0.4, within(1e-12));
        assertThat(acceptanceLimit(AcceptanceRule.rss(), UNIT, 0.6)).isCloseTo(0.8, within(1e-12));
        assertThat(acceptanceLimit(AcceptanceRule.dobbert(), UNIT, 0.1)).isEqualTo(1);
        assertThat(acceptanceLimit(AcceptanceRule.specificRisk(0.05), UNIT, 0.2))
                .isCloseTo(0.8355146, within(1e-7));
        Decision decision = AcceptanceRule.expandedUncertainty(1).decide(UNIT, 0.8, 0.1, 0.2);
        assertThat(decision.accepted()).isTrue();
        assertThat(decision.risk()).isCloseTo(0.02275, within(1e-6));
    }

    @Test
    void tooLargeAnUncertaintyPassesNothing() {
        for (AcceptanceRule rule : List.of(
                AcceptanceRule.expandedUncertainty(1), AcceptanceRule.rss(), AcceptanceRule.specificRisk(0.02))) {
            assertThat(rule.decide(UNIT, 0, 0.75, 1.5).accepted()).isFalse();
        }
    }

    /** With the limit at the mean, each risk is an orthant of a bivariate normal: arctan(u/σ) / 2π (Sheppard). */
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.25, 1, 50})
    void anInfiniteLimitGivesTheOneSidedRisk(double u) {
        for (Limits limits : List.of(Limits.atMost(3), Limits.atLeast(3))) {
            GlobalRisk risk = GlobalRisk.of(Population.normal(3, 1), limits, Optional.of(limits), u);
            assertThat(risk.falseAccept()).isCloseTo(Math.atan(u) / (2 * Math.PI), withinPercentage(1e-6));
            assertThat(risk.falseReject()).isCloseTo(Math.atan(u) / (2 * Math.PI), withinPercentage(1e-6));
            assertThat(limits.probabilityWithin(3, u)).isCloseTo(0.5, within(1e-15));
            assertThat(limits.testUncertaintyRatio(2 * u)).isEmpty();
        }
    }

    @Test
    void aSingleLimitTakesOnlyTheGuardBandsThatNeedNoRatio() {
        assertThat(acceptanceLimit(AcceptanceRule.specificRisk(0.05), Limits.atMost(1), 0.2))
                .isCloseTo(0.8355146, within(1e-7));
        assertThatThrownBy(() -> acceptanceLimit(AcceptanceRule.rss(), Limits.atMost(1), 0.2))
                .hasMessageContaining("single limit");
        assertThatThrownBy(() -> Limits.atMost(Double.POSITIVE_INFINITY)).hasMessageContaining("finite");
    }

    @Test
    void aGuardBandForAGlobalRiskMeetsItInASimulatedInspection() {
        double limit = acceptanceLimit(AcceptanceRule.globalRisk(0.01, Population.normal(0.2, 0.8)), UNIT, 0.5);
        Random random = new Random(106);
        int falseAccepts = 0;
        for (int i = 0; i < 2_000_000; i++) {
            double item = random.nextGaussian(0.2, 0.8);
            falseAccepts += Math.abs(item) > 1 && Math.abs(random.nextGaussian(item, 0.25)) <= limit ? 1 : 0;
        }
        assertThat(falseAccepts).isCloseTo(20_000, within(500));
    }

    /** The quantiles and probabilities are SciPy's. */
    @Test
    void withStudentsT() {
        Dispersion error = new Dispersion(0.2, 0, 9);
        assertThat(AcceptanceRule.specificRejectionRisk(0.05)
                        .acceptance(Limits.atMost(2), error, 2)
                        .orElseThrow()
                        .upper())
                .isCloseTo(2.36662258653125, within(1e-9));
        assertThat(new Dispersion(1, 0, 4).probabilityWithin(Limits.atMost(10), 9))
                .isCloseTo(0.81304951684997, within(1e-12));
    }

    /** A limit A lies z·r·A from the tolerance limit T, so A = T / (1 ± z·r). */
    @Test
    void withAnUncertaintyThatIsAShareOfTheValue() {
        Dispersion error = new Dispersion(0, 0.02, Double.POSITIVE_INFINITY);
        assertThat(AcceptanceRule.specificRejectionRisk(0.001)
                        .acceptance(Limits.atMost(100), error, 2)
                        .orElseThrow()
                        .upper())
                .isCloseTo(106.587609485378, within(1e-9));
        Limits accepted = AcceptanceRule.specificRisk(0.05)
                .acceptance(new Limits(50, 100), error, 2)
                .orElseThrow();
        assertThat(accepted.lower()).isCloseTo(51.7008051369153, within(1e-9));
        assertThat(accepted.upper()).isCloseTo(96.8150676951612, within(1e-9));
        assertThat(AcceptanceRule.specificRisk(0.05).acceptance(new Limits(99, 100), error, 2))
                .isEmpty();
    }

    /** By SciPy's quadrature over the true values. */
    @Test
    void globalRisksWithOtherDispersions() {
        Limits tolerance = new Limits(9, 11);
        Population items = Population.normal(10, 0.6);
        assertThat(GlobalRisk.of(items, tolerance, Optional.of(tolerance), new Dispersion(0.25, 0, 3))
                        .falseAccept())
                .isCloseTo(0.0242159266711033, within(1e-10));
        Dispersion relative = new Dispersion(0, 0.03, Double.POSITIVE_INFINITY);
        assertThat(GlobalRisk.of(items, tolerance, Optional.of(tolerance), relative)
                        .falseAccept())
                .isCloseTo(0.0243652104768744, within(1e-10));
    }
}
