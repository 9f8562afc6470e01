package org.etalon.instrument.pace.internal;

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
import org.etalon.instrument.UnitNames;
import org.etalon.instrument.simulation.SimulatedBench;
import org.etalon.instrument.simulation.Simulator;

/** The PACE5000 and PACE6000. */
public final class PaceDriver implements Driver {

    static final Messages MESSAGES = Messages.of(PaceDriver.class);
    static final UnitNames UNITS = new UnitNames("""
            MBAR=mbar BAR=bar PA=Pa HPA=hPa KPA=kPa MPA=MPa MMHG=mmHg INHG=inHg KG/CM2=kgf/cm2 TORR=Torr ATM=atm PSI=psi
            LB/FT2=lbf/ft2 MMH2O_4=mmH2O(4°C) MMH2O_20=mmH2O(20°C) INH2O_4=inH2O(4°C) INH2O_20=inH2O(20°C) INH2O_60=inH2O(60°F)""");

    @Override
    public String family() {
        return "pace";
    }

    @Override
    public Text name() {
        return Text.of("Druck PACE5000, PACE6000");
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
        return SerialLine.parse("9600-8N1");
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.choice("module", MESSAGES.text("module"), "1", "2"),
                Setting.choice("terminator", MESSAGES.text("terminator"), "LF", "CR"));
    }

    @Override
    public Dialect dialect(Settings settings, boolean serial) {
        return Dialect.text(terminator(settings), Duration.ofMillis(1500)).withMarker("*IDN?", "\\*IDN ");
    }

    @Override
    public Instrument connect(Transport transport, Settings settings) throws InstrumentException {
        return new Pace(transport, module(settings));
    }

    @Override
    public Simulator simulator(SimulatedBench bench, Settings settings) {
        boolean old = settings.find("firmware").filter("02.00.07"::equals).isPresent();
        return new PaceSimulator(bench.sensor(Kind.PRESSURE), terminator(settings), old);
    }

    @Override
    public List<Setting> simulatorSettings() {
        return List.of(Setting.choice("firmware", MESSAGES.text("firmware"), "03.02.11", "02.00.07"));
    }

    @Override
    public List<String> ventCommands(Settings settings) {
        return Pace.ventCommands(module(settings));
    }

    @Override
    public int contractEdition() {
        return 2;
    }

    private static String module(Settings settings) {
        return settings.is("module", "1") ? "" : settings.text("module");
    }

    private static String terminator(Settings settings) {
        return settings.is("terminator", "LF") ? "\n" : "\r";
    }
}
