package org.etalon.instrument.additel.internal;

import java.time.Duration;
import java.util.List;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.instrument.Dialect;
import org.etalon.instrument.Driver;
import org.etalon.instrument.Framing;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.instrument.SerialLine;
import org.etalon.instrument.Setting;
import org.etalon.instrument.Settings;
import org.etalon.instrument.Transport;
import org.etalon.instrument.UnitNames;
import org.etalon.instrument.simulation.SimulatedBench;
import org.etalon.instrument.simulation.Simulator;

/** The ADT681 digital pressure gauge. */
public final class AdditelDriver implements Driver {

    static final Messages MESSAGES = Messages.of(AdditelDriver.class);
    static final int ANY_ADDRESS = 255;
    static final UnitNames UNITS =
            new UnitNames("PA=Pa HPA=hPa KPA=kPa MPA=MPa MBAR=mbar BAR=bar PSI=psi MMHG=mmHg INHG=inHg");

    @Override
    public String family() {
        return "additel";
    }

    @Override
    public Text name() {
        return Text.of("Additel ADT681");
    }

    @Override
    public List<Kind> kinds() {
        return List.of(Kind.PRESSURE);
    }

    @Override
    public SerialLine line() {
        return SerialLine.parse("9600-8N2");
    }

    @Override
    public List<Setting> settings() {
        return List.of(Setting.integer("address", MESSAGES.text("address"), ANY_ADDRESS, 1, ANY_ADDRESS));
    }

    @Override
    public Dialect dialect(Settings settings, boolean serial) {
        return Dialect.text("\r\n", Duration.ofMillis(1500))
                .withReplies(Framing.endingWith("\0\r\n"))
                .withMarker(Gauge.command(settings.integer("address"), "R", "OCODE"), ":[EF]:OCODE:");
    }

    @Override
    public Instrument connect(Transport transport, Settings settings) throws InstrumentException {
        return new Gauge(transport, settings.integer("address"));
    }

    @Override
    public Simulator simulator(SimulatedBench bench, Settings settings) {
        int address = settings.integer("address");
        return new GaugeSimulator(
                bench.sensor(Kind.PRESSURE),
                address == ANY_ADDRESS ? 1 : address,
                settings.find("model").orElse("ADT681"));
    }

    @Override
    public List<Setting> simulatorSettings() {
        return List.of(Setting.choice("model", MESSAGES.text("model"), "ADT681", "ADT672", "ADT761"));
    }

    @Override
    public int contractEdition() {
        return 2;
    }
}
