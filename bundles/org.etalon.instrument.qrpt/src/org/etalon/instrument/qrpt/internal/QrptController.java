package org.etalon.instrument.qrpt.internal;

import java.util.List;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Controller;
import org.etalon.instrument.Identity;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Settings;

/** A PPC model. */
final class QrptController extends QrptMonitor implements Controller {

    /** In both formats, since nothing tells which one the instrument is in. */
    static final List<String> VENT_COMMANDS = List.of("VENT=1", "VENT 1");

    QrptController(Commands commands, Identity identity, String model, Settings settings) {
        super(commands, identity, model, settings);
    }

    @Override
    public void control(Amount target) throws InstrumentException {
        hold();
        boolean dynamic = settings.is("control", "dynamic");
        // Setting the mode resets the hold and stability limits, so it is left alone when it is right.
        if (commands.isOn("MODE") != dynamic) {
            commands.turn("MODE", dynamic);
        }
        commands.set("PS", WaterColumns.command(target, currentUnit()), ".+");
    }

    @Override
    public void hold() throws InstrumentException {
        commands.send("ABORT", "ABORT|OK");
        // ABORT leaves the exhaust as it is.
        commands.turn("VENT", false);
    }

    @Override
    public void vent() throws InstrumentException {
        try {
            commands.turn("VENT", true);
        } catch (InstrumentException e) {
            commands.transport().sendBlind(VENT_COMMANDS);
            throw e;
        }
    }

    @Override
    public boolean isVented() throws InstrumentException {
        return commands.isOn("VENT");
    }
}
