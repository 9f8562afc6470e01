package org.etalon.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.etalon.readings.Tables.lines;
import static org.etalon.readings.Tables.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Reading;
import org.etalon.table.Cell;
import org.etalon.table.Row;
import org.etalon.table.TableReader;
import org.etalon.table.TableWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The layouts are those of the specifications' appendices; the figures are example data. */
@NonNullByDefault({})
class RecordFormTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "标准器的压力值|正行程|反行程\n10|9.6|10.4\n40|37.2|38.0",
                "reference|UP|Down\n10|9.6|10.4\n40|37.2|38.0",
                "reference (kPa)|indication up (Pa)|indication down (Pa)\n0.010|9.6|10.4\n0.040|37.2|38.0",
                "item|point|reference|up|down\npressure|10|10|9.6|10.4\npressure|40|40|37.2|38.0",
                "单位: hPa\n标准器的压力值|升压|降压\n0.10|0.096|0.104\n0.40|0.372|0.380",
                """
        液态红油式差压计校准原始记录
        送校单位|示例|校准证书编号：|17
        计量标准装置名称|测量范围|不确定度/准确度等级/最大允许误差|计量标准证书号
        数字压力计|±2500 Pa|0.02|17
        3.示值误差||||单位:   Pa
        "标准器的
        压力值"|差压计示值||示值误差||回程误差|测量结果扩展不确定度 U，k=2
        |正行程|反行程|正行程|反行程
        10|9.6|10.4|-0.4|0.4|0.8|1.3
        40|37.2|38.0|-2.8|-2.0|0.8|1.3
        |||||
        校准员：|示例|复核员：|示例
        """,
            })
    void readsBothStrokesFromOneRow(String form) {
        Readings readings = read("red-oil", form);
        assertThat(lines(readings))
                .containsExactly(
                        "pressure 10 up 10 9.6",
                        "pressure 40 up 40 37.2",
                        "pressure 40 down 40 38.0",
                        "pressure 10 down 10 10.4");
        assertThat(Tables.warnings(readings)).isEmpty();
    }

    @Test
    void tellsNumberedRepeatsFromReadingsThatCountUp() {
        assertThat(lines(read("red-oil", "reference|up|down\n1|2|3")))
                .containsExactly("pressure 1 up 1 2", "pressure 1 down 1 3");
        assertThat(lines(read("mask", "flow-exhale\npoint|reference||indication\n|1|2|1|2\n85|84.8|84.9|85.0|85.1")))
                .containsExactly("flow-exhale 85 84.8 85.0", "flow-exhale 85 84.9 85.1");
    }

    @Test
    void aRowOfMeansIsNoReading() {
        Readings readings = read("red-oil", "No.|point|reference|up|down\n-|-|-|-|-\n1|10|10|9|11\nMean||10|9|11");
        assertThat(lines(readings)).containsExactly("pressure 10 up 10 9", "pressure 10 down 10 11");
        assertThat(Tables.notes(readings)).singleElement().asString().contains("row 4", "was not read");
    }

    @Test
    void readingsAboveTheFirstTableAreNamed() {
        Readings readings = read("red-oil", "Example gauge\n5|4.8|5.2\n7|up|7|6.9\nreference|up|down\n10|9|11");
        assertThat(lines(readings)).containsExactly("pressure 10 up 10 9", "pressure 10 down 10 11");
        assertThat(Tables.warnings(readings))
                .satisfiesExactly(
                        note -> assertThat(note).contains("row 2", "was not read"),
                        note -> assertThat(note).contains("row 3", "was not read"));
    }

    @Test
    void otherRowsWithNumbersShareOneNote() {
        Readings readings =
                read("red-oil", "Example gauge\nSerial number|17\nreference|up|down\n10|9|11\nTemperature:|20.5");
        assertThat(Tables.warnings(readings)).isEmpty();
        assertThat(Tables.notes(readings)).singleElement().asString().endsWith("hold numbers: 2, 5.");
    }

    @Test
    void aGapKeepsLaterReadingsInTheirCycle() {
        assertThat(Tables.details(read("red-oil", """
                测量范围（Pa）|标准压力值（Pa）|液态红油式差压计示值(Pa)
                ||第一次测量||第二次测量||第三次测量
                ||正行程|反行程|正行程|反行程|正行程|反行程
                -10Pa≤P＜50Pa|10|9.6|/|10.0|10.4||
                """)))
                .containsExactly("M1 10 up 10 9.6", "M3 10 up 10 10.0", "M4 10 down 10 10.4");
    }

    @Test
    void readsTheMaskTestersForm() {
        Readings readings = read("mask", """
                标准器名称|流量计|标准器测量范围|0~100 L/min
                2 流量：
                2.1 吸气流量
                "设定值
                45L/min"|测量值/（L/min）|||平均值/（L/min）|示值误差/%|重复性/%
                |1|2|3
                测试仪|45.0|45.1||45.05|0.4|0.1
                流量标准器|44.82|44.91||44.865
                2.2 呼气流量
                流量设定值|测量值/（L/min）|||平均值/（L/min）
                85L/min|1|2|3
                测试仪|85.0
                流量标准器|84.84
                流量测量范围：|45|流量示值误差：|0.4
                3 压力
                3.1 吸气压力
                标准器测量值/Pa|测试仪测量值/Pa||示值误差/Pa
                |升压|降压|升压|降压
                3.2 呼气压力
                标准器测量值/Pa|测试仪测量值/Pa||示值误差/Pa
                |升压|降压|升压|降压
                0.2|1|2
                249.6|250|251|0.4|1.4
                压力测量范围：|1000|压力示值误差：|0.1
                """);
        assertThat(lines(readings))
                .containsExactly(
                        "flow-inhale 45 44.82 45.0",
                        "flow-inhale 45 44.91 45.1",
                        "flow-exhale 85 84.84 85.0",
                        "pressure-exhale 0 up 0.2 1",
                        "pressure-exhale 250 up 249.6 250",
                        "pressure-exhale 250 down 249.6 251",
                        "pressure-exhale 0 down 0.2 2");
        assertThat(Tables.warnings(readings)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|压力零位漂移 (Pa)|0 min|0|15 min|-1|30 min||零位漂移|-1",
                "压力零位漂移 (Pa)|0 min|15 min|30 min|零位漂移\n|0|-1||-1",
            })
    void readsTheRespiratorDetectorsForm(String drift) {
        Readings readings = read("respirator", """
                校准项目||校准结果
                外观检查||符合
                流量示值误差|||标准值 (L/min)|被测值 (L/min)|误差值 (%)|标准值 (L/min)|被测值 (L/min)|误差值 (%)|重复性 (%)
                |流量点 1|呼气|85.58|85.0|-0.68|85.63|85.0|-0.74|0.05
                ||吸气|30.1|30.0||30.2|30.1
                |流量点 2|呼气
                ||吸气
                """ + drift + """

                压力示值误差|标准器示值 (Pa)||被校检测仪显示值 (Pa)||||压力示值误差 (%)||压力回程误差 (%)
                |||升压||降压
                |−500||−501||−502||-0.07
                本次校准流量示值误差扩展不确定度：|1.2 %
                """);
        assertThat(lines(readings))
                .containsExactly(
                        "flow-exhale 85 85.58 85.0",
                        "flow-exhale 85 85.63 85.0",
                        "flow-inhale 30 30.1 30.0",
                        "flow-inhale 30 30.2 30.1",
                        "zero-drift 0 - 0",
                        "zero-drift 15 - -1",
                        "pressure -500 up -500 -501",
                        "pressure -500 down -500 -502");
        assertThat(Tables.warnings(readings)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            red-oil ; reference|up|down~10|9.6|ten                          ; row 2, column C: "ten" is not a number
            red-oil ; reference|up|down~ten|9.6|10                          ; row 2, column A: "ten" is not a number
            red-oil ; reference|up|down~(10)|(9)|(9)~0|0|0                  ; row 2, column A: "(10)" is in brackets
            red-oil ; reference|indication|down~10|9.6|10                   ; row 1, column B: This column of readings is headed neither
            red-oil ; reference (kPaz)|up|down~10|9.6|10                    ; kPaz
            red-oil ; point|reference|indication~10|10|9.6                  ; "stroke" is missing
            mask    ; reference|up|down~10|9.6|10                           ; Nothing says which item
            mask    ; 吸气压力~reference|up|down~0|0|0~侧压~reference|up|down~0|0|0 ; row 6: Nothing says which item
            mask    ; 吸气流量~设定值 45 L/min|1|2|3~测试仪|45.0                ; row 3: The readings of the device and
            mask    ; 吸气流量~设定值 45 L/min|1|2|3~测试仪|45.0~标准器|0         ; row 4, column B: The reference is zero
            """)
    void refusesWhatItCannotPlace(String example, String form, String message) {
        assertThatThrownBy(() -> read(example, form.replace('~', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    static Stream<Arguments> forms() {
        return Stream.of("mask respirator red-oil jjg52 jjg49 jjg875 jjg882 jjg544 dkd-r-6-1 cg-17 flow-meter"
                        .split(" "))
                .flatMap(example -> Stream.of(Language.values()).map(language -> Arguments.of(example, language)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsItsOwnFormBack(String example, Language language) {
        CalibrationRecord record = Tables.example(example);
        record.getProcedure().setAsLeft(true);
        Path file = folder.resolve("表 1.xlsx");
        RecordForm.write(record, language, file);
        assertThatThrownBy(() -> Readings.read(List.of(TableReader.read(file)), record, Mapping.NONE))
                .hasMessageContaining("holds no readings");

        List<List<String>> filled = new ArrayList<>();
        int width = 0;
        for (Row row : TableReader.read(file).rows()) {
            List<String> cells =
                    new ArrayList<>(row.cells().stream().map(Cell::text).toList());
            boolean entry = row.cell(0).isNumber();
            width = entry ? width : row.size();
            while (entry && cells.size() < width) {
                cells.add("");
            }
            cells.replaceAll(text -> entry && text.isEmpty() ? "7.50" : text);
            filled.add(cells);
        }
        TableWriter.write(file, "filled", filled);
        Readings readings = Readings.read(List.of(TableReader.read(file)), record, Mapping.NONE);

        assertThat(readings.notes()).isEmpty();
        assertThat(readings.series())
                .hasSize(2
                        * (int) new Targets(record)
                                .all().stream().filter(Target::due).count());
        for (Series series : readings.series()) {
            Plan plan = Plan.of(record, series.item(), series.phase());
            assertThat(plan.placed(series.readings()).keySet()).containsExactlyInAnyOrderElementsOf(plan.slots());
            for (Reading reading : series.readings()) {
                assertThat(Objects.requireNonNullElse(reading.getIndication(), reading.getReference()))
                        .hasToString("7.50");
                assertThat(reading.getValues()).hasSameSizeAs(Records.extras(series.item()));
            }
        }
    }
}
