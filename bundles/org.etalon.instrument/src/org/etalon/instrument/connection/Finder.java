package org.etalon.instrument.connection;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.instrument.Dialect;
import org.etalon.instrument.Driver;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.Settings;

/**
 * Finds out which family is on a port that the user chose. It sends nothing but each family's {@link Dialect.Marker},
 * which changes nothing, and greets no instrument.
 */
public final class Finder {

    /** A family that was answered, and the reply. */
    public record Match(Setup setup, String reply) {}

    /** Every family's identity comes faster than this. */
    private static final Duration WAIT = Duration.ofMillis(800);

    /** An instrument may still hold the bytes of another family's request, and refuse the first attempt for that. */
    private static final int ATTEMPTS = 2;

    private Finder() {}

    /**
     * Tries each family with its default settings, and on a serial port with its factory's line unless the address
     * gives one. Families that know the reply for their own hide those that merely got one.
     *
     * @param trying is told each family before it is tried, and stops the search by returning false
     * @throws InstrumentException if the port cannot be opened
     */
    public static List<Match> find(
            List<Driver> drivers,
            Address address,
            Map<String, String> linkOptions,
            Predicate<Driver> trying,
            Consumer<WireEvent> log)
            throws InstrumentException {
        List<Match> certain = new ArrayList<>();
        List<Match> possible = new ArrayList<>();
        for (Driver driver : drivers) {
            if (!trying.test(driver)) {
                break;
            }
            Dialect dialect =
                    driver.dialect(new Settings(driver.settings(), Map.of()), address instanceof Address.Serial);
            if (dialect.marker().isPresent()
                    && !(dialect.terminator().isEmpty() && linkOptions.containsKey(LinkOptions.GPIB))) {
                Setup setup = new Setup(driver.family(), address, linkOptions);
                identify(driver, setup, log).ifPresent(reply -> {
                    String text = new String(reply, StandardCharsets.ISO_8859_1).trim();
                    String shown = WireEvent.show(
                            dialect.terminator().isEmpty() ? reply : text.getBytes(StandardCharsets.ISO_8859_1));
                    (driver.recognises(text) ? certain : possible).add(new Match(setup, shown));
                });
            }
        }
        return certain.isEmpty() ? possible : certain;
    }

    /** What to tell the user when nothing was found. */
    public static Text nothingOn(Address address) {
        return Messages.of(Finder.class).text("find.nothing", address);
    }

    private static Optional<byte[]> identify(Driver driver, Setup setup, Consumer<WireEvent> log)
            throws InstrumentException {
        try (Terminal terminal = Terminal.open(driver, setup, log)) {
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                try {
                    return Optional.of(terminal.identify(WAIT));
                } catch (InstrumentException e) {
                    if (!Set.of(Problem.SILENT, Problem.GARBLED, Problem.DISCONNECTED)
                            .contains(e.problem())) {
                        throw e;
                    }
                }
            }
            return Optional.empty();
        }
    }
}
