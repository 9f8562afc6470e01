package org.etalon.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Stroke;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A class 1.6 dial gauge of 1.6 MPa, worked by hand: the limit is 0.0256 MPa, and 0.040 MPa from 1.44 MPa. Example data. */
class VerdictTest {

    private static final String UP = "0 0.00 0.00, 0.4 0.39 0.40, 0.8 0.80 0.81, 1.2 1.21 1.21, 1.6 1.63 1.63";
    private static final String DOWN = "1.6 1.63 1.63, 1.2 1.22 1.22, 0.8 0.82 0.82, 0.4 0.42 0.41, 0 0.00 0.00";

    private static Job gauge(String up, String down) {
        Job job = Job.of("dial", "0..1.6MPa");
        job.setup.accuracyClass("1.6").division("0.05").set("checks", "pass");
        job.record.setCalibrated(LocalDate.parse("2026-03-15"));
        return job.series(1, up).series(2, down);
    }

    @Test
    void passesThroughTheTopBandWithoutAnUncertainty() {
        Job gauge = gauge(UP, DOWN);

        assertThat(gauge.evaluate().verdict()).contains(Verdict.PASS);
        assertThat(gauge.evaluate().validUntil()).contains(LocalDate.parse("2026-09-14"));
        assertThat(gauge.figure("1.6", "error").reported()).isEqualTo("0.03");
        assertThat(gauge.figure("0.4", "error").value()).isCloseTo(0.02, within(1e-12));
        assertThat(gauge.figure("0.4", "hysteresis").value()).isCloseTo(0.01, within(1e-12));
    }

    @Test
    void countsTheEdgeOfABandAsInIt() {
        assertThat(gauge(UP + ", 1.44 1.47 1.47", DOWN + ", 1.44 1.47 1.47")
                        .evaluate()
                        .verdict())
                .contains(Verdict.PASS);
    }

    @ParameterizedTest
    @CsvSource({"1.2 1.22 1.22, 1.2 1.23 1.22, error", "0.8 0.80 0.81, 0.8 0.79 0.81, tap"})
    void namesWhatFailedAndGivesNoDueDate(String reading, String changed, String quantity) {
        Evaluation evaluation = gauge(UP.replace(reading, changed), DOWN.replace(reading, changed))
                .evaluate();

        assertThat(evaluation.verdict()).contains(Verdict.FAIL);
        assertThat(evaluation.conclusion().failedResults())
                .singleElement()
                .matches(figure -> figure.quantity().equals(quantity));
        assertThat(evaluation.validUntil()).isEmpty();
    }

    @Test
    void givesNoVerdictWhileAnyOneReadingOrExtraValueIsMissing() {
        for (int i = 0; i < 10; i++) {
            Job without = gauge(UP, DOWN);
            without.readings().remove(i);
            Job untapped = gauge(UP, DOWN);
            untapped.readings().get(i).getValues().clear();
            for (Job job : List.of(without, untapped)) {
                assertThat(job.refusals()).isEmpty();
                assertThat(job.lacking()).isNotEmpty();
                assertThat(job.evaluate().verdict()).isEmpty();
            }
        }
    }

    @Test
    void failsBeforeTheRecordIsComplete() {
        Evaluation evaluation =
                gauge("0 0.00 0.00, 0.4 0.45 0.45", "0 0.00 0.00").evaluate();

        assertThat(evaluation.verdict()).contains(Verdict.FAIL);
        assertThat(evaluation.conclusion().complete()).isFalse();
    }

    @Test
    void asksForAStepOnlyWhereItsProvisoHolds() {
        Job gauge = gauge(UP, DOWN);
        gauge.setup.set("verification", "initial");
        assertThat(gauge.lacking()).containsExactly("dielectric: not recorded");

        gauge.setup.set("dielectric", "fail");
        assertThat(gauge.evaluate().verdict()).contains(Verdict.FAIL);
    }

    @Test
    void needsTheClassAndRefusesOneThatTheProcedureLacks() {
        Job gauge = gauge(UP, DOWN);
        gauge.record.getDevice().setAccuracyClass(null);
        assertThat(gauge.evaluate().verdict()).isEmpty();
        assertThat(gauge.lacking()).anyMatch(what -> what.contains("accuracy class"));

        gauge.record.getDevice().setAccuracyClass("1.6级");
        assertThat(gauge.evaluate().verdict()).contains(Verdict.PASS);

        gauge.record.getDevice().setAccuracyClass("16");
        assertThat(gauge.refusals()).singleElement().asString().contains("no accuracy class 16");
        assertThat(gauge.evaluate().verdict()).isEmpty();
    }

    @Test
    void judgesAnAdjustedDeviceAsItWasLeft() {
        Job gauge = gauge(UP.replace("0.80 0.81", "0.90 0.90"), DOWN);
        Measurement asLeft = gauge(UP, DOWN).record.getMeasurements().getFirst();
        asLeft.setPhase(Phase.AS_LEFT);
        gauge.record.getMeasurements().add(asLeft);

        assertThat(gauge.figure("0.8", "error").verdict()).contains(Verdict.FAIL);
        assertThat(gauge.evaluate().verdict()).contains(Verdict.PASS);
    }

    @Test
    void addsTheHeadToTheReference() {
        Job gauge = gauge(UP, DOWN);
        gauge.setup.set("height", "50 cm");

        // 900 kg/m³ × 9.8 m/s² × 0.5 m = 4410 Pa
        assertThat(gauge.figure("1.6", "error").value()).isCloseTo(0.03 - 0.00441, within(1e-12));
        assertThat(gauge.evaluate().items().getFirst().points().getLast().correction())
                .isCloseTo(0.00441, within(1e-12));
    }

    @Test
    void reportsAFormulaThatIsUsedOutsideItsRangeOfValidity() {
        Job gauge = gauge(UP, DOWN);
        gauge.item().setCorrection("water_density(60[°C]) * 9.8[m/s2] * height");

        assertThat(gauge.refusals()).isEmpty();
        assertThat(Example.words(gauge.evaluate().deviations()))
                .singleElement()
                .asString()
                .contains("water_density");
    }

    @Test
    void acceptsTheCustomersPointsAndTheMakersConditionsOnceDeclared() {
        Job gauge = gauge("0.4 0.40 0.40", "0.4 0.40 0.40");
        gauge.setup.set("temperature", "14");
        assertThat(Example.words(gauge.evaluate().deviations()))
                .hasSize(3)
                .anyMatch(text -> text.contains("below the required 15 °C"));

        gauge.record.getMeasurements().getFirst().setCustomerPoints(true);
        gauge.record.getConditions().getFirst().setMinimum(BigDecimal.TEN);
        assertThat(gauge.evaluate().deviations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0..1.6MPa, 0.05, '[0, 0.4, 0.8, 1.2, 1.6]'",
        "0..600kPa, 20, '[0, 100, 200, 300, 400, 500, 600]'",
        "0..25MPa, 0.5, '[0, 5, 10, 15, 20, 25]'",
        "-0.1..0MPa, 0.002, '[0, -0.02, -0.04, -0.06, -0.08, -0.09]'"
    })
    void risesThroughTheNumberedMarks(String range, String division, String points) {
        Job gauge = Job.of("dial", range);
        gauge.setup.division(division);

        assertThat(gauge.plan().series().getFirst().points()).hasToString(points);
        assertThat(gauge.plan().holdSeconds()).isEqualTo(180);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void judgesASwitchByItsSwitchingValuesInEitherColumn(boolean asReference) {
        Job job = Job.of("switch", "0..1MPa");
        job.setup.accuracyClass("1.5").set("points", "500kPa");
        List<String> values = List.of("0.506", "0.462", "0.508", "0.460", "0.507", "0.464");
        for (int i = 0; i < values.size(); i++) {
            job.add(
                    "0.5",
                    i % 2 == 0 ? Stroke.UP : Stroke.DOWN,
                    asReference ? values.get(i) : "0.5",
                    asReference ? "-" : values.get(i));
        }

        assertThat(job.figure("0.5", "error").value()).isCloseTo(0.007, within(1e-12));
        assertThat(job.figure("0.5", "repeatability").value()).isCloseTo(0.004, within(1e-12));
        assertThat(job.figure("0.5", "differential").value()).isCloseTo(0.045, within(1e-12));
        assertThat(job.evaluate().verdict()).contains(Verdict.PASS);

        job.item().getResults().getLast().getLimits().getFirst().setLower("5[%] * device.span");
        assertThat(job.evaluate().verdict()).contains(Verdict.FAIL);
        assertThat(job.findings()).anyMatch(text -> text.contains("0.05 … 0.1 MPa"));
    }
}
