package org.etalon.spec.orifice.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.spec.orifice.internal.iso5167.Flowing;
import org.etalon.spec.orifice.internal.iso5167.Meter;
import org.etalon.spec.orifice.internal.iso5167.OperatingPoint;
import org.etalon.spec.orifice.internal.iso5167.Roughness;
import org.etalon.spec.orifice.internal.iso5167.StraightLength;
import org.etalon.spec.orifice.model.Fitting;
import org.etalon.spec.orifice.model.OrificeDesign;
import org.etalon.spec.orifice.model.OrificePackage.Literals;
import org.etalon.spec.orifice.model.Tappings;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Standard volumes, the pipe and the flow computer. Expected values are worked out here from the tables and formulas. */
class InstallationTest {

    /** The example's U² at the full flow, but for the terms of C and Δp. */
    private static final double REST = square(3.5 * 60 / (1.461 * 3589.04))
            + (square(2.0 / 3 * 48.5 / 310.15) + square(2.0 / 3 * 0.065 * 4000 / 3589.04)) / 4;

    private static final double DIFFERENTIAL = square(2.0 / 3 * 0.065) / 4;

    private final OrificeDesign oxygen = Designs.load(Folders.example("oxygen.orifice"));

    @ParameterizedTest
    @CsvSource({
        "BEND, 0.1, 6, 3",
        "BEND, 0.4382224, 18.293344, 5.293344",
        "BEND, 0.8, 44, 20",
        "TEE, 0.4, 9, 3",
        "TEE, 0.3, 6, -1",
        "REDUCER, 0.45, 6.5, -1",
        "REDUCER, 0.5, 8, 5",
        "CLOSE_BENDS_OUT_OF_PLANE, 0.55, 70, 29.5"
    })
    void lengthsAreInterpolatedButNeverIntoAGapOfTheTable(Fitting fitting, double beta, double full, double reduced) {
        StraightLength needed = StraightLength.upstream(fitting, beta).orElseThrow();
        assertThat(needed.full()).isCloseTo(full, within(1e-9));
        assertThat(needed.reduced().orElse(-1)).isCloseTo(reduced, within(1e-9));
    }

    @Test
    void theSourcesDownstreamLengthAddsHalfAPercentToTheCoefficient() {
        assertThat(uncertainty()).isCloseTo(Math.sqrt(0.25 + DIFFERENTIAL + REST), within(1e-7));
        set(Field.DOWNSTREAM_LENGTH, "1.04 m");
        assertThat(uncertainty()).isCloseTo(Math.sqrt(1 + DIFFERENTIAL + REST), within(1e-7));
        assertThat(findings()).contains("5.023 D is less than 6 D (1.243 m)").doesNotContain("not assured");
        set(Field.UPSTREAM_LENGTH, "10 D");
        assertThat(findings()).contains("short on both sides");
        set(Field.DOWNSTREAM_LENGTH, "6D");
        set(Field.UPSTREAM_LENGTH, "5D");
        assertThat(findings())
                .contains("the least that the standard allows, 5.294 D")
                .doesNotContain("both sides");
    }

    /** β = 0.43822. A valve needs 12/6 D. A bend behind it needs 44/2 and 20/2 D to the valve, and 18.293/5.293 D to the plate. */
    @Test
    void fittingsInSeriesKeepTheirDistanceFromEachOtherAndFromThePlate() {
        Designs.set(oxygen, Literals.PIPING__FITTING, Fitting.VALVE);
        set(Field.UPSTREAM_LENGTH, "12 D");
        set(Field.SPACING, "22 D");
        assertThatThrownBy(this::uncertainty).hasMessageContaining("name the second fitting");
        Designs.set(oxygen, Literals.PIPING__SECOND_FITTING, Fitting.BEND);
        assertThat(uncertainty()).isCloseTo(Math.sqrt(0.25 + DIFFERENTIAL + REST), within(1e-7));
        set(Field.SPACING, "10 D");
        assertThat(uncertainty()).isCloseTo(Math.sqrt(1 + DIFFERENTIAL + REST), within(1e-7));
        assertThat(findings())
                .contains("between the fittings: 10 D is less than 22 D")
                .doesNotContain("not assured");
        set(Field.SPACING, "5 D");
        assertThat(findings())
                .contains("allows, 10 D", "to the plate: 17 D is less than 18.3 D")
                .doesNotContain("both sides");
        set(Field.FITTING_LENGTH, "1.5 D");
        assertThat(findings()).doesNotContain("to the plate");
        set(Field.DOWNSTREAM_LENGTH, "5 D");
        assertThat(findings()).contains("short on both sides");
        Designs.set(oxygen, Literals.PIPING__FITTING, Fitting.BEND);
        assertThat(findings()).contains("count as one fitting");
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1e6, 0, 2.2", "0.45, 1e6, 0, 3.7", "0.7, 1e7, 0.013, 0.4", "0.1, 1e9, 0, 15", "0.6, 1e3, 0, 5.6"})
    void roughnessFollowsItsTables(double beta, double reynolds, double least, double greatest) {
        Flowing water = new Flowing(1000, 1e-3, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        Roughness allowed = Roughness.allowedAt(
                new OperatingPoint(new Meter(1, beta, Tappings.CORNER), water, reynolds * Math.PI * 1e-3 / 4, 1));
        assertThat(allowed.least() * 1e4).isCloseTo(least, within(1e-9));
        assertThat(allowed.greatest() * 1e4).isCloseTo(greatest, within(1e-9));
    }

    @Test
    void aRoughPipeWarnsAndIsStillCalculated() {
        set(Field.ROUGHNESS, "0.05 mm");
        assertThat(findings()).doesNotContain("roughness");
        set(Field.ROUGHNESS, "0.1 mm");
        assertThat(findings()).contains("Ra, 100 µm, is above");
    }

    @Test
    void tolerancesInMillimetresAreSharesOfTheirDiameters() {
        set(Field.PIPE_UNCERTAINTY, "±0.8 mm");
        set(Field.BORE_UNCERTAINTY, "0.09 mm");
        double beta4 = Math.pow(0.4382224, 4);
        double diameters = square(2 * beta4 / (1 - beta4) * 80 / 207) + square(2 / (1 - beta4) * 9 / 90.712);
        assertThat(uncertainty()).isCloseTo(Math.sqrt(0.25 + DIFFERENTIAL + REST + diameters), within(5e-5));
    }

    @Test
    void theFlowComputersInputsAddToBothPressures() {
        set(Field.COMPUTER_CLASS, "0.2");
        double inputs = (square(2.0 / 3 * 0.2) + square(2.0 / 3 * 0.2 * 4000 / 3589.04)) / 4;
        assertThat(uncertainty()).isCloseTo(Math.sqrt(0.25 + DIFFERENTIAL + REST + inputs), within(1e-7));
    }

    /** 1 m³ at 0 °C is 1.073220 m³ at 20 °C. */
    @ParameterizedTest
    @CsvSource({"17500 Nm3/h, 23301.6", "17500 Nm3/h(20 °C), 23301.6", "10000 Nm3/h(0 °C), 14290.14"})
    void aPlainNormalCubicMetreIsInTheDesignsState(String flow, double kilogramsAnHour) {
        set(Field.FLOW, flow);
        assertThat(new Calculation(oxygen).normal().massFlow() * 3600).isCloseTo(kilogramsAnHour, within(0.01));
    }

    @Test
    void theStandardDensityFollowsFromTheCompressibilities() {
        set(Field.STANDARD_DENSITY, "");
        set(Field.COMPRESSIBILITY_RATIO, "0.98");
        assertThat(new Calculation(oxygen).standardState().orElseThrow().density())
                .isCloseTo(45.49 * 101.325 / 3589.04 * 310.15 / 293.15 * 0.98, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "STANDARD_TEMPERATURE, '', STANDARD_TEMPERATURE",
        "STANDARD_TEMPERATURE, 293.15, STANDARD_TEMPERATURE",
        "STANDARD_DENSITY, '', STANDARD_DENSITY",
        "COMPRESSIBILITY_RATIO, 1, STANDARD_DENSITY",
        "UPSTREAM_LENGTH, -3 D, UPSTREAM_LENGTH",
        "OUTSIDE_DIAMETER, 200, OUTSIDE_DIAMETER",
        "BORE_UNCERTAINTY, 1 m, BORE_UNCERTAINTY"
    })
    void nothingIsGuessed(Field field, String text, Field blamed) {
        set(field, text);
        assertThatThrownBy(() -> new Calculation(oxygen))
                .isInstanceOfSatisfying(
                        FieldException.class,
                        refusal -> assertThat(refusal.field()).isEqualTo(blamed));
    }

    private void set(Field field, String text) {
        Designs.set(oxygen, field.attribute(), text);
    }

    private double uncertainty() {
        return new Calculation(oxygen).requirePerformance().fitted().at(1);
    }

    private String findings() {
        return Text.list(new Calculation(oxygen)
                        .findings().stream().map(Finding::message).toList())
                .in(Language.EN);
    }

    private static double square(double value) {
        return value * value;
    }
}
