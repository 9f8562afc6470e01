package org.etalon.instrument.alicat.internal;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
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

/** The M series of meters and the MC series of controllers, polled in ASCII. */
public final class AlicatDriver implements Driver {

    static final Messages MESSAGES = Messages.of(AlicatDriver.class);

    @Override
    public String family() {
        return "alicat";
    }

    @Override
    public Text name() {
        return Text.of("Alicat M, MC");
    }

    @Override
    public List<Kind> kinds() {
        return List.of(Kind.FLOW);
    }

    @Override
    public boolean controls() {
        return true;
    }

    @Override
    public SerialLine line() {
        return SerialLine.parse("19200-8N1");
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.text("id", MESSAGES.text("id"), "A", "[A-Z]", MESSAGES.text("id.allowed")),
                Setting.choice("flow", MESSAGES.text("flow"), "standard", "actual"),
                Setting.choice("kind", MESSAGES.text("kind"), "auto", "meter", "controller"));
    }

    /** The marker is the manufacturer's table, since GP firmware and some of 8v are silent at VE. */
    @Override
    public Dialect dialect(Settings settings, boolean serial) {
        String id = settings.text("id");
        return Dialect.text("\r", Duration.ofSeconds(1))
                .withPadding("\0\b")
                .withMarker(id + "??M*", "^\\W*(?:" + id + "\\W*" + Commands.SOFTWARE_LINE + "|\\?)");
    }

    @Override
    public Instrument connect(Transport transport, Settings settings) throws InstrumentException {
        Commands commands = new Commands(transport, settings.text("id"));

        boolean standard = settings.is("flow", "standard");
        boolean controller = settings.is("kind", "auto")
                ? commands.layout().setPoint().isPresent()
                : settings.is("kind", "controller");
        return controller
                ? new FlowController(commands, standard, ventCommands(settings))
                : new FlowMeter(commands, standard);
    }

    @Override
    public Simulator simulator(SimulatedBench bench, Settings settings) {
        return new AlicatSimulator(bench.sensor(Kind.FLOW), settings);
    }

    @Override
    public List<Setting> simulatorSettings() {
        return List.of(
                Setting.choice(
                        "firmware",
                        MESSAGES.text("firmware"),
                        "10v20",
                        "10v04",
                        "8v30",
                        "8v17",
                        "7v09",
                        "6v21",
                        "5v12",
                        "GP"),
                Setting.choice("columns", MESSAGES.text("columns"), "usual", "more-pressures"),
                Setting.choice("gas", MESSAGES.text("gas"), "Air", "N2", "O2", "Ar", "CO2", "He"));
    }

    /** A zero set point in each firmware's form, and then the end of any hold, which would keep the valve open. */
    @Override
    public List<String> ventCommands(Settings settings) {
        return Stream.of("S0", "$$S0", "0", "$$C")
                .map(settings.text("id")::concat)
                .toList();
    }

    @Override
    public boolean recognises(String markerReply) {
        return markerReply.contains("Software");
    }

    @Override
    public int contractEdition() {
        return 2;
    }
}
