package org.etalon.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@NonNullByDefault({})
class WorkbookTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c><v>84.840000000000003</v></c>                   | 84.84
            <c><v>1.5E-3</v></c>                               | 0.0015
            <c s="1"><v>85</v></c>                             | 85.00
            <c s="1"><v>85.1234</v></c>                        | 85.1234
            <c s="2"><v>0.015</v></c>                          | 1.5 %
            <c s="3"><v>46086</v></c>                          | 2026-03-05
            <c s="4"><v>46086</v></c>                          | 2026-03-05
            <c s="5"><v>2</v></c>                              | 2.0 kPa
            <c s="6"><v>46086.604166666664</v></c>             | 2026-03-05 14:30:00
            <c><f>1+1</f><v>2</v></c>                          | 2
            <c><f>1+1</f></c>                                  | =1+1
            <c><f>1+1</f><v></v></c>                           | =1+1
            <c t="e"><f>1/0</f><v>#DIV/0!</v></c>              | #DIV/0!
            <c t="inlineStr"><is><t> 升压 </t></is></c>        | 升压
            """)
    void readsWhatTheCellShowsWithoutRounding(String xml, String text) throws IOException {
        Row row = read("<row r=\"7\">" + xml + "</row>").rows().getFirst();
        assertThat(row.cell(0).text()).isEqualTo(text);
        assertThat(row.place().get()).isEqualTo("t.xlsx, row 7");
    }

    @Test
    void aFormulaThatGaveEmptyTextIsAnEmptyCell() throws IOException {
        Row row = read("<row r=\"1\"><c t=\"str\"><f>T(1)</f><v></v></c><c><v>1</v></c></row>")
                .rows()
                .getFirst();
        assertThat(row.cells()).map(Cell::text).containsExactly("", "1");
    }

    @Test
    void aStoredNumberIgnoresTheCommasOfTextCells() throws IOException {
        Row row = read("<row r=\"1\"><c><v>1.234</v></c><c t=\"inlineStr\"><is><t>2,5</t></is></c></row>")
                .rows()
                .getFirst();
        assertThat(row.cell(0).decimal()).isEqualTo("1.234");
        assertThat(row.cell(1).decimal()).isEqualTo("2.5");
    }

    @Test
    void refusesDamageDocumentTypesAndUnknownSheets() throws IOException {
        Path file = Workbooks.write(folder.resolve("t.xlsx"), "<row r=\"1\"><c><v>1</v></c></row>");
        assertThatThrownBy(() -> TableReader.read(file, new ReadOptions(null, null, null, null, "Other")))
                .hasMessageContaining("The worksheets are: Data");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 500));
        assertThatThrownBy(() -> TableReader.read(file)).hasMessageContaining("t.xlsx: The workbook is damaged");
        Workbooks.write(file, "<!DOCTYPE worksheet []>", out -> {});
        assertThatThrownBy(() -> TableReader.read(file)).hasMessageContaining("document type");
    }

    /** Excel saved each of these in both formats, which two libraries read. */
    @ParameterizedTest
    @ValueSource(strings = {"datasets", "geometry"})
    void bothOfExcelsFormatsGiveTheSameCells(String name) {
        Function<String, List<String>> cells = extension ->
                TableReader.readAll(Folders.shared("samples/" + name + extension), ReadOptions.DETECT).stream()
                        .flatMap(sheet -> sheet.rows().stream().map(row -> sheet.name() + row.number() + row.cells()))
                        .toList();
        assertThat(cells.apply(".xls")).isNotEmpty().isEqualTo(cells.apply(".xlsx"));
    }

    private Sheet read(String rows) throws IOException {
        return TableReader.read(Workbooks.write(folder.resolve("t.xlsx"), rows));
    }
}
