package org.etalon.instrument.recording;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.instrument.Adjustable;
import org.etalon.instrument.Controller;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Zeroable;
import org.etalon.instrument.connection.Address;
import org.etalon.instrument.connection.LinkOptions;
import org.etalon.instrument.connection.Session;
import org.etalon.instrument.connection.Setup;
import org.etalon.instrument.connection.WireEvent;

/** Writes down one connection: its wire log, and each call with its result. Any thread may ask for the transcript. */
public final class Recorder {

    /** Opens an instrument with a wire log. */
    @FunctionalInterface
    public interface Opener {
        Session open(Consumer<WireEvent> log) throws InstrumentException;
    }

    /** Recording stops at the first call beyond this, so that a long watch fills neither memory nor the file's limit. */
    private static final int MOST_ENTRIES = 50_000;

    private final String family;
    private final Map<String, String> settings;
    private final boolean serial;
    private final List<Transcript.Entry> entries = new ArrayList<>();
    private boolean full;

    public Recorder(String family, Map<String, String> settings, boolean serial) {
        this.family = family;
        this.settings = Map.copyOf(settings);
        this.serial = serial;
    }

    public static Recorder of(Setup setup) {
        return new Recorder(
                setup.family(),
                setup.settings(),
                setup.address() instanceof Address.Serial && !setup.settings().containsKey(LinkOptions.GPIB));
    }

    /** Connects, and passes the wire log on. Use the instrument through {@link #watch}. */
    public Session open(Opener opener, Consumer<WireEvent> log) throws InstrumentException {
        add(Transcript.Sign.CALL, Call.CONNECT);
        try {
            Session session = opener.open(event -> {
                add(
                        event.direction() == WireEvent.Direction.SENT ? Transcript.Sign.SENT : Transcript.Sign.RECEIVED,
                        new String(event.bytes(), StandardCharsets.ISO_8859_1));
                log.accept(event);
            });
            add(Transcript.Sign.RESULT, Call.describe(session.instrument().identity()));
            return session;
        } catch (InstrumentException e) {
            add(Transcript.Sign.RESULT, Call.describe(e));
            throw e;
        }
    }

    /** The same instrument, with the same abilities, whose calls are recorded. */
    public Instrument watch(Instrument instrument) {
        Class<?>[] abilities = Stream.of(Instrument.class, Controller.class, Zeroable.class, Adjustable.class)
                .filter(ability -> ability.isInstance(instrument))
                .toArray(Class<?>[]::new);
        return (Instrument) Proxy.newProxyInstance(
                Instrument.class.getClassLoader(), abilities, (proxy, method, arguments) -> {
                    boolean recorded = Call.named(method.getName()).isPresent();
                    if (recorded) {
                        add(Transcript.Sign.CALL, method.getName() + (arguments == null ? "" : " " + arguments[0]));
                    }
                    try {
                        Object result = method.invoke(instrument, arguments);
                        addResult(recorded, result);
                        return result;
                    } catch (InvocationTargetException e) {
                        addResult(recorded, e.getCause());
                        throw e.getCause();
                    }
                });
    }

    public synchronized Transcript transcript() {
        return new Transcript(family, settings, serial, List.copyOf(entries));
    }

    /** A call that the user broke off has no result that a replay could be held to. */
    private void addResult(boolean recorded, @Nullable Object result) {
        if (recorded
                && !(result instanceof InstrumentException e
                        && e.problem() == InstrumentException.Problem.INTERRUPTED)) {
            add(Transcript.Sign.RESULT, Call.describe(result));
        }
    }

    private synchronized void add(Transcript.Sign sign, String text) {
        full |= sign == Transcript.Sign.CALL && entries.size() >= MOST_ENTRIES;
        if (full) {
            return;
        }
        if (sign == Transcript.Sign.RECEIVED && entries.getLast().sign() == sign) {
            entries.add(new Transcript.Entry(sign, entries.removeLast().text() + text));
        } else {
            entries.add(new Transcript.Entry(sign, text));
        }
    }
}
