package org.etalon.instrument;

import java.util.List;
import org.etalon.base.Text;
import org.etalon.instrument.simulation.SimulatedBench;
import org.etalon.instrument.simulation.Simulator;

/**
 * Speaks to one family of instruments. Register it as an OSGi service whose property {@code name} is the family.
 *
 * <p>A driver holds no state and opens nothing: it is handed a {@link Transport}, which owns the port, the time-outs,
 * the retries and the wire log.
 */
public interface Driver {

    /** The name that users type, such as {@code pace}: lower-case letters, digits and hyphens. */
    String family();

    /** The maker and the models, for lists. */
    Text name();

    /** What instruments of the family measure, the most usual first. */
    List<Kind> kinds();

    /** What {@link Instrument#read} gives with these settings. */
    default Kind kind(Settings settings) {
        return kinds().getFirst();
    }

    /** Whether some instruments of the family are {@link Controller}s; the simulator with default settings then is one. */
    default boolean controls() {
        return false;
    }

    /** The serial settings that the instruments leave the factory with. */
    SerialLine line();

    /** Whether RTS is raised only to send, as a half-duplex modem needs. The setting {@code rts} overrules this. */
    default boolean isKeyedByRts() {
        return false;
    }

    /** What a user may set. Forms and the command line are built from this. */
    default List<Setting> settings() {
        return List.of();
    }

    /** How messages are delimited and how long a reply may take, on a serial port or else over TCP. */
    Dialect dialect(Settings settings, boolean serial);

    /**
     * Greets the instrument, without changing the pressure or the flow. The result also implements {@link Controller},
     * {@link Zeroable} or {@link Adjustable} if this very instrument can do those.
     */
    Instrument connect(Transport transport, Settings settings) throws InstrumentException;

    /** An instrument of the family as the wire sees it, for dry runs, {@code etalon simulate} and the contract test. */
    Simulator simulator(SimulatedBench bench, Settings settings);

    /**
     * Choices that only the simulator has, such as the firmware that it imitates. The contract is checked with each.
     * Read them with {@link Settings#find}.
     */
    default List<Setting> simulatorSettings() {
        return List.of();
    }

    /**
     * Lines of text that vent a controller, or stop its flow, whatever state it is in. They are the last resort when
     * its replies fail, even before it has been greeted.
     */
    default List<String> ventCommands(Settings settings) {
        return List.of();
    }

    /** Whether a reply to the {@link Dialect.Marker} names this family, where other families answer it as well. */
    default boolean recognises(String markerReply) {
        return true;
    }

    /**
     * The edition of the contract that the driver is held to. Edition 2 adds the blind vent, replies with a byte
     * missing, unknown commands and a simulator that can be told from an instrument. For a driver of an earlier edition
     * these rules are advice.
     */
    default int contractEdition() {
        return 1;
    }
}
