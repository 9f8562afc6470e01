package org.etalon.cli.lab.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.base.BadInputException;
import org.etalon.calibration.Standards;
import org.etalon.lab.data.Parts;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.register.StandardRegister;
import org.etalon.lab.service.LabService;
import org.etalon.lab.tables.StandardExport;
import org.etalon.lab.tables.StandardImport;
import org.etalon.model.calibration.AccuracyClass;
import org.etalon.model.calibration.Standard;
import org.etalon.quantity.Quantity;
import org.etalon.table.TableReader;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Standards from and to tables. */
@NonNullByDefault({})
class StandardTableTest {

    @TempDir
    Path scratch;

    private StandardRegister register() {
        return LabService.of(scratch.resolve("lab")).open().standards();
    }

    private StandardImport.Result read(String csv) throws IOException {
        return StandardImport.read(TableReader.read(Files.writeString(scratch.resolve("t.csv"), csv)), register());
    }

    private List<Standard> example() {
        return StandardImport.read(TableReader.read(Folders.example("standards.csv")), register())
                .standards();
    }

    @Test
    void readsEachKindOfAccuracy() {
        List<Standard> standards = example();
        Quantity reading = Quantity.parse("500 Pa");
        assertThat(Standards.accuracy(standards.get(0), Quantity.parse("80 L/min"))
                        .permissibleError())
                .isCloseTo(0.8, Assertions.within(1e-12));
        assertThat(Standards.accuracy(standards.get(1), reading).permissibleError())
                .isCloseTo(2.5, Assertions.within(1e-12));
        assertThat(standards.get(1).getConnection().getSerial()).isEqualTo("COM3");
        // Halfway between the points 0 and 1000 Pa.
        assertThat(Standards.accuracy(standards.get(2), reading).correction())
                .isCloseTo(-0.15, Assertions.within(1e-12));
        assertThat(Standards.accuracy(standards.get(2), reading).expandedUncertainty())
                .isEqualTo(0.3);
        // 0.02 % of 500 Pa and 0.01 % of 1000 kPa.
        assertThat(Standards.accuracy(standards.get(3), reading).permissibleError())
                .isCloseTo(100.1, Assertions.within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.csv", "out.xlsx"})
    void whatIsExportedImportsTheSameWithNamesStillText(String name) {
        List<Standard> standards = example();
        standards.get(0).setName("=SUM(A1) \"x\", <b>'y'</b>; --");
        standards.get(1).setSerialNumber("007");
        register().put(standards, "");
        StandardExport.write(register().all(), scratch.resolve(name));

        StandardRegister other = LabService.of(scratch.resolve("other")).open().standards();
        other.put(
                StandardImport.read(TableReader.read(scratch.resolve(name)), other)
                        .standards(),
                "");
        standards.forEach(standard -> assertThat(
                        Parts.xml(List.of(other.get(standard.getId()).standard())))
                .isEqualTo(Parts.xml(List.of(standard))));
    }

    @Test
    void chineseHeadingsAndUnitsInCells() throws IOException {
        StandardImport.Result result =
                read("管理编号,名称,下限,上限,分辨力,准确度等级,有效期至,保管人\nY-1,压力计,-2.5 kPa,2.5 kPa,0.1 Pa,0.05级,2027年6月14日,甲\n");
        Standard standard = result.standards().getFirst();
        assertThat(standard.getRange().getUnit()).isEqualTo("kPa");
        assertThat(standard.getRange().getResolution()).isEqualByComparingTo("0.0001");
        assertThat(((AccuracyClass) standard.getAccuracy()).getPercent()).isEqualTo("0.05");
        assertThat(standard.getValidUntil()).isEqualTo("2027-06-14");
        assertThat(result.notes()).anyMatch(note -> note.message().get().contains("保管人"));
    }

    @Test
    void aRenewalNeedsOnlyItsOwnColumns() throws IOException {
        register().put(example(), "");
        assertThat(register().put(example(), "")).isZero();
        register()
                .put(
                        read("id,certificate,certified,valid until\nP-01,NEW,2027-06-10,2028-06-09\n")
                                .standards(),
                        "");
        StandardEntry entry = register().get("P-01");
        assertThat(entry.certificates())
                .extracting(Standard::getCertificateNumber)
                .containsExactly("NEW", "EXAMPLE-P01");
        assertThat(entry.standard().getRange().getUpper()).isEqualTo("2500");
        assertThatThrownBy(() -> read("id,unit\nP-01,kPa\n")).hasMessageContaining("registered in Pa, not in kPa");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,0,10,Pa,,,          | row 2: Standard A
            A,10,0,Pa,0.1,,       | lower limit, 10, is not below
            A,0,10,,0.1,,         | unit is missing
            A,0,10,Pascals!,0.1,, | row 2, column unit
            A,0,10,Pa,-0.1,,      | row 2: Standard A
            A,0,10,Pa,0.1,5,0.2   | more than one kind of accuracy
            A,0,10,Pa,,5,         | row 2, column U
            ,0,10,Pa,0.1,,        | id is missing
            A,0,10,Pa,0.1,,/A,0,20,Pa,0.1,, | row 3, column upper: "20" differs from "10" in row 2
            """)
    void refusesWithThePlaceAndTheCause(String rows, String refusal) {
        assertThatThrownBy(() -> read("id,lower,upper,unit,class,indication,U\n" + rows.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(refusal);
    }
}
