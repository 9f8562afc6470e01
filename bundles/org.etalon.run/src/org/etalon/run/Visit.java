package org.etalon.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.etalon.calibration.Plan.Slot;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;

/**
 * One stay of the line at a point, with the readings that each device owes there.
 *
 * @param point in the line's unit
 */
record Visit(int series, BigDecimal point, Stroke stroke, List<Stop> stops) {

    /** One device's slots at a visit: one for each repeat. */
    record Stop(ItemLog log, List<Slot> slots) {

        DeviceUnderTest device() {
            return log.device();
        }

        List<Slot> open() {
            Map<Slot, Reading> taken = log.taken();
            return slots.stream()
                    .filter(slot -> device().isActive() && !taken.containsKey(slot))
                    .toList();
        }
    }

    boolean isOpen() {
        return stops.stream().anyMatch(stop -> !stop.open().isEmpty());
    }

    boolean hasReadings() {
        return stops.stream()
                .anyMatch(stop -> stop.slots().stream().anyMatch(stop.log().taken()::containsKey));
    }

    /** Takes the readings out of the records of the devices that are still in the run. */
    void discard() {
        stops.stream()
                .filter(stop -> stop.device().isActive())
                .forEach(stop -> stop.log().supersede(stop.slots()));
    }
}
