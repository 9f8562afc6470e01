package org.etalon.uncertainty.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.table.TableReader;
import org.etalon.uncertainty.gum.Estimate;
import org.etalon.uncertainty.gum.Gum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Budget sheets without formulas, and sizes as data sheets write them. The expected values are the sums written out. */
@NonNullByDefault({})
class BudgetSheetTest {
    private static final String SIZES =
            "quantity|formula|value|unit|distribution|size|span\ny|p||kPa\np||100|kPa|normal|";

    private static ImportedBudget read(String table) {
        return BudgetTable.read(TableReader.paste(table.replace('|', '\t').replace('~', '\n')));
    }

    private static Estimate result(String table) {
        return Gum.evaluate(read(table).budget()).outputs().getFirst();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0.01 % + 0.02 kPa                  ; 0.03
            ±(0.01% rdg + 20 Pa)               ; 0.03
            0,01 % + 0,02                      ; 0.03
            100 ppm of reading + 2e+1 Pa       ; 0.03
            0.05 %FS of 1 MPa                  ; 0.5
            0.05 %FS|1000                      ; 0.5
            0.01 % rd + 0.005 % of span|10 bar ; 0.06
            """)
    void aSizeIsTheSumOfItsTerms(String size, double kilopascals) {
        assertThat(result(SIZES + size).standardUncertainty()).isCloseTo(kilopascals, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Source|Value|Unit|Distribution|Divisor|ci~a|0.04|kPa|Normal|2|1~b|0.03|kPa|Rect|√3|-1~c|2|°C|U-shaped|sqrt(2)|0.01",
                "Source|Value|Distribution|Sensitivity~a|0.04 kPa|Normal (k=2)|1~b|30 Pa|Uniform|1~c|2 K|Arcsine|10 Pa/K",
                "Example budget~Source|Value ±|Unit|Divisor|ci|ui (kPa)~a|40|Pa|2|0.001~b|0.03|kPa|1.7320508|1~c|2|K|√2|0.01~Combined uncertainty|0.03",
                "输入量|估计值|标准不确定度|单位|分布|灵敏系数~a|7|0.02|kPa|正态|1~b|0|0.017320508|kPa|均匀|1~c|20|1.41421356|K|反正弦|0.01",
                "Source|Estimate|Value|Unit|Distribution|Divisor|ci~a|400|0.01 %|kPa|Normal|2|1~b||0.06|kPa|Rectangular|2√3|1~c||2|K||√2|0.01"
            })
    void oneBudgetInTheLayoutsOfSeveralLaboratories(String sheet) {
        Estimate y = result(sheet);
        assertThat(y.unit()).hasToString("kPa");
        assertThat(y.standardUncertainty())
                .isCloseTo(Math.sqrt(0.02 * 0.02 + 0.03 * 0.03 / 3 + 0.02 * 0.02 / 2), within(1e-9));
    }

    @Test
    void figuresThatDisagreeArePointedOut() {
        ImportedBudget read = read(
                "Source|Value|Distribution|Divisor|u|Comment~a|0.6|Rectangular|2|0.35|old~Expanded uncertainty (k = 2)");
        assertThat(read.notes())
                .map(note -> note.message().get())
                .anyMatch(note -> note.contains("row 2, column Divisor") && note.contains("1.732"))
                .anyMatch(note -> note.contains("The sheet has 0.35, but the value over the divisor is 0.3"))
                .anyMatch(note -> note.contains("not used: Comment"));
        assertThat(read.budget().getCoverageFactor()).isEqualTo("2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Source|Value|Distribution|Divisor~a|1|Normal         ; row 2, column Divisor: The divisor is missing
            Source|Value|Divisor~a|1|0                           ; must be positive
            Source|Value|Unit|Divisor~a|1|kPa|1~b|1|K|1          ; the unit of the result is not clear
            Source|Value|Unit|Divisor~a|0.1 %|kPa|1              ; Nothing says what 0.1 % is a share of
            Source|Value|Unit|Divisor~a|0.1 %FS|kPa|1            ; a share of the span, which is not given
            """)
    void refusesWhatItWouldHaveToGuess(String sheet, String message) {
        assertThatThrownBy(() -> read(sheet)).hasMessageContaining(message);
    }
}
