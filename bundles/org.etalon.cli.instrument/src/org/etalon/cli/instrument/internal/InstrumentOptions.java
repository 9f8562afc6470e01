package org.etalon.cli.instrument.internal;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.cli.CommandFailure;
import org.etalon.cli.Invocation;
import org.etalon.driver.DriverDocuments;
import org.etalon.instrument.Driver;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.connection.DriverFolders;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.connection.SavedInstruments;
import org.etalon.instrument.connection.Session;
import org.etalon.instrument.connection.Setup;
import org.etalon.instrument.connection.WireEvent;
import org.etalon.instrument.recording.Recorder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Names one instrument on the command line. */
final class InstrumentOptions {

    static final Messages MESSAGES = Messages.of(InstrumentOptions.class);

    @Parameters(
            index = "0",
            paramLabel = "FAMILY",
            description = "A family (see: etalon instrument drivers), a .driver file, or a saved instrument.")
    private String family = "";

    @Mixin
    private PortOptions port = new PortOptions();

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting of the driver.")
    private Map<String, String> settings = new HashMap<>();

    @Option(
            names = "--record",
            paramLabel = "FILE",
            description = "Save the conversation, to report a fault with (see: etalon instrument replay).")
    private @Nullable Path recording;

    /** Lets the drivers be found that are files in the laboratory of this command. */
    static void useLaboratory(Invocation invocation) {
        DriverFolders.useLaboratory(invocation::laboratory);
    }

    /** A family, or the path of a driver file that need not be in a drivers folder. */
    static Driver driver(String familyOrFile) {
        return familyOrFile.toLowerCase(Locale.ROOT).endsWith("." + DriverDocuments.EXTENSION)
                ? DriverDocuments.load(Path.of(familyOrFile))
                : Drivers.named(familyOrFile);
    }

    Setup setup() {
        Map<String, String> given = new HashMap<>(settings);
        given.putAll(port.linkOptions());
        if (port.isGiven()) {
            return new Setup(family, port.address(), given);
        }
        Setup saved = SavedInstruments.ofUser().all().get(family);
        if (saved == null) {
            throw MESSAGES.badInput("address");
        }
        Map<String, String> merged = new HashMap<>(saved.settings());
        merged.putAll(given);
        return new Setup(saved.family(), saved.address(), merged);
    }

    /** What a command does with an instrument. */
    @FunctionalInterface
    interface Use {
        void with(Instrument instrument) throws InstrumentException, InterruptedException;
    }

    /** Opens the instrument for one use; a failure ends the command with exit 3. */
    void use(Invocation invocation, Instant limit, Use use) throws InterruptedException {
        use(invocation, limit, use, false);
    }

    /** The same for venting: a controller that cannot be greeted is sent its vent commands blind. */
    void useToVent(Invocation invocation, Use use) throws InterruptedException {
        use(invocation, Instant.MAX, use, true);
    }

    private void use(Invocation invocation, Instant limit, Use use, boolean venting) throws InterruptedException {
        useLaboratory(invocation);
        Setup named = setup();
        Driver driver = driver(named.family());
        Setup setup = new Setup(driver.family(), named.address(), named.settings());
        Consumer<WireEvent> log = port.log(invocation);
        Path file = recording;
        Recorder recorder = Recorder.of(setup);
        Recorder.Opener opener = wire -> Session.open(driver, setup, wire, limit);
        boolean greeted = false;
        try (Session session = file == null ? opener.open(log) : recorder.open(opener, log)) {
            greeted = true;
            try {
                use.with(file == null ? session.instrument() : recorder.watch(session.instrument()));
            } catch (InstrumentException e) {
                throw e.at(session.name());
            }
        } catch (InstrumentException e) {
            boolean blind = venting && !greeted && Session.ventBlind(driver, setup, log);
            throw new CommandFailure(
                    CommandFailure.INSTRUMENT, blind ? MESSAGES.text("vent.blind", e.text()) : e.text(), e);
        } finally {
            if (file != null) {
                recorder.transcript().write(file);
            }
        }
    }

    static CommandFailure failure(InstrumentException e) {
        return new CommandFailure(CommandFailure.INSTRUMENT, e.text(), e);
    }
}
