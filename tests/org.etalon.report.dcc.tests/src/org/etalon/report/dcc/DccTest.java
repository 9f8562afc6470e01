package org.etalon.report.dcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;
import org.etalon.model.evidence.EvidenceFactory;
import org.etalon.model.evidence.ScopeEntry;
import org.etalon.model.procedure.DecisionRule;
import org.etalon.model.procedure.GuardBand;
import org.etalon.model.procedure.ProcedureFactory;
import org.etalon.quantity.Unit;
import org.etalon.report.certificate.Certificate;
import org.etalon.testing.Folders;
import org.etalon.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** DCCs that Etalon writes. Figures are those of the specifications' worked examples. */
class DccTest {

    private static final String ERRORS = "//list/quantity[@refType='basic_measurementError']";

    @TempDir
    Path folder = Path.of("");

    private CalibrationRecord record = example("red-oil");

    static CalibrationRecord example(String name) {
        return Records.load(Folders.example(name + ".calibration"));
    }

    private Path write() {
        Path file = folder.resolve("dcc.xml");
        Dcc.of(Certificate.toFreeze(record, folder)).write(file, Language.ZH);
        return file;
    }

    /** The first match of an XPath without prefixes. */
    private String at(String path) throws Exception {
        String xml = Files.readString(write()).replaceAll("(</?)(dcc|si):", "$1");
        return XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newDefaultInstance()
                                .newDocumentBuilder()
                                .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8))));
    }

    private void passesTheSchema() {
        Path dcc = Folders.shared("dcc");
        ProcessBuilder xmllint = Processes.builder(
                "xmllint", "--nonet", "--noout", "--schema", dcc.resolve("schema/dcc/v3.3.0/dcc.xsd"), write());
        xmllint.environment()
                .put("XML_CATALOG_FILES", dcc.resolve("catalog.xml").toString());
        assertThat(Processes.run(xmllint).err()).isEqualToIgnoringWhitespace(folder.resolve("dcc.xml") + " validates");
    }

    private void guardBand() {
        DecisionRule rule = ProcedureFactory.eINSTANCE.createDecisionRule();
        rule.setGuardBand(GuardBand.EXPANDED_UNCERTAINTY);
        record.getProcedure().setDecisionRule(rule);
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Folders.example(""))) {
            return files.filter(file -> file.toString().endsWith(".calibration"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExamplePassesPtbsSchema(Path example) {
        record = Records.load(example);
        passesTheSchema();

        guardBand();
        record.setReplaces("2026-0001");
        record.setPlace(" on site\n");
        passesTheSchema();
    }

    /** PTB's own example, which twice marks English as German, shows that the rules are applied. */
    @Test
    void everyExamplePassesPtbsSchematron() throws IOException {
        Path files = Files.createDirectory(folder.resolve("files"));
        for (Path example : examples()) {
            record = Records.load(example);
            Files.move(write(), files.resolve(example.getFileName() + ".xml"));
        }
        record = example("red-oil");
        record.getConditions().clear();
        record.getDevice().getRanges().getFirst().setUnit("Pa(g)");
        guardBand();
        Files.move(write(), files.resolve("gauge.xml"));
        Files.copy(
                Folders.shared("dcc").resolve("examples/dcc_gp_temperature_typical_v12.xml"), files.resolve("ptb.xml"));

        assertThat(Schematron.errors(files, folder))
                .hasSize(2)
                .allMatch(error -> error.startsWith("ptb.xml: Duplicate language"));
    }

    @Test
    void theResultsAsFoundStandInTheConditionOfTheAdjustment() throws Exception {
        record = example("qrpt");

        assertThat(at("count(//measurementResult[.//quantity])")).isEqualTo("1");
        assertThat(at("//influenceCondition[status='beforeAdjustment']/data" + ERRORS + "//valueXMLList"))
                .startsWith("2.9 3.2");
        assertThat(at("//results" + ERRORS + "//valueXMLList")).startsWith("-0.2 0.1");
        assertThat(at("//statement[nonSIUnit='|kPa(a)']/nonSIDefinition"))
                .isEqualTo("1 kPa(a) = 1 \\kilo\\pascal, as absolute pressure");
    }

    @Test
    void aVerificationHasItsVerdictExpiryAndInstallationAndNoUncertainty() throws Exception {
        record = example("jjg882");

        assertThat(at("concat(//statement/conformity, ' ', //statement/date, ' ', count(//coverageFactorXMLList))"))
                .isEqualTo("pass 2027-12-14 0");
        assertThat(at("//measuringEquipment[@refType='etalon_installation']//referralID"))
                .isEqualTo("EXAMPLE-STD-1");
        assertThat(
                        at(
                                "concat(//quantity[@refType='basic_referenceValue']//unitXMLList, //quantity[@refType='basic_measuredValue']//unitXMLList)"))
                .isEqualTo("\\kilo\\pascal\\milli\\ampere");
        assertThat(at("//quantity[@refType='etalon_idealOutput']//valueXMLList"))
                .startsWith("4.000 4.000 8.000 8.000");

        record.getMeasurements().getFirst().getReadings().getFirst().setIndication(new BigDecimal("4.1"));
        assertThat(at("concat(//statement/conformity, count(//statement[@refType='basic_recalibration']))"))
                .isEqualTo("fail0");

        record.getMeasurements().getFirst().getReadings().removeLast();
        assertThatThrownBy(this::write).hasMessageContaining("incomplete record");
    }

    @Test
    void seriesExtraValuesAndOneSidedLimitsAreWritten() throws Exception {
        record = example("dkd-r-6-1");
        assertThat(at("count(//result[@refType='etalon_series'])")).isEqualTo("6");
        assertThat(
                        at(
                                "concat(count(//quantity[@refType='basic_toleranceLimitLower']), ' ', //result[@refType='etalon_summary']//quantity[@refType='basic_toleranceLimitUpper']//value)"))
                .isEqualTo("0 500");

        record = example("jjg52");
        assertThat(at("//quantity[@refType='etalon_before-tap']//valueXMLList")).startsWith("0.00 0.00 0.39 0.42");
    }

    @Test
    void resultsOutsideTheAccreditedScopeAreMarked() throws Exception {
        record = example("cg-17");
        ScopeEntry entry = EvidenceFactory.eINSTANCE.createScopeEntry();
        entry.setUnit("bar");
        entry.setLower(BigDecimal.ZERO);
        entry.setUpper(BigDecimal.valueOf(5));
        entry.setConstant(new BigDecimal("0.00001"));
        record.getLaboratory().getScope().add(entry);

        assertThat(at(ERRORS + "//metaData[@refType='etalon_accreditedScope']/validXMLList"))
                .isEqualTo("true true true false false false");
        passesTheSchema();
    }

    @Test
    void aBareDraftPassesTheSchemaToo() {
        record.setLaboratory(null);
        record.setCustomer(null);
        record.setCertificateNumber(" ");
        record.setRecordNumber(null);
        record.setApprover(null);
        record.getDevice().setSerialNumber("");
        record.getConditions().clear();
        record.getMeasurements()
                .getFirst()
                .getReadings()
                .removeIf(reading -> reading.getPoint().intValue() > 100);

        passesTheSchema();
    }

    @Test
    void theFiguresAreThoseOfThePrintedCertificate() throws Exception {
        assertThat(at("//quantity[@refType='etalon_stroke']/charsXMLList"))
                .isEqualTo("up down ".repeat(8).strip());
        assertThat(at(ERRORS + "/realListXMLList/valueXMLList"))
                .endsWith("-2.7 -1.9 -2.8 -2.1 -4.0 -3.3 -12.0 -9.3 -12.0 -10.7 -13.3 -12.0");
        assertThat(at(ERRORS + "//unitXMLList")).isEqualTo("\\pascal");
        assertThat(at(ERRORS + "//valueExpandedMUXMLList")).isEqualTo("1.3 ".repeat(6) + "2.6 2.6" + " 4.8".repeat(8));
        assertThat(at(ERRORS + "//coverageProbabilityXMLList")).startsWith("0.9545 ");
        assertThat(at(ERRORS + "//quantity[@refType='basic_toleranceLimitUpper']//valueXMLList"))
                .isEqualTo("3.2 ".repeat(6) + "10 10" + " 18.3".repeat(8));
        assertThat(at("concat(//influenceCondition[@refType='basic_temperature']//value, //influenceCondition//unit)"))
                .isEqualTo("20.3\\degreecelsius");
        assertThat(at("//measuringEquipment/certificate/referralID")).isEqualTo("EXAMPLE-P02");
        assertThat(
                        at(
                                "concat(//countryCodeISO3166_1, //mandatoryLangCodeISO639_1, //calibrationLaboratory//content[@lang='zh'])"))
                .isEqualTo("CNzh示例校准实验室");
    }

    @Test
    void thereIsAVerdictOnlyUnderADecisionRule() throws Exception {
        assertThat(at("count(//conformity | //conformityXMLList)")).isEqualTo("0");

        guardBand();

        assertThat(at(ERRORS + "//conformityXMLList")).isEqualTo("pass ".repeat(4) + "fail fail" + " pass".repeat(10));
        assertThat(at("//statement[@refType='basic_conformity']")).contains("Guarded acceptance");
    }

    @Test
    void draftsCorrectionsAndReservationsAreStated() throws Exception {
        assertThat(at("//statement[@refType='etalon_draft']")).contains("has not been issued");

        record.setStatus(Status.ISSUED);
        record.setReplaces("2026-0007");
        record.setIssuingReason("Urgent");

        assertThat(at("//replacedUniqueIdentifier")).isEqualTo("2026-0007");
        assertThat(at("//statements")).contains("for this reason: Urgent").doesNotContain("has not been issued");
    }

    @Test
    void markupStaysTextAndWhatXmlCannotHoldBecomesASpace() throws Exception {
        record.getCustomer().setName("</content>&amp; ]]> \"𠀋\"\u0000=1");

        assertThat(at("//customer/name/content")).isEqualTo("</content>&amp; ]]> \"𠀋\" =1");
    }

    @Test
    void whatTheSchemaDemandsIsNeverInvented() throws Exception {
        record.getLaboratory().setCountry(null);
        assertThat(at("//countryCodeISO3166_1")).isEqualTo("ZZ");
        assertThat(Dcc.of(Certificate.of(record, folder))
                        .findings()
                        .getLast()
                        .message()
                        .in(Language.EN))
                .contains("country is not set");

        record.setCalibrated(null);
        assertThatThrownBy(this::write)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("date of calibration");
    }

    /** Sizes of NIST SP 811. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            kPa;    2.50 \\kilo\\pascal
            L/min;  2.50 \\litre\\minute\\tothe{-1}
            m³/h;   2.50 \\metre\\tothe{3}\\hour\\tothe{-1}
            %RH;    2.50 \\percent
            ℃;      2.50 \\degreecelsius
            kg/s;   2.50 \\kilogram\\second\\tothe{-1}
            bar;    250000 \\pascal 2.50 |bar
            kPa(a); 2.50 \\kilo\\pascal 2.50 |kPa(a)
            mmH2O;  24.5166250 \\pascal 2.50 |mmH2O
            NL/s;   0.00250 \\metre\\tothe{3}\\second\\tothe{-1} 2.50 |NL/s
            """)
    void aUnitThatTheSiCannotSayIsGivenBesideIt(String unit, String written) {
        Tag root = Tag.certificate("3.3.0");
        Series.of(Unit.parse(unit), List.of(new BigDecimal("2.50"))).addSingle(root);

        assertThat(new String(root.document(), StandardCharsets.UTF_8)
                        .replaceAll("(<[^>]*>|\\s)+", " ")
                        .strip())
                .isEqualTo(written);
    }
}
