package org.etalon.instrument.tsi.internal;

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

/** The 4000, 4100, 5200 and 5300 series. */
public final class TsiDriver implements Driver {

    static final Messages MESSAGES = Messages.of(TsiDriver.class);

    @Override
    public String family() {
        return "tsi";
    }

    @Override
    public Text name() {
        return Text.of("TSI 4000, 4100, 5200, 5300");
    }

    @Override
    public List<Kind> kinds() {
        return List.of(Kind.FLOW);
    }

    @Override
    public SerialLine line() {
        return SerialLine.parse("38400-8N1");
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.choice("flow", MESSAGES.text("flow"), "standard", "actual"),
                Setting.integer("samples", MESSAGES.text("samples"), 1, 1, 100));
    }

    /** A model number has no decimal point, as every flow has. */
    @Override
    public Dialect dialect(Settings settings, boolean serial) {
        return Dialect.text("\r", Duration.ofSeconds(2)).withMarker("MN", "^[^.,]*[45]\\d{3}[^.,]*$");
    }

    @Override
    public Instrument connect(Transport transport, Settings settings) throws InstrumentException {
        return new FlowMeter(transport, settings.is("flow", "standard"), settings.integer("samples"));
    }

    @Override
    public Simulator simulator(SimulatedBench bench, Settings settings) {
        return new TsiSimulator(bench, settings.find("model").orElse("4040"));
    }

    @Override
    public List<Setting> simulatorSettings() {
        return List.of(Setting.choice("model", MESSAGES.text("model"), "4040", "4140", "5300"));
    }

    @Override
    public boolean recognises(String markerReply) {
        return markerReply.strip().matches("[45]\\d{3}\\S*");
    }

    @Override
    public int contractEdition() {
        return 2;
    }
}
