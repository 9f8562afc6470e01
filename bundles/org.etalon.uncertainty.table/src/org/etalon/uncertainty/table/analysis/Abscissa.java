package org.etalon.uncertainty.table.analysis;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.etalon.base.BadInputException;
import org.etalon.quantity.Numbers;
import org.etalon.table.Cell;
import org.etalon.table.Column;
import org.etalon.table.Row;
import org.etalon.table.TableReader;

/**
 * How the x values are written: as numbers, or as dates, which count in years of 365.25 days.
 *
 * @param epoch the moment at which x is zero, if they are dates
 */
public record Abscissa(Optional<Instant> epoch) {
    private static final double YEAR = 365.25 * 86_400_000;

    /** Dates count from the stated origin, or else from the earliest. */
    static Abscissa of(List<Row> rows, Column column, String origin) {
        if (rows.isEmpty() || !rows.getFirst().cell(column.index()).isDate()) {
            return new Abscissa(Optional.empty());
        }
        return new Abscissa(
                origin.isEmpty()
                        ? rows.stream()
                                .map(row -> moment(row.cell(column.index())))
                                .min(Comparator.naturalOrder())
                        : Optional.of(moment(origin)));
    }

    /** Dates without an offset are all in one zone, so the computer's own changes nothing. */
    private static Instant moment(Cell cell) {
        return cell.time(ZoneOffset.UTC).toInstant();
    }

    private static Instant moment(String text) {
        List<Row> rows = TableReader.paste(text).rows();
        try {
            return moment(rows.getFirst().cell(0));
        } catch (BadInputException | NoSuchElementException e) {
            throw TableFit.MESSAGES.badInput("fit.date", text);
        }
    }

    /** The x of a cell that holds a date. */
    double years(Cell cell) {
        return years(moment(cell));
    }

    private double years(Instant moment) {
        return Duration.between(epoch.orElseThrow(), moment).toMillis() / YEAR;
    }

    /** An x as a user types it. */
    double parse(String text) {
        return epoch.isPresent() ? years(moment(text)) : Numbers.parse(text).doubleValue();
    }

    /** An x as a user reads it. */
    public String text(double x) {
        return epoch.map(
                        zero -> zero.plusMillis(Math.round(x * YEAR)).toString().replaceFirst("(T00:00:00)?Z$", ""))
                .orElseGet(() -> Numbers.text(x));
    }
}
