package org.etalon.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Figure;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Stroke;
import org.etalon.table.ReadOptions;
import org.etalon.table.TableReader;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of example data as laboratories keep them. The expected errors are the means of their rows, worked by hand. */
@NonNullByDefault({})
class SavedFilesTest {

    private static Readings read(CalibrationRecord record, String name, Mapping mapping) {
        Path file = Folders.repository()
                .resolve("tests/org.etalon.readings.tests/fixtures")
                .resolve(name);
        return Readings.read(TableReader.readAll(file, ReadOptions.DETECT), record, mapping);
    }

    @ParameterizedTest
    @CsvSource({
        "found-left.csv, AS_FOUND, 1, UP, 0.0016",
        "found-left.csv, AS_LEFT, 1, UP, 0.0001",
        "unit-once-bar.csv, AS_FOUND, 1, UP, 0.00025",
        "series.csv, AS_FOUND, 0.5, UP, 0.00015",
        "series.csv, AS_FOUND, 0.5, DOWN, 0.0005",
        "applied.csv, AS_FOUND, 0.5, DOWN, 0.0005"
    })
    void givesTheErrorOfAGauge(String file, Phase phase, BigDecimal point, Stroke stroke, double megapascals) {
        CalibrationRecord record = Tables.example("pressure-gauge");
        read(record, file, Mapping.NONE).applyTo(record);
        assertThat(Evaluator.evaluate(record).items().stream()
                        .filter(item -> item.phase() == phase)
                        .flatMap(item -> item.points().stream())
                        .filter(at -> at.point().compareTo(point) == 0)
                        .flatMap(at -> at.figures().stream())
                        .filter(figure -> figure.stroke() == stroke)
                        .map(Figure::value)
                        .findFirst()
                        .orElseThrow())
                .isCloseTo(megapascals, within(1e-12));
    }

    @Test
    void aColumnOfUnitsConvertsItsRow() {
        assertThat(Tables.lines(read(Tables.example("red-oil"), "unit-column.csv", Mapping.NONE)))
                .contains("pressure 40 up 40.0 37.2", "pressure 600 down 600.0 588.0");
    }

    @Test
    void aHiddenRowIsNoReading() {
        Readings readings = read(Tables.example("mask"), "hidden-row.xlsx", Mapping.NONE);
        assertThat(Tables.lines(readings)).hasSize(6).noneMatch(line -> line.contains("5010"));
        assertThat(Tables.warnings(readings)).singleElement().asString().contains("Hidden rows were left out: 4");
    }

    @Test
    void aMergedCellHoldsForAllItsRows() {
        assertThat(Tables.lines(read(Tables.example("mask"), "merged-item-cells.xlsx", Mapping.NONE)))
                .hasSize(6)
                .contains("pressure-inhale 1000 up 999.6 1003", "pressure-inhale 1000 down 1000.1 1004");
    }

    @Test
    void aLoggersCapitalsAreUnitsToo() {
        Mapping mapping = new Mapping(
                null,
                Map.of(Part.REFERENCE, "P ref", Part.POINT, "SET"),
                Map.of(Part.ITEM, "pressure-inhale", Part.STROKE, Mapping.BY_ORDER),
                Map.of(),
                List.of(Mapping.Filter.parse("STATUS=OK")));
        Readings readings = read(Tables.example("mask"), "logger-upper-case.csv", mapping);
        assertThat(Tables.lines(readings))
                .contains("pressure-inhale 250 up 249.6 250", "pressure-inhale 250 down 250.3 251");
        assertThat(Tables.notes(readings))
                .anyMatch(note -> note.contains("MBAR was read as mbar"))
                .anyMatch(note -> note.contains("not used: OPERATOR"));
    }

    @Test
    void milliamperesNeedAnOutput() {
        assertThatThrownBy(() -> read(Tables.example("pressure-gauge"), "ma.csv", Mapping.NONE))
                .hasMessageContainingAll("row 2, column indication (mA)", "needs a procedure with an output");
        assertThat(Tables.lines(read(Tables.example("jjg882"), "ma.csv", Mapping.NONE)))
                .contains("pressure 500 up 500 12.010");
    }
}
