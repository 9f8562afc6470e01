package org.etalon.instrument.qrpt.internal;

import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.instrument.Dialect;
import org.etalon.instrument.Driver;
import org.etalon.instrument.Identity;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.instrument.SerialLine;
import org.etalon.instrument.Setting;
import org.etalon.instrument.Settings;
import org.etalon.instrument.Transport;
import org.etalon.instrument.simulation.SimulatedBench;
import org.etalon.instrument.simulation.Simulator;

/** The PPC3, PPC4, PPCH and PPCH-G controllers, the RPM4 monitor and the E-DWT. */
public final class QrptDriver implements Driver {

    static final Messages MESSAGES = Messages.of(QrptDriver.class);

    @Override
    public String family() {
        return "qrpt";
    }

    @Override
    public Text name() {
        return Text.of("Fluke / DHI PPC3, PPC4, PPCH, PPCH-G, RPM4, E-DWT");
    }

    @Override
    public List<Kind> kinds() {
        return List.of(Kind.PRESSURE);
    }

    @Override
    public boolean controls() {
        return true;
    }

    @Override
    public SerialLine line() {
        return SerialLine.parse("2400-7E1");
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.choice(
                        "model", MESSAGES.text("model"), "auto", "PPC3", "PPC4", "PPCH", "PPCH-G", "RPM4", "E-DWT"),
                Setting.choice("format", MESSAGES.text("format"), "classic", "enhanced"),
                Setting.choice("sensor", MESSAGES.text("sensor"), "active", "hi", "lo"),
                Setting.choice(
                        "mode", MESSAGES.text("mode"), "keep", "gauge", "absolute", "negative-gauge", "differential"),
                Setting.choice("autozero", MESSAGES.text("autozero"), "keep", "on", "off"),
                Setting.choice("control", MESSAGES.text("control"), "static", "dynamic"),
                Setting.integer("read-time", MESSAGES.text("read-time"), 3, 2, 25));
    }

    @Override
    public Dialect dialect(Settings settings, boolean serial) {
        return Dialect.text("\r\n", Duration.ofSeconds(1)).withMarker("VER", "(?i)ver ?\\d|PPC|RPM|DWT");
    }

    @Override
    public Instrument connect(Transport transport, Settings settings) throws InstrumentException {
        Commands commands = Commands.begin(transport, settings.is("format", "enhanced"));
        Identity identity = Replies.identity(
                commands.get("VER", Replies.VERSION),
                transport.ifKnown(() -> commands.get("SN", "[\\w-]+").group()).orElse(""));
        String model = settings.is("model", "auto") ? identity.model() : settings.text("model");
        QrptMonitor instrument = model.startsWith("PPC")
                ? new QrptController(commands, identity, model, settings)
                : new QrptMonitor(commands, identity, model, settings);
        instrument.prepare();
        return instrument;
    }

    @Override
    public Simulator simulator(SimulatedBench bench, Settings settings) {
        return new QrptSimulator(
                bench.sensor(Kind.PRESSURE),
                settings.is("model", "auto") ? "PPC4" : settings.text("model"),
                settings.find("firmware").orElse("padded"));
    }

    @Override
    public List<Setting> simulatorSettings() {
        return List.of(Setting.choice("firmware", MESSAGES.text("firmware"), "padded", "unpadded", "silent"));
    }

    @Override
    public List<String> ventCommands(Settings settings) {
        return QrptController.VENT_COMMANDS;
    }

    @Override
    public boolean recognises(String markerReply) {
        return Pattern.compile("PPC|RPM|DWT").matcher(markerReply).find();
    }

    @Override
    public int contractEdition() {
        return 2;
    }
}
