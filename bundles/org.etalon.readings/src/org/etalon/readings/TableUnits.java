package org.etalon.readings;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.Reading;
import org.etalon.quantity.Conversion;
import org.etalon.quantity.Dimension;
import org.etalon.quantity.Unit;
import org.etalon.table.Amount;
import org.etalon.table.Cell;
import org.etalon.table.Column;
import org.etalon.table.Row;

/**
 * Reads the numbers of one table in the record's units. A number's unit is its cell's own, or else the one that the user
 * states, its heading's, its row's, or the whole table's. A column that has none, beside one that has, is in whichever
 * of that unit and the record's its numbers bear out.
 */
final class TableUnits {
    /** A device's indications add up to within this factor of its references, however poor it is. */
    private static final double ALIKE = 1.5;

    private static final int SURVEYED_ROWS = 2000;

    /**
     * A column of numbers.
     *
     * @param part what its numbers are, or are like; null for a condition
     * @param unit the one in its heading; may be empty
     */
    record Source(int column, @Nullable Part part, String unit) {}

    private record Use(Source source, String symbol, Unit wanted) {}

    private final List<Source> sources;
    private final Map<Integer, String> unitColumns;
    private final String general;
    private final Supplier<Stream<Row>> rows;
    private final Collector collector;
    private final Map<Use, Unit> settled = new HashMap<>();
    private final Map<Use, Optional<Survey>> leaders = new HashMap<>();

    /**
     * @param unitColumns the columns that hold units, each with what its heading says before "unit"
     * @param general the unit that a line above the table gives, which holds where its dimension fits; may be empty
     */
    TableUnits(
            List<Source> sources,
            Map<Integer, String> unitColumns,
            String general,
            Supplier<Stream<Row>> rows,
            Collector collector) {
        this.sources = sources;
        this.unitColumns = new TreeMap<>(unitColumns);
        this.general = general;
        this.rows = rows;
        this.collector = collector;
    }

    /** A point, a reference or an indication. */
    BigDecimal number(Row row, Source source, Part part, Target target) {
        Cell cell = row.cell(source.column());
        BigDecimal number = number(cell, source, target.unit(part), target);
        if (part == Part.REFERENCE) {
            target.checkReference(number, cell);
        }
        return number;
    }

    /** Gives a reading an extra value, unless its cell is blank. */
    void extra(Row row, Source source, String name, Target target, Reading reading) {
        Cell cell = row.cell(source.column());
        if (!Words.isBlank(cell)) {
            Target.Extra extra = target.extra(name)
                    .orElseThrow(() -> cell.error(Problems.text("extra.unwanted", target.name(), name)));
            Records.setValue(reading, name, number(cell, source, extra.unit(), target), false);
        }
    }

    private BigDecimal number(Cell cell, Source source, Unit wanted, Target target) {
        Amount amount = cell.amount();
        if (!amount.unit().isEmpty() && !cell.isNumber()) {
            cell.quantity(wanted);
        }
        String own = amount.unit().isEmpty() ? outerSymbol(cell, source, wanted, target) : amount.unit();
        String symbol = !own.isEmpty()
                ? own
                : leaders.computeIfAbsent(
                                new Use(source, "", wanted),
                                use -> cell.blame(() -> leader(cell, source, wanted, target)))
                        .map(survey -> survey.symbolIn(cell.row()))
                        .orElse("");
        if (symbol.isEmpty() || symbol.equals(wanted.symbol())) {
            return amount.value();
        }
        Unit written = settled.computeIfAbsent(
                new Use(source, symbol, wanted), use -> cell.blame(() -> stated(cell, symbol, source, wanted)));
        return written.convert(amount.value(), wanted);
    }

    /** The unit that is written for a cell; empty if there is none. */
    private String symbol(Cell cell, Source source, Unit wanted, Target target) {
        String own = cell.isNumber() ? cell.amount().unit() : "";
        return own.isEmpty() ? outerSymbol(cell, source, wanted, target) : own;
    }

    private String outerSymbol(Cell cell, Source source, Unit wanted, Target target) {
        Part part = source.part();
        if (part != null && !collector.mapping().unit(part).isEmpty()) {
            return collector.mapping().unit(part);
        }
        if (!source.unit().isEmpty()) {
            // A heading such as "point (Pa)" cannot also give the minutes of a timed series in the same table.
            boolean minutes = part == Part.POINT && target.shape() == Target.Shape.TIMED;
            return minutes && fits(source.unit(), target.unit()) ? "" : source.unit();
        }
        for (Map.Entry<Integer, String> column : unitColumns.entrySet()) {
            Cell unit = cell.row().cell(column.getKey());
            if (!Words.isBlank(unit) && serves(column.getKey(), column.getValue(), source)) {
                // One unit for a whole row cannot be that of both a pressure and a current.
                boolean shared = unitColumns.size() == 1 && column.getValue().isEmpty();
                if (!shared
                        || fits(unit.text(), wanted)
                        || part != null
                                && !fits(unit.text(), target.unit())
                                && !fits(unit.text(), target.indicationUnit())) {
                    return unit.text();
                }
            }
        }
        return part != null && fits(general, wanted) ? general : "";
    }

    /**
     * A lone column of units serves all the readings of its row, and may not mean the set point; one of several serves the
     * column that it follows.
     */
    private boolean serves(int column, String owner, Source source) {
        if (!owner.isEmpty()) {
            return Words.part(owner).equals(Optional.ofNullable(source.part()));
        }
        return unitColumns.size() == 1
                ? source.part() != null && source.part() != Part.POINT
                : source.column() == column - 1;
    }

    private boolean fits(String symbol, Unit wanted) {
        return !symbol.isEmpty() && collector.dimensionOf(symbol, wanted).equals(Optional.of(wanted.dimension()));
    }

    private Unit stated(Cell cell, String symbol, Source source, Unit wanted) {
        Unit written = Unit.parseLike(symbol, wanted);
        if (source.part() == Part.INDICATION
                && !written.isConvertibleTo(wanted)
                && isSignal(written)
                && !isSignal(wanted)) {
            throw Problems.of("unit.output", symbol, wanted.label());
        }
        written.to(wanted);
        if (!written.symbol().equals(symbol)) {
            collector.inform(cell.place(), Problems.text("unit.spelling", symbol, written.symbol()));
        }
        if (!written.equals(wanted)) {
            written.convention().or(wanted::convention).ifPresent(assumed -> collector.inform(cell.place(), assumed));
        }
        return written;
    }

    private static boolean isSignal(Unit unit) {
        return List.of(Dimension.CURRENT, Dimension.VOLTAGE, Dimension.FREQUENCY)
                .contains(unit.dimension());
    }

    /** The column whose unit one without any shares; empty if it is in the record's. */
    private Optional<Survey> leader(Cell cell, Source source, Unit wanted, Target target) {
        for (Source other : source.part() == null ? List.<Source>of() : sources) {
            Part its = other.part();
            if (its == null
                    || other.column() == source.column()
                    || !target.unit(its).equals(wanted)) {
                continue;
            }
            Survey survey = new Survey(source, other, wanted, target);
            if (!survey.usual.isEmpty()) {
                boolean shared = survey.isBorneOut();
                collector.inform(Problems.text(
                        shared ? "unit.ofNeighbour" : "unit.ofRecord",
                        shared ? survey.usual : wanted.symbol(),
                        Column.letters(other.column())));
                return shared ? Optional.of(survey) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** How the numbers of a column without a unit compare with those of a column that has one. */
    private final class Survey {
        private final Source other;
        private final Unit wanted;
        private final Target target;
        /** The first of the other column's units that is not the record's; empty if there is none. */
        private String usual = "";

        private double known;
        private double bare;
        private double converted;

        Survey(Source source, Source other, Unit wanted, Target target) {
            this.other = other;
            this.wanted = wanted;
            this.target = target;
            rows.get().limit(SURVEYED_ROWS).forEach(row -> {
                Cell own = row.cell(source.column());
                Cell beside = row.cell(other.column());
                String symbol = symbol(beside, other, wanted, target);
                if (fits(symbol, wanted)
                        && own.isNumber()
                        && beside.isNumber()
                        && own.amount().unit().isEmpty()) {
                    add(
                            own.amount().value().doubleValue(),
                            beside.amount().value().doubleValue(),
                            symbol);
                }
            });
        }

        private void add(double own, double beside, String symbol) {
            Unit its = Unit.parseLike(symbol, wanted);
            if (its.isConvertibleTo(wanted) && its.to(wanted) != Conversion.IDENTITY) {
                usual = usual.isEmpty() ? symbol : usual;
                known += Math.abs(its.convert(beside, wanted));
                bare += Math.abs(own);
                converted += Math.abs(its.convert(own, wanted));
            }
        }

        /** Whether the numbers are in the other column's unit, rather than the record's. */
        boolean isBorneOut() {
            if (bare + converted > 0 && isAlike(bare) == isAlike(converted)) {
                throw Problems.of("unit.either", usual, wanted.label());
            }
            return isAlike(converted);
        }

        String symbolIn(Row row) {
            String symbol = symbol(row.cell(other.column()), other, wanted, target);
            return symbol.isEmpty() ? usual : symbol;
        }

        private boolean isAlike(double sum) {
            return sum <= known * ALIKE && known <= sum * ALIKE;
        }
    }
}
