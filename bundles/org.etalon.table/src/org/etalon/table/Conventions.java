package org.etalon.table;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.table.ReadOptions.DateOrder;
import org.etalon.table.ReadOptions.DecimalMark;

/**
 * Settles what 1,234 and 03/05/2026 mean by the table's other cells: those of the same column first, then all. The
 * table is surveyed only when such a cell is met.
 */
final class Conventions {
    private static final int WHOLE_TABLE = -1;

    /** What some cells prove. */
    private static final class Evidence {
        private final Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
        private final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
        private boolean thousandsPoints;
    }

    private final Rows rows;
    private @Nullable Boolean plain;
    private final Map<Integer, Evidence> survey = new HashMap<>();

    Conventions(Rows rows) {
        this.rows = rows;
    }

    /** Whether a {@linkplain Numeral#isSimple(String) simple} number is known to have a decimal point, if any. */
    boolean readsAsWritten(String simple) {
        DecimalMark stated = rows.sheet().options().decimalMark();
        return stated != null ? stated == DecimalMark.POINT : !Numeral.mayBeGrouped(simple) || isPlain();
    }

    /** Whether no cell can speak for a decimal comma, which spares a long table of such as 1.234 its survey. */
    private synchronized boolean isPlain() {
        Boolean known = plain;
        if (known == null) {
            known = rows.packed().stream().noneMatch(row -> mayProveComma(row.cells()));
            plain = known;
        }
        return known;
    }

    /** Only a comma can, or a number with two points; whatever is not ASCII may be either. */
    private static boolean mayProveComma(String cells) {
        boolean point = false;
        for (int i = 0; i < cells.length(); i++) {
            char c = cells.charAt(i);
            if (c == ',' || c > '~' || c == '.' && point) {
                return true;
            }
            point = c == '.' || point && c >= '0' && c <= '9';
        }
        return false;
    }

    BigDecimal value(Numeral numeral, int column, String written) {
        DecimalMark stated = rows.sheet().options().decimalMark();
        if (stated != null) {
            if (!numeral.allows(stated)) {
                throw Problems.of("number.against." + stated, written);
            }
            return numeral.value(stated);
        }
        DecimalMark mark = numeral.hasMark() ? numeral.provenMark() : DecimalMark.POINT;
        if (mark == null) {
            mark = inferredMark(numeral, column);
        }
        if (mark == null) {
            throw Problems.of(
                    "number.ambiguous",
                    written,
                    numeral.value(DecimalMark.POINT).toPlainString(),
                    numeral.value(DecimalMark.COMMA).toPlainString());
        }
        return numeral.value(mark);
    }

    /** A point is a decimal point unless the table says otherwise, and separates thousands only where it proves so. */
    private @Nullable DecimalMark inferredMark(Numeral numeral, int column) {
        Set<DecimalMark> marks =
                evidence(column).marks.isEmpty() ? evidence(WHOLE_TABLE).marks : evidence(column).marks;
        boolean point = numeral.digits().indexOf('.') >= 0;
        if (marks.size() != 1) {
            return point && marks.isEmpty() ? DecimalMark.POINT : null;
        }
        DecimalMark mark = marks.iterator().next();
        return point && mark == DecimalMark.COMMA && !evidence(WHOLE_TABLE).thousandsPoints ? null : mark;
    }

    @Nullable
    DateOrder dateOrder(int column) {
        DateOrder stated = rows.sheet().options().dateOrder();
        if (stated != null) {
            return stated;
        }
        Set<DateOrder> orders =
                evidence(column).orders.isEmpty() ? evidence(WHOLE_TABLE).orders : evidence(column).orders;
        return orders.size() == 1 ? orders.iterator().next() : null;
    }

    private synchronized Evidence evidence(int column) {
        if (survey.isEmpty()) {
            survey.put(WHOLE_TABLE, new Evidence());
            for (Row row : rows) {
                for (int i = 0; i < row.size(); i++) {
                    Cell cell = row.cell(i);
                    if (!cell.isTyped() && !cell.isEmpty()) {
                        note(cell);
                    }
                }
            }
        }
        return of(column);
    }

    private void note(Cell cell) {
        Numeral numeral = Numeral.of(cell.text());
        DecimalMark mark = numeral == null ? null : numeral.provenMark();
        if (numeral != null && mark != null && (numeral.unit().isEmpty() || KnownUnits.contains(numeral.unit()))) {
            of(cell.column()).marks.add(mark);
            of(WHOLE_TABLE).marks.add(mark);
            of(WHOLE_TABLE).thousandsPoints |=
                    mark == DecimalMark.COMMA && numeral.digits().indexOf('.') >= 0;
        }
        DateOrder order = numeral == null ? Dates.provenOrder(cell.text()) : null;
        if (order != null) {
            of(cell.column()).orders.add(order);
            of(WHOLE_TABLE).orders.add(order);
        }
    }

    private Evidence of(int column) {
        return survey.computeIfAbsent(column, key -> new Evidence());
    }
}
