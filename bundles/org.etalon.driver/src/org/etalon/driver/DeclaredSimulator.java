package org.etalon.driver;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.etalon.driver.model.Channel;
import org.etalon.driver.model.ControlMode;
import org.etalon.driver.model.DriverDocument;
import org.etalon.driver.model.Purpose;
import org.etalon.driver.model.Sample;
import org.etalon.driver.model.UnitWord;
import org.etalon.driver.model.Word;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.instrument.simulation.SimulatedBench;
import org.etalon.instrument.simulation.SimulatedSensor;
import org.etalon.instrument.simulation.TextSimulator;

/**
 * The instrument that a document describes. It fills the shapes of the replies from the bench, and from the first
 * sample where the bench has nothing to say. It is silent at whatever the document does not list.
 */
final class DeclaredSimulator extends TextSimulator {

    /** Ends each reply of a family that has no serial number. Parsers take it for spaces. */
    static final String WATERMARK = "\t \t";

    /** A command as the instrument knows it, with what a sample says about its reply. */
    private record Known(Protocol.Step step, Channel channel, boolean acts, Reply sample) {}

    private final SimulatedBench bench;
    private final Protocol protocol;
    private final DriverDocument document;
    private final List<Known> known = new ArrayList<>();
    private final String watermark;
    private ControlMode mode = ControlMode.MEASURE;
    private BigDecimal target = BigDecimal.ZERO;

    DeclaredSimulator(SimulatedBench bench, Protocol protocol, Channel chosen) {
        super(DeclaredDriver.characters(protocol.document().getReplyEnd()));
        this.bench = bench;
        this.protocol = protocol;
        document = protocol.document();
        for (Channel channel : Stream.concat(Stream.of(chosen), document.getChannels().stream())
                .distinct()
                .toList()) {
            for (Purpose purpose : Purpose.values()) {
                List<Protocol.Step> orders = protocol.orders(purpose, channel);
                for (Protocol.Step step : protocol.steps(purpose, channel)) {
                    known.add(new Known(step, channel, step.equals(orders.getLast()), sample(step)));
                }
            }
        }
        // The first match wins. Fixed commands come first, so that a vent such as "SP 0" is not taken for a set point.
        // Then come the chosen channel's commands, and then those that act on the bench.
        known.sort(Comparator.comparing((Known one) -> one.step().request().has(Field.TARGET))
                .thenComparing(one -> one.channel() != chosen)
                .thenComparing(one -> !one.acts() || one.step().command().getPurpose() == Purpose.START_UP));
        watermark = known.stream().anyMatch(one -> one.step().reply().has(Field.SERIAL)) ? "" : WATERMARK;
    }

    private Reply sample(Protocol.Step step) {
        for (Sample sample : step.command().getSamples()) {
            try {
                return protocol.read("", step.reply(), Literals.given(sample.getReply()));
            } catch (InstrumentException e) {
                // A sample of an error says nothing about a sound reply.
            }
        }
        return new Reply();
    }

    @Override
    protected List<String> answer(String line) {
        for (Known one : known) {
            Protocol.Step step = one.step();
            Optional<List<Span>> spans = Scanner.scan(step.request(), protocol, line, 0);
            if (spans.isPresent() || line.equalsIgnoreCase(protocol.request(step, ""))) {
                spans.stream()
                        .flatMap(List::stream)
                        .filter(span -> span.name().equals(Field.TARGET.key()))
                        .forEach(span -> aim(one.channel(), new BigDecimal(span.in(line))));
                if (one.acts()) {
                    act(step.command().getPurpose(), one.channel());
                }
                return step.reply().isEmpty()
                        ? List.of()
                        : List.of(
                                step.reply().fill(field -> fill(one, field), protocol.options()::ownText) + watermark);
            }
        }
        return List.of();
    }

    private void aim(Channel channel, BigDecimal value) {
        if (sensor(channel).range().contains(onBench(channel, value))) {
            target = value;
            if (mode == ControlMode.CONTROL) {
                act(Purpose.SET_POINT, channel);
            }
        }
    }

    private void act(Purpose purpose, Channel channel) {
        switch (purpose) {
            case SET_POINT -> {
                mode = ControlMode.CONTROL;
                sensor(channel).control(onBench(channel, target));
            }
            case HOLD -> {
                mode = ControlMode.MEASURE;
                sensor(channel).hold();
            }
            case VENT -> {
                mode = ControlMode.VENT;
                sensor(channel).vent();
            }
            case ZERO -> sensor(channel).zero();
            default -> {
                // The other commands only ask, or set what the bench does not have.
            }
        }
    }

    private String fill(Known one, Field field) {
        Channel channel = one.channel();
        return switch (field) {
            case VALUE -> value(channel, one.sample().text(field).orElse(""));
            case TARGET -> target.toPlainString();
            case UNIT -> unitWord(channel).map(Word::getText).orElse("");
            case BASIS -> document.getBases().getFirst().getText();
            case MODE -> first(document.getModes(), word -> word.getMode() == mode);
            case STATUS -> status(one);
            case SERIAL -> "SIM-8";
            case NUMBER -> one.sample().text(field).orElse("0");
            case MAKER, MODEL, FIRMWARE, TEXT -> one.sample().text(field).orElse("simulator");
        };
    }

    /** With an exponent if the sample has one. */
    private String value(Channel channel, String sample) {
        SimulatedSensor sensor = sensor(channel);
        BigDecimal overload = Objects.requireNonNullElse(document.getOverload(), new BigDecimal("9.9E37"));
        BigDecimal value;
        if (channel.getKind() == Kind.CONTACT) {
            boolean closed = sensor.indication(Kind.CONTACT.unit()).signum() > 0;
            value = closed ? channel.getClosedBelow().movePointLeft(2) : overload.max(channel.getClosedBelow());
        } else if (sensor.status() == Status.OVER_RANGE
                && document.getStatuses().stream().noneMatch(word -> word.getStatus() == Status.OVER_RANGE)) {
            value = overload;
        } else {
            BigDecimal shown = sensor.indication(unit(channel));
            value = shown.add(offset(channel)).setScale(shown.scale(), RoundingMode.HALF_EVEN);
        }
        return sample.toUpperCase(Locale.ROOT).contains("E")
                ? String.format(Locale.ROOT, "%+.8E", value)
                : value.toPlainString();
    }

    /** A word that the samples of this very command show comes first, since each command may have words of its own. */
    private String status(Known one) {
        boolean venting = one.step().command().getPurpose() == Purpose.VENTED
                && !sensor(one.channel()).isVented();
        Status status = venting ? Status.NOT_READY : sensor(one.channel()).status();
        return one.sample()
                .text(Field.STATUS)
                .filter(word -> one.sample().status() == status)
                .orElseGet(() -> first(
                        document.getStatuses(),
                        word -> word.getStatus() == status,
                        word -> word.getStatus() == Status.READY));
    }

    @SafeVarargs
    private static <W extends Word> String first(List<W> words, Predicate<W>... wanted) {
        return Stream.of(wanted)
                .flatMap(test -> words.stream().filter(test))
                .findFirst()
                .orElse(words.getFirst())
                .getText();
    }

    /** The first word for the channel's kind, if its replies name their unit. */
    private Optional<UnitWord> unitWord(Channel channel) {
        return document.getUnits().stream()
                .filter(word -> DriverCheck.measures(Literals.given(word.getUnit()), channel.getKind()))
                .findFirst()
                .filter(any -> reads(channel, Field.UNIT));
    }

    private boolean reads(Channel channel, Field field) {
        return known.stream()
                .anyMatch(one -> one.channel() == channel
                        && one.step().command().getPurpose() == Purpose.READING
                        && one.step().reply().has(field));
    }

    private String unit(Channel channel) {
        return Literals.given(unitWord(channel).map(UnitWord::getUnit).orElse(channel.getUnit()));
    }

    /** The bench holds gauge pressure. */
    private BigDecimal offset(Channel channel) {
        Basis basis = reads(channel, Field.BASIS)
                ? document.getBases().getFirst().getBasis()
                : unitWord(channel).map(UnitWord::getBasis).orElse(channel.getBasis());
        return basis == Basis.ABSOLUTE && channel.getKind() == Kind.PRESSURE
                ? SimulatedSensor.ATMOSPHERE.in(unit(channel)).value()
                : BigDecimal.ZERO;
    }

    private Amount onBench(Channel channel, BigDecimal value) {
        return new Amount(value.subtract(offset(channel)), unit(channel));
    }

    private SimulatedSensor sensor(Channel channel) {
        return bench.sensor(channel.getKind());
    }
}
