package org.etalon.report.dcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Language;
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
import org.etalon.report.certificate.Certificate;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading DCCs as a standard's corrections. Expected values are read off the certificates. */
class DccReaderTest {

    private static final String SMALL = """
            <?xml version="1.0" encoding="UTF-8"?>
            <digitalCalibrationCertificate xmlns="https://ptb.de/dcc" xmlns:s="https://ptb.de/si" schemaVersion="3.2.1">
              <administrativeData>
                <coreData><uniqueIdentifier>示例-1</uniqueIdentifier><endPerformanceDate>2026-06-15+08:00</endPerformanceDate></coreData>
              </administrativeData>
              <measurementResults><measurementResult><results><result><name><content>Table</content></name><data><list>
                <quantity refType="basic_referenceValue"><name><content>Reference</content></name>
                  <s:realListXMLList><s:valueXMLList>0.000 1.000</s:valueXMLList><s:unitXMLList>\\kilo\\pascal</s:unitXMLList></s:realListXMLList></quantity>
                <quantity refType="basic_measuredValue"><name><content>Indication</content></name>
                  <s:realListXMLList><s:valueXMLList>0.001 1.020</s:valueXMLList><s:unitXMLList>\\kilo\\pascal</s:unitXMLList></s:realListXMLList></quantity>
                <quantity refType="basic_measurementError"><name><content>Error</content></name>
                  <s:realListXMLList><s:valueXMLList>1.0 20.0</s:valueXMLList><s:unitXMLList>\\pascal</s:unitXMLList>
                    <s:expandedUncXMLList><s:uncertaintyXMLList>0.4 0.9</s:uncertaintyXMLList><s:coverageFactorXMLList>2</s:coverageFactorXMLList></s:expandedUncXMLList>
                  </s:realListXMLList></quantity>
              </list></data></result></results></measurementResult></measurementResults>
            </digitalCalibrationCertificate>""";

    @TempDir
    Path folder = Path.of("");

    private final Standard standard = CalibrationFactory.eINSTANCE.createStandard();

    private static DccCertificate ptb(String name) {
        return DccReader.read(Folders.shared("dcc").resolve("examples").resolve(name));
    }

    private DccCertificate read(String xml) throws IOException {
        return DccReader.read(Files.writeString(folder.resolve("dcc.xml"), xml));
    }

    private DccCertificate own(CalibrationRecord record) throws IOException {
        return read(new String(Dcc.of(Certificate.of(record, folder)).xml(Language.EN), StandardCharsets.UTF_8));
    }

    private void unit(String unit) {
        standard.setRange(CalibrationFactory.eINSTANCE.createRange());
        standard.getRange().setUnit(unit);
    }

    /** Each as "indication correction U". */
    private List<String> points() {
        return ((CertifiedPoints) standard.getAccuracy())
                .getPoints().stream()
                        .map(point -> Stream.of(point.getIndication(), point.getCorrection(), point.getUncertainty())
                                .map(number -> number.stripTrailingZeros().toPlainString())
                                .collect(Collectors.joining(" ")))
                        .toList();
    }

    private static List<String> words(List<Finding> findings) {
        return findings.stream()
                .map(finding -> finding.message().in(Language.EN))
                .toList();
    }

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

    @Test
    void ptbsSpinningRotorGaugeHasCoefficientsButNoCorrections() {
        DccCertificate certificate = ptb("dcc-vacuumlab-SRG.xml");
        List<DccColumn> columns = certificate.tables().getFirst().columns();

        assertThat(columns.stream()
                        .map(column -> column.name().in(Language.EN)
                                + column.form().values()
                                + column.form().uncertainties()))
                .containsExactly(
                        "effective accommodation coefficient[0.9555][0.0019]",
                        "viscosity correction factor[0.01796][0.0006]");
        assertThat(columns.getLast().form().unit()).contains(Unit.parse("1/Pa"));
        assertThatThrownBy(() -> certificate.applyTo(standard)).hasMessageContaining("no table of indications");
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
        try (InputStream in = DccReaderTest.class.getResourceAsStream(name)) {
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

    /** xmlsec1 accepts the first and rejects the second. */
    @Test
    void aCertificateThatWasChangedAfterSigningIsRefused() {
        assertThat(words(ptb("dcc_gp_temperature_typical_v12_v3.2.0_signed.xml").applyTo(standard)))
                .anyMatch(note -> note.contains("is intact"));
        assertThatThrownBy(() -> ptb("dcc_gp_temperature_typical_v12_v3.2.0_signed_manipulated.xml")
                        .validUntil(LocalDate.of(2030, 1, 1))
                        .applyTo(standard))
                .hasMessageContaining("changed since it was signed");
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

    @Test
    void differentCoverageFactorsAreBroughtToTwo() throws IOException {
        read(SMALL.replace(">2<", ">2 3<")).applyTo(standard);

        assertThat(points()).containsExactly("0.001 -0.001 0.0004", "1.02 -0.02 0.0006");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "GB18030"})
    void theDeclaredEncodingIsHonoured(String encoding) throws IOException {
        Path file = Files.write(
                folder.resolve("dcc.xml"),
                ((encoding.equals("UTF-8") ? "\uFEFF" : "")
                                + SMALL.replace("UTF-8", encoding).replace("\n", "\r\n"))
                        .getBytes(encoding));

        assertThat(DccReader.read(file).number()).isEqualTo("示例-1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            </list>             | ''                  | line 15
            <digitalCalibration | <!DOCTYPE x><digitalCalibration | DOCTYPE
            ptb.de/dcc          | example.org         | not a Digital Calibration Certificate
            3.2.1               | 2.4.0               | versions 3.1 to 3.3
            示例-1               | ''                  | uniqueIdentifier is missing
            2026-06-15+08:00    | 15.06.2026          | endPerformanceDate is "15.06.2026"
            1.0 20.0            | 1.0 NaN             | dcc.xml: Table: Error:
            1.0 20.0            | 1,0 20,0            | 1,0
            0.4 0.9             | 0.4 0.9 1           | one for each of the 2 values
            0.4 0.9             | 0.4 -0.9            | none below 0
            >2<                 | >0<                 | none below 1
            >\\pascal           | >\\furlong          | the unit \\furlong is unknown
            >\\pascal           | >\\pascal \\bar     | needs one unit
            0.001 1.020         | 0.001               | "Indication" has 1 values for 2 errors
            1.0 20.0            | -1.0 -20.0          | row 2: "Error" is -20.0, which does not follow
            s:expandedUncXMLList | s:other            | "Error" has no uncertainty
            """)
    void aFaultIsNamedAndChangesNothing(String sound, String faulty, String message) {
        assertThat(SMALL).contains(sound);

        assertThatThrownBy(() -> read(SMALL.replace(sound, faulty)).applyTo(standard))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
        assertThat(standard.getAccuracy()).isNull();
    }

    @Test
    void aFileThatIsTooLargeOrTooDeepIsRefused() {
        assertThatThrownBy(() -> read(SMALL + " ".repeat(20_000_000))).hasMessageContaining("larger than 20 MB");
        assertThatThrownBy(() -> read(
                        SMALL.replace("<list>", "<list>".repeat(10_000)).replace("</list>", "</list>".repeat(10_000))))
                .isInstanceOf(BadInputException.class);
    }
}
