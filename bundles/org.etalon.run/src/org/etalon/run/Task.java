package org.etalon.run;

import java.util.Optional;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Step;

/** One device's part in a step. */
record Task(DeviceUnderTest device, Agenda.Entry entry) {

    <T extends Step> T step(Class<T> kind) {
        return kind.cast(entry.step());
    }

    Optional<Measurand> measurand() {
        return entry.measurand(device.record().getProcedure());
    }
}
