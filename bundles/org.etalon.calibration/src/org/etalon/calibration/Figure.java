package org.etalon.calibration;

import java.math.BigDecimal;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Text;
import org.etalon.model.Labels;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Result;
import org.etalon.quantity.Rounding;
import org.etalon.uncertainty.decision.Limits;

/**
 * One result: unrounded, and as it is printed.
 *
 * @param point null for a whole item
 * @param stroke {@code NONE} unless the result is one stroke's
 * @param printedUnit the unit as reports give it, such as %FS where {@code unit} is %
 * @param reported the value, rounded for display
 * @param nominal what a faultless device would give
 * @param decimals the decimal places that it has where no uncertainty sets them
 * @param also the same result in a second unit, if the procedure asks for one
 * @param outsideScope whether the laboratory has an {@link AccreditedScope} that does not cover the point, or for a whole
 *     item one of its points
 */
public record Figure(
        Item item,
        Phase phase,
        Result result,
        @Nullable BigDecimal point,
        Stroke stroke,
        double value,
        String unit,
        String printedUnit,
        String reported,
        @Nullable Uncertainty uncertainty,
        @Nullable Tolerance tolerance,
        double nominal,
        int decimals,
        @Nullable Figure also,
        boolean outsideScope) {

    /** A figure whose nominal value is zero, in one unit only. */
    public Figure(
            Item item,
            Phase phase,
            Result result,
            @Nullable BigDecimal point,
            Stroke stroke,
            double value,
            String unit,
            String printedUnit,
            String reported,
            @Nullable Uncertainty uncertainty,
            @Nullable Tolerance tolerance) {
        this(
                item,
                phase,
                result,
                point,
                stroke,
                value,
                unit,
                printedUnit,
                reported,
                uncertainty,
                tolerance,
                0,
                result.getDecimals(),
                null,
                false);
    }

    /** The value as a document prints it that states no uncertainty. */
    public String reportedAlone() {
        return Rounding.halfEven(value, decimals).toPlainString();
    }

    /** Empty without a limit or a decision rule, and while a guard band lacks its uncertainty. */
    public Optional<Verdict> verdict() {
        Tolerance limit = tolerance;
        return limit == null ? Optional.empty() : Optional.ofNullable(limit.verdict());
    }

    /** Such as {@code error}, {@code repeatability}, {@code hysteresis} or {@code drift}. */
    public String quantity() {
        return result.getQuantity();
    }

    public Text label() {
        return Labels.text(result.getLabel(), quantity());
    }

    /** Whether it has a limit and is beyond it. */
    public boolean exceedsLimit() {
        Tolerance limit = tolerance;
        return limit != null && !limit.within();
    }

    /** Whether its own value is beyond the limit, and not only one of its readings. */
    public boolean exceedsLimitItself() {
        Tolerance limit = tolerance;
        return limit != null && !limit.within() && !new Limits(limit.lower(), limit.upper()).contains(value);
    }
}
