package org.etalon.driver;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.etalon.driver.model.Channel;
import org.etalon.driver.model.DriverDocument;
import org.etalon.driver.model.Purpose;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Identity;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.Kind;
import org.etalon.instrument.Transport;
import org.etalon.instrument.Zeroable;

/** A connected instrument of a declared family. */
class DeclaredMeter implements Instrument {

    /** SCPI sends 9.9E37 for an overload, and 9.91E37 for no number at all. */
    static final BigDecimal SCPI_OVERLOAD = new BigDecimal("9E37");

    /** One that can be zeroed. */
    static final class WithZero extends DeclaredMeter implements Zeroable {

        WithZero(Transport transport, Protocol protocol, Channel channel) throws InstrumentException {
            super(transport, protocol, channel);
        }
    }

    final Transport transport;
    final Protocol protocol;
    final Channel channel;

    private final Transport confirmed;
    private final List<Protocol.Step> reading;
    private final Identity identity;
    private final BigDecimal overload;

    DeclaredMeter(Transport transport, Protocol protocol, Channel channel) throws InstrumentException {
        this.transport = transport;
        this.protocol = protocol;
        this.channel = channel;
        confirmed = transport.confirmed();
        reading = protocol.steps(Purpose.READING, channel);
        DriverDocument document = protocol.document();
        overload = Objects.requireNonNullElse(document.getOverload(), SCPI_OVERLOAD)
                .min(SCPI_OVERLOAD);
        Reply who = new Reply();
        for (Protocol.Step step : protocol.steps(Purpose.IDENTITY, channel)) {
            transport.ifKnown(() -> protocol.run(confirmed, List.of(step), "")).ifPresent(who::and);
        }
        String model = Literals.given(document.getModel());
        identity = new Identity(
                who.text(Field.MAKER).orElse(Literals.given(document.getMaker())),
                who.text(Field.MODEL).orElse(model.isEmpty() ? Literals.given(document.getFamily()) : model),
                who.text(Field.SERIAL).orElse(""),
                who.text(Field.FIRMWARE).orElse(""));
        run(Purpose.START_UP);
    }

    @Override
    public final Identity identity() {
        return identity;
    }

    @Override
    public Indication read() throws InstrumentException {
        return read(channel, reading);
    }

    @Override
    public final Map<String, Indication> readAll() throws InstrumentException {
        Map<String, Indication> all = new LinkedHashMap<>();
        all.put(Literals.given(channel.getName()), read());
        for (Channel other : protocol.document().getChannels()) {
            if (other != channel && protocol.document().isTogether()) {
                all.put(Literals.given(other.getName()), read(other, protocol.steps(Purpose.READING, other)));
            }
        }
        return all;
    }

    /** Without a serial number to sign with, the simulator pads its replies in a way of its own. */
    @Override
    public final boolean isSimulated() throws InstrumentException {
        if (!identity.serialNumber().isEmpty()) {
            return identity.isSimulated();
        }
        Protocol.Step asking = reading.stream()
                .filter(step -> !step.reply().isEmpty())
                .findFirst()
                .orElseThrow();
        protocol.run(transport, reading.subList(0, reading.indexOf(asking)), "");
        String request = protocol.request(asking, "")
                + DeclaredDriver.characters(protocol.document().getCommandEnd());
        return transport.exchange(request.getBytes(StandardCharsets.US_ASCII), frame -> {
            String line = new String(frame, StandardCharsets.ISO_8859_1);
            return line.trim().isEmpty() ? Optional.empty() : Optional.of(line.contains(DeclaredSimulator.WATERMARK));
        });
    }

    /** Implements {@link Zeroable#zero()} in the subclasses that offer it. */
    public final void zero() throws InstrumentException {
        run(Purpose.ZERO);
    }

    final Reply ask(List<Protocol.Step> steps) throws InstrumentException {
        return protocol.run(confirmed, steps, "");
    }

    private void run(Purpose purpose) throws InstrumentException {
        protocol.run(transport, protocol.steps(purpose, channel), "");
    }

    private Indication read(Channel from, List<Protocol.Step> steps) throws InstrumentException {
        Reply reply = ask(steps);
        BigDecimal value = reply.number(Field.VALUE).orElseThrow();
        Kind kind = from.getKind();
        if (kind == Kind.CONTACT) {
            boolean closed = value.abs().compareTo(from.getClosedBelow()) < 0;
            return new Indication(
                    new Amount(closed ? BigDecimal.ONE : BigDecimal.ZERO, kind.unit()), Basis.UNSTATED, reply.status());
        }
        String unit = reply.unit().orElseGet(() -> Literals.given(from.getUnit()));
        if (reply.unit().isPresent() && !DriverCheck.measures(unit, kind)) {
            throw new InstrumentException(Problem.UNUSABLE, DriverCheck.MESSAGES.text("unit.other", unit, kind.text()));
        }
        return new Indication(
                new Amount(value.scale() < 0 ? value.setScale(0) : value, unit),
                reply.basis().orElse(Objects.requireNonNullElse(from.getBasis(), Basis.UNSTATED)),
                value.abs().compareTo(overload) >= 0 ? Status.OVER_RANGE : reply.status());
    }
}
