package org.etalon.instrument.recording;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Driver;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Settings;
import org.etalon.instrument.connection.Link;
import org.etalon.instrument.connection.LinkOptions;
import org.etalon.instrument.connection.Session;
import org.etalon.instrument.connection.Timeline;

/**
 * Makes the calls of a transcript again, in virtual time. Each request gets the replies that it got within that call,
 * in turn, and after those its latest. So a driver that was mended to ask in another order still meets the same
 * instrument. A request that was never recorded gets silence.
 */
public final class Playback {

    /** What one call gave then, and what it gives now. */
    public record Result(String call, String recorded, String replayed) {

        public boolean agrees() {
            return recorded.equals(replayed);
        }
    }

    private static final Pattern CALL = Pattern.compile("(\\w+)(?: (" + Amount.NUMBER + ") (\\S+))?");

    private final Timeline time = Timeline.virtual(Instant.EPOCH);
    private final Map<String, Deque<StringBuilder>> due = new HashMap<>();
    private final Map<String, StringBuilder> latest = new HashMap<>();
    private final Driver driver;
    private final Transcript transcript;
    private Optional<Instrument> instrument = Optional.empty();

    private Playback(Driver driver, Transcript transcript) {
        this.driver = driver;
        this.transcript = transcript;
    }

    public static List<Result> play(Driver driver, Transcript transcript) {
        return new Playback(driver, transcript).play();
    }

    /** Returns the text if it is a call. */
    static String requireCall(String text) {
        Matcher call = CALL.matcher(text);
        Optional<Call> known = call.matches() ? Call.named(call.group(1)) : Optional.empty();
        if (!Call.CONNECT.equals(text) && (known.isEmpty() || (known.get() == Call.CONTROL && call.group(2) == null))) {
            throw Transcript.MESSAGES.badInput("call", text);
        }
        return text;
    }

    private List<Result> play() {
        List<Result> results = new ArrayList<>();
        StringBuilder reply = new StringBuilder();
        String call = Call.CONNECT;
        for (Transcript.Entry entry : transcript.entries()) {
            switch (entry.sign()) {
                case CALL -> {
                    call = entry.text();
                    due.clear();
                }
                case SENT -> {
                    reply = new StringBuilder();
                    due.computeIfAbsent(entry.text(), request -> new ArrayDeque<>())
                            .add(reply);
                }
                case RECEIVED -> reply.append(entry.text());
                case RESULT -> results.add(new Result(call, entry.text(), make(call)));
            }
        }
        return results;
    }

    private String make(String text) {
        try {
            if (Call.CONNECT.equals(text)) {
                instrument = Optional.of(connect());
                return Call.describe(instrument.get().identity());
            }
            Matcher call = CALL.matcher(text);
            if (!call.matches() || instrument.isEmpty()) {
                return "fails: not connected";
            }
            Optional<Amount> argument =
                    Optional.ofNullable(call.group(2)).map(number -> Amount.of(number, call.group(3)));
            return Call.named(call.group(1)).orElseThrow().make(instrument.get(), argument);
        } catch (InstrumentException e) {
            return Call.describe(e);
        } catch (ClassCastException e) {
            return "fails: not offered";
        }
    }

    @SuppressWarnings("resource") // The cable is memory, so there is nothing to close.
    private Instrument connect() throws InstrumentException {
        Link.Opener opener = new Link.Opener() {
            @Override
            public Link open() {
                return new ScriptedLink(Playback.this::answer, time);
            }

            @Override
            public boolean isSerial() {
                return transcript.serial();
            }
        };
        Settings settings = new Settings(LinkOptions.withDrivers(driver), transcript.settings());
        return new Session(driver.family(), driver, settings, opener, time, event -> {}, Instant.MAX).instrument();
    }

    private byte[] answer(byte[] bytes) {
        String request = new String(bytes, StandardCharsets.ISO_8859_1);
        StringBuilder next = due.getOrDefault(request, new ArrayDeque<>()).poll();
        if (next != null) {
            latest.put(request, next);
        }
        return latest.getOrDefault(request, new StringBuilder()).toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
