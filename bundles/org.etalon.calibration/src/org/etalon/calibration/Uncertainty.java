package org.etalon.calibration;

import org.etalon.model.budget.Budget;
import org.etalon.quantity.Rounding;
import org.etalon.uncertainty.gum.BudgetResult;
import org.etalon.uncertainty.gum.Estimate;

/**
 * A result's uncertainty, in the result's unit.
 *
 * @param gum the evaluation of the result's budget at this point, whose first output it is
 * @param factor what brings an uncertainty from that output's unit into the result's
 * @param floor the least U that may be stated, or 0
 */
public record Uncertainty(BudgetResult gum, double factor, double floor) {

    /** An uncertainty with no floor. */
    public Uncertainty(BudgetResult gum, double factor) {
        this(gum, factor, 0);
    }

    /** The budget, with this point's figures in place of the procedure's formulas. It is nobody else's. */
    public Budget budget() {
        return gum.budget();
    }

    /** The budget's output with its contributions, in the output's own unit. */
    public Estimate estimate() {
        return gum.outputs().getFirst();
    }

    /** u<sub>c</sub>. */
    public double standard() {
        return estimate().standardUncertainty() * factor;
    }

    public double coverageFactor() {
        return estimate().coverageFactor();
    }

    /** U as it is stated: the calculated one, or the floor if that is higher. */
    public double expanded() {
        return Math.max(calculated(), floor);
    }

    /** Whether the floor is stated in place of the calculated U. */
    public boolean isRaised() {
        return Rounding.exceeds(floor, calculated());
    }

    /** U as the budget gives it. */
    public double calculated() {
        return estimate().expandedUncertainty() * factor;
    }

    public Rounding rounding() {
        Rounding usual = estimate().rounding();
        // Rounding must not bring the stated figure below the floor.
        boolean below = floor > 0
                && Rounding.exceeds(floor, usual.uncertainty(expanded()).doubleValue());
        return below ? new Rounding(usual.digits(), true) : usual;
    }

    /** U as it is printed. */
    public String reported() {
        return rounding().uncertainty(expanded()).toPlainString();
    }

    /** The same uncertainty for the result restated, as in percent of span. */
    public Uncertainty times(double multiplier) {
        return new Uncertainty(gum, factor * multiplier, floor * multiplier);
    }
}
