package org.etalon.cli.instrument.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.instrument.Kind;
import org.etalon.instrument.bench.SensorModel;
import org.etalon.instrument.bench.Transducer;
import org.etalon.quantity.Mode;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import picocli.CommandLine.Option;

/** The options of {@code etalon simulate} that say what the sensors are like, and what they are wired to. */
final class SimulatedSensors {

    /** A range in its kind's unit. */
    private record Span(Kind kind, double lower, double upper) {}

    private static final Messages MESSAGES = InstrumentOptions.MESSAGES;
    private static final Pattern RANGE = Pattern.compile("(-?\\d{1,12}(?:\\.\\d{1,12})?)\\.\\.(.+)");

    /** A controller reaches a little beyond the device on it. */
    private static final double HEADROOM = 1.25;

    @Option(
            names = "--range",
            paramLabel = "0..2MPa",
            description = "The range of the sensors for that quantity (default: to 700 kPa, and to 300 L/min).")
    private List<String> ranges = new ArrayList<>();

    @Option(
            names = "--transmitter",
            paramLabel = "0..1MPa:4..20mA",
            description = "Put a faultless transmitter on the bench, whose output the multimeters read.")
    private @Nullable String transmitter;

    SensorModel model(Kind kind) {
        SensorModel model = SensorModel.ideal(kind);
        Optional<Transducer> device = Optional.empty();
        String wiring = transmitter;
        if (wiring != null) {
            String[] sides = wiring.split(":");
            if (sides.length != 2) {
                throw MESSAGES.badInput("simulate.transmitter", wiring);
            }
            Span input = span(sides[0]);
            Span output = span(sides[1]);
            if (input.kind() == kind) {
                model = ranged(model, model.lower(), Math.max(model.upper(), HEADROOM * input.upper()));
            } else if (output.kind() == kind) {
                device = Optional.of(
                        Transducer.linear(input.kind(), input.lower(), input.upper(), output.lower(), output.upper()));
            }
        }
        for (Span range : ranges.stream().map(SimulatedSensors::span).toList()) {
            model = range.kind() == kind ? ranged(model, range.lower(), range.upper()) : model;
        }
        return device.isPresent() ? model.withTransducer(device.get()) : model;
    }

    private static SensorModel ranged(SensorModel model, double lower, double upper) {
        return new SensorModel(model.kind(), lower, upper, model.resolution(), model.flaws());
    }

    private static Span span(String text) {
        Matcher parts = RANGE.matcher(text.strip());
        if (parts.matches()) {
            Quantity upper = Quantity.parse(parts.group(2));
            Optional<Kind> kind =
                    Kind.of(upper.unit().symbol()).filter(any -> upper.unit().mode() != Mode.ABSOLUTE);
            if (kind.isPresent()) {
                Unit unit = Unit.parse(kind.get().unit());
                double lower = upper.unit()
                        .convert(new BigDecimal(parts.group(1)), unit)
                        .doubleValue();
                if (lower < upper.in(unit)) {
                    return new Span(kind.get(), lower, upper.in(unit));
                }
            }
        }
        throw MESSAGES.badInput("simulate.range", text);
    }
}
