package org.etalon.instrument.hart.internal;

import java.time.Duration;
import java.util.List;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.instrument.Dialect;
import org.etalon.instrument.Driver;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.instrument.SerialLine;
import org.etalon.instrument.Setting;
import org.etalon.instrument.Settings;
import org.etalon.instrument.Transport;
import org.etalon.instrument.simulation.SimulatedBench;
import org.etalon.instrument.simulation.Simulator;

/** Any transmitter, through the universal commands 0 to 3. */
public final class HartDriver implements Driver {

    static final Messages MESSAGES = Messages.of(HartDriver.class);

    @Override
    public String family() {
        return "hart";
    }

    @Override
    public Text name() {
        return MESSAGES.text("name");
    }

    @Override
    public List<Kind> kinds() {
        return List.of(Kind.PRESSURE, Kind.TEMPERATURE, Kind.CURRENT);
    }

    @Override
    public Kind kind(Settings settings) {
        return settings.is("value", "current") ? Kind.CURRENT : Kind.PRESSURE;
    }

    /** A modem that RTS keys cannot hear while RTS is high. One that keys itself ignores RTS. */
    @Override
    public boolean isKeyedByRts() {
        return true;
    }

    @Override
    public SerialLine line() {
        return SerialLine.parse("1200-8O1");
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.integer("address", MESSAGES.text("address"), 0, 0, 63),
                Setting.choice("value", MESSAGES.text("value"), "primary", "current", "percent"));
    }

    /** At 1200 baud, the longest request, the device's 257 ms and the longest reply come to 1.1 s. */
    @Override
    public Dialect dialect(Settings settings, boolean serial) {
        return Dialect.binary(Frame::length, Duration.ofMillis(1500))
                .withMarker(
                        Frame.poll(settings.integer("address")).encode(Transmitter.FIRST_PREAMBLE),
                        bytes -> Frame.decode(bytes)
                                .filter(frame -> frame.isReply() && frame.command() == 0)
                                .isPresent());
    }

    @Override
    public Instrument connect(Transport transport, Settings settings) throws InstrumentException {
        return new Transmitter(transport, settings.integer("address"), settings.text("value"));
    }

    @Override
    public Simulator simulator(SimulatedBench bench, Settings settings) {
        return new TransmitterSimulator(bench, settings);
    }

    @Override
    public List<Setting> simulatorSettings() {
        return List.of(
                Setting.choice("revision", MESSAGES.text("revision"), "5", "7"),
                Setting.choice("echo", MESSAGES.text("echo"), "off", "on"));
    }

    @Override
    public int contractEdition() {
        return 2;
    }
}
