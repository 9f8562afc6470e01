package org.etalon.report.dcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.calibration.Standards;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.CertifiedPoints;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.calibration.Standard;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a DCC's results become a standard's corrections. Expected values are read off the certificates. */
class DccCorrectionsTest extends DccReading {

    /** U is relative there: 0.0060 × 26.650 Pa = 0.16 Pa, and 0.00047 × 26706.4 Pa = 13 Pa, rounded up. */
    @Test
    void ptbsDiaphragmGaugeHasTwoTablesOfRelativeErrors() {
        DccCertificate certificate = ptb("dcc-vacuumlab-CDG.xml");

        assertThat(words(certificate.applyTo(standard)))
                .singleElement()
                .asString()
                .contains("no date for recalibration");
        assertThat(points())
                .hasSize(14)
                .startsWith("26.9 -0.25 0.16", "133.06 -0.444 0.26", "270.75 -0.827 0.33")
                .endsWith("26770.1 -63.7 13");
        assertThat(List.of(
                        standard.getCertificateNumber(),
                        standard.getSerialNumber(),
                        standard.getRange().getUnit(),
                        standard.getCertified().toString()))
                .containsExactly("75999PTB20", "99999-999", "Pa", "2020-08-08");
        assertThat(standard.getCertifiedBy()).startsWith("Physikalisch-Technische Bundesanstalt");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dcc_gp_temperature_typical_v12.xml",
                "valid.xml",
                "valid_signature.xml",
                "dcc_gp_temperature_typical_adjustment_v12.xml"
            })
    void theThermometersErrorsInKelvinCorrectDegreesCelsius(String file) {
        unit("°C");

        List<String> warnings = words(ptb(file).applyTo(standard));

        assertThat(points())
                .containsExactly(
                        "33.17 -0.072 0.061",
                        "100.06 -0.089 0.061",
                        "175.21 -0.107 0.061",
                        "250.16 0.009 0.061",
                        "319.92 0.084 0.061");
        assertThat(standard.getValidUntil()).isEqualTo("1959-10-22");
        assertThat(warnings.toString().contains("signature")).isEqualTo(file.contains("signature"));
    }

    /** At 50 %, the errors are −0.1 and 0.6 with U = 0.8: 2 √(0.4² + 0.35² / 3) = 0.896. */
    @Test
    void theHygrometersRisingAndFallingPointsAreMerged() {
        unit("%RH");

        assertThat(words(ptb("dcc_gp_humidity_v1.0.xml").applyTo(standard)))
                .anyMatch(warning -> warning.contains("more than once"));
        assertThat(points()).containsExactly("19.7 0.35 0.61", "50.25 -0.25 0.9", "80.8 -0.75 1.2", "91.2 -1.1 1.1");
    }

    /** At 400 Pa the errors are −12.0 and −10.7 Pa with U = 4.8 Pa: 2 √(2.4² + 0.65² / 3) = 4.86. */
    @Test
    void etalonsOwnCertificateServesTheNextCalibration() throws IOException {
        List<String> warnings = words(own(DccTest.example("red-oil")).applyTo(standard));

        assertThat(points()).hasSize(8).contains("388.65 11.35 4.9");
        assertThat(standard.getValidUntil()).isEqualTo("2027-12-14");
        assertThat(warnings).anyMatch(warning -> warning.contains("is a draft"));
        assertThat(Standards.accuracy(standard, new Quantity(new BigDecimal("388.65"), Unit.PASCAL))
                        .correction())
                .isEqualTo(11.35);
    }

    /** U = 0.2 % of 3000 Pa. */
    @Test
    void anErrorInPercentOfSpanIsNotTakenForOneOfTheReading() throws IOException {
        unit("Pa");

        own(DccTest.example("respirator")).applyTo(standard);

        assertThat(points()).endsWith("1510 -10 6");
    }

    @Test
    void ofOverlappingTablesTheUserMustChoose() throws IOException {
        DccCertificate certificate = own(DccTest.example("mask"));
        unit("L/min");

        assertThatThrownBy(() -> certificate.applyTo(standard))
                .hasMessageContainingAll("Inhalation flow", "Exhalation flow", "choose one");
        assertThat(standard.getAccuracy()).isNull();

        certificate.applyTo(standard, certificate.correctionTables().subList(0, 1));
        assertThat(points()).startsWith("45.02 -0.148 0.54");
    }

    @Test
    void onlyTheResultsAfterAnAdjustmentCount() throws IOException {
        CalibrationRecord record = DccTest.example("red-oil");
        record.getProcedure().setAsLeft(true);
        own(record).applyTo(standard);
        assertThat(points()).as("not adjusted after all").contains("388.65 11.35 4.9");

        Measurement asLeft = EcoreUtil.copy(record.getMeasurements().getFirst());
        asLeft.setPhase(Phase.AS_LEFT);
        asLeft.getReadings().forEach(reading -> reading.setIndication(reading.getReference()));
        record.getMeasurements().add(asLeft);
        own(record).applyTo(standard);

        assertThat(points()).contains("400 0 4.8");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = DccCorrectionsTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dcc-adjusted.xml", "dcc-u-on-indication.xml"})
    void theResultsAsLeftCorrectWhereverTheirUncertaintyStands(String name) throws IOException {
        unit("kPa");

        read(resource(name)).applyTo(standard);

        assertThat(points()).containsExactly("0.1 -0.1 0.2", "500.3 -0.3 0.2", "1000.4 -0.4 0.2");
        assertThat(standard.getSerialNumber()).isEqualTo("EX-C01");
    }

    @Test
    void aConditionWithoutATableSpeaksOfTheResults() throws IOException {
        DccCertificate certificate =
                read(resource("dcc-adjusted.xml").replaceFirst("(?s)<dcc:list>.*?</dcc:list>", "<dcc:text/>"));

        assertThatThrownBy(() -> certificate.applyTo(standard)).hasMessageContaining("before the device was adjusted");
    }

    @Test
    void errorsFollowFromTheReadingsInAnyCaseOfUnit() throws IOException {
        read(resource("dcc-u-on-indication.xml")
                        .replace("basic_measurementError", "other")
                        .replace("\\bar", "\\mmhg"))
                .applyTo(standard);

        assertThat(points()).contains("5.003 -0.003 0.002");
        assertThat(standard.getRange().getUnit()).isEqualTo("mmHg");
    }

    /** 0.0039 Ω over (103.9329 − 100.0220) Ω / 10.002 K is 0.00997 K; 0.0048 Ω over 3.8458 Ω / 10.001 K is 0.0125 K. */
    @Test
    void aResistanceThermometersUncertaintyIsCarriedOverByItsSlope() {
        DccCertificate certificate = ptb("dcc_gp_temperatur_resistance_v12.xml");
        unit("°C");

        assertThat(words(certificate.applyTo(standard))).anyMatch(warning -> warning.contains("sensor's signal"));
        assertThat(points()).hasSize(7).startsWith("0 0 0.01").endsWith("60 0 0.013");
        assertThat(certificate.tables().getLast().columns())
                .map(column -> column.name().get())
                .containsExactly("R0", "A", "B");
    }

    private static List<String> ptbsExamples() {
        return List.of(Objects.requireNonNull(
                Folders.shared("dcc").resolve("examples").toFile().list()));
    }

    @Test
    void everyExampleOfPtbsBecomesAStandardsCertificate() {
        assertThat(ptbsExamples())
                .hasSizeGreaterThan(9)
                .filteredOn(name -> !name.contains("manipulated"))
                .allSatisfy(name -> {
                    Standard byClass = CalibrationFactory.eINSTANCE.createStandard();
                    byClass.setAccuracy(CalibrationFactory.eINSTANCE.createAccuracyClass());
                    DccCertificate certificate = ptb(name);

                    certificate.applyTo(byClass);

                    assertThat(byClass.getCertificateNumber()).isNotBlank();
                    assertThat(byClass.getAccuracy() instanceof CertifiedPoints)
                            .as(name)
                            .isEqualTo(!name.contains("SRG"));
                });
    }

    /** Its output changes by 0.01 mA for each kPa, and its series are not tables of corrections. */
    @Test
    void etalonsCertificatesOfATransmitterAndAfterDkdServeToo() throws IOException {
        CalibrationRecord transmitter = DccTest.example("jjg882");
        transmitter.setPurpose(Purpose.CALIBRATION);
        DccCertificate certificate = own(transmitter);
        double milliamperes = certificate
                .correctionTables()
                .getFirst()
                .errors()
                .orElseThrow()
                .form()
                .uncertainties()
                .getFirst()
                .doubleValue();

        certificate.applyTo(standard);

        assertThat(((CertifiedPoints) standard.getAccuracy())
                        .getPoints()
                        .getFirst()
                        .getUncertainty()
                        .doubleValue())
                .isBetween(99 * milliamperes, 110 * milliamperes);
        assertThat(own(DccTest.example("dkd-r-6-1")).correctionTables()).hasSize(1);
    }

    @Test
    void gaugePressureNeverPassesForAbsolute() throws IOException {
        CalibrationRecord record = DccTest.example("red-oil");
        record.getDevice().getRanges().getFirst().setUnit("Pa(g)");
        DccCertificate certificate = own(record);

        unit("kPa(a)");
        assertThatThrownBy(() -> certificate.applyTo(standard))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("kPa(a)");

        unit("kPa(g)");
        certificate.applyTo(standard);
        assertThat(points()).contains("0.38865 0.01135 0.0049");
    }

    @Test
    void anotherDevicesCertificateIsRefused() throws IOException {
        DccCertificate certificate = own(DccTest.example("red-oil"));
        standard.setSerialNumber("EX-9");

        assertThatThrownBy(() -> certificate.applyTo(standard)).hasMessageContainingAll("EX-0001", "EX-9");
        assertThat(standard.getCertificateNumber()).isNull();
    }
}
