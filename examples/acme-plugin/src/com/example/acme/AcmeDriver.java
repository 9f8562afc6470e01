package com.example.acme;

import java.time.Duration;
import java.util.List;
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

/** The Acme PG-1, a pressure gauge that exists only in this example. */
public final class AcmeDriver implements Driver {

    @Override
    public String family() {
        return "acme";
    }

    @Override
    public Text name() {
        return Text.of("Acme PG-1 (example)");
    }

    @Override
    public List<Kind> kinds() {
        return List.of(Kind.PRESSURE);
    }

    @Override
    public SerialLine line() {
        return SerialLine.parse("9600-8N1");
    }

    @Override
    public List<Setting> settings() {
        return List.of(Setting.integer("channel", Text.of("Channel"), 1, 1, 4));
    }

    /** The reply to ID? looks like no reading, so Etalon can get back in step with it. */
    @Override
    public Dialect dialect(Settings settings, boolean serial) {
        return Dialect.text("\r\n", Duration.ofSeconds(1)).withMarker("ID?", "ACME,");
    }

    @Override
    public Instrument connect(Transport transport, Settings settings) throws InstrumentException {
        return new Gauge(transport, settings.integer("channel"));
    }

    @Override
    public Simulator simulator(SimulatedBench bench, Settings settings) {
        return new GaugeSimulator(bench.sensor(Kind.PRESSURE));
    }

    @Override
    public int contractEdition() {
        return 2;
    }
}
