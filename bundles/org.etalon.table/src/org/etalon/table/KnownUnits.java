package org.etalon.table;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.etalon.base.BadInputException;
import org.etalon.quantity.Unit;

/** Tells units from other words, and asks about each once, though a million cells may name it. */
final class KnownUnits {
    private static final int LONGEST = 40;
    private static final int REMEMBERED = 1000;
    private static final Map<String, Boolean> KNOWN = new ConcurrentHashMap<>();

    private KnownUnits() {}

    /** Whether the text is a unit, or one in the wrong letter case, such as MBAR. */
    static boolean contains(String symbol) {
        if (symbol.isEmpty() || symbol.length() > LONGEST || Character.isDigit(symbol.charAt(0))) {
            return false;
        }
        if (KNOWN.size() > REMEMBERED) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(symbol, KnownUnits::isUnit);
    }

    private static boolean isUnit(String symbol) {
        try {
            Unit.parse(symbol);
            return true;
        } catch (BadInputException unknown) {
            return symbol.length() > 1 && Unit.resemblesUnit(symbol);
        }
    }
}
