package org.etalon.run;

import java.math.BigDecimal;
import java.util.Optional;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.Kind;
import org.etalon.instrument.connection.Gases;
import org.etalon.model.evidence.InstrumentUsed;

/** An instrument in a role. Only what passes here can become a reading. */
final class Meter {

    /** A value in the measurand's unit. */
    record Sample(BigDecimal value, boolean ready) {}

    private final Instrument instrument;
    private final String name;
    private final Channel channel;
    private final boolean anyBasis;
    private final Optional<InstrumentUsed> used;
    private String unitInUse = "";
    private String gas = "";

    /** @param used how a record names the instrument; a dry run's stand-ins are not named */
    Meter(Instrument instrument, String name, Channel channel, boolean anyBasis, Optional<InstrumentUsed> used) {
        this.used = used;
        this.instrument = instrument;
        this.name = name;
        this.channel = channel;
        this.anyBasis = anyBasis;
    }

    Instrument instrument() {
        return instrument;
    }

    Channel channel() {
        return channel;
    }

    Optional<InstrumentUsed> used() {
        return used;
    }

    boolean isSimulated() {
        return used.map(InstrumentUsed::isSimulated).orElse(true);
    }

    /** The instrument as a reading's source names it, with the gas that it is set to. */
    String source() {
        return instrument.identity() + (gas.isEmpty() ? "" : " (" + gas + ")");
    }

    /** A thermal or laminar meter that is set to another gas reads wrongly by many percent, and looks well. */
    void requireGas(Optional<String> medium) throws InstrumentException {
        gas = use(instrument::gas).orElse("");
        if (medium.isPresent() && Gases.differ(gas, medium.get())) {
            throw unusable("reply.gas", gas, medium.get());
        }
    }

    String gas() {
        return gas;
    }

    /** Whether a switch's contact is closed. */
    boolean isClosed() throws InstrumentException {
        Indication indication = use(instrument::read);
        if (!Kind.CONTACT.unit().equals(indication.amount().unit())) {
            throw unusable("reply.noContact", indication.amount());
        }
        if (indication.status() == Indication.Status.FAULT) {
            throw unusable(
                    "reply.status", indication.amount(), indication.status().text());
        }
        return indication.amount().value().signum() != 0;
    }

    /** Fails on a value that is over range, faulty, of the wrong kind, or in another unit than the values before. */
    Sample sample() throws InstrumentException {
        Indication indication = use(instrument::read);
        Amount amount = indication.amount();
        if (indication.status() == Indication.Status.OVER_RANGE || indication.status() == Indication.Status.FAULT) {
            throw unusable("reply.status", amount, indication.status().text());
        }
        if (!Amount.converts(amount.unit(), channel.plainUnit())) {
            throw unusable("reply.unit", amount, channel.unit().label());
        }
        if (!anyBasis && !channel.agreesWith(indication.basis())) {
            boolean bothStandard = channel.isStandardFlow() && indication.basis() == Indication.Basis.STANDARD_FLOW;
            throw unusable(
                    bothStandard ? "reply.conditions" : "reply.basis",
                    indication.basis().text(),
                    channel.unit().label());
        }
        if (!unitInUse.isEmpty() && !unitInUse.equals(amount.unit())) {
            throw unusable("reply.unitChanged", unitInUse, amount.unit());
        }
        unitInUse = amount.unit();
        return new Sample(amount.in(channel.plainUnit()).value(), indication.isReady());
    }

    /** Names the instrument in any failure. */
    <T> T use(InstrumentException.Step<T> step) throws InstrumentException {
        try {
            return step.run();
        } catch (InstrumentException e) {
            throw e.at(name);
        }
    }

    InstrumentException unusable(String key, Object... arguments) {
        return new InstrumentException(Problem.UNUSABLE, Run.MESSAGES.text(key, arguments)).at(name);
    }

    @Override
    public String toString() {
        return name;
    }
}
