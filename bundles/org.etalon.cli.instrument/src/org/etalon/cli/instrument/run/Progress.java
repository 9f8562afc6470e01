package org.etalon.cli.instrument.run;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.instrument.connection.WireEvent;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.run.Run;
import org.etalon.run.RunListener;

/** Prints what a run does. A dry run, which is over in a moment, prints only its steps and warnings. */
final class Progress implements RunListener {

    private static final Messages MESSAGES = RunCommand.MESSAGES;
    private static final Duration BETWEEN_COUNTDOWNS = Duration.ofMinutes(1);

    private final PrintWriter err;
    private final boolean brief;
    private final boolean wire;
    private final List<Text> dropOuts = new ArrayList<>();
    private List<String> devices = List.of();
    private int steps;
    private String lastActivity = "";
    private long minutesLeft;

    Progress(PrintWriter err, boolean brief, boolean wire) {
        this.err = err;
        this.brief = brief;
        this.wire = wire;
    }

    void follow(Run run) {
        steps = run.steps().size();
        devices = run.deviceNames();
    }

    /** The names of the devices that have dropped out. */
    Text dropOuts() {
        return Text.list(dropOuts);
    }

    @Override
    public void step(int index, Text title) {
        err.println("[" + (index + 1) + "/" + steps + "] " + title.get());
    }

    @Override
    public void activity(Text activity) {
        if (!brief && !activity.get().equals(lastActivity)) {
            lastActivity = activity.get();
            err.println("  " + lastActivity);
        }
    }

    @Override
    public void waiting(Duration left) {
        if (!brief && left.compareTo(BETWEEN_COUNTDOWNS) > 0 && left.toMinutes() != minutesLeft) {
            minutesLeft = left.toMinutes();
            err.println("  " + MESSAGES.get("run.left", minutesLeft + 1));
        }
    }

    @Override
    public void reading(int device, String item, Phase phase, Reading reading) {
        tell(device, "run.reading", reading);
    }

    @Override
    public void superseded(int device, String item, Phase phase, Reading reading) {
        tell(device, "run.superseded", reading);
    }

    private void tell(int device, String key, Reading reading) {
        if (!brief) {
            String words = MESSAGES.get(
                    key,
                    reading.getPoint(),
                    reading.getReference() == null ? "–" : reading.getReference(),
                    reading.getIndication() == null ? "–" : reading.getIndication());
            err.println("  " + (devices.size() > 1 ? devices.get(device) + ": " : "") + words);
        }
    }

    @Override
    public void droppedOut(int device, Text why) {
        dropOuts.add(Text.of(devices.get(device)));
        warning(why);
    }

    @Override
    public void warning(Text warning) {
        err.println(MESSAGES.get("run.warning", warning));
    }

    @Override
    public void wire(WireEvent event) {
        if (wire) {
            err.println(event);
        }
    }
}
