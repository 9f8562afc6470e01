package org.etalon.instrument.qrpt.internal;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import org.etalon.instrument.Adjustable;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Identity;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.Interval;
import org.etalon.instrument.Settings;
import org.etalon.instrument.Zeroable;

/** What all models do: measure, run AutoZero and keep calibration coefficients. */
class QrptMonitor implements Zeroable, Adjustable {

    private static final int SLOW_SECONDS = 4;
    private static final int PADDED_LENGTH = 20;

    final Commands commands;
    final Settings settings;
    private final Identity identity;
    private final String model;

    /** Picks the sensor in commands of an RPM4 or E-DWT; a controller always reads its active one. */
    private final String suffix;

    /** Whether a reply to PR has shown that this instrument pads them, so that their length can be relied on. */
    private boolean padded;

    QrptMonitor(Commands commands, Identity identity, String model, Settings settings) {
        this.commands = commands;
        this.identity = identity;
        this.model = model;
        this.settings = settings;
        suffix = model.startsWith("PPC") || settings.is("sensor", "active") ? "" : sensorNumber();
        padded = "RPM4".equals(model);
    }

    final void prepare() throws InstrumentException {
        if (!settings.is("mode", "keep")) {
            String letter = settings.text("mode").substring(0, 1).toUpperCase(Locale.ROOT);
            commands.within(SLOW_SECONDS).set("MMODE" + suffix, letter, "(?:MMODE=)?" + letter);
        }
        if (!settings.is("autozero", "keep")) {
            String flag = settings.is("autozero", "on") ? "1" : "0";
            commands.set("AUTOZERO" + suffix, flag, "(?:AUTOZERO\\d?=)?" + flag);
        }
    }

    @Override
    public Identity identity() {
        return identity;
    }

    @Override
    public Indication read() throws InstrumentException {
        Commands slow = commands.within(settings.integer("read-time"));
        Matcher reply = padded
                ? slow.getOnce("PR" + suffix, Replies.FIXED_READING)
                : slow.get("PR" + suffix, Replies.FIXED_OR_UNPADDED_READING);
        padded |= reply.group().length() == PADDED_LENGTH && reply.group().contains("  ");
        return pressure(reply);
    }

    @Override
    public Map<String, Indication> readAll() throws InstrumentException {
        Matcher reply = commands.within(settings.integer("read-time")).get("PRR" + suffix, Replies.FULL_READING);
        Indication pressure = pressure(reply);
        Map<String, Indication> all = new LinkedHashMap<>();
        all.put("pressure", pressure);
        all.put("rate", Indication.of(Amount.of(reply.group(4), unit(Replies.Unit.parse(reply.group(3))) + "/s")));
        if (reply.group(5) != null) {
            Amount barometer =
                    WaterColumns.measured(Amount.of(reply.group(5), unit(Replies.Unit.parse(reply.group(6)))));
            all.put("barometer", new Indication(barometer, Basis.ABSOLUTE, Status.READY));
        }
        return all;
    }

    private Indication pressure(Matcher reply) throws InstrumentException {
        Replies.Unit unit = Replies.Unit.parse(reply.group(3));
        return new Indication(
                WaterColumns.measured(Amount.of(reply.group(2), unit(unit))),
                unit.basis(),
                Replies.status(reply.group(1)));
    }

    private String unit(Replies.Unit unit) throws InstrumentException {
        return unit.needsTemperature() ? currentUnit() : Replies.UNITS.unit(unit.name());
    }

    private Matcher unitReply() throws InstrumentException {
        return commands.get("UNIT" + suffix, "(" + Replies.UNIT + ")(?:, *(4|20|60))?");
    }

    final String currentUnit() throws InstrumentException {
        Matcher reply = unitReply();
        Replies.Unit unit = Replies.Unit.parse(reply.group(1));
        return Replies.UNITS.unit(
                unit.name() + (unit.needsTemperature() && reply.group(2) != null ? reply.group(2) : ""));
    }

    /** The AutoRange, which belongs to the active sensor. */
    @Override
    public Optional<Interval> range() throws InstrumentException {
        if (!suffix.isEmpty()) {
            return Optional.empty();
        }
        return commands.transport().ifKnown(() -> {
            Matcher reply = commands.within(SLOW_SECONDS).get("ARANGE", "(\\d+\\.?\\d*),? *([\\w@]+), *([AGND])\\b.*");
            Amount upper = WaterColumns.measured(
                    Amount.of(reply.group(1), unit(new Replies.Unit(reply.group(2), Basis.UNSTATED))));
            BigDecimal lower = "ND".contains(reply.group(3)) ? upper.value().negate() : BigDecimal.ZERO;
            return new Interval(new Amount(lower, upper.unit()), upper);
        });
    }

    @Override
    public void zero() throws InstrumentException {
        if (isAbsolute()) {
            throw new InstrumentException(Problem.UNUSABLE, QrptDriver.MESSAGES.text("zero.absolute"));
        }
        runAutoZero("RUN");
    }

    /** The on-board barometer is no such reference: it is far less accurate than the sensor. */
    @Override
    public void zero(Amount reference) throws InstrumentException {
        if (!isAbsolute()) {
            throw new InstrumentException(Problem.UNUSABLE, QrptDriver.MESSAGES.text("zero.gauge"));
        }
        runAutoZero("RUN, " + reference.commandIn("Pa"));
    }

    private boolean isAbsolute() throws InstrumentException {
        return Replies.Unit.parse(unitReply().group(1)).basis() == Basis.ABSOLUTE;
    }

    private void runAutoZero(String arguments) throws InstrumentException {
        commands.within(SLOW_SECONDS).set("AUTOZERO" + suffix, arguments, "OK|AUTOZERO.*");
    }

    @Override
    public Coefficients coefficients() throws InstrumentException {
        return Replies.coefficients(commands.get(calibrationCommand(), Replies.COEFFICIENTS));
    }

    @Override
    public Coefficients adjust(Coefficients confirmed, Coefficients replacement) throws InstrumentException {
        double multiplier = replacement.multiplier().doubleValue();
        if (multiplier < 0.1 || multiplier > 100 || !replacement.date().matches("\\d{8}")) {
            throw QrptDriver.MESSAGES.badInput("adjust.invalid");
        }
        if (settings.is("sensor", "active")) {
            throw QrptDriver.MESSAGES.badInput("adjust.sensor");
        }
        String command = calibrationCommand();
        Matcher present = commands.get(command, Replies.COEFFICIENTS);
        if (!Replies.coefficients(present).equals(confirmed)) {
            throw new InstrumentException(
                    Problem.UNUSABLE, QrptDriver.MESSAGES.text("adjust.changed", present.group()));
        }
        // The fourth field, where there is one, marks a gauge-only calibration and is kept.
        String arguments = replacement.adder().toPlainString() + ", "
                + replacement.multiplier().toPlainString() + ", " + replacement.date()
                + (present.group(4) == null ? "" : present.group(4));
        commands.set(command, arguments, Replies.COEFFICIENTS);
        Coefficients stored = coefficients();
        if (!isRounded(stored.adder(), replacement.adder())
                || !isRounded(stored.multiplier(), replacement.multiplier())) {
            throw new InstrumentException(
                    Problem.UNUSABLE, QrptDriver.MESSAGES.text("adjust.failed", stored.adder(), stored.multiplier()));
        }
        return stored;
    }

    private static boolean isRounded(BigDecimal stored, BigDecimal sent) {
        return stored.subtract(sent).abs().compareTo(stored.ulp()) < 0;
    }

    /** The manuals of the PPC3 and PPC4 name the sensors IH and IL in the syntax, but LO in the examples. */
    private String calibrationCommand() throws InstrumentException {
        if (!model.matches("PPC[34]")) {
            return "PCAL" + (model.startsWith("PPC") ? sensorNumber() : suffix);
        }
        boolean low = settings.is("sensor", "lo");
        String command = low ? "PCAL:IL" : "PCAL:IH";
        if (commands.transport()
                .ifKnown(() -> commands.get(command, Replies.COEFFICIENTS))
                .isPresent()) {
            return command;
        }
        return low ? "PCAL:LO" : "PCAL:HI";
    }

    private String sensorNumber() {
        return settings.is("sensor", "lo") ? "2" : "1";
    }
}
