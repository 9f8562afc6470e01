package org.etalon.instrument.pace.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.Interval;
import org.etalon.instrument.simulation.SimulatedSensor;
import org.etalon.instrument.simulation.TextSimulator;

/** A PACE5000 with a gauge module and a barometer, in mbar. */
final class PaceSimulator extends TextSimulator {

    private static final String VENT = Pace.VENT;
    private static final String BAROMETER = "\"BAROMETER\"";
    private static final int ERROR_QUEUE = 5;

    private final SimulatedSensor sensor;
    private final Deque<String> errors = new ArrayDeque<>();
    private final boolean oldFirmware;

    /** Values that are kept and change nothing: the simulated line never overshoots. */
    private final Map<String, String> kept = new HashMap<>(Map.of(
            ":SOUR:PRES:SLEW",
            "100.0000000",
            ":SOUR:PRES:SLEW:MODE",
            "MAX",
            ":SOUR:PRES:SLEW:OVER",
            "0",
            ":SOUR:PRES:INL",
            "0.0100000",
            ":SOUR:PRES:INL:TIME",
            "2"));

    private boolean sensesBarometer;
    private String unitName = "MBAR";
    private Amount target = Amount.of("0", "Pa");
    private boolean controlling;
    private boolean venting;

    PaceSimulator(SimulatedSensor sensor, String terminator, boolean oldFirmware) {
        super(terminator);
        this.sensor = sensor;
        this.oldFirmware = oldFirmware;
    }

    /** Commands may be chained with semicolons, and their replies then are too. */
    @Override
    protected List<String> answer(String line) {
        String replies = Stream.of(line.split(";"))
                .map(String::strip)
                .filter(command -> !command.isEmpty())
                .map(this::obey)
                .flatMap(Optional::stream)
                .collect(Collectors.joining(";"));
        return replies.isEmpty() ? List.of() : List.of(replies);
    }

    private Optional<String> obey(String command) {
        String[] parts = command.split(" +", 2);
        String header = shortForm(parts[0].replace("?", ""));
        try {
            if (parts[0].endsWith("?")) {
                return Optional.of(
                        (":SOUR:PRES".equals(header) ? header + ":LEV:IMM:AMPL" : header) + " " + get(header));
            }
            set(header, parts.length == 2 ? parts[1].toUpperCase(Locale.ROOT) : "");
        } catch (NumberFormatException e) {
            fail("-104,\"Data type error\"");
        } catch (UnsupportedOperationException e) {
            fail("-113,\"Undefined header\"");
        }
        return Optional.empty();
    }

    /** SCPI shortens a keyword to four letters, or to three before a vowel. Nodes that may be left out are. */
    private static String shortForm(String header) {
        if (header.startsWith("*")) {
            return header.toUpperCase(Locale.ROOT);
        }
        return Stream.of(header.toUpperCase(Locale.ROOT).split(":"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.replaceFirst("[12]$", ""))
                .map(word -> ":"
                        + (word.length() <= 4 ? word : word.substring(0, "AEIOU".indexOf(word.charAt(3)) < 0 ? 4 : 3)))
                .collect(Collectors.joining())
                .replaceFirst("^:SOUR(?::PRES)?(?::LEV)?(?::IMM)?(?::AMPL)?", ":SOUR:PRES")
                .replace(":SOUR:PRES:VENT", VENT)
                .replace(":OVER:STAT", ":OVER")
                .replaceFirst("^:OUTP$", ":OUTP:STAT");
    }

    private String get(String header) {
        return switch (header) {
            case "*IDN" ->
                oldFirmware
                        ? "GE Druck,Pace5000 User Interface,SIM-2,02.00.07"
                        : "GE Druck,PACE5000,SIM-2,DK0367  v03.02.11";
            case ":SENS:PRES" -> pressure();
            case ":SENS:PRES:INL" -> pressure() + ", " + (controlling && sensor.status() == Status.READY ? 1 : 0);
            case ":SOUR:PRES" -> String.format(Locale.ROOT, "%.7f", target.doubleIn(unit()));
            case ":SOUR:PRES:RANG" -> rangeName();
            case ":SENS:PRES:RANG" -> sensesBarometer ? BAROMETER : rangeName();
            case ":INST:CAT" -> rangeName() + "," + BAROMETER;
            case ":SENS:PRES:BAR" -> barometer();
            case ":OUTP:STAT" -> controlling ? "1" : "0";
            case VENT -> ventState();
            case ":UNIT:PRES" -> unitName;
            case ":CAL:PRES:ZERO:AUTO" -> "0";
            case ":SYST:ERR" -> errors.isEmpty() ? "0, No error" : errors.removeFirst();
            default -> kept(header);
        };
    }

    private void set(String header, String value) {
        boolean on = "1".equals(value) || "ON".equals(value);
        switch (header) {
            case ":SOUR:PRES" -> aim(Amount.of(value, unit()));
            case ":OUTP:STAT" -> output(on);
            case VENT -> {
                if (on) {
                    controlling = false;
                    sensor.vent();
                }
                venting = on;
            }
            case ":UNIT:PRES" ->
                PaceDriver.UNITS
                        .find(value)
                        .ifPresentOrElse(known -> unitName = value, () -> fail("-224,\"Illegal parameter value\""));
            case ":CAL:PRES:ZERO:AUTO" -> sensor.zero();
            case "*CLS" -> errors.clear();
            case ":SENS:PRES:RANG" -> {
                if (BAROMETER.equals(value) || rangeName().equalsIgnoreCase(value)) {
                    sensesBarometer = BAROMETER.equals(value);
                } else {
                    fail("-224,\"Illegal parameter value\"");
                }
            }
            case ":LOC", ":GTL" -> {
                // There is no keypad.
            }
            default -> kept.replace(header, kept(header), value);
        }
    }

    private String kept(String header) {
        return Optional.ofNullable(kept.get(header)).orElseThrow(() -> new UnsupportedOperationException(header));
    }

    private String rangeName() {
        return "\"" + fullScale().commandIn("mbar") + "mbarg\"";
    }

    private String barometer() {
        return String.format(Locale.ROOT, "%.7f", SimulatedSensor.ATMOSPHERE.doubleIn(unit()));
    }

    private void aim(Amount value) {
        if (!sensor.range().contains(value)) {
            fail("-222,\"Data out of range; Parameter 1\"");
            return;
        }
        target = value;
        if (controlling) {
            sensor.control(target);
        }
    }

    private void output(boolean on) {
        if (on) {
            sensor.control(target);
        } else if (controlling) {
            sensor.hold();
        }
        controlling = on;
    }

    private String ventState() {
        if (!venting) {
            return "0";
        }
        return sensor.isVented() ? "2" : "1";
    }

    private Amount fullScale() {
        Interval range = sensor.range();
        return new Amount(
                range.upper().value().max(range.lower().value().negate()),
                range.upper().unit());
    }

    /** The protocol has no flag for over range: the value shows it. */
    private String pressure() {
        if (sensesBarometer) {
            return barometer();
        }
        return sensor.status() == Status.OVER_RANGE
                ? String.format(Locale.ROOT, "%.7f", 1.1 * fullScale().doubleIn(unit()))
                : sensor.indication(unit()).toPlainString();
    }

    private String unit() {
        return PaceDriver.UNITS.find(unitName).orElseThrow();
    }

    private void fail(String error) {
        if (errors.size() < ERROR_QUEUE) {
            errors.add(error);
        }
    }
}
