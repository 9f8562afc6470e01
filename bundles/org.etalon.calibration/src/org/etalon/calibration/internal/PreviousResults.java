package org.etalon.calibration.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.evidence.PreviousResult;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Result;
import org.etalon.quantity.Unit;

/** The results of the device's last certificate, in this record's units. */
final class PreviousResults {

    /** Points that were converted between units agree only to so many digits. */
    private static final MathContext SAME_POINT = new MathContext(12);

    private PreviousResults() {}

    /** The same result at the same point: of the same stroke, or else of the whole point. */
    static Optional<Double> find(MeasuredItem measured, Result result, @Nullable BigDecimal point, Stroke stroke) {
        Unit unit = measured.results().unit(result);
        return Stream.ofNullable(measured.scope().record().getPrevious())
                .flatMap(previous -> previous.getResults().stream())
                .filter(old -> measured.item().getName().equals(old.getItem())
                        && result.getQuantity().equals(old.getQuantity()))
                .filter(old -> old.getValue() != null && (old.getStroke() == stroke || old.getStroke() == Stroke.NONE))
                .filter(old -> isAt(old, point, measured))
                .min(Comparator.comparing(old -> old.getStroke() != stroke))
                .map(old -> unit(old.getUnit(), unit).convert(old.getValue().doubleValue(), unit));
    }

    private static boolean isAt(PreviousResult old, @Nullable BigDecimal point, MeasuredItem measured) {
        if (point == null || old.getPoint() == null) {
            return point == null && old.getPoint() == null;
        }
        Unit unit = measured.scope().unit();
        BigDecimal there = measured.item() instanceof Points
                ? unit(old.getPointUnit(), unit).convert(old.getPoint(), unit)
                : old.getPoint();
        return there.round(SAME_POINT).compareTo(point.round(SAME_POINT)) == 0;
    }

    private static Unit unit(@Nullable String stated, Unit otherwise) {
        return FormulaScope.given(stated) ? Unit.parse(stated) : otherwise;
    }
}
