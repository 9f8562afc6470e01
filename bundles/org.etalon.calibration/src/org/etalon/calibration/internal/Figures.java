package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import org.etalon.calibration.Figure;
import org.etalon.calibration.Tolerance;
import org.etalon.calibration.Uncertainty;
import org.etalon.quantity.Numbers;

/** The same result, restated. */
final class Figures {

    private Figures() {}

    /** A stroke's figure as that of its whole point. */
    static Figure forPoint(Figure of) {
        Figure also = of.also();
        return new FigureCopy(of)
                .forWholePoint()
                .also(also == null ? null : forPoint(also))
                .make();
    }

    /** The figure, with its value in a second unit beside it. */
    static Figure alsoIn(Figure of, String unit, double factor) {
        return new FigureCopy(of)
                .also(times(of, factor, unit, unit, decimals(of.decimals(), factor)))
                .make();
    }

    static Figure times(Figure of, double factor, String unit, String printedUnit, int decimals) {
        if (!(factor > 0)) {
            throw MESSAGES.badInput("result.badFactor", Numbers.text(factor));
        }
        Uncertainty own = of.uncertainty();
        Tolerance tolerance = of.tolerance();
        return new FigureCopy(of)
                .times(factor, unit, printedUnit, decimals)
                .judged(
                        own == null ? null : own.times(factor),
                        tolerance == null ? null : Tolerances.times(tolerance, factor, of.result()))
                .also(null)
                .make();
    }

    /** The decimal places that lose nothing when a figure is multiplied. */
    static int decimals(int before, double factor) {
        return Math.max(0, before - (int) Math.floor(Math.log10(factor) + 1e-9));
    }
}
