package org.etalon.ui.calibration;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Stream;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.evidence.PreviousResult;
import org.etalon.model.procedure.Result;
import org.etalon.ui.widgets.Values;

/** What the device's last certificate gave for an item's first result, to stand beside the new figures. */
final class LastTime {

    private LastTime() {}

    static boolean has(Section section, Result result) {
        return result == section.item().getResults().getFirst()
                && results(section, result).findAny().isPresent();
    }

    /** The figure as it was printed, with its unit if that is not the present one; empty if the point was none. */
    static String at(Section section, Result result, BigDecimal point) {
        String unit = result.getPrintedUnit() == null ? section.unit(result) : result.getUnit();
        return results(section, result)
                .filter(old -> old.getPoint().compareTo(point) == 0)
                .map(old -> Values.text(old.getValue())
                        + (old.getUnit() == null || old.getUnit().equals(unit) ? "" : " " + old.getUnit()))
                .findFirst()
                .orElse("");
    }

    private static Stream<PreviousResult> results(Section section, Result result) {
        return Stream.ofNullable(section.record().getPrevious())
                .flatMap(previous -> previous.getResults().stream())
                .filter(old -> Objects.equals(old.getItem(), section.item().getName())
                        && Objects.equals(old.getQuantity(), result.getQuantity())
                        && old.getPoint() != null
                        && old.getStroke() == Stroke.NONE
                        && (old.getPointUnit() == null || old.getPointUnit().equals(section.unit())));
    }
}
