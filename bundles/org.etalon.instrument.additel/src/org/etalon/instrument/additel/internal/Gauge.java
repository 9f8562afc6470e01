package org.etalon.instrument.additel.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Identity;
import org.etalon.instrument.Indication;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Transport;
import org.etalon.instrument.Zeroable;

/** One gauge. Requests are {@code address:R|W:COMMAND:parameters}, replies {@code address:F|E:COMMAND:data}. */
final class Gauge implements Zeroable {

    /** Models without OMODEL give themselves away by the error with which they refuse it. */
    static final Map<String, String> MODELS = Map.of("1019", "ADT681", "1018", "ADT672", "1003", "ADT761");

    private static final Set<String> EXPLAINED = Set.of("1001", "1016", "1018");

    private final Transport transport;
    private final int address;
    private final Identity identity;

    Gauge(Transport transport, int address) throws InstrumentException {
        this.transport = transport;
        this.address = address;
        String model = transport
                .ifKnown(() -> ask("R", "OMODEL", ".*"))
                .map(reply -> reply.group("error") == null ? reply.group("data") : MODELS.get(reply.group("error")))
                .orElse("");
        identity = new Identity(
                "Additel",
                model,
                Objects.toString(ask("R", "OCODE", ".*").group("data"), ""),
                transport
                        .ifKnown(() -> Objects.toString(ask("R", "OVER", ".*").group("data"), ""))
                        .orElse(""));
    }

    static String command(int address, String access, String name) {
        return String.format(Locale.ROOT, "%03d:%s:%s:%s", address, access, name, "R".equals(access) ? "1" : "");
    }

    @Override
    public Identity identity() {
        return identity;
    }

    @Override
    public Indication read() throws InstrumentException {
        Matcher reply = require("R", "MRMD", " *(?<value>" + Amount.NUMBER + ") *: *(?<unit>[^:]+)");
        String unit = AdditelDriver.UNITS.unit(reply.group("unit").toUpperCase(Locale.ROOT));
        return Indication.of(Amount.of(reply.group("value"), unit));
    }

    @Override
    public void zero() throws InstrumentException {
        require("W", "OZERO", "OK");
    }

    private Matcher require(String access, String name, String data) throws InstrumentException {
        Matcher reply = ask(access, name, data);
        String error = reply.group("error");
        if (error != null) {
            throw InstrumentException.refused(
                    command(address, access, name),
                    AdditelDriver.MESSAGES.text(EXPLAINED.contains(error) ? "error." + error : "error", error));
        }
        return reply;
    }

    private Matcher ask(String access, String name, String data) throws InstrumentException {
        String from = address == AdditelDriver.ANY_ADDRESS ? "\\d{1,3}" : "0*" + address;
        return ("MRMD".equals(name) ? transport.confirmed() : transport)
                .match(
                        command(address, access, name),
                        Pattern.compile(
                                from + ":(?:F:" + name + ":(?<data>" + data + ")|E:" + name + ":(?<error>\\d{4}))"));
    }
}
