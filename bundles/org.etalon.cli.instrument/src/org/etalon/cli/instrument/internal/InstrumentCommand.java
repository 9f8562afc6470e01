package org.etalon.cli.instrument.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.cli.TextTable;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Controller;
import org.etalon.instrument.Driver;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.Kind;
import org.etalon.instrument.Setting;
import org.etalon.instrument.Zeroable;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.connection.LinkOptions;
import org.etalon.instrument.connection.ReferencePressure;
import org.etalon.instrument.connection.SavedInstruments;
import org.etalon.instrument.connection.SerialPorts;
import org.etalon.instrument.connection.Setup;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon instrument}. */
@CommandLine.Command(
        name = "instrument",
        description = "List drivers and ports; find, name, zero, vent and adjust instruments; replay a conversation.",
        subcommands = {
            InstrumentCommand.ListDrivers.class,
            InstrumentCommand.ListPorts.class,
            InstrumentCommand.ListSaved.class,
            InstrumentCommand.Save.class,
            InstrumentCommand.Remove.class,
            InstrumentCommand.SetZero.class,
            InstrumentCommand.Vent.class,
            CoefficientsCommand.class,
            FindCommand.class,
            ReplayCommand.class
        })
public final class InstrumentCommand implements Command {

    private static final Messages MESSAGES = InstrumentOptions.MESSAGES;

    @Override
    public void run(Invocation invocation) {
        new ListSaved().run(invocation);
    }

    static <T> T capable(Instrument instrument, Class<T> capability, String refusal) {
        if (!capability.isInstance(instrument)) {
            throw MESSAGES.badInput(refusal, instrument.identity());
        }
        return capability.cast(instrument);
    }

    @CommandLine.Command(name = "drivers", description = "List the installed drivers, or one driver's settings.")
    static final class ListDrivers implements Command {

        @Parameters(arity = "0..1", paramLabel = "FAMILY", description = "The driver whose settings to list.")
        private @Nullable String family;

        @Override
        public void run(Invocation invocation) {
            InstrumentOptions.useLaboratory(invocation);
            String named = family;
            TextTable table = new TextTable(MESSAGES.get(named == null ? "drivers.headings" : "settings.headings")
                    .split(","));
            if (named == null) {
                Drivers.all()
                        .forEach(driver -> table.row(
                                driver.family(),
                                driver.line().toString(),
                                Text.list(driver.kinds().stream()
                                                .map(Kind::text)
                                                .toList())
                                        .get(),
                                driver.name().get()));
                invocation.report(Drivers.problems().stream()
                        .map(problem -> Finding.warning(problem, null))
                        .toList());
            } else {
                Driver driver = InstrumentOptions.driver(named);
                LinkOptions.withDrivers(driver).forEach(setting -> add(table, setting, setting.label()));
                driver.simulatorSettings()
                        .forEach(setting -> add(table, setting, MESSAGES.text("settings.simulator", setting.label())));
            }
            table.print(invocation.out());
        }

        private static void add(TextTable table, Setting setting, Text meaning) {
            table.row(
                    setting.key(),
                    meaning.get(),
                    setting.defaultValue(),
                    setting.allowed().get());
        }
    }

    @CommandLine.Command(name = "ports", description = "List this computer's serial ports.")
    static final class ListPorts implements Command {

        @Override
        public void run(Invocation invocation) {
            TextTable table = new TextTable(MESSAGES.get("ports.headings").split(","));
            SerialPorts.list().forEach(port -> table.row(port.device(), port.description()));
            table.print(invocation.out());
        }
    }

    @CommandLine.Command(name = "list", description = "List the saved instruments.")
    static final class ListSaved implements Command {

        @Override
        public void run(Invocation invocation) {
            TextTable table = new TextTable(MESSAGES.get("saved.headings").split(","));
            SavedInstruments.ofUser().all().forEach((name, setup) -> table.row(name, setup.toString()));
            table.print(invocation.out());
        }
    }

    @CommandLine.Command(name = "save", description = "Save an instrument under a name that read and run accept.")
    static final class Save implements Command {

        @Mixin
        private InstrumentOptions instrument = new InstrumentOptions();

        @Option(names = "--as", required = true, paramLabel = "NAME", description = "The name.")
        private String name = "";

        @Override
        public void run(Invocation invocation) {
            InstrumentOptions.useLaboratory(invocation);
            Setup setup = instrument.setup();
            setup.checkedSettings();
            SavedInstruments.ofUser().put(name, setup);
        }
    }

    @CommandLine.Command(name = "remove", description = "Forget a saved instrument.")
    static final class Remove implements Command {

        @Parameters(paramLabel = "NAME", description = "Its name.")
        private String name = "";

        @Override
        public void run(Invocation invocation) {
            SavedInstruments.ofUser().remove(name);
        }
    }

    @CommandLine.Command(
            name = "zero",
            description = "Take the present pressure or flow as the instrument's zero. Vent first.")
    static final class SetZero implements Command {

        @Mixin
        private InstrumentOptions instrument = new InstrumentOptions();

        @Option(
                names = "--reference",
                paramLabel = "97283Pa",
                description = "For an absolute sensor: the true pressure, from a better barometer.")
        private @Nullable String reference;

        @Override
        public void run(Invocation invocation) throws InterruptedException {
            Optional<Amount> pressure = Optional.<String>ofNullable(reference).map(ReferencePressure::parse);
            instrument.use(invocation, Instant.MAX, connected -> {
                Zeroable sensor = capable(connected, Zeroable.class, "cannot.zero");
                if (pressure.isPresent()) {
                    sensor.zero(pressure.get());
                } else {
                    sensor.zero();
                }
            });
        }
    }

    @CommandLine.Command(
            name = "vent",
            description = "Vent a controller, or stop its flow, and wait until that is done.")
    static final class Vent implements Command {

        private static final Duration POLL = Duration.ofMillis(500);
        private static final Duration LIMIT = Duration.ofMinutes(3);

        @Mixin
        private InstrumentOptions instrument = new InstrumentOptions();

        @Override
        public void run(Invocation invocation) throws InterruptedException {
            instrument.useToVent(invocation, connected -> {
                Controller controller = capable(connected, Controller.class, "cannot.vent");
                Instant end = Instant.now().plus(LIMIT);
                controller.vent();
                while (!controller.isVented()) {
                    if (Instant.now().isAfter(end)) {
                        throw new InstrumentException(Problem.UNUSABLE, MESSAGES.text("vent.slow"));
                    }
                    Thread.sleep(POLL);
                }
            });
        }
    }
}
