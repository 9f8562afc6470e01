package org.etalon.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.etalon.readings.Tables.details;
import static org.etalon.readings.Tables.read;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.base.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Series, phases, extra values, outputs and switches, in long and in wide tables. All figures are example data. */
@NonNullByDefault({})
class LayoutsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "point|series|stroke|reference|before tap|indication~0.4|1|up|0.4|0.39|0.40~0.4|2|down|0.4|0.42|0.41",
                "series|reference (kPa)|轻敲前|轻敲后~M1|400|390|400~M2|400|420|410",
                "Reference|Up, before tap|Up, after tap|Down, before tap|Down, after tap~0.4|0.39|0.40|0.42|0.41",
                "标准压力|轻敲前示值||轻敲后示值||轻敲位移~|升压|降压|升压|降压|升压|降压~0.4|0.39|0.42|0.40|0.41|0.01|0.01",
                "Reference|Up||Down~|Before tapping|After tapping|Before tapping|After tapping~0.4|0.39|0.40|0.42|0.41",
                "Nominal|Cycle|Direction|Standard reading|Pre-tap|Gauge reading~0.4|1|Rising|0.4|0.39|0.40~||Falling|0.4|0.42|0.41"
            })
    void aDialGaugeIsReadBeforeAndAfterTheTap(String table) {
        Readings readings = read("jjg52", table.replace('~', '\n'));
        assertThat(details(readings))
                .map(line -> line.replaceAll("(\\.\\d*?[1-9])0+\\b", "$1"))
                .containsExactly("M1 0.4 up 0.4 0.4 before-tap=0.39", "M2 0.4 down 0.4 0.41 before-tap=0.42");
        assertThat(Tables.warnings(readings)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "point|series|reference|indication~2|1|2|2.1~2|2|2|2.2~2|3|2|2.3",
                "point|series|stroke|reference|indication~2|1|up|2|2.1~2|1|down|2|2.2~2|2|up|2|2.3",
                "p standard|M1|M2|M3~2|2.1|2.2|2.3",
                "Reference (bar)|Indication M3|M2 (down) (bar)|M1/bar~2|2.3|2.2|2.1",
                "reference|up 2|down 1|up 1~2|2.3|2.2|2.1",
                "point|stroke|reference|reading 1|reading 2~2|up|2|2.1|2.3~2|down|2|2.2"
            })
    void seriesStandInRowsOrInColumns(String table) {
        assertThat(details(read("dkd-r-6-1", table.replace('~', '\n'))))
                .containsExactly("M1 2 up 2 2.1", "M2 2 down 2 2.2", "M3 2 up 2 2.3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "标准值|调整前||调整后~|正行程|反行程|正行程|反行程~10|11|12|13|14",
                "reference|up||down~|as found|as left|as found|as left~10|11|13|12|14",
                "point|stroke|reference|as found|as left~10|up|10|11|13~10|down|10|12|14",
                "phase|reference|up|down~as found|10|11|12~as left|10|13|14"
            })
    void asFoundAndAsLeftAreKeptApart(String table) {
        assertThat(details(read("red-oil", table.replace('~', '\n'))))
                .map(line -> line.replaceFirst("M\\d ", ""))
                .containsExactly("10 up 10 11", "10 down 10 12", "left 10 up 10 13", "left 10 down 10 14");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "point|stroke|reference~0.5|up|0.506~0.5|down|0.462",
                "point|stroke|switching value (kPa)~500|up|506~500|down|462",
                "set point|up|down~0.5|0.506|0.462",
                "设定值|上切换值|下切换值|切换差~0.5|0.506|0.462|0.044"
            })
    void aSwitchHasOneFigureAReading(String table) {
        assertThat(Tables.lines(read("jjg544", table.replace('~', '\n'))))
                .map(line -> line.replace("0.500", "0.5"))
                .containsExactly("switching 0.5 up 0.506 -", "switching 0.5 down 0.462 -");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "point|stroke|reference|indication~400|up|400|8.008",
                "Unit: MPa~point|stroke|reference|output (A)~0.4|up|0.4|0.008008",
                "point|stroke|reference|indication|unit~4|up|4|8.008|bar",
                "stroke|reference|unit|indication|unit~up|4|BAR|8008|uA",
                "Input reference (bar)|Output up (mA)|Expected (mA)~4|8.008|8"
            })
    void anOutputHasItsOwnUnit(String table) {
        assertThat(Tables.lines(read("jjg882", table.replace('~', '\n')))).containsExactly("pressure 400 up 400 8.008");
    }

    @Test
    void anItemNeedsNoNameWhereOnlyOneFits() {
        assertThat(Tables.lines(read("jjg875", "point|stroke|reference|indication\n0|up|0|0.1\n15|||0.2")))
                .containsExactly("pressure 0 up 0 0.1", "drift 15 - 0.2");
        assertThat(Tables.lines(read("jjg875", "time (min)|indication\n15|0.2")))
                .containsExactly("drift 15 - 0.2");
    }

    @Test
    void conditionsAreConvertedToTheirOwnUnits() {
        Readings readings = read(
                "flow-meter",
                "point|reference|indication|Meter temperature (°F)|master-pressure (bar)|Room temperature\n10|10|10.1|68|3|21");
        assertThat(details(readings)).containsExactly("10 10 10.1 meter-temperature=20 master-pressure=300");
        assertThat(Tables.warnings(readings)).singleElement().asString().contains("not used: Room temperature");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            point|stroke|reference|indication|operator~0|up|0|0|A       ; not used: operator
            point|stroke|reference|before tap|indication~0|up|0|1|0     ; not used: before tap
            reference|up before tap|up after tap|down~0|1|0|0           ; not used: up before tap
            point|stroke|reference|indication~0|up|0|0~Total||0|0       ; row 3: This row holds totals
            point|up|down~10|9|11                                       ; set point was taken as the reference
            """)
    void warnsOfWhatItDoesNotUse(String table, String warning) {
        assertThat(Tables.warnings(read("red-oil", table.replace('~', '\n'))))
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            red-oil   ; reference|Gauge A up|Gauge B up~10|9|11              ; Columns B ("Gauge A up") and C ("Gauge B up") may be repeats
            red-oil   ; reference|DUT 1||DUT 2~|up|down|up|down~10|9|9|11|11 ; --ignore D
            red-oil   ; reference|up (raw)|up corrected~10|9|11              ; may be repeats
            dkd-r-6-1 ; reference (kgf/cm2)|M1|M2~5|5.01|5.02                ; may be in kgf/cm2, like those beside them, or in bar
            red-oil   ; reference (kPa)|up|down~0.1|5|5                      ; may be in kPa
            red-oil   ; point|stroke|reference|indication|unit~0|up|0|0|kg   ; row 2, column reference: Cannot convert kg
            red-oil   ; point|stroke|reference|indication|unit~0|up|0|0|MPA  ; may be mPa or MPa
            dkd-r-6-1 ; point|series|reference|indication~2|0|2|2            ; row 2, column series: "0" is not the number of a series
            """)
    void refusesWhatHasTwoMeanings(String example, String table, String message) {
        assertThatThrownBy(() -> read(example, table.replace('~', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSecondDeviceCanBeIgnored() {
        Mapping mapping = new Mapping(null, Map.of(), Map.of(), Map.of(), List.of(), Map.of(), List.of("b", "C"));
        assertThat(Tables.lines(read("red-oil", "reference|DUT 1||DUT 2\n|up|down|up|down\n10|8|9|11|12", mapping)))
                .containsExactly("pressure 10 up 10 11", "pressure 10 down 10 12");
    }
}
