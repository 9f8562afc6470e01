package org.etalon.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.Laboratory;
import org.etalon.model.evidence.EvidenceFactory;
import org.etalon.model.evidence.ScopeEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccreditedScopeTest {

    private final Laboratory laboratory = CalibrationFactory.eINSTANCE.createLaboratory();

    private ScopeEntry accredit(Job job, String unit, String upper, String constant, String percent) {
        ScopeEntry entry = EvidenceFactory.eINSTANCE.createScopeEntry();
        entry.setUnit(unit);
        entry.setLower(BigDecimal.ZERO);
        entry.setUpper(new BigDecimal(upper));
        entry.setConstant(new BigDecimal(constant));
        entry.setPercentOfValue(new BigDecimal(percent));
        laboratory.getScope().add(entry);
        job.record.setLaboratory(laboratory);
        return entry;
    }

    @Test
    void statesNoUncertaintyBelowTheCapabilityAndNeverLowersOne() {
        Job job = SeriesTest.gauge("A", 6);
        double calculatedAtZero = job.uncertainty("0").expanded();
        accredit(job, "kPa", "1000", "0.01", "0.0241");

        // 0.01 kPa + 0.0241 % of 500 kPa is 0.001305 bar, which must not be rounded down.
        assertThat(job.uncertainty("5").expanded()).isCloseTo(0.001305, within(1e-15));
        assertThat(job.uncertainty("5").reported()).isEqualTo("0.0014");
        assertThat(job.uncertainty("5").calculated()).isCloseTo(0.000879, within(5e-7));
        assertThat(job.figure("5", "error-span").value()).isCloseTo(0.001933 + 0.001305, within(5e-7));
        assertThat(job.uncertainty("0").expanded()).isEqualTo(calculatedAtZero);
    }

    @Test
    void carriesTheCapabilityIntoAnOutput() {
        Job job = OutputTest.transmitter();
        accredit(job, "MPa", "2", "0.002", "0");

        // 2 kPa at 0.01 mA/kPa
        assertThat(job.uncertainty("800").expanded()).isCloseTo(0.02, within(1e-9));
    }

    @Test
    void carriesTheCapabilityIntoARatio() {
        Job job = Job.stored("meter-factor");
        accredit(job, "m3/h", "100", "0", "0.5");

        assertThat(Objects.requireNonNull(job.figure("50", "MF").uncertainty()).expanded())
                .isCloseTo(0.25 / 50.06, within(1e-9));
    }

    @Test
    void marksThePointsOutsideAndTheirItem() {
        Job job = SeriesTest.gauge("A", 6);
        accredit(job, "MPa", "0.75", "0.000001", "0");

        assertThat(job.figure("7.5", "error").outsideScope()).isFalse();
        assertThat(job.figure("10", "hysteresis").outsideScope()).isTrue();
        assertThat(job.figure("", "error").outsideScope()).isTrue();
        assertThat(job.findings()).contains("pressure: outside the laboratory's accredited scope at 10 bar");
        assertThat(job.evaluate().isAccredited()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mode", "quantity", "procedure", "lapsed"})
    void coversNothingOfAnotherKindOrAfterItsEnd(String difference) {
        Job job = SeriesTest.gauge("A", 6);
        ScopeEntry entry = accredit(job, "MPa", "2", "0.001", "0");
        job.record.setCalibrated(LocalDate.parse("2026-05-02"));
        switch (difference) {
            case "mode" -> entry.setUnit("MPa(a)");
            case "quantity" -> entry.setUnit("L/min");
            case "procedure" -> entry.setProcedures("jjg52 jjg49");
            default -> laboratory.setAccreditedUntil(LocalDate.parse("2026-05-01"));
        }

        assertThat(job.evaluate().isAccredited()).isFalse();
        assertThat(job.uncertainty("5").isRaised()).isFalse();
    }

    @Test
    void marksNothingWithoutAScopeAndRefusesAnUnsoundOne() {
        Job job = SeriesTest.gauge("A", 6);
        assertThat(Evaluator.evaluate(job.record, laboratory).figures())
                .isNotEmpty()
                .noneMatch(Figure::outsideScope);

        accredit(job, "MPa", "2", "0", "0");
        assertThat(job.refusals()).singleElement().asString().startsWith("Accredited scope, entry 1");
    }
}
