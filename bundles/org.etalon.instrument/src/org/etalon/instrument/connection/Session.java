package org.etalon.instrument.connection;

import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.etalon.base.BadInputException;
import org.etalon.instrument.Driver;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Settings;
import org.etalon.instrument.bench.SimulatedInstrument;

/** An instrument with its open port. Closing it closes the port, unless a neighbour uses it, and does not vent. */
public final class Session implements AutoCloseable {

    private final String name;
    private final Driver driver;
    private final Settings settings;
    private final Link.Opener opener;
    private final Consumer<WireEvent> log;
    private final Terminal terminal;
    private final Instrument instrument;

    /**
     * Connects over any link.
     *
     * @param name names the instrument in the wire log and in errors
     * @param limit when to stop waiting for replies, whatever attempts are left
     */
    public Session(
            String name,
            Driver driver,
            Settings settings,
            Link.Opener opener,
            Timeline time,
            Consumer<WireEvent> log,
            Instant limit)
            throws InstrumentException {
        this.name = name;
        this.driver = driver;
        this.settings = settings;
        this.opener = opener;
        this.log = log;
        terminal = new Terminal(name, driver.dialect(settings, opener.isSerial()), opener, time, log);
        terminal.limit(limit);
        try {
            instrument = driver.connect(terminal.transport(), settings);
        } catch (InstrumentException e) {
            terminal.close();
            throw e.at(name);
        } catch (RuntimeException | LinkageError e) {
            terminal.close();
            throw e;
        }
    }

    /** Opens the port and greets the instrument. The log is called on the thread that uses the instrument. */
    public static Session open(Setup setup, Consumer<WireEvent> log) throws InstrumentException {
        return open(setup, log, Instant.MAX);
    }

    /** The same, but no reply is waited for beyond a limit. */
    public static Session open(Setup setup, Consumer<WireEvent> log, Instant limit) throws InstrumentException {
        return open(Drivers.named(setup.family()), setup, log, limit);
    }

    /** The same with a driver that need not be installed, such as one that is being edited. */
    public static Session open(Driver driver, Setup setup, Consumer<WireEvent> log, Instant limit)
            throws InstrumentException {
        Settings settings = setup.checkedSettings(driver);
        Link.Opener opener = SharedPort.of(setup, driver).to(driver, settings);
        return new Session(setup.place(), driver, settings, opener, Timeline.real(), log, limit);
    }

    /**
     * The last resort for a controller that cannot even be greeted: sends its vent commands without listening.
     *
     * @return whether there were any, and they left the computer
     */
    public static boolean ventBlind(Setup setup, Consumer<WireEvent> log) {
        return ventBlind(Drivers.named(setup.family()), setup, log);
    }

    public static boolean ventBlind(Driver driver, Setup setup, Consumer<WireEvent> log) {
        try (Terminal blind = Terminal.open(driver, setup, log)) {
            return blind.transport().sendBlind(driver.ventCommands(setup.checkedSettings(driver)));
        }
    }

    public String name() {
        return name;
    }

    public Instrument instrument() {
        return instrument;
    }

    /**
     * Whether Etalon's own simulator is answering, over whatever cable. A driver that does not mark its simulator is
     * found out too, if the instrument has that simulator's very identity, with a serial number.
     */
    public boolean isSimulated() throws InstrumentException {
        try {
            return instrument.isSimulated()
                    || (driver.contractEdition() < 2
                            && !instrument.identity().serialNumber().isEmpty()
                            && SimulatedInstrument.identity(driver, settings)
                                    .equals(Optional.of(instrument.identity())));
        } catch (InstrumentException e) {
            throw e.at(name);
        }
    }

    /**
     * Greets another instrument, of any family, on the same port: at another address of an RS-485 line or a GPIB bus.
     *
     * @throws BadInputException if its setup wants the port set up differently
     */
    public Session beside(Setup setup) throws InstrumentException {
        Driver other = Drivers.named(setup.family());
        Settings checked = setup.checkedSettings(other);
        SharedPort port = (SharedPort) opener.turn();
        port.requireSameAs(SharedPort.of(setup, other));
        return new Session(setup.place(), other, checked, port.to(other, checked), Timeline.real(), log, Instant.MAX);
    }

    @Override
    public void close() {
        terminal.close();
    }
}
