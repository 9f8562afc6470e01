package org.etalon.report.dcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.quantity.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is read from a DCC's file, and which files are refused. */
class DccReaderTest extends DccReading {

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

    @Test
    void differentCoverageFactorsAreBroughtToTwo() throws IOException {
        read(SMALL.replace(">2<", ">2 3<")).applyTo(standard);

        assertThat(points()).containsExactly("0.001 -0.001 0.0004", "1.02 -0.02 0.0006");
    }
}
