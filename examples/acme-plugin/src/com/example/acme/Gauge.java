package com.example.acme;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Identity;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Transport;
import org.etalon.instrument.UnitNames;
import org.etalon.instrument.Zeroable;

/** One channel of a gauge. The patterns are strict, so that a damaged reply is asked for again. */
final class Gauge implements Zeroable {

    private static final Pattern IDENTITY = Pattern.compile("ACME,([^,]+),([^,]+),([^,]+)");
    private static final Pattern PRESSURE = Pattern.compile("(" + Amount.NUMBER + ") (\\w+) (OK|BUSY|OVER)");
    private static final Pattern DONE = Pattern.compile("DONE");
    private static final UnitNames UNITS = new UnitNames("PA=Pa KPA=kPa BAR=bar");

    private final Transport transport;
    private final int channel;
    private final Identity identity;

    Gauge(Transport transport, int channel) throws InstrumentException {
        this.transport = transport;
        this.channel = channel;
        Matcher reply = transport.match("ID?", IDENTITY);
        identity = new Identity("Acme", reply.group(1), reply.group(2), reply.group(3));
    }

    @Override
    public Identity identity() {
        return identity;
    }

    @Override
    public Indication read() throws InstrumentException {
        // The reply has no check sum, and 1.013 would still be a number with a digit missing.
        Matcher reply = transport.confirmed().match("P" + channel + "?", PRESSURE);
        Status status = switch (reply.group(3)) {
            case "OK" -> Status.READY;
            case "BUSY" -> Status.NOT_READY;
            default -> Status.OVER_RANGE;
        };
        return new Indication(Amount.of(reply.group(1), UNITS.unit(reply.group(2))), Basis.GAUGE, status);
    }

    @Override
    public void zero() throws InstrumentException {
        transport.match("Z" + channel, DONE);
    }
}
