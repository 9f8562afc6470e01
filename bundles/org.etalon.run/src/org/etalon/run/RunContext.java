package org.etalon.run;

import java.time.Instant;

/** What every step of a run works with. */
record RunContext(Devices devices, Instruments instruments, Control control, RunListener listener) {

    Technician technician() {
        return instruments.technician();
    }

    Instant now() {
        return control.time().now();
    }

    void activity(String key, Object... arguments) {
        listener.activity(Run.MESSAGES.text(key, arguments));
    }
}
