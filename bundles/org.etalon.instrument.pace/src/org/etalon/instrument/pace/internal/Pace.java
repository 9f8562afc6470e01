package org.etalon.instrument.pace.internal;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etalon.base.Text;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Controller;
import org.etalon.instrument.Identity;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.Interval;
import org.etalon.instrument.Transport;
import org.etalon.instrument.Zeroable;

/** One control module. Set commands get no reply, so each is followed by a look at the error queue and read back. */
final class Pace implements Controller, Zeroable {

    static final String VENT = ":SOUR:PRES:LEV:IMM:AMPL:VENT";
    private static final String ZERO = ":CAL:PRES:ZERO:AUTO";
    static final String OUTPUT = ":OUTP:STAT";
    private static final String SENSE_RANGE = ":SENS:PRES:RANG";
    private static final String BAROMETER = "BAROMETER";
    private static final String NUMBER = "(" + Amount.NUMBER + ")";
    private static final Pattern IDENTITY = Pattern.compile("\\*IDN ([^,]*),([^,]*),([^,]*),(.*)");
    private static final Pattern ERROR = Pattern.compile(":SYST:ERR (-?\\d{1,4}), *\"?([^\"]*)\"?");
    private static final Pattern RANGE = Pattern.compile("(\\d+\\.?\\d*) *([A-Za-z]+)([gad])");
    private static final int WAITING_FOR_PANEL = 3;
    private static final int ERROR_QUEUE = 5;
    private static final int ATTEMPTS = 3;
    private static final int ZERO_POLLS = 60;
    private static final double OVER_RANGE = 1.05;

    private final Transport transport;
    private final String module;
    private final Identity identity;

    Pace(Transport transport, String module) throws InstrumentException {
        this.transport = transport;
        this.module = module;
        Matcher reply = transport.match("*IDN?", IDENTITY);
        identity = new Identity(reply.group(1), reply.group(2), reply.group(3), reply.group(4));
    }

    @Override
    public Identity identity() {
        return identity;
    }

    @Override
    public Indication read() throws InstrumentException {
        boolean controlling = state(OUTPUT) == 1;
        boolean venting = !controlling && state(VENT) == 1;
        Matcher reply = get(":SENS:PRES:INL", NUMBER + ", *([01])");
        Amount pressure = Amount.of(reply.group(1), unit());
        String range = rangeName(SENSE_RANGE);
        Optional<FullScale> scale = fullScale(range);
        Status status = venting || (controlling && "0".equals(reply.group(2))) ? Status.NOT_READY : Status.READY;
        if (scale.isPresent()
                && Math.abs(pressure.doubleIn("Pa"))
                        > OVER_RANGE * scale.get().upper().doubleIn("Pa")) {
            status = Status.OVER_RANGE;
        }
        Basis basis =
                scale.map(FullScale::basis).orElse(BAROMETER.equalsIgnoreCase(range) ? Basis.ABSOLUTE : Basis.UNSTATED);
        return new Indication(pressure, basis, status);
    }

    private String rangeName(String header) throws InstrumentException {
        return get(header, "\"(.*)\"").group(1);
    }

    private record FullScale(Amount upper, Basis basis) {}

    /** Reads a range's name, such as "3.50barg". Another name, such as "BAROMETER", tells nothing. */
    private static Optional<FullScale> fullScale(String range) {
        Matcher name = RANGE.matcher(range);
        if (!name.matches()) {
            return Optional.empty();
        }
        Basis basis = switch (name.group(3)) {
            case "a" -> Basis.ABSOLUTE;
            case "g" -> Basis.GAUGE;
            default -> Basis.DIFFERENTIAL;
        };
        return PaceDriver.UNITS
                .find(name.group(2).toUpperCase(Locale.ROOT))
                .map(unit -> new FullScale(Amount.of(name.group(1), unit), basis));
    }

    @Override
    public Optional<Interval> range() throws InstrumentException {
        return fullScale(rangeName(SENSE_RANGE)).map(scale -> {
            BigDecimal vacuum =
                    scale.upper().in("bar").value().min(BigDecimal.ONE).negate();
            return new Interval(
                    new Amount(scale.basis() == Basis.ABSOLUTE ? BigDecimal.ZERO : vacuum, "bar"), scale.upper());
        });
    }

    @Override
    public void control(Amount target) throws InstrumentException {
        String sensed = rangeName(SENSE_RANGE);
        String controlled = rangeName(":SOUR:PRES:RANG");
        if (!sensed.equalsIgnoreCase(controlled)) {
            throw new InstrumentException(
                    Problem.UNUSABLE, PaceDriver.MESSAGES.text("ranges.differ", sensed, controlled));
        }
        String value = target.commandIn(unit());
        // "Vent finished" would otherwise stay set while the line is under pressure.
        set(VENT, "0");
        if (state(VENT) == WAITING_FOR_PANEL) {
            throw new InstrumentException(Problem.UNUSABLE, PaceDriver.MESSAGES.text("vent.panel"));
        }
        set(":SOUR:PRES:SLEW:OVER", "0");
        double sent = Double.parseDouble(value);
        // The instrument keeps single precision and prints seven decimals.
        ensure(":SOUR:PRES", value, 1e-6 * Math.abs(sent) + 1e-7);
        ensure(OUTPUT, "1", 0);
    }

    @Override
    public void hold() throws InstrumentException {
        ensure(OUTPUT, "0", 0);
    }

    @Override
    public void vent() throws InstrumentException {
        try {
            // The manual does not say that venting turns the controller off.
            if (state(OUTPUT) == 1) {
                hold();
            }
            set(VENT, "1");
            for (int attempt = 1; state(VENT) == 0; attempt++) {
                confirm(VENT + " 1", attempt < ATTEMPTS);
                set(VENT, "1");
            }
        } catch (InstrumentException e) {
            transport.sendBlind(ventCommands(module));
            throw e;
        }
    }

    static List<String> ventCommands(String module) {
        return List.of(addressed(OUTPUT, module) + " 0", addressed(VENT, module) + " 1");
    }

    @Override
    public boolean isVented() throws InstrumentException {
        return state(VENT) == 2 && state(OUTPUT) == 0;
    }

    @Override
    public void zero() throws InstrumentException {
        set(ZERO, "1");
        for (int poll = 0; state(ZERO) != 0; poll++) {
            confirm(ZERO + " 1", poll < ZERO_POLLS);
            transport.pause(Duration.ofSeconds(1));
        }
    }

    private String unit() throws InstrumentException {
        return PaceDriver.UNITS.unit(get(":UNIT:PRES", "(\\S+)").group(1));
    }

    private int state(String header) throws InstrumentException {
        return Integer.parseInt(get(transport, header, "(\\d)").group(1));
    }

    /** A number, MBAR and "3.50barg" all make sense with a byte missing. */
    private Matcher get(String header, String value) throws InstrumentException {
        return get(transport.confirmed(), header, value);
    }

    /** A reply starts with its header in full, which may be longer than the one sent. */
    private Matcher get(Transport line, String header, String value) throws InstrumentException {
        String echo = header.replaceFirst("^(:[A-Z]+)", "$1\\\\d?") + "(?::LEV:IMM:AMPL)? +";
        return line.match(addressed(header, module) + "?", Pattern.compile(echo + value));
    }

    /** A command that was lost on the way leaves no error, so a value is sent until it reads back. */
    private void ensure(String header, String value, double tolerance) throws InstrumentException {
        for (int attempt = 1; ; attempt++) {
            set(header, value);
            if (Math.abs(Double.parseDouble(get(header, NUMBER).group(1)) - Double.parseDouble(value)) <= tolerance) {
                return;
            }
            confirm(header + " " + value, attempt < ATTEMPTS);
        }
    }

    private void set(String header, String value) throws InstrumentException {
        for (int old = 0; old < ERROR_QUEUE && nextError().isPresent(); old++) {
            // An error that is already queued is not this command's.
        }
        String command = addressed(header, module) + " " + value;
        transport.send(command);
        Optional<String> error = nextError();
        if (error.isPresent()) {
            throw InstrumentException.refused(command, Text.of(error.get()));
        }
    }

    private Optional<String> nextError() throws InstrumentException {
        Matcher error = transport.match(":SYST:ERR?", ERROR);
        return "0".equals(error.group(1)) ? Optional.empty() : Optional.of(error.group(1) + ", " + error.group(2));
    }

    private static String addressed(String header, String module) {
        return header.replaceFirst("^(:[A-Z]+)", "$1" + module);
    }

    private static void confirm(String command, boolean done) throws InstrumentException {
        if (!done) {
            throw InstrumentException.refused(command, PaceDriver.MESSAGES.text("ignored"));
        }
    }
}
