package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import org.etalon.calibration.Figure;
import org.etalon.calibration.Tolerance;
import org.etalon.calibration.Uncertainty;
import org.etalon.model.calibration.Stroke;
import org.etalon.quantity.Numbers;

/** The same result, restated. */
final class Figures {

    private Figures() {}

    /** A stroke's figure as that of its whole point. */
    static Figure forPoint(Figure of) {
        Figure also = of.also();
        return new Figure(
                of.item(),
                of.phase(),
                of.result(),
                of.point(),
                Stroke.NONE,
                of.value(),
                of.unit(),
                of.printedUnit(),
                of.reported(),
                of.uncertainty(),
                of.tolerance(),
                of.nominal(),
                of.decimals(),
                also == null ? null : forPoint(also),
                of.outsideScope());
    }

    /** The figure, with its value in a second unit beside it. */
    static Figure alsoIn(Figure of, String unit, double factor) {
        return new Figure(
                of.item(),
                of.phase(),
                of.result(),
                of.point(),
                of.stroke(),
                of.value(),
                of.unit(),
                of.printedUnit(),
                of.reported(),
                of.uncertainty(),
                of.tolerance(),
                of.nominal(),
                of.decimals(),
                times(of, factor, unit, unit, decimals(of.decimals(), factor)),
                of.outsideScope());
    }

    static Figure times(Figure of, double factor, String unit, String printedUnit, int decimals) {
        if (!(factor > 0)) {
            throw MESSAGES.badInput("result.badFactor", Numbers.text(factor));
        }
        Uncertainty own = of.uncertainty();
        Tolerance tolerance = of.tolerance();
        Uncertainty uncertainty = own == null ? null : own.times(factor);
        double value = of.value() * factor;
        return new Figure(
                of.item(),
                of.phase(),
                of.result(),
                of.point(),
                of.stroke(),
                value,
                unit,
                printedUnit,
                Tolerances.reported(value, uncertainty, decimals),
                uncertainty,
                tolerance == null ? null : Tolerances.times(tolerance, factor, of.result()),
                of.nominal() * factor,
                decimals,
                null,
                of.outsideScope());
    }

    /** The decimal places that lose nothing when a figure is multiplied. */
    static int decimals(int before, double factor) {
        return Math.max(0, before - (int) Math.floor(Math.log10(factor) + 1e-9));
    }
}
