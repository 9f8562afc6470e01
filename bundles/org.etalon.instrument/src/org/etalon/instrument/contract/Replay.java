package org.etalon.instrument.contract;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.etalon.instrument.Driver;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Settings;
import org.etalon.instrument.bench.Bench;
import org.etalon.instrument.bench.Faults;
import org.etalon.instrument.bench.SensorModel;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.connection.Session;
import org.etalon.instrument.connection.Timeline;
import org.etalon.instrument.recording.Playback;
import org.etalon.instrument.recording.ScriptedLink;
import org.etalon.instrument.recording.Transcript;
import org.etalon.instrument.simulation.Simulator;

/**
 * Gives a driver the very bytes that a manual prints or a capture holds. The driver's own simulator answers all other
 * requests, so a test states only the exchanges that it is about. Time is virtual.
 */
public final class Replay {

    private final Driver driver;
    private final Settings settings;
    private final Map<String, Deque<byte[]>> replies = new HashMap<>();
    private final List<String> sent = new ArrayList<>();

    public Replay(Driver driver, Map<String, String> settings) {
        this.driver = driver;
        this.settings = SimulatedInstrument.checked(driver, settings);
    }

    /**
     * Answers a line of text, given without its terminator. The replies carry their own terminators; they are given in
     * turn, and the last one for ever. An empty one is silence.
     */
    public Replay on(String request, String... inTurn) {
        replies.put(
                request,
                new ArrayDeque<>(Stream.of(inTurn)
                        .map(reply -> reply.getBytes(StandardCharsets.ISO_8859_1))
                        .toList()));
        return this;
    }

    /** The same for a binary protocol, with bytes written as in {@code 01 04 FF}. */
    public Replay onBytes(String request, String... inTurn) {
        replies.put(
                request,
                new ArrayDeque<>(Stream.of(inTurn)
                        .map(HexFormat.ofDelimiter(" ")::parseHex)
                        .toList()));
        return this;
    }

    /** Lets the driver greet the instrument, on a serial line. */
    @SuppressWarnings("resource") // The cable is memory, so there is nothing to close.
    public Instrument connect() throws InstrumentException {
        Timeline time = Timeline.virtual(Instant.EPOCH);
        Bench bench = new Bench(time, Duration.ZERO, 1);
        Simulator simulator =
                driver.simulator(bench.connect(SensorModel.ideal(driver.kind(settings)), new Faults()), settings);
        return new Session(
                        driver.family(),
                        driver,
                        settings,
                        () -> new ScriptedLink(request -> answer(request, simulator), time),
                        time,
                        event -> {},
                        Instant.MAX)
                .instrument();
    }

    /** The requests so far, written as {@link #on} or {@link #onBytes} takes them. */
    public List<String> sent() {
        return List.copyOf(sent);
    }

    private String written(byte[] request) {
        return driver.dialect(settings, true).terminator().isEmpty()
                ? HexFormat.ofDelimiter(" ").withUpperCase().formatHex(request)
                : new String(request, StandardCharsets.ISO_8859_1).trim();
    }

    private byte[] answer(byte[] request, Simulator simulator) {
        String key = written(request);
        sent.add(key);
        Deque<byte[]> given = replies.get(key);
        if (given == null) {
            return simulator.answer(request);
        }
        return given.size() > 1 ? given.removeFirst() : given.getFirst();
    }

    /**
     * Replays a conversation that was recorded with {@code --record} or in the workbench.
     *
     * @throws AssertionError if the driver now makes something else of the replies than the file says
     */
    public static void verify(Driver driver, Path conversation) {
        for (Playback.Result result : Playback.play(driver, Transcript.read(conversation))) {
            if (!result.agrees()) {
                throw new AssertionError(result.call() + ": " + result.replayed() + " ≠ " + result.recorded());
            }
        }
    }
}
