package org.etalon.instrument.qrpt.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etalon.base.Text;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.Transport;

/** The classic and the enhanced message format, and the errors of both. On RS-232 every message is answered. */
record Commands(Transport transport, boolean enhanced) {

    private static final Pattern ERROR = Pattern.compile("ERR *# *(\\d{0,2})");

    static Commands begin(Transport transport, boolean enhanced) throws InstrumentException {
        // A PPC4 answers *CLS, and an RPM4 may not.
        transport.send("*CLS");
        transport.pause(Duration.ofMillis(200));
        transport.resynchronise();
        Commands commands = new Commands(transport, enhanced);
        String format = enhanced ? "1" : "0";
        // An older model has only the classic format.
        transport.ifKnown(() -> commands.send("MSGFMT? " + format, "(?:MSGFMT=)?" + format));
        return commands;
    }

    Commands within(int seconds) {
        return new Commands(transport.within(Duration.ofSeconds(seconds)), enhanced);
    }

    /** Asks for a value whose reply has no fixed length. */
    Matcher get(String name, String reply) throws InstrumentException {
        return send(transport.confirmed(), enhanced ? name + "?" : name, reply);
    }

    Matcher getOnce(String name, String reply) throws InstrumentException {
        return send(enhanced ? name + "?" : name, reply);
    }

    Matcher set(String name, String arguments, String reply) throws InstrumentException {
        return send(name + (enhanced ? " " : "=") + arguments, reply);
    }

    /** Reads an on/off value, which the classic format sends with its name. */
    boolean isOn(String name) throws InstrumentException {
        return "1".equals(getOnce(name, flag(name)).group(1));
    }

    void turn(String name, boolean on) throws InstrumentException {
        set(name, on ? "1" : "0", flag(name));
    }

    Matcher send(String command, String reply) throws InstrumentException {
        return send(transport, command, reply);
    }

    private Matcher send(Transport line, String command, String reply) throws InstrumentException {
        Pattern pattern = Pattern.compile(reply);
        try {
            return line.query(command, text -> {
                Matcher error = ERROR.matcher(text);
                if (error.matches()) {
                    throw new InstrumentException(Problem.REFUSED, Text.of("ERR# " + error.group(1)));
                }
                Matcher matcher = pattern.matcher(text);
                if (error.lookingAt() || !matcher.matches()) {
                    throw InstrumentException.garbled(text);
                }
                return Optional.of(matcher);
            });
        } catch (InstrumentException e) {
            if (e.problem() != Problem.REFUSED) {
                throw e;
            }
            // The texts differ between models, so the instrument is asked for its own.
            throw InstrumentException.refused(
                    command, Text.of(e.getMessage() + ", " + transport.query(enhanced ? "ERR?" : "ERR")));
        }
    }

    private static String flag(String name) {
        return "(?:" + name + "=)?(\\d)(?:, *\\d)?";
    }
}
