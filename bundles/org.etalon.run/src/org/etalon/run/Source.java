package org.etalon.run;

import java.time.Duration;
import java.time.Instant;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Controller;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;

/** A controller in its role: sets a point, holds it, vents. */
final class Source {

    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration VENT_LIMIT = Duration.ofMinutes(3);
    private static final int POLLS_BETWEEN_COMMANDS = 10;
    private static final int VENT_ATTEMPTS = 3;

    private final Meter meter;
    private final Controller controller;
    private final Control control;
    private boolean vented;

    Source(Meter meter, Control control) {
        if (!(meter.instrument() instanceof Controller capable)) {
            throw Run.MESSAGES.badInput(
                    "controller.not", meter, meter.instrument().identity());
        }
        this.meter = meter;
        this.control = control;
        controller = capable;
    }

    Meter meter() {
        return meter;
    }

    void set(Amount target) throws InstrumentException {
        // Reading the controller checks its mode, so that no target goes to one in the wrong mode.
        meter.sample();
        vented = false;
        meter.use(() -> {
            controller.control(target);
            return target;
        });
    }

    void hold() throws InstrumentException {
        vented = false;
        meter.use(() -> {
            controller.hold();
            return controller;
        });
    }

    /** Forgets that it has vented: after a failure nothing is taken on trust. */
    void doubt() {
        vented = false;
    }

    /** Returns when the line is vented. Neither an abort nor a passing fault stops it. */
    void vent() throws InstrumentException {
        for (int attempt = 1; !vented; attempt++) {
            Thread.interrupted();
            try {
                vented = meter.use(this::ventAndWait);
            } catch (InstrumentException e) {
                if (attempt == VENT_ATTEMPTS || e.problem() == Problem.UNUSABLE) {
                    throw e;
                }
                control.idle(POLL);
            }
        }
    }

    private boolean ventAndWait() throws InstrumentException {
        Instant end = control.time().now().plus(VENT_LIMIT);
        // The command is given again now and then, since some protocols lose one without a sign.
        for (int poll = 0; control.time().now().isBefore(end); poll++) {
            if (poll % POLLS_BETWEEN_COMMANDS == 0 && (poll == 0 || !controller.isVented())) {
                controller.vent();
            }
            if (controller.isVented()) {
                return true;
            }
            control.idle(POLL);
        }
        throw new InstrumentException(Problem.UNUSABLE, Run.MESSAGES.text("vent.slow", VENT_LIMIT.toSeconds()));
    }
}
