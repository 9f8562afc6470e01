package org.etalon.cli.lab.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.etalon.base.BadInputException;
import org.etalon.calibration.Records;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.VerificationKind;
import org.etalon.testing.Folders;
import org.etalon.testing.Processes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All devices and customers are example data. */
class OrderCommandsTest extends Commands {

    private static final String HEADINGS =
            "name,manufacturer,model,serial,specification,lower,upper,unit,class,division,standard\n";
    private static final String DIAL = "Dial gauge,Example maker,EX-100,EX-0001,jjg52,0,600,kPa,1.6,20,P-03\n";

    @BeforeEach
    void registerStandards() {
        lab("import-standards", Folders.example("standards.csv"));
    }

    private List<CalibrationRecord> receive(String number, String table, String... more) throws IOException {
        Path file = Files.writeString(scratch.resolve("devices.csv"), table);
        return lab(Stream.concat(
                                Stream.of("order", "new", number, "--customer", "Example customer", "--devices", file),
                                Stream.of(more))
                        .toArray())
                .lines()
                .map(line -> Records.load(Path.of(line)))
                .toList();
    }

    private static Range range(CalibrationRecord record) {
        return record.getDevice().getRanges().getFirst();
    }

    @Test
    void eachRowBecomesADraftOfTheOrder() throws IOException {
        List<CalibrationRecord> drafts = receive("A-1", HEADINGS + DIAL + DIAL.replace("0001", "0002"));

        assertThat(drafts).hasSize(2);
        assertThat(range(drafts.getLast()).getUnit()).isEqualTo("kPa");
        assertThat(range(drafts.getLast()).getDivision()).isEqualByComparingTo("20");
        assertThat(drafts.getLast().getStandards().getFirst().getId()).isEqualTo("P-03");
        JsonObject shown = json("order", "show", "A-1");
        assertThat(column(shown, "records", "serial")).containsExactly("EX-0001", "EX-0002");
        assertThat(column(shown, "records", "status")).containsOnly("draft");
        assertThat(column(shown, "records", "verdict")).containsOnly("");

        assertThatThrownBy(() -> receive("A-1", HEADINGS + DIAL.replace("0001", "0003")))
                .hasMessageContaining("exists already");
        assertThatThrownBy(() -> receive("A-1", HEADINGS + DIAL, "--add"))
                .hasMessageContaining("already in the order A-1");
        receive("A-1", HEADINGS + DIAL.replace("0001", "0003"), "--add");
        receive("A-10", HEADINGS + DIAL.replace("0001", "0004"));
        assertThat(column(json("order", "list"), "orders", "devices")).containsExactly("1", "3");
    }

    @Test
    void chineseHeadingsAndFurtherColumnsAreRead() throws IOException {
        CalibrationRecord draft = receive("B-1", """
                器具名称,出厂编号,检定规程,测量范围,输出,准确度等级,分辨力,verification,备注
                压力变送器,T-1,JJG 882,0～1.6 MPa,4～20 mA,0.5级,0.001,initial,加急
                """).getFirst();

        assertThat(draft.getProcedure().getName()).isEqualTo("jjg882");
        assertThat(draft.getVerificationKind()).isEqualTo(VerificationKind.INITIAL);
        assertThat(draft.getDevice().getRanges().getLast().getResolution()).isEqualByComparingTo("0.001");
        assertThat(diagnostics).contains("\"备注\" is not used");
    }

    @ParameterizedTest
    @CsvSource({
        "jjg52, jjg99, specification",
        "600, six, upper",
        "600, -1, upper",
        "kPa, mA, unit",
        "kPa, kPx, unit",
        "1.6, 3, class",
        "',20,', ',0,', division",
        "P-03, P-99, standard",
        "P-03, F-01, standard",
        "EX-0002, EX-0001, serial",
        "EX-0002, '', serial"
    })
    void aBadRowIsNamedAndLeavesNoHalfOrder(String good, String bad, String column) {
        assertThatThrownBy(() -> receive(
                        "C-1", HEADINGS + DIAL + DIAL.replace("0001", "0002").replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("row 3")
                .hasMessageContaining("column " + column + ":");
        assertThat(column(json("work"), "records", "serial")).isEmpty();
    }

    @Test
    void anEmptyCellComesFromTheLastCalibrationAndTheCertificatesLeaveTogether() throws IOException {
        lab("settings", "--name", "Example laboratory", "--address", "Example street");
        CalibrationRecord last = Records.load(Folders.example("jjg52.calibration"));
        last.getDevice().setSerialNumber("S-1");
        last.getDevice().setAssetNumber("ASSET-7");
        last.getDevice().setModel("EX-100");
        last.getCustomer().setName("Example customer");
        last.getCustomer().setOrder("D-0");
        Documents.save(last, scratch.resolve("last.calibration"));
        String file = lab("add", scratch.resolve("last.calibration")).strip();
        lab("review", file, "--reviewer", "Example reviewer");
        lab("issue", file, "--approver", "Example approver", "--reason", "Example data");

        List<CalibrationRecord> drafts = receive("D-1", "serial,model,upper\nASSET-7,,\nS-2,EX-100,\nS-3,EX-100,25\n");

        assertThat(drafts.stream().map(draft -> draft.getDevice().getSerialNumber()))
                .containsExactly("S-1", "S-2", "S-3");
        assertThat(drafts.stream().map(draft -> draft.getDevice().getAssetNumber()))
                .containsExactly("ASSET-7", null, null);
        assertThat(drafts.stream().map(draft -> draft.getPrevious() != null)).containsExactly(true, false, false);
        assertThat(drafts.stream().map(draft -> Objects.toString(range(draft).getDivision())))
                .containsExactly("0.05", "0.05", "null");
        assertThat(drafts)
                .allMatch(draft -> draft.getDevice().getAccuracyClass().equals("1.6")
                        && draft.getMeasurements().getFirst().getReadings().isEmpty());
        assertThat(drafts.get(1).getMeasurements().getFirst().getSetPoints()).hasToString("[0, 0.4, 0.8, 1.2, 1.6]");

        assertThat(column(json("order", "show", "D-0"), "records", "verdict")).containsExactly("pass");
        assertThat(lab("order", "export", "D-0", "-o", scratch.resolve("out")).lines())
                .hasSize(3);
        lab("order", "export", "D-0", "-o", scratch.resolve("out.zip"));
        try (ZipFile zip = new ZipFile(scratch.resolve("out.zip").toFile())) {
            assertThat(zip.size()).isEqualTo(3);
        }
        refused("no certificate yet", "order", "export", "D-1", "-o", scratch.resolve("out"));
        lab("order", "receipt", "D-1", "-o", scratch.resolve("receipt.pdf"), "--lang", "zh");
        assertThat(Processes.pdfText(scratch.resolve("receipt.pdf")))
                .contains("器具接收单", "D-1", "S-3", "Example customer");
    }
}
