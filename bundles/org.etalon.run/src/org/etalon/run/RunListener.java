package org.etalon.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import org.etalon.base.Text;
import org.etalon.instrument.connection.WireEvent;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Role;

/**
 * Follows a run. It is called on the run's thread, and must neither block nor throw. Devices are numbered from 0, in the
 * order of their records.
 */
public interface RunListener {

    /** A step begins; the index is into {@link Run#steps()}. */
    default void step(int index, Text title) {}

    /** What the run is doing within the step, as in "Waiting for 250 Pa to be stable". */
    default void activity(Text activity) {}

    /** A wait goes on for so long yet. */
    default void waiting(Duration left) {}

    /** About how long the whole run will take from now. */
    default void timeLeft(Duration left) {}

    /** The run turns to a point of an item. */
    default void position(Position position) {}

    /** The line of a measurand is sent to a point, in that measurand's unit; venting is the point zero. */
    default void setPoint(String measurand, Instant time, BigDecimal point) {}

    /** A line may be under pressure or carry a flow from now on, or is known to be vented. */
    default void pressurised(String measurand, boolean pressurised) {}

    /** What an instrument shows, in the record's unit. It is no reading. */
    default void live(Role role, Instant time, BigDecimal value, String unit) {}

    /** What one of the devices shows. */
    default void live(int device, Instant time, BigDecimal value, String unit) {
        live(Role.DEVICE, time, value, unit);
    }

    /** A reading has been taken and saved. It is a copy. */
    default void reading(String item, Phase phase, Reading reading) {}

    default void reading(int device, String item, Phase phase, Reading reading) {
        reading(item, phase, reading);
    }

    /** A reading has left the record, to be taken again. It is a copy. */
    default void superseded(int device, String item, Phase phase, Reading reading) {}

    /** A device takes no further part. Its record can be resumed later. */
    default void droppedOut(int device, Text why) {
        warning(why);
    }

    /** A record has changed and has been saved; {@link Run#records()} has it. */
    default void saved() {}

    /** Something that the operator must know, such as a bench that could not be vented. */
    default void warning(Text warning) {}

    default void wire(WireEvent event) {}
}
