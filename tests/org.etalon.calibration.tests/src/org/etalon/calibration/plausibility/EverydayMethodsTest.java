package org.etalon.calibration.plausibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.List;
import org.etalon.calibration.Records;
import org.etalon.calibration.Verdict;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Role;
import org.etalon.model.evidence.EvidenceFactory;
import org.etalon.model.evidence.InstrumentUsed;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips and bad devices in the examples of dial gauges, transmitters, switches and flow meters. */
class EverydayMethodsTest {

    private static CalibrationRecord example(String name) {
        return Records.load(Folders.example(name + ".calibration"));
    }

    private static List<Reading> readings(CalibrationRecord record) {
        return record.getMeasurements().stream()
                .flatMap(measurement -> measurement.getReadings().stream())
                .filter(reading -> reading.getReference() != null)
                .toList();
    }

    private static void scale(Reading reading, String column, String factor) {
        BigDecimal by = new BigDecimal(factor);
        switch (column) {
            case "reference" -> reading.setReference(reading.getReference().multiply(by));
            case "indication" -> reading.setIndication(reading.getIndication().multiply(by));
            default ->
                Records.setValue(
                        reading,
                        column,
                        Records.value(reading, column).orElseThrow().multiply(by),
                        false);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "jjg52, indication, 10, decimal point",
        "jjg52, before-tap, 0.1, before the tap",
        "jjg49, reference, -1, sign",
        "jjg875, reference, 10, decimal point",
        "jjg882, indication, 0.1, decimal point",
        "jjg882, reference, 0.001, decimal point",
        "dkd-r-6-1, indication, -1, sign",
        "cg-17, reference, 100, decimal point",
        "jjg544, reference, 10, switching value",
        "flow-meter, indication, 10, decimal point",
        "flow-meter, meter-temperature, 10, cannot have been",
        "flow-meter, master-pressure, 0.1, cannot have been"
    })
    void oneSlipIsFound(String name, String column, String factor, String objection) {
        CalibrationRecord record = example(name);
        scale(readings(record).get(2), column, factor);

        assertThat(PlausibilityTest.objections(record)).anyMatch(words -> words.contains(objection));
    }

    @ParameterizedTest
    @CsvSource({"jjg882, indication, 0.001, mA", "jjg544, reference, 1000, MPa", "dkd-r-6-1, reference, 0.1, bar"})
    void aColumnInAnotherUnitIsNamed(String name, String column, String factor, String unit) {
        CalibrationRecord record = example(name);
        readings(record).forEach(reading -> scale(reading, column, factor));

        assertThat(PlausibilityTest.objections(record))
                .anyMatch(words -> words.endsWith("check that it is in " + unit));
    }

    @Test
    void theStandardsColumnPastedTwiceIsNoPerfectDevice() {
        CalibrationRecord record = example("mask");
        readings(record).forEach(reading -> reading.setIndication(reading.getReference()));

        assertThat(PlausibilityTest.objections(record)).anyMatch(words -> words.contains("entered twice"));
    }

    @Test
    void thePressureInPlaceOfTheCurrentIsNoOutput() {
        CalibrationRecord record = example("jjg882");
        readings(record).forEach(reading -> reading.setIndication(reading.getReference()));

        assertThat(PlausibilityTest.objections(record)).anyMatch(words -> words.contains("enter the signal in mA"));
    }

    @ParameterizedTest
    @CsvSource({
        "jjg52, indication",
        "jjg49, indication",
        "jjg875, indication",
        "jjg882, indication",
        "dkd-r-6-1, indication",
        "cg-17, indication",
        "flow-meter, indication",
        "jjg544, reference"
    })
    void aDeviceThatIsGrosslyOutFailsWithoutAnObjection(String name, String column) {
        for (String factor : List.of("0.6", "1.4")) {
            CalibrationRecord record = example(name);
            readings(record).forEach(reading -> scale(reading, column, factor));

            assertThat(PlausibilityTest.objections(record))
                    .as(name + " × " + factor)
                    .isEmpty();
            assertThat(Plausibility.check(record).evaluation().verdict()).contains(Verdict.FAIL);
        }
    }

    @Test
    void readingsOfAnotherInstrumentThanTheRecordsAreADeviation() {
        CalibrationRecord record = example("jjg882");
        readings(record)
                .getFirst()
                .setTime(record.getCalibrated().atStartOfDay(ZoneOffset.UTC).toInstant());
        InstrumentUsed used = EvidenceFactory.eINSTANCE.createInstrumentUsed();
        used.setRole(Role.REFERENCE);
        used.setMeasurand("pressure");
        used.setModel("Example gauge");
        record.getMeasurements().getFirst().getInstruments().add(used);
        record.getStandards().getFirst().setSerialNumber("47-11");

        used.setSerialNumber("004711");
        assertThat(PlausibilityTest.objections(record)).isEmpty();

        used.setSerialNumber("4712");
        assertThat(PlausibilityTest.words(
                        Plausibility.check(record).evaluation().deviations()))
                .containsExactly(
                        "Readings came from the instrument Example gauge #4712, but the record gives the serial number 47-11");
    }
}
