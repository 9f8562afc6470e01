package org.etalon.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import org.etalon.model.calibration.Standard;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.evidence.EvidenceFactory;
import org.etalon.model.evidence.PreviousResult;
import org.etalon.model.method.ConditionsOfUse;
import org.etalon.model.method.MethodFactory;
import org.etalon.model.procedure.GuardBand;
import org.etalon.model.procedure.SingleReadings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A class 0.5 transmitter of 1600 kPa and 4 to 20 mA. Example data; the uncertainties were calculated apart from Etalon. */
class OutputTest {

    private final Job job = transmitter();

    static Job transmitter() {
        Job job = Job.of("transmitter", "0..1600kPa");
        job.setup.outputRange("4..20mA").accuracyClass("0.5").resolution("0.001");
        job.standard("pressure", "0", "0.8");
        job.standard("output", "0.01", "0.001");
        return job.series(1, "0 4.002, 400 8.008, 800 12.015, 1200 16.012, 1600 19.996")
                .series(2, "1600 19.998, 1200 16.022, 800 12.030, 400 8.019, 0 4.006");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0.006, 0.00940",
        "400, 0.019, 0.00949",
        "800, 0.030, 0.00960",
        "1200, 0.022, 0.00973",
        "1600, -0.004, 0.00988"
    })
    void combinesBothStandardsInTheOutputsUnit(String point, double error, double expanded) {
        assertThat(job.figure(point, "error").value()).isCloseTo(error, within(1e-12));
        assertThat(job.figure(point, "error").unit()).isEqualTo("mA");
        assertThat(job.uncertainty(point).expanded()).isCloseTo(expanded, within(5e-6));
    }

    @Test
    void givesAResultInASecondUnit() {
        Figure share = Objects.requireNonNull(job.figure("", "error").also());

        assertThat(share.value()).isCloseTo(100 * 0.030 / 16, within(1e-9));
        assertThat(Objects.requireNonNull(share.tolerance()).reported()).isEqualTo("±0.5");
    }

    @Test
    void holdsEachStandardToItsOwnRequirements() {
        assertThat(job.evaluate().deviations()).isEmpty();

        job.setup.accuracyClass("0.2");
        job.standard("output", "0", "0.004");
        assertThat(Example.words(job.evaluate().deviations()))
                .hasSize(2)
                .anyMatch(text -> text.startsWith("pressure, standard: the U.error"))
                .anyMatch(text -> text.startsWith("output, standard: the standard.mpe is 0.004 mA"));
    }

    @Test
    void failsOnOneReadingThoughItsMeanIsWithin() {
        job.series(3, "0 4.002, 400 8.008, 800 12.090, 1200 16.012, 1600 19.996")
                .series(4, "1600 19.998, 1200 16.022, 800 12.030, 400 8.019, 0 4.006");
        assertThat(job.figure("", "error").value()).isCloseTo(0.0525, within(1e-12));
        assertThat(job.evaluate().verdict()).contains(Verdict.FAIL);

        assertThat(job.figure("800", "error").exceedsLimitItself()).isFalse();

        job.item().getResults().getFirst().setSingleReadings(SingleReadings.NOTED);
        assertThat(job.evaluate().verdict()).contains(Verdict.PASS);
        assertThat(Example.words(job.evaluate().conclusion().strayReadings()))
                .singleElement()
                .asString()
                .contains("one reading of series 3 gives 0.09 mA");
    }

    @Test
    void withholdsTheVerdictWhileAGuardBandLacksItsUncertainty() {
        job.record.getProcedure().getDecisionRule().setGuardBand(GuardBand.EXPANDED_UNCERTAINTY);
        assertThat(job.evaluate().verdict()).contains(Verdict.PASS);

        job.record.getStandards().getLast().setAccuracy(null);
        assertThat(job.evaluate().verdict()).isEmpty();

        job.record.getProcedure().getDecisionRule().setGuardBand(GuardBand.NONE);
        assertThat(job.evaluate().verdict()).contains(Verdict.PASS);
    }

    @Test
    void comparesWithTheLastCertificateInItsOwnUnits() {
        PreviousResult old = EvidenceFactory.eINSTANCE.createPreviousResult();
        old.setItem("pressure");
        old.setQuantity("error");
        old.setPoint(new BigDecimal("0.8"));
        old.setPointUnit("MPa");
        old.setStroke(Stroke.DOWN);
        old.setValue(new BigDecimal("-0.00006"));
        old.setUnit("A");
        job.record.setPrevious(EvidenceFactory.eINSTANCE.createPreviousCalibration());
        job.record.getPrevious().getResults().add(old);

        assertThat(job.figure("800", "stability").value()).isCloseTo(0.090, within(1e-12));
        assertThat(job.evaluate().conclusion().failedResults())
                .singleElement()
                .matches(figure -> figure.quantity().equals("stability"));
    }

    @ParameterizedTest
    @CsvSource({"linear, 8", "square-root, 12", "4[mA] + 16[mA] * (reference / device.span)^2, 5"})
    void followsTheTransferBothWays(String transfer, double at400) {
        job.setup.set("transfer", transfer);
        Characteristic device = Characteristic.of(
                job.record, job.record.getProcedure().getMeasurands().getFirst());

        assertThat(device.expected(400)).isCloseTo(at400, within(1e-12));
        assertThat(device.input(at400)).isCloseTo(400, within(1e-9));
        assertThat(job.refusals()).isEmpty();
    }

    @Test
    void boundsTheUncertaintyWhereASquareRootIsVertical() {
        job.setup.set("transfer", "square-root");

        // 0.8 kPa of 1600 kPa moves the output by 16 mA × √0.0005.
        assertThat(job.uncertainty("0").standard()).isCloseTo(16 * Math.sqrt(0.0005 / 3), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"1..5V, 3.01, V", "0..2mV/V, 1.01, mV/V", "0..1000Hz, 500.01, Hz"})
    void takesOtherOutputs(String range, String reading, String unit) {
        Job other = Job.of("transmitter", "0..10bar(a)");
        other.setup.outputRange(range).accuracyClass("0.5").resolution("0.001");
        other.standard("pressure", "0", "0.001");
        other.standard("output", "0", "0.0001");
        other.series(1, "5 " + reading);

        assertThat(other.figure("5", "error").value()).isCloseTo(0.01, within(1e-9));
        assertThat(other.figure("5", "error").unit()).isEqualTo(unit);
        assertThat(other.uncertainty("5").expanded()).isPositive();
    }

    @Test
    void reportsAStandardUsedOutsideItsConditions() {
        ConditionsOfUse use = MethodFactory.eINSTANCE.createConditionsOfUse();
        use.setDwellSeconds(30);
        use.setIntervalMonths(12);
        Standard standard = job.record.getStandards().getFirst();
        standard.setConditionsOfUse(use);
        standard.setCertified(LocalDate.parse("2025-03-01"));
        job.record.setCalibrated(LocalDate.parse("2026-03-02"));
        assertThat(job.evaluate().deviations()).hasSize(2);

        job.item().setDwellSeconds(30);
        job.record.setCalibrated(LocalDate.parse("2026-03-01"));
        assertThat(job.evaluate().deviations()).isEmpty();
    }
}
