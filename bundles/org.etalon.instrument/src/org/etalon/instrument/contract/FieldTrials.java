package org.etalon.instrument.contract;

import static org.etalon.instrument.contract.TestBench.require;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.etalon.instrument.Controller;
import org.etalon.instrument.Dialect;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.bench.Fault;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.simulation.Simulator;

/** The rules of the contract's second edition: what real instruments and real cables do, and simulators seldom. */
final class FieldTrials {

    /** No reading takes more requests than this. */
    private static final int MOST_REQUESTS = 40;

    /** Shares of full scale at which no two digits of a reading are alike. */
    private static final double[] SHARES = {0.123_456_7, 0.765_432_1};

    private FieldTrials() {}

    /** The controller obeys, but its replies meet the fault: first after a greeting, and then without one. */
    static void ventsBlind(TestBench bench, Fault fault) throws InstrumentException {
        if (!(bench.instrument() instanceof Controller controller)) {
            return;
        }
        for (boolean greeted : List.of(true, false)) {
            controller.control(bench.at(0.25));
            bench.settle();
            bench.simulated().faults().every(fault, 1);
            try {
                if (greeted) {
                    controller.vent();
                } else {
                    bench.simulated().ventBlind();
                }
            } catch (InstrumentException expected) {
                // The driver gets no reply, so it may rightly fail. What counts is the line's state below.
            }
            bench.settle();
            require(
                    bench.line().isVented(),
                    greeted ? "unvented" : "ventCommands",
                    bench.line().value());
            bench.simulated().faults().clear();
        }
    }

    /** Each byte of each reply of a reading goes missing in turn. The driver may fail, but not read anything else. */
    static void survivesAMissingByte(TestBench bench) throws InstrumentException {
        Instrument instrument = bench.instrument();
        ByteThief thief = new ByteThief();
        bench.tamper(thief);
        int trial = 0;
        for (int reply = 0; reply < MOST_REQUESTS; reply++) {
            boolean struck = true;
            for (int index = 0; struck; index++) {
                bench.set(SHARES[trial++ % SHARES.length]);
                thief.aim(reply, index);
                Optional<Indication> damaged = tryRead(instrument);
                struck = thief.disarm();
                Indication sound = instrument.read();
                require(
                        damaged.isEmpty() || damaged.get().equals(sound),
                        "missingByte",
                        describe(damaged) + " ≠ " + describe(Optional.of(sound)));
            }
        }
    }

    /**
     * Each command in turn is one that the firmware lacks, and meets silence or a reading. The driver may fail, but not
     * read a wrong value; and what it can do without when refused, it must do without when ignored.
     */
    static void survivesAnUnknownCommand(TestBench bench) throws InstrumentException {
        Map<String, Set<String>> heard = new LinkedHashMap<>();
        bench.tamper((request, sound) -> {
            byte[] reply = sound.answer(request);
            heard.computeIfAbsent(text(request), key -> new HashSet<>()).add(text(reply));
            return reply;
        });
        bench.follows(SHARES);
        bench.instrument().range();
        Optional<String> forData = heard.keySet().stream()
                .filter(request -> heard.get(request).size() > 1)
                .findFirst();
        Dialect dialect = bench.simulated().driver().dialect(bench.settings(), true);
        for (String request : heard.keySet()) {
            String nonsense = request.charAt(0) + "XQZ" + dialect.terminator();
            boolean optional = !dialect.terminator().isEmpty()
                    && dialect.marker()
                            .filter(marker -> text(marker.request()).startsWith(request))
                            .isEmpty()
                    && works(bench, request, Optional.of(nonsense));
            boolean silence = works(bench, request, Optional.empty());
            boolean data = works(bench, request, forData);
            require(!optional || (silence && data), "unknownCommand", request.strip());
        }
    }

    static void marksItsSimulator(TestBench bench) throws InstrumentException {
        require(bench.instrument().isSimulated(), "unmarked", bench.instrument().identity());
    }

    /** Whether the driver reads when a request gets the reply to another, or none. */
    private static boolean works(TestBench model, String request, Optional<String> instead) {
        try (TestBench bench = model.fresh()) {
            bench.tamper((asked, sound) -> text(asked).equals(request)
                    ? instead.map(other -> sound.answer(other.getBytes(StandardCharsets.ISO_8859_1)))
                            .orElse(new byte[0])
                    : sound.answer(asked));
            for (double share : SHARES) {
                Instrument instrument = bench.instrument();
                bench.set(share);
                Indication read = instrument.read();
                if (!read.isReady()) {
                    return false;
                }
                bench.requireReading(read, bench.line().value());
            }
            bench.instrument().range();
            return true;
        } catch (InstrumentException e) {
            return false;
        }
    }

    private static Optional<Indication> tryRead(Instrument instrument) {
        try {
            return Optional.of(instrument.read()).filter(Indication::isReady);
        } catch (InstrumentException e) {
            return Optional.empty();
        }
    }

    private static String describe(Optional<Indication> read) {
        return read.map(value -> value.amount() + " (" + value.basis().text().get() + ")")
                .orElse("");
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /** Takes one byte out of one reply. */
    private static final class ByteThief implements TestBench.Tampering {

        private int repliesToPass = -1;
        private int index;
        private boolean struck;

        void aim(int reply, int at) {
            repliesToPass = reply;
            index = at;
            struck = false;
        }

        /** Tells whether there was such a reply, with such a byte. */
        boolean disarm() {
            repliesToPass = -1;
            return struck;
        }

        @Override
        public byte[] answer(byte[] request, Simulator sound) {
            byte[] reply = sound.answer(request);
            if (repliesToPass-- != 0 || index >= reply.length) {
                return reply;
            }
            struck = true;
            return SimulatedInstrument.without(reply, index);
        }
    }
}
