package org.etalon.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.junit.jupiter.api.Test;

/** Several gauges entered by hand on one sheet. */
class WorksheetTest {

    private static Worksheet sheet(CalibrationRecord... records) {
        return new Worksheet(Stream.of(records)
                .map(record -> new RunRecord(record, Optional.empty()))
                .toList());
    }

    private static List<WorksheetRow> rows(Worksheet sheet, WorksheetRow.Kind kind) {
        return sheet.rows().stream().filter(row -> row.kind() == kind).toList();
    }

    private static Worksheet twoDials() {
        return sheet(
                Examples.fresh("jjg52", "range=0..1MPa", "class=1.6", "division=0.02", "points=0 0.5 1", "serial=A"),
                Examples.fresh("jjg52", "range=0..10bar", "class=1.6", "division=0.2", "points=0 4 10", "serial=B"));
    }

    @Test
    void theRowsGoUpAndDownThroughThePointsOfAll() {
        assertThat(rows(twoDials(), WorksheetRow.Kind.POINT).stream()
                        .map(row -> row.point().orElseThrow()
                                + (row.concerns(0) ? "A" : "")
                                + (row.concerns(1) ? "B" : "")))
                .containsExactly("0AB", "0.4B", "0.5A", "1AB", "1AB", "0.5A", "0.4B", "0AB");
    }

    @Test
    void theStandardIsEnteredOnceAndTheSetPointStandsInForIt() {
        Worksheet sheet = twoDials();
        WorksheetRow top = rows(sheet, WorksheetRow.Kind.POINT).get(3);
        sheet.takeOverTheTap(true);

        sheet.setValue(top, 1, new BigDecimal("10.28"));
        Reading reading = sheet.reading(top, 1).orElseThrow();
        assertThat(reading.getReference()).hasToString("10");
        assertThat(reading.isReferenceTakenOver()).isTrue();
        assertThat(reading.getValues())
                .singleElement()
                .matches(tap ->
                        tap.isTakenOver() && "10.28".equals(tap.getValue().toString()));
        assertThat(sheet.takeChanged()).containsExactly(1);

        sheet.setReference(top, new BigDecimal("1.0004"));
        sheet.setValue(top, 0, new BigDecimal("1.004"));
        assertThat(reading.getReference()).isEqualByComparingTo("10.004");
        assertThat(reading.isReferenceTakenOver()).isFalse();
        assertThat(sheet.error(top, 0).orElseThrow().value()).isCloseTo(0.0036, within(1e-9));
        assertThat(sheet.error(top, 1).orElseThrow().exceedsLimit())
                .as("0.276 bar against 2.5 % of 10 bar")
                .isTrue();
    }

    @Test
    void aLaterRepeatKeepsItsPlaceWhenItIsEnteredFirst() {
        CalibrationRecord record = Examples.load("mask");
        record.getMeasurements().clear();
        Worksheet sheet = sheet(record);
        List<WorksheetRow> rows = rows(sheet, WorksheetRow.Kind.POINT);

        sheet.setValue(rows.get(2), 0, new BigDecimal("45.3"));
        sheet.setValue(rows.get(0), 0, new BigDecimal("45.1"));

        assertThat(Examples.readings(sheet.records().getFirst()).stream()
                        .map(reading -> String.valueOf(reading.getIndication())))
                .containsExactly("45.1", "null", "45.3");
    }

    @Test
    void aLeakTestStandsAtTheTopOfItsStroke() {
        List<WorksheetRow> rows = sheet(Examples.load("red-oil")).rows();
        int start = rows.stream().map(WorksheetRow::kind).toList().indexOf(WorksheetRow.Kind.LEAK_START);

        assertThat(rows.get(start - 1).point()).contains(new BigDecimal(600));
        assertThat(rows.get(start + 2).stroke()).isEqualTo(Stroke.DOWN);
    }

    @Test
    void aDeviceWithAPointBeyondANeighboursRangeGetsNoColumn() {
        CalibrationRecord low = Examples.fresh("jjg52", "range=0..1MPa", "class=1.6", "division=0.02", "serial=A");
        Worksheet sheet =
                sheet(Examples.fresh("jjg52", "range=0..1.6MPa", "class=1.6", "division=0.05", "serial=B"), low);

        assertThat(sheet.names()).containsExactly("A");
        assertThat(sheet.leftOut().getFirst().get())
                .startsWith("Left out: B: Its point 1.2 MPa is beyond the range of A");
        assertThatThrownBy(() -> sheet(
                        low, Examples.fresh("jjg52", "range=-0.1..0MPa", "class=1.6", "division=0.002", "serial=C")))
                .hasMessageContaining("beyond the lowest range");
    }
}
