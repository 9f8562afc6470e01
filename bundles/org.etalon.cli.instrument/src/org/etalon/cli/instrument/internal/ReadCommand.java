package org.etalon.cli.instrument.internal;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.etalon.base.Messages;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.cli.TextTable;
import org.etalon.instrument.Identity;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.Kind;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code etalon read}. */
@CommandLine.Command(name = "read", description = "Take a reading from an instrument.")
public final class ReadCommand implements Command {

    private static final Messages MESSAGES = InstrumentOptions.MESSAGES;
    private static final Duration POLL = Duration.ofMillis(250);

    /** With Etalon's start, a dead instrument is reported within 15 s. */
    private static final Duration REPLY_LIMIT = Duration.ofSeconds(4);

    @Mixin
    private InstrumentOptions instrument = new InstrumentOptions();

    @Option(names = "--all", description = "Read everything that the instrument measures.")
    private boolean all;

    @Option(names = "--wait", paramLabel = "SECONDS", description = "How long to wait for Ready (default: 6).")
    private int wait = 6;

    @Option(names = "--count", paramLabel = "N", description = "Take so many readings; with --json, one object a line.")
    private int count = 1;

    @Option(names = "--interval", paramLabel = "SECONDS", description = "The pause between readings (default: none).")
    private double interval;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    private Optional<String> gas = Optional.empty();

    @Override
    public void run(Invocation invocation) throws InterruptedException {
        if (count < 1
                || wait < 0
                || !(interval >= 0 && interval <= Duration.ofDays(1).toSeconds())) {
            throw MESSAGES.badInput("read.numbers");
        }
        Instant start = Instant.now();
        instrument.use(invocation, count == 1 ? start.plusSeconds(wait).plus(REPLY_LIMIT) : Instant.MAX, connected -> {
            Map<String, Indication> first = ready(connected, start);
            gas = connected.gas();
            print(invocation, connected.identity(), first);
            for (int done = 1; done < count && !invocation.out().checkError(); done++) {
                Thread.sleep(Math.round(interval * 1000));
                print(invocation, connected.identity(), ready(connected, Instant.now()));
            }
        });
    }

    private Map<String, Indication> ready(Instrument connected, Instant start)
            throws InstrumentException, InterruptedException {
        while (true) {
            Map<String, Indication> values = all ? connected.readAll() : Map.of("value", connected.read());
            Optional<Indication> doubted =
                    values.values().stream().filter(value -> !value.isReady()).findFirst();
            if (doubted.isEmpty()) {
                return values;
            }
            if (doubted.get().status() != Status.NOT_READY || Instant.now().isAfter(start.plusSeconds(wait))) {
                throw new InstrumentException(
                        Problem.UNUSABLE,
                        MESSAGES.text("read.doubted", doubted.get().status().text()));
            }
            Thread.sleep(POLL);
        }
    }

    private void print(Invocation invocation, Identity identity, Map<String, Indication> values) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        if (json && count == 1) {
            invocation.print(json(identity, values, now));
        } else if (json) {
            invocation.out().println(json(identity, values, now));
        } else if (count > 1) {
            invocation
                    .out()
                    .println(now + "  "
                            + values.values().stream()
                                    .map(value -> value.amount().toString())
                                    .collect(Collectors.joining("  ")));
        } else {
            TextTable table = new TextTable(MESSAGES.get("read.headings").split(","));
            values.forEach((name, value) -> table.row(
                    all
                            ? name
                            : Kind.of(value.amount().unit())
                                    .map(kind -> kind.text().get())
                                    .orElse(name),
                    value.amount().value().toPlainString(),
                    value.amount().unit(),
                    value.basis().text().get() + gas.map(", "::concat).orElse(""),
                    identity.toString()));
            table.print(invocation.out());
        }
    }

    private JsonObject json(Identity identity, Map<String, Indication> values, Instant time) {
        JsonObject result = json(values.values().iterator().next());
        result.addProperty("time", time.toString());
        JsonObject who = new JsonObject();
        who.addProperty("maker", identity.maker());
        who.addProperty("model", identity.model());
        who.addProperty("serialNumber", identity.serialNumber());
        who.addProperty("firmware", identity.firmware());
        result.add("instrument", who);
        gas.ifPresent(selected -> result.addProperty("gas", selected));
        if (all) {
            JsonObject each = new JsonObject();
            values.forEach((name, value) -> each.add(name, json(value)));
            result.add("all", each);
        }
        return result;
    }

    private static JsonObject json(Indication indication) {
        JsonObject object = new JsonObject();
        object.addProperty("value", indication.amount().value());
        object.addProperty("unit", indication.amount().unit());
        object.addProperty(
                "basis",
                indication.basis() == Basis.UNSTATED
                        ? null
                        : indication.basis().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        return object;
    }
}
