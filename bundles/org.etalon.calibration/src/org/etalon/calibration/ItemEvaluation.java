package org.etalon.calibration;

import java.util.List;
import java.util.Optional;
import org.etalon.base.Text;
import org.etalon.model.Labels;
import org.etalon.model.calibration.Phase;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Measurand;
import org.etalon.quantity.Unit;

/**
 * The results of one item in one phase.
 *
 * @param points those that have readings: rising if the item has strokes or is timed, else as first measured
 * @param figures the whole item's results. One that is calculated point by point is its worst point's, with the largest
 *     uncertainty of any point; it is within its limit only if every point is. The worst point is the one that fails
 *     by most, or else the one farthest from the nominal value.
 * @param unit that of the set points and references
 * @param indicationUnit that of the indications
 * @param series those that have readings, by number, each with the points at which it has them
 */
public record ItemEvaluation(
        Item item,
        Phase phase,
        Measurand measurand,
        List<PointEvaluation> points,
        List<Figure> figures,
        Unit unit,
        Unit indicationUnit,
        List<PlannedSeries> series) {

    /** Results in the procedure's own unit. */
    public ItemEvaluation(
            Item item, Phase phase, Measurand measurand, List<PointEvaluation> points, List<Figure> figures) {
        this(
                item,
                phase,
                measurand,
                points,
                figures,
                Unit.parse(measurand.getUnit()),
                Unit.parse(measurand.getUnit()),
                List.of());
    }

    public Text label() {
        return Labels.text(item.getLabel(), item.getName());
    }

    /** The whole item's result for a quantity, such as {@code error}. */
    public Optional<Figure> figure(String quantity) {
        return figures.stream()
                .filter(figure -> figure.quantity().equals(quantity))
                .findFirst();
    }
}
