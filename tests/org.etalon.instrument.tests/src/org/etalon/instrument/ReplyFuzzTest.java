package org.etalon.instrument;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import org.etalon.instrument.bench.Bench;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.connection.Session;
import org.etalon.instrument.connection.Timeline;
import org.etalon.instrument.simulation.Simulator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever an instrument answers, a driver gives a value or an {@link InstrumentException}. */
class ReplyFuzzTest {

    private static final String[] INSERTS = {
        "", "-", ".", ",", " ", "e999999999", "99999999999999999999", "NaN", "?", ":", "\r\n", "\0", "0"
    };

    /** A simulator of which about every fifth reply is damaged. */
    private record Damaged(Simulator sound, Random random) implements Simulator {

        @Override
        public Framing requests() {
            return sound.requests();
        }

        @Override
        public byte[] answer(byte[] request) {
            StringBuilder reply = new StringBuilder(new String(sound.answer(request), StandardCharsets.ISO_8859_1));
            if (!reply.isEmpty() && random.nextInt(5) == 0) {
                int at = random.nextInt(reply.length());
                String insert = random.nextBoolean()
                        ? INSERTS[random.nextInt(INSERTS.length)]
                        : "" + (char) random.nextInt(256);
                reply.replace(at, at + random.nextInt(4), insert);
            }
            return reply.toString().getBytes(StandardCharsets.ISO_8859_1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"additel", "alicat", "hart", "modbus", "pace", "qrpt", "tsi"})
    void damagedRepliesGiveDiagnosticsOnly(String family) {
        Driver driver = damaged(Drivers.named(family), new Random(family.hashCode()));
        int completed = 0;
        for (int i = 0; i < 500; i++) {
            Bench bench = new Bench(Timeline.virtual(Instant.EPOCH), Duration.ZERO, i);
            try (Session session = new SimulatedInstrument(driver, bench).connect(family, event -> {})) {
                exercise(session.instrument(), driver.kinds().getFirst());
                completed++;
            } catch (InstrumentException e) {
                assertThat(e.text().get()).isNotBlank();
            }
        }
        assertThat(completed).isBetween(5, 499);
    }

    private static void exercise(Instrument instrument, Kind kind) throws InstrumentException {
        assertThat(instrument.read().amount().value().doubleValue()).isFinite();
        instrument.readAll();
        instrument.range();
        if (instrument instanceof Controller controller) {
            controller.control(Amount.of("10", kind.unit()));
            controller.vent();
            controller.isVented();
        }
        if (instrument instanceof Zeroable zeroable) {
            zeroable.zero();
        }
        if (instrument instanceof Adjustable adjustable) {
            adjustable.coefficients();
        }
    }

    private static Driver damaged(Driver driver, Random random) {
        return (Driver) Proxy.newProxyInstance(
                Driver.class.getClassLoader(), new Class<?>[] {Driver.class}, (proxy, method, arguments) -> {
                    try {
                        Object result = method.invoke(driver, arguments);
                        return result instanceof Simulator sound ? new Damaged(sound, random) : result;
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }
}
