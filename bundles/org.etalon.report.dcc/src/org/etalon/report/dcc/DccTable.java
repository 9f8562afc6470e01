package org.etalon.report.dcc;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.base.Text;
import org.etalon.quantity.Unit;

/**
 * Columns that belong together in a DCC that was read. They need not be of one length.
 *
 * @param isBeforeAdjustment whether the device was adjusted or repaired after these results
 */
public record DccTable(Text name, boolean isBeforeAdjustment, List<DccColumn> columns) {

    /** The first column of a meaning. */
    public Optional<DccColumn> column(DccColumn.Meaning meaning) {
        return columns.stream().filter(column -> column.meaning() == meaning).findFirst();
    }

    /**
     * Whether it has indications or reference values with errors or corrections to them, or else both, with an
     * uncertainty.
     */
    public boolean hasCorrections() {
        List<DccColumn> readings = readings();
        return errors().isPresent()
                ? !readings.isEmpty()
                : readings.size() == 2 && readings.stream().anyMatch(DccColumn::hasUncertainties);
    }

    /** The errors, or else the corrections. */
    Optional<DccColumn> errors() {
        return column(DccColumn.Meaning.ERROR).or(() -> column(DccColumn.Meaning.CORRECTION));
    }

    /** The indications and then the reference values, as far as it has them. */
    List<DccColumn> readings() {
        return Stream.of(DccColumn.Meaning.INDICATION, DccColumn.Meaning.REFERENCE)
                .flatMap(meaning -> column(meaning).stream())
                .toList();
    }

    /** Whether the device indicates another quantity than it measures, as a resistance thermometer does. */
    boolean isCharacteristic() {
        return readings().stream()
                        .flatMap(column -> column.form().unit().stream())
                        .map(Unit::dimension)
                        .distinct()
                        .count()
                > 1;
    }
}
