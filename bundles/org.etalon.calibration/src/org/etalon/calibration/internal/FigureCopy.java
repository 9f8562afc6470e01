package org.etalon.calibration.internal;

import java.math.BigDecimal;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Tolerance;
import org.etalon.calibration.Uncertainty;
import org.etalon.model.calibration.Stroke;

/** Makes a figure that is like another but for what is set. This is the one place that must know all of a figure's fields. */
final class FigureCopy {

    private final Figure original;
    private @Nullable BigDecimal point;
    private Stroke stroke;
    private double factor = 1;
    private String unit;
    private String printedUnit;
    private int decimals;
    private @Nullable Uncertainty uncertainty;
    private @Nullable Tolerance tolerance;
    private @Nullable Figure also;
    private boolean outsideScope;

    FigureCopy(Figure original) {
        this.original = original;
        point = original.point();
        stroke = original.stroke();
        unit = original.unit();
        printedUnit = original.printedUnit();
        decimals = original.decimals();
        uncertainty = original.uncertainty();
        tolerance = original.tolerance();
        also = original.also();
        outsideScope = original.outsideScope();
    }

    FigureCopy forWholePoint() {
        stroke = Stroke.NONE;
        return this;
    }

    FigureCopy forWholeItem(boolean anyOutsideScope) {
        point = null;
        outsideScope = anyOutsideScope;
        return forWholePoint();
    }

    /** Multiplies the value and the nominal value. */
    FigureCopy times(double by, String newUnit, String newPrintedUnit, int newDecimals) {
        factor = by;
        unit = newUnit;
        printedUnit = newPrintedUnit;
        decimals = newDecimals;
        return this;
    }

    FigureCopy judged(@Nullable Uncertainty newUncertainty, @Nullable Tolerance newTolerance) {
        uncertainty = newUncertainty;
        tolerance = newTolerance;
        return this;
    }

    FigureCopy also(@Nullable Figure inSecondUnit) {
        also = inSecondUnit;
        return this;
    }

    /** The figure, rounded anew for its uncertainty and decimals. */
    Figure make() {
        double value = original.value() * factor;
        return new Figure(
                original.item(),
                original.phase(),
                original.result(),
                point,
                stroke,
                value,
                unit,
                printedUnit,
                Tolerances.reported(value, uncertainty, decimals),
                uncertainty,
                tolerance,
                original.nominal() * factor,
                decimals,
                also,
                outsideScope);
    }
}
