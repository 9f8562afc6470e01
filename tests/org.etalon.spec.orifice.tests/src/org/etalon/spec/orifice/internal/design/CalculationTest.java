package org.etalon.spec.orifice.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.model.Documents;
import org.etalon.spec.orifice.internal.iso5167.OperatingPoint;
import org.etalon.spec.orifice.model.OrificeDesign;
import org.etalon.spec.orifice.model.OrificePackage;
import org.etalon.spec.orifice.model.OrificePackage.Literals;
import org.etalon.spec.orifice.model.State;
import org.etalon.spec.orifice.model.Unknown;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalculationTest {

    private final OrificeDesign oxygen = Designs.load(Folders.example("oxygen.orifice"));

    @Test
    void theExampleIsTheSourcesDesignSheetToAllItsDigits() {
        Calculation calculation = new Calculation(oxygen);
        OperatingPoint normal = calculation.normal();
        assertThat(normal.dischargeCoefficient().orElseThrow()).isCloseTo(0.601871588, within(0.5e-9));
        assertThat(normal.expansibility()).isCloseTo(0.99796927, within(0.5e-8));
        assertThat(normal.reynolds()).isCloseTo(1905346.288, within(0.5e-3));
        assertThat(normal.meter().beta()).isCloseTo(0.4382224, within(0.5e-7));
        assertThat(calculation.boreAt20()).isCloseTo(0.09071205, within(0.5e-8));
    }

    /** The formula of GB/T 21446, written out apart from the engine, with every term in play. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.4, 0.2})
    void theEngineGivesTheStandardsFormula(double share) {
        set(Field.PIPE_UNCERTAINTY, "0.4 %");
        set(Field.BORE_UNCERTAINTY, "0.07");
        set(Field.DENSITY_UNCERTAINTY, "0.3 %");
        double beta4 = Math.pow(0.4382224, 4);
        double dp = 60 * share * share;
        double expected = Math.sqrt(square(0.5)
                + square(3.5 * dp / (1.461 * 3589.04))
                + square(2 * beta4 / (1 - beta4) * 0.4)
                + square(2 / (1 - beta4) * 0.07)
                + (square(2.0 / 3 * 0.065 * 60 / dp)
                                + square(0.3)
                                + square(2.0 / 3 * 48.5 / 310.15)
                                + square(2.0 / 3 * 0.065 * 4000 / 3589.04))
                        / 4);
        assertThat(performance().fitted().at(share)).isCloseTo(expected, within(1e-7));
    }

    @Test
    void aLiquidHasNoTermsOfAGas() {
        Designs.set(oxygen, Literals.FLUID__STATE, State.LIQUID);
        assertThat(findings()).contains("liquid's density");
        set(Field.DENSITY_UNCERTAINTY, "0.2");
        assertThat(new Calculation(oxygen).normal().expansibility()).isEqualTo(1);
        assertThat(performance().fitted().at(1))
                .isCloseTo(Math.sqrt(0.25 + (square(2.0 / 3 * 0.065) + 0.04) / 4), within(1e-9));
    }

    @Test
    void halfTheClassGivesTheOtherFigureAtATenthOfTheFlow() {
        set(Field.NEAR_ZERO, "10 %");
        assertThat(performance().single().at(0.1)).isCloseTo(1.19, within(0.005));
    }

    /** U = 1.5 % leaves √(1.5² − 0.5² − 0.0521² − 0.0241²) = 1.41305 % to ⅓·0.065/x², so x = 0.123828. */
    @Test
    void turndownForThePromise() {
        Performance meter = performance();
        assertThat(meter.lowestShare(meter.single()).orElseThrow()).isCloseTo(0.123828, within(1e-6));
        assertThat(meter.lowestShare(meter.fitted()).orElseThrow()).isCloseTo(0.123828 * Math.sqrt(0.03), within(1e-6));
        ChangeOver best = meter.bestForPromise().orElseThrow();
        assertThat(best.share()).isCloseTo(0.123828, within(1e-6));
        assertThat(best.lowestShare()).isCloseTo(square(0.123828), within(1e-6));
        assertThat(findings()).contains("holds only down to 714 kg/h");
    }

    @Test
    void aPromiseThatBreaksAboveTheChangeOverEndsThere() {
        set(Field.PROMISED_UNCERTAINTY, "0.7");
        Performance meter = performance();
        assertThat(meter.fitted().at(0.1)).isLessThan(0.7);
        assertThat(meter.lowestShare(meter.fitted()).orElseThrow()).isGreaterThan(0.2);
    }

    @Test
    void theHalfClassNearZeroDoesNotHideTheFlowsAboveIt() {
        set(Field.PROMISED_UNCERTAINTY, "4");
        Performance meter = performance();
        assertThat(meter.fitted().at(0.01)).isLessThan(4);
        assertThat(meter.lowestShare(meter.fitted()).orElseThrow()).isGreaterThan(0.012);
    }

    @Test
    void aPromiseBelowTheCoefficientsUncertaintyHasNoTurndown() {
        set(Field.PROMISED_UNCERTAINTY, "0.4");
        assertThat(performance().bestForPromise()).isEmpty();
        assertThat(findings()).contains("not kept even at the full flow");
    }

    @Test
    void theSourcesChangeOverIsTheBestDownToThreePercent() {
        ChangeOver best = performance().bestDownTo(0.03);
        assertThat(best.share()).isCloseTo(0.1732, within(0.5e-4));
        assertThat(best.lowSpan()).isCloseTo(1800, within(0.5));
        assertThat(best.worstUncertainty()).isCloseTo(0.880, within(0.5e-3));
    }

    /** Equal errors at the bottom of both ranges: x⁴ = x_min²·ξ_high/ξ_low. */
    @Test
    void aCoarserLowRangeMovesTheBestChangeOverDown() {
        set(Field.LOW_CLASS, "0.2");
        assertThat(performance().bestDownTo(0.03).share())
                .isCloseTo(Math.pow(0.0009 * 0.065 / 0.2, 0.25), within(1e-5));
    }

    @Test
    void tellsOfAScaleThatThePlateDoesNotHave() {
        oxygen.setSolveFor(Unknown.DIFFERENTIAL_PRESSURE);
        assertThat(findings()).doesNotContain("stands for");
        set(Field.BORE, "70 mm");
        assertThat(findings()).contains("stands for", "above the transmitter's span");
    }

    @Test
    void tellsOfLimitsOfUseAtTheEndsOfTheRange() {
        set(Field.VISCOSITY, "1 cP");
        set(Field.PRESSURE, "200 kPa");
        assertThat(findings()).contains("at 612.499 kg/h the Reynolds number", "p₂/p₁, 0.7,", "turndown reaches below");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PIPE | 207 kg | kg",
                "PIPE | 0 | more than zero",
                "PIPE | 1e200 | beyond any",
                "DENSITY | | needed",
                "VISCOSITY | -1 | below zero",
                "ISENTROPIC_EXPONENT | 0.9 | at least 1",
                "TEMPERATURE | -300 | below zero",
                "ATMOSPHERE | | needed",
                "PIPE_EXPANSION | 16 | power of ten",
                "LOW_SPAN | 60 kPa | less than",
                "HIGH_SPAN | 60 kPa(g) | kPa(g)",
                "HIGH_CLASS | 0,065 | 0,065",
                "MINIMUM_FLOW | 40 t/h | must lie between",
                "FLOW | 25000 Nm3 | Nm3",
                "NEAR_ZERO | 101 | 100 %"
            })
    void blamesTheFieldThatIsWrong(Field field, @Nullable String text, String cause) {
        Designs.set(oxygen, field.attribute(), text);
        assertThatThrownBy(() -> new Calculation(oxygen))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        FieldException.class,
                        refusal -> assertThat(refusal.field()).isEqualTo(field));
    }

    @Test
    void anEmptyDesignIsRefusedPlainly() {
        assertThatThrownBy(() -> new Calculation(Designs.create())).isInstanceOf(FieldException.class);
    }

    @Test
    void theFirstFormatStillOpensAndSavesAlike(@TempDir Path folder) throws IOException {
        OrificeDesign stored;
        try (InputStream in = getClass().getResourceAsStream("format-1.orifice")) {
            stored = Documents.read(in, "format-1.orifice", OrificeDesign.class, OrificePackage.eINSTANCE);
        }
        assertThat(new Calculation(stored).normal().massFlow()).isCloseTo(11.67383913, within(1e-7));
        Documents.save(stored, folder.resolve("again.orifice"));
        assertThat(EcoreUtil.equals(Designs.load(folder.resolve("again.orifice")), stored))
                .isTrue();
    }

    private void set(Field field, String text) {
        Designs.set(oxygen, field.attribute(), text);
    }

    private Performance performance() {
        return new Calculation(oxygen).requirePerformance();
    }

    private String findings() {
        return Text.list(new Calculation(oxygen)
                        .findings().stream().map(Finding::message).toList())
                .in(Language.EN);
    }

    private static double square(double x) {
        return x * x;
    }
}
