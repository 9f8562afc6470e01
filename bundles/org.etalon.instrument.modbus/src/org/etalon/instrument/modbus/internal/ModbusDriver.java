package org.etalon.instrument.modbus.internal;

import com.ghgande.j2mod.modbus.msg.ModbusRequest;
import java.time.Duration;
import java.util.List;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.instrument.Dialect;
import org.etalon.instrument.Driver;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.Kind;
import org.etalon.instrument.SerialLine;
import org.etalon.instrument.Setting;
import org.etalon.instrument.Settings;
import org.etalon.instrument.Transport;
import org.etalon.instrument.simulation.SimulatedBench;
import org.etalon.instrument.simulation.Simulator;

/** Flow computers, room sensors and whatever else keeps its values in registers. */
public final class ModbusDriver implements Driver {

    static final Messages MESSAGES = Messages.of(ModbusDriver.class);

    /** What the simulator serves unless told otherwise. It is no real device's map. */
    private static final String EXAMPLE_MAP = "temperature input 0 int16 0.01 °C; humidity input 1 uint16 0.1 %RH";

    @Override
    public String family() {
        return "modbus";
    }

    @Override
    public Text name() {
        return MESSAGES.text("name");
    }

    @Override
    public List<Kind> kinds() {
        return List.of(
                Kind.TEMPERATURE, Kind.HUMIDITY, Kind.FLOW, Kind.PRESSURE, Kind.CURRENT, Kind.VOLTAGE, Kind.FREQUENCY);
    }

    @Override
    public Kind kind(Settings settings) {
        return Kind.of(Channel.map(settings.text("map")).getFirst().unit()).orElse(Kind.TEMPERATURE);
    }

    @Override
    public int contractEdition() {
        return 2;
    }

    @Override
    public SerialLine line() {
        return SerialLine.parse("9600-8N1");
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.integer("unit", MESSAGES.text("unit"), 1, 1, 255),
                new Setting(
                        "map",
                        MESSAGES.text("map"),
                        EXAMPLE_MAP,
                        List.of(),
                        MESSAGES.text("map.allowed"),
                        Channel::isMap),
                Setting.choice("order", MESSAGES.text("order"), "ABCD", "CDAB", "BADC", "DCBA"),
                Setting.choice("framing", MESSAGES.text("framing"), "auto", "rtu", "tcp"),
                Setting.choice("marker", MESSAGES.text("marker"), "on", "off"));
    }

    /** The marker reads three registers, which no value takes; a refusal marks the place just as well. */
    @Override
    public Dialect dialect(Settings settings, boolean serial) {
        Envelope envelope = envelope(settings, serial);
        Dialect dialect = Dialect.binary(envelope::replyLength, Duration.ofSeconds(1));
        if (envelope == Envelope.TCP || settings.is("marker", "off")) {
            return dialect;
        }
        ModbusRequest marker = Channel.map(settings.text("map")).getFirst().request(settings.integer("unit"), 3);
        return dialect.withMarker(
                envelope.wrap(marker),
                reply -> envelope.unwrap(reply)
                        .filter(message -> message.isException() || message.data().length == 7)
                        .isPresent());
    }

    @Override
    public Instrument connect(Transport transport, Settings settings) {
        return new Device(transport, envelope(settings, transport.isSerial()), settings);
    }

    @Override
    public Simulator simulator(SimulatedBench bench, Settings settings) {
        return new DeviceSimulator(bench, settings);
    }

    private static Envelope envelope(Settings settings, boolean serial) {
        return settings.is("framing", "rtu") || (serial && settings.is("framing", "auto"))
                ? Envelope.RTU
                : Envelope.TCP;
    }
}
