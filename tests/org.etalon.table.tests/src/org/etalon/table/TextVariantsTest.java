package org.etalon.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.base.BadInputException;
import org.etalon.quantity.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One small table, saved in the ways that people and spreadsheets save it. */
@NonNullByDefault({})
class TextVariantsTest {
    private static final Field NAME = Field.required("name", "名称");
    private static final Field VALUE = Field.required("value", "数值");
    private static final String CLEAN = "name,value\na,85.0\nb,-1250.5\n";

    @TempDir
    Path folder;

    static Stream<String> variants() {
        return Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', '，'),
                CLEAN.replace(",", " , "),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', '\t').replace('.', ','),
                "sep=!\n" + CLEAN.replace(',', '!'),
                "```csv\n" + CLEAN + "```\n",
                "name,value\na,\"85,0\"\nb,\"-1.250,5\"",
                "name,value\na,85.0\nb,\"-1,250.5\"",
                "name;value\na;85,0\nb;-1\u00A0250,5",
                "name,value\na,８５．０\nb,−1250.5",
                "name,value\na,8.50E1\nb,1250.5-",
                "NAME,Value \n\n a\u0000,85.0\n,,\n   \n\u001B[1mb\u001B[0m,-1250.5\n,,\n",
                "Readings, hall 2, bench 3\nOperator;Li\n\nname;value\na;85,0\nb;-1250,5",
                ",,\n,name,,value,note,\n,a,,85.0,x,\n,b,,-1250.5,,",
                "value,name\n85.0,a\nvalue,name\n-1250.5,b",
                "名称,数值/（Pa）\na,85.0\nb,-1250.5",
                "name,value (kPa)\na,0.0850\nb,-1.2505",
                "name,value [kPa]\na,0.0850\nb,-1250.5 Pa",
                "name,value in kPa\na,0.0850\nb,-1.2505",
                "name,value_kPa\na,0.0850\nb,-1.2505",
                "name,value\n,kPa\na,0.0850\nb,-1.2505",
                "name,value\n(-),(kPa)\na,0.0850\nb,-1.2505",
                "name,Pressure (kPa)\n,value\na,0.0850\nb,-1.2505",
                "示值误差,,单位： kPa\n\nname,value\na,0.0850\nb,-1.2505",
                "送校单位：某公司\nname,value\na,0.0850kPa\nb,-12.505 hPa");
    }

    @ParameterizedTest
    @MethodSource("variants")
    void givesTheCleanResult(String text) throws IOException {
        assertThat(values(text.getBytes(UTF_8))).containsExactly("a=85.0", "b=-1250.5");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,标准器 é,0",
        "UTF-16,标准器,0",
        "x-UTF-16LE-BOM,标准器,0",
        "UTF-16LE,标准器,0",
        "UTF-16BE,é,0",
        "GBK,标准器,1",
        "GBK,℃,1",
        "GB18030,标准器𠀀,1",
        "windows-1252,Größe,1",
        "windows-1252,20 °C,1",
        "windows-1252,étalon µ,1",
        "GBK,压力,1",
        "GBK,校准点 行程 示值,1",
        "GBK,备注 单位 编号,1",
        "GBK,张三 李四,1",
        "windows-1252,Meßgröße “Prüfling” ±°,1"
    })
    void decodes(String charset, String name, int notes) throws IOException {
        Sheet sheet = read(("name,value\n" + name + ",1\n").getBytes(Charset.forName(charset)));
        assertThat(sheet.rows().get(1).cell(0).text()).isEqualTo(name);
        assertThat(sheet.notes()).hasSize(notes);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251,Давление", "windows-1251,ДАВЛЕНИЕ ЭТАЛОН", "windows-1251,Эталон кПа", "windows-31j,圧力計の指示値",
        "windows-31j,ゲージ圧", "EUC-KR,압력", "EUC-KR,기준값 지시값", "Big5,標準器壓力值"
    })
    void anotherCodePageIsRefusedUntilItIsNamed(String charset, String name, @TempDir Path temporary)
            throws IOException {
        Path file = Files.write(
                temporary.resolve("t.csv"), ("name,value\n" + name + ",1\n").getBytes(Charset.forName(charset)));
        assertThatThrownBy(() -> TableReader.read(file)).hasMessageContainingAll("State its encoding", charset);
        ReadOptions named = new ReadOptions(Charset.forName(charset), null, null, null, null);
        assertThat(TableReader.read(file, named).rows().get(1).cell(0).text()).isEqualTo(name);
    }

    @Test
    void aWebPageUnderAWorkbooksNameIsRefused() {
        assertThatThrownBy(() -> read("<html><table><tr><td>1,2".getBytes(UTF_8)))
                .hasMessageContaining("web page");
    }

    @Test
    void namesTheLineOfAStrayByte() {
        byte[] bytes = "name,value\n标准器,1\nx?,2\n".getBytes(UTF_8);
        bytes[bytes.length - 4] = (byte) 0xE9;
        assertThatThrownBy(() -> read(bytes)).hasMessageContaining("t.csv: Line 3 is not valid UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,valve~a,1          | t.csv, row 1: The column "value" is missing. The headings are: name, valve.
            name,value,value~a,1,2  | t.csv, row 1: Columns B and C are both "value"
            name,value~~a,x1        | t.csv, row 3, column value: "x1" is not a number
            name,value~a,NaN        | "NaN" is not a number
            name,value~a,10²        | "10²" is not a number
            name,value~a,1.2.3      | "1.2.3" is not a number
            name,value~a,12 5       | "12 5" is not a number
            name,value~a,(5)        | is in brackets
            name,value~a,1e999      | outside the range
            name,value~a,           | A number is missing
            name,value~a,5 furlong  | furlong
            name,value (L/min)~a,5  | L/min
            name,value~a,12,5       | t.csv, row 2: The row has 3 cells, but the heading has 2
            name,value~a,"1,234"    | "1,234" may be 1234 or 1.234
            name;value~a;1.234~b;2,5| "1.234" may be 1.234 or 1234
            name,value~a,1~"b,2     | t.csv, row 3: A quotation mark is not closed
            ~~                      | The file is empty
            """)
    void namesPlaceAndCause(String text, String message) {
        assertThatThrownBy(() -> values(text.replace('~', '\n').getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void otherCellsSettleAnAmbiguousNumber() throws IOException {
        assertThat(values("name;value\na;1,234\nb;2,5".getBytes(UTF_8))).contains("a=1.234");
        assertThat(values("name;value\na;1,234\nb;2.5".getBytes(UTF_8))).contains("a=1234");
        assertThat(values("name;value\na;1.234\nb;1.002,5".getBytes(UTF_8))).contains("a=1234");
        assertThat(values("name;value\na;1.234".getBytes(UTF_8))).contains("a=1.234");
    }

    @Test
    void dataThatLooksLikeUnitsIsKept() {
        Sheet budget = TableReader.paste("name,formula,value,unit\nW,V*A,,W\nV,,2.5,V\n");
        assertThat(budget.table(List.of(NAME, VALUE)).rows()).hasSize(2);
    }

    @Test
    void aPastedColumnKeepsItsDecimalCommasAndGaps() {
        List<Row> rows = TableReader.paste("1,5\r\n\r\n2,50\r\n").rows();
        assertThat(rows)
                .extracting(row -> row.number() + ":" + row.cell(0).decimal())
                .containsExactly("1:1.5", "3:2.50");
    }

    @Test
    void findsAnUnknownHeading() {
        Table table = TableReader.paste("Version,2.91\nPort,3\nn,t [s],p [Pa],q\n1,2,3,4\n")
                .table();
        assertThat(table.columns()).extracting(Column::unit).containsExactly("", "s", "Pa", "");
        assertThat(Stream.of("P", "p [Pa]", "c", "3").map(table::column)).allMatch(column -> column.index() == 2);
        assertThat(TableReader.paste(" .5   10\n .75  20\n").table().rows())
                .extracting(Row::size)
                .containsExactly(2, 2);
    }

    private List<String> values(byte[] bytes) throws IOException {
        return read(bytes).table(List.of(NAME, VALUE)).rows().stream()
                .map(row -> row.cell(NAME).text() + "=" + row.cell(VALUE).in(Unit.PASCAL))
                .toList();
    }

    private Sheet read(byte[] bytes) throws IOException {
        return TableReader.read(Files.write(folder.resolve("t.csv"), bytes));
    }
}
