package org.etalon.table;

import org.etalon.base.BadInputException;
import org.etalon.base.Text;

/**
 * Refuses a table while the heap still has room. An exhausted heap fails whichever thread asks for memory next, and that
 * may be the window's or a run's.
 */
final class Headroom {
    private static final int ROWS_BETWEEN_CHECKS = 256;
    /** With less of the heap free than this, garbage is collected to see what is really left. */
    private static final double SCARCE = 0.10;
    /** Above {@link #SCARCE}, so that a table which just fits does not cause a collection at every check. */
    private static final double ENOUGH = 0.15;

    private Headroom() {}

    /** To be called for each row that is stored or handed out, since whoever takes rows builds something of them. */
    static void check(int rowIndex, Text place) {
        if ((rowIndex + 1) % ROWS_BETWEEN_CHECKS == 0 && freeShare() < SCARCE) {
            System.gc();
            if (freeShare() < ENOUGH) {
                throw refusal(place);
            }
        }
    }

    static BadInputException refusal(Text place) {
        return Problems.of("limit.memory", Runtime.getRuntime().maxMemory() / Limits.MEGABYTE)
                .at(place);
    }

    private static double freeShare() {
        Runtime runtime = Runtime.getRuntime();
        return 1 - (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }
}
