package org.etalon.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.etalon.readings.Tables.lines;
import static org.etalon.readings.Tables.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.base.BadInputException;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Origin;
import org.etalon.model.calibration.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@NonNullByDefault({})
class ReadingsTableTest {
    private static final String HEADING = "item|point|stroke|reference|indication\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADING + "pressure-inhale|250|up|249.6|250.0",
                "Mask tester 17\n\nINDICATION|Reference|Stroke|Point|ITEM|remark\n250.0|249.6|UP|250|PRESSURE-INHALE|fine",
                "校准项目|校准点|行程|标准值|示值\n吸气压力|２５０|正行程|２４９．６|２５０．０",
                "item|point|stroke|reference (kPa)|indication\npressure-inhale|250|升压|0.2496|250.0",
                "item|point|stroke|reference|indication\n|Pa||hPa|Pa\nInhalation pressure|250|up|2,496 hPa|250,0 Pa",
            })
    void readsOneReadingHoweverItIsWritten(String table) {
        assertThat(lines(read("mask", table))).containsExactly("pressure-inhale 250 up 249.6 250.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            flow-inhale|85||84.8|n/a           ; row 2, column indication: "n/a" is not a number
            flow-inhale|85||84.8|NaN           ; row 2, column indication: "NaN" is not a number
            flow-inhale|85||8x.8|85            ; row 2, column reference: "8x.8" is not a number
            flow-inhale|85|||85                ; row 2, column reference: A number is missing
            flow-inhale|||84.8|85              ; row 2, column point: A number is missing
            flow-inhale|85||0.00|85            ; row 2, column reference: The reference is zero
            flow-inhale|85||84.8 furlong|85    ; furlong
            flow-inhale|85||84.8 Pa|85         ; row 2, column reference
            flow-inhale|85|up|84.8|85          ; row 2, column stroke: flow-inhale has no strokes
            flow-sideways|85||84.8|85          ; row 2, column item: The item "flow-sideways" is unknown
            |85||84.8|85                       ; row 2, column item: The item is missing
            pressure-inhale|250||249|250       ; row 2, column stroke: The stroke is missing
            pressure-inhale|250|left|249|250   ; row 2, column stroke: The stroke "left" is unknown
            pressure-inhale|250|up|1,234|250   ; row 2, column reference: "1,234" may be
            """)
    void namesTheRowAndTheCause(String row, String message) {
        assertThatThrownBy(() -> read("mask", HEADING + row))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"item", "stroke", "reference", "indication"})
    void namesAMissingColumn(String column) {
        assertThatThrownBy(() -> read("mask", HEADING.replace(column, "other") + "pressure-inhale|250|up|249.6|250"))
                .hasMessageContaining("row 1: The column \"" + column + "\" is missing");
    }

    @Test
    void refusesAHeadingAlone() {
        assertThatThrownBy(() -> read("mask", HEADING)).hasMessageContaining("holds no readings");
    }

    @Test
    void aTimedSeriesHasMinutesAndNoReference() {
        assertThat(lines(read(
                        "respirator", "item|point (kPa)|stroke|reference|indication (kPa)\nzero-drift|15|||0.001")))
                .containsExactly("zero-drift 15 - 1");
    }

    @Test
    void replacesOnlyTheItemsThatTheTableNames() {
        CalibrationRecord record = Tables.example("mask");
        Measurement inhale = record.getMeasurements().get(0);
        List<Reading> exhale = List.copyOf(record.getMeasurements().get(1).getReadings());
        read("mask", HEADING + "flow-inhale|60||59.5|60.0\n".repeat(7)).applyTo(record);
        assertThat(inhale.getSetPoints()).containsExactly(new BigDecimal("60"));
        assertThat(inhale.getRepeats()).isEqualTo(7);
        assertThat(inhale.getReadings()).hasSize(7);
        assertThat(inhale.getReadings().getLast().getSource()).isEqualTo("clipboard, row 8");
        assertThat(inhale.getReadings().getLast().getOrigin()).isEqualTo(Origin.IMPORTED);
        assertThat(record.getMeasurements().get(1).getReadings()).isNotEmpty().isEqualTo(exhale);
    }

    @Test
    void saysWhichRowsItDidNotRead() {
        assertThat(Tables.notes(read("mask", HEADING + "flow-inhale|85||84.8|85\nChecked by: the example reviewer")))
                .containsExactly("clipboard, row 3: This row holds text alone, and was not read.");
    }

    @Test
    void followsAMapping() {
        Mapping mapping = new Mapping(
                0,
                Map.of(Part.POINT, "B", Part.REFERENCE, "3", Part.INDICATION, "D"),
                Map.of(Part.STROKE, Mapping.BY_ORDER),
                Map.of(Part.REFERENCE, "kPa"),
                List.of(Mapping.Filter.parse("A!=skip")));
        Readings readings =
                read("red-oil", "a|0|0.000|1\na|50|0.051|52\nskip|x|x|x\na|50|0.050|51\na|0|0.001|2", mapping);
        assertThat(lines(readings))
                .containsExactly(
                        "pressure 0 up 0 1", "pressure 50 up 51 52", "pressure 50 up 50 51", "pressure 0 down 1 2");
        assertThat(Tables.notes(readings)).anyMatch(note -> note.contains("1 of 5 rows"));
    }

    @Test
    void keepsTheTimeOfEachReading() {
        Readings readings =
                read("red-oil", "point|stroke|reference|indication|time\n0|up|0|1|2026-03-05T14:30:00+08:00");
        assertThat(readings.series().getFirst().readings().getFirst().getTime()).isEqualTo("2026-03-05T06:30:00Z");
    }
}
