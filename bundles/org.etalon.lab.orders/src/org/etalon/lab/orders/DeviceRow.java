package org.etalon.lab.orders;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.RangeWords;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;

/**
 * One received device, in words.
 *
 * @param cells those that are not empty
 * @param settings further values by their headings, such as a choice of the procedure
 * @param place where the row is, for messages
 */
public record DeviceRow(
        Map<DeviceColumn, String> cells,
        Map<String, String> settings,
        Text place,
        Function<DeviceColumn, Text> places) {

    /** A row that was typed, by its number from 1. */
    public static DeviceRow typed(int number, Map<DeviceColumn, String> cells) {
        Messages messages = Messages.of(DeviceRow.class);
        Map<DeviceColumn, String> filled = new EnumMap<>(DeviceColumn.class);
        cells.forEach((column, text) -> filled.put(column, text.strip()));
        filled.values().removeIf(String::isEmpty);
        return new DeviceRow(
                filled,
                Map.of(),
                messages.text("row", number),
                column -> messages.text("cell", number, column.label()));
    }

    /** A cell's text; empty if it has none. */
    public String get(DeviceColumn column) {
        return cells.getOrDefault(column, "");
    }

    /** Does something with a cell's words, and names the cell if that is refused. */
    <T> T blame(DeviceColumn column, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw e.at(places.apply(column));
        }
    }

    /**
     * The range, from its own column or from those of its limits and unit.
     *
     * @param otherwise supplies a limit or the unit that the row leaves out
     */
    public Optional<RangeWords> range(Optional<RangeWords> otherwise) {
        boolean inParts = cells.containsKey(DeviceColumn.LOWER) || cells.containsKey(DeviceColumn.UPPER);
        Optional<Unit> stated = Optional.ofNullable(cells.get(DeviceColumn.UNIT))
                .map(symbol -> blame(DeviceColumn.UNIT, () -> Unit.parse(symbol)));
        if (cells.containsKey(DeviceColumn.RANGE)) {
            String words = get(DeviceColumn.RANGE);
            if (inParts) {
                throw Messages.of(DeviceRow.class).badInput("twoRanges").at(places.apply(DeviceColumn.RANGE));
            }
            boolean bare = Character.isDigit(words.charAt(words.length() - 1))
                    && words.chars().noneMatch(Character::isLetter);
            return Optional.of(blame(
                    DeviceColumn.RANGE, () -> RangeWords.parse(bare ? words + " " + get(DeviceColumn.UNIT) : words)));
        }
        if (!inParts && stated.isEmpty()) {
            return otherwise;
        }
        Unit implied = stated.or(() -> otherwise.map(RangeWords::unit)).orElse(Unit.ONE);
        Quantity upper =
                limit(DeviceColumn.UPPER, implied, otherwise.map(known -> new Quantity(known.upper(), known.unit())));
        Unit unit = stated.orElse(upper.unit());
        if (unit.symbol().isEmpty()) {
            throw Messages.of(DeviceRow.class).badInput("missing").at(places.apply(DeviceColumn.UNIT));
        }
        Quantity lower =
                limit(DeviceColumn.LOWER, unit, otherwise.map(known -> new Quantity(known.lower(), known.unit())));
        return Optional.of(blame(
                DeviceColumn.UPPER,
                () -> RangeWords.parse(lower.to(unit).value().toPlainString() + ".." + upper.to(unit))));
    }

    private Quantity limit(DeviceColumn column, Unit unit, Optional<Quantity> otherwise) {
        return blame(
                column,
                () -> cells.containsKey(column)
                        ? Quantity.parse(get(column), unit)
                        : otherwise.orElseThrow(
                                () -> Messages.of(DeviceRow.class).badInput("missing")));
    }
}
