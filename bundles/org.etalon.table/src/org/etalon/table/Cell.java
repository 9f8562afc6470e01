package org.etalon.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import org.etalon.table.Dates.Moment;
import org.etalon.table.ReadOptions.DecimalMark;

/**
 * A cell that knows its place. Reading it as what it is not, a number or a date, throws a {@link BadInputException}
 * that names the file, the row, the column and the cause.
 */
public final class Cell {
    private static final Pattern DATE = Pattern.compile("\\p{Nd}{1,4}[-/.年 ].{1,12}[-/.月 ].{0,30}\\p{Nd}.{0,30}");

    private final Row row;
    private final int column;
    private final boolean typed;
    private final boolean struck;
    private final String text;

    Cell(Row row, int column, String stored) {
        this.row = row;
        this.column = column;
        this.typed = !stored.isEmpty() && stored.charAt(0) == PackedRow.TYPED_NUMBER;
        this.struck = stored.equals(PackedRow.STRUCK);
        this.text = typed || struck ? stored.substring(1) : stored;
    }

    /** The text without outer blanks. A workbook's numbers have a decimal point, and its dates the ISO form. */
    public String text() {
        return text;
    }

    /** Whether the cell holds nothing but blanks. */
    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Whether the cell is empty because its content is struck through, as the sheet's notes say. */
    public boolean isStruck() {
        return struck;
    }

    /** The cell's row. */
    public Row row() {
        return row;
    }

    /** The cell's column, from 0. */
    public int column() {
        return column;
    }

    /** The file, row and column, such as "readings.csv, row 7, column reference". */
    public Text place() {
        if (column < 0) {
            return row.place();
        }
        String label = row.rows().columns().at(column).map(Column::label).orElse(Column.letters(column));
        return Problems.text("place.cell", row.place(), Problems.excerpt(label));
    }

    /** An exception that blames this cell. */
    public BadInputException error(Text cause) {
        return new BadInputException(cause).at(place());
    }

    /** Runs a conversion of the cell's content, and blames the cell for any bad input that it meets. */
    public <T> T blame(Supplier<T> conversion) {
        try {
            return conversion.get();
        } catch (BadInputException e) {
            throw e.at(place());
        }
    }

    /** Whether the cell holds a number, alone or with a known unit. The number may yet prove ambiguous. */
    public boolean isNumber() {
        Numeral numeral = Numeral.of(text);
        return numeral != null && (numeral.unit().isEmpty() || KnownUnits.contains(numeral.unit()));
    }

    /** Whether the cell has the three fields of a date. It may yet prove impossible or ambiguous. */
    public boolean isDate() {
        return DATE.matcher(text).matches() && !isNumber();
    }

    /** The number with the digits that were typed, and the unit in the cell; the unit is not checked. */
    public Amount amount() {
        if (Numeral.isSimple(text) && (typed || row.rows().conventions().readsAsWritten(text))) {
            return new Amount(new BigDecimal(text), "");
        }
        Numeral numeral = Numeral.of(text);
        if (numeral == null) {
            throw notANumber();
        }
        return blame(() -> new Amount(
                typed
                        ? numeral.value(DecimalMark.POINT)
                        : row.rows().conventions().value(numeral, column, text),
                numeral.unit()));
    }

    /** The unit in the cell, or else its {@linkplain Column#unit() column's}; empty if neither has one. */
    public String unit() {
        Numeral numeral = Numeral.isSimple(text) ? null : Numeral.of(text);
        return numeral == null || numeral.unit().isEmpty() ? columnUnit() : numeral.unit();
    }

    /** The number with the digits that were typed. A cell may repeat its column's unit, but have no other. */
    public BigDecimal decimal() {
        Amount amount = amount();
        if (!amount.unit().isEmpty() && !amount.unit().equals(columnUnit())) {
            throw notANumber();
        }
        return amount.value();
    }

    /** The number in the {@linkplain #unit() unit} of the cell or its column, or else in the one given. */
    public Quantity quantity(Unit implied) {
        Amount amount = amount();
        if (!amount.unit().isEmpty() && !KnownUnits.contains(amount.unit())) {
            throw error(Problems.text("number.unit", Problems.excerpt(text), Problems.excerpt(amount.unit())));
        }
        String symbol = amount.unit().isEmpty() ? columnUnit() : amount.unit();
        return new Quantity(amount.value(), symbol.isEmpty() ? implied : blame(() -> Unit.parseLike(symbol, implied)));
    }

    /** The number converted to a unit, which is also the one that a number without any has. */
    public BigDecimal in(Unit unit) {
        Quantity quantity = quantity(unit);
        return quantity.unit() == unit
                ? quantity.value()
                : blame(() -> quantity.to(unit).value());
    }

    /** The date; a time of day after it is ignored. */
    public LocalDate date() {
        return moment(text).local().toLocalDate();
    }

    /** The date and time, in the given zone unless the cell states its offset. */
    public OffsetDateTime time(ZoneId zone) {
        return inZone(moment(text), zone);
    }

    /** This cell's date at another cell's time of day, as loggers write them. */
    public OffsetDateTime time(Cell timeOfDay, ZoneId zone) {
        return inZone(timeOfDay.moment(date() + " " + timeOfDay.text), zone);
    }

    @Override
    public String toString() {
        return text;
    }

    boolean isTyped() {
        return typed;
    }

    private String columnUnit() {
        List<Column> columns = row.rows().columns().all();
        return column >= 0 && column < columns.size() ? columns.get(column).unit() : "";
    }

    private Moment moment(String written) {
        if (written.isEmpty()) {
            throw error(Problems.text("date.missing"));
        }
        return blame(() -> Dates.parse(written, () -> row.rows().conventions().dateOrder(column)));
    }

    private static OffsetDateTime inZone(Moment moment, ZoneId zone) {
        ZoneOffset offset = moment.offset();
        return offset != null
                ? moment.local().atOffset(offset)
                : moment.local().atZone(zone).toOffsetDateTime();
    }

    private BadInputException notANumber() {
        String key = "number.invalid";
        if (text.isEmpty()) {
            key = struck ? "number.struck" : "number.missing";
        } else if (text.startsWith("=")) {
            key = "number.formula";
        } else if (text.startsWith("(") && text.endsWith(")")) {
            key = "number.bracketed";
        }
        return error(Problems.text(key, Problems.excerpt(text)));
    }
}
