package org.etalon.instrument;

/** An instrument that generates pressure or flow. Its reading is not ready until it has reached its target. */
public interface Controller extends Instrument {

    /** Starts towards a target and returns at once. The target is on the basis of the instrument's readings. */
    void control(Amount target) throws InstrumentException;

    /** Stops controlling and leaves the valves as they are, as a leak test needs. */
    void hold() throws InstrumentException;

    /**
     * Starts to vent, or stops the flow, and returns at once. An instrument whose replies fail may still obey, so
     * {@link Transport#sendBlind send} the {@link Driver#ventCommands} before you give up.
     */
    void vent() throws InstrumentException;

    /** Whether the line is open to the atmosphere, or the flow has been stopped. */
    boolean isVented() throws InstrumentException;
}
