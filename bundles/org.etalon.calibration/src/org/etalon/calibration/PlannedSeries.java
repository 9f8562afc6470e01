package org.etalon.calibration;

import java.math.BigDecimal;
import java.util.List;
import org.etalon.base.Text;
import org.etalon.model.calibration.Stroke;

/**
 * One pass through the points.
 *
 * @param points in measuring order
 * @param optional whether the procedure would do without it
 * @param remounted whether the device is taken off and mounted again before it
 * @param preloads the preloads before it
 * @param label what the operator is told before it; may be empty
 */
public record PlannedSeries(
        int number,
        Stroke stroke,
        List<BigDecimal> points,
        boolean optional,
        boolean remounted,
        int preloads,
        Text label) {

    private static final Text NO_LABEL = Text.of("");

    public PlannedSeries {
        points = List.copyOf(points);
    }

    /** A series of an ordinary cycle, with nothing to do before it. */
    public PlannedSeries(int number, Stroke stroke, List<BigDecimal> points) {
        this(number, stroke, points, false, false, 0, NO_LABEL);
    }
}
