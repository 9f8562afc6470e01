package org.etalon.instrument.qrpt.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etalon.instrument.Adjustable.Coefficients;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.simulation.SimulatedSensor;
import org.etalon.instrument.simulation.TextSimulator;

/** Any model of the family, in either message format. It starts in kPa gauge and the classic format. */
final class QrptSimulator extends TextSimulator {

    private static final int FIELD_WIDTH = 17;
    private static final Pattern MESSAGE = Pattern.compile("(\\*?[A-Z]+)([12]|:[A-Z]+)?\\??(?:[= ] *(.+))?");
    private static final Map<Integer, String> ERRORS = Map.of(
            0, "OK",
            6, "Numeric argument missing or out of range",
            7, "Missing or improper command argument(s)",
            9, "Unknown command",
            53, "Not Available");

    private final SimulatedSensor sensor;
    private final String model;
    private final String firmware;
    private boolean enhanced;
    private boolean autoZero = true;
    private boolean dynamic;
    private String unitName = "kPa";
    private String mode = "G";
    private Coefficients calibration = new Coefficients(BigDecimal.ZERO, BigDecimal.ONE, "19800101");
    private BigDecimal atmosphere = SimulatedSensor.ATMOSPHERE.value();
    private int error;

    /** @param firmware {@code unpadded} does not pad readings; {@code silent} ignores *CLS, MSGFMT and SN */
    QrptSimulator(SimulatedSensor sensor, String model, String firmware) {
        super("\r\n");
        this.sensor = sensor;
        this.model = model;
        this.firmware = firmware;
    }

    @Override
    protected List<String> answer(String command) {
        if ("silent".equals(firmware) && command.matches("\\*CLS|MSGFMT.*|SN\\??")) {
            return List.of();
        }
        Matcher message = MESSAGE.matcher(command);
        try {
            return List.of(
                    message.matches() ? measure(message.group(1), Objects.toString(message.group(3), "")) : error(9));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return List.of(error(6));
        }
    }

    private String measure(String name, String argument) {
        return switch (name) {
            case "*CLS" -> "OK";
            case "VER" -> "DH INSTRUMENTS, INC " + model + " A700K/BG15K Ver2.00 ";
            case "*IDN" -> "DH INSTRUMENTS INC, " + model + " A700K/BG15K, SIM-1, Ver2.00";
            case "SN" -> "SIM-1";
            case "ERR" -> lastError();
            case "SR" -> status();
            case "PR" ->
                "unpadded".equals(firmware) && model.startsWith("PPC")
                        ? status().strip() + " " + pressure()
                        : String.format("%-3s%17s", status(), pressure());
            case "PRR", "QPRR" ->
                status().strip() + "," + pressure() + ",0.000 " + unitName + "/s,"
                        + SimulatedSensor.ATMOSPHERE.commandIn(unit()) + " " + unitName + " a"
                        + ("PPC4".equals(model) ? "," + (sensor.isVented() ? 512 : 32) + ",0.01 " + unitName : "");
            case "ARANGE" ->
                new Amount(sensor.range().upper().value().add(offset()), "Pa").commandIn(unit()) + ", " + unitName
                        + ", "
                        + ("G".equals(mode) && sensor.range().lower().value().signum() < 0 ? "N" : mode) + ", IH";
            case "ABORT" -> abort();
            default -> configure(name, argument);
        };
    }

    private String configure(String name, String argument) {
        return switch (name) {
            case "MSGFMT" -> {
                enhanced = argument.isEmpty() ? enhanced : "1".equals(argument);
                yield flag(name, enhanced);
            }
            case "UNIT" -> unit(argument);
            case "MMODE" -> {
                mode = argument.matches("[AGND]") ? argument : mode;
                yield argument.matches("[AGND]?") ? mode : error(7);
            }
            case "AUTOZERO" -> autoZero(argument);
            case "PCAL" -> calibrate(argument);
            default -> model.startsWith("PPC") ? control(name, argument) : error(9);
        };
    }

    private String control(String name, String argument) {
        return switch (name) {
            case "MODE" -> {
                dynamic = argument.isEmpty() ? dynamic : "1".equals(argument);
                yield flag(name, dynamic);
            }
            case "VENT" -> {
                if ("1".equals(argument)) {
                    sensor.vent();
                } else if ("0".equals(argument)) {
                    sensor.hold();
                }
                yield flag(name, sensor.isVented());
            }
            case "PS", "PSF", "PSS" -> {
                BigDecimal pascals =
                        Amount.of(argument.split(",")[0], unit()).in("Pa").value();
                Amount target = new Amount(pascals.subtract(offset()), "Pa");
                if (!sensor.range().contains(target)) {
                    yield error(6);
                }
                sensor.control(target);
                yield argument + " " + unitName + letter();
            }
            default -> error(9);
        };
    }

    private String abort() {
        if (model.startsWith("PPC") && !sensor.isVented()) {
            sensor.hold();
        }
        return "ABORT";
    }

    private String unit(String argument) {
        if (!argument.isEmpty()) {
            Replies.Unit unit = Replies.Unit.parse(argument);
            if (Replies.UNITS.find(unit.name()).isEmpty()) {
                return error(7);
            }
            unitName = unit.name();
            mode = unit.basis() == Basis.ABSOLUTE ? "A" : "G";
        }
        return unitName + letter();
    }

    private String autoZero(String argument) {
        if (argument.startsWith("RUN")) {
            boolean absolute = "A".equals(mode);
            if (!autoZero || (absolute && !argument.contains(","))) {
                return error(autoZero ? 6 : 53);
            }
            if (absolute) {
                atmosphere = new BigDecimal(argument.split(",")[1].strip());
            }
            sensor.zero();
            return "OK";
        }
        autoZero = argument.isEmpty() ? autoZero : "1".equals(argument);
        return flag("AUTOZERO", autoZero);
    }

    private String calibrate(String argument) {
        if (!argument.isEmpty()) {
            String[] fields = argument.split(", *");
            calibration = new Coefficients(new BigDecimal(fields[0]), new BigDecimal(fields[1]), fields[2]);
        }
        return String.format(
                        Locale.ROOT,
                        " %.2f Pa, %.6f, %s",
                        calibration.adder(),
                        calibration.multiplier(),
                        calibration.date())
                + (model.startsWith("PPC") ? ", 0" : "");
    }

    private String pressure() {
        BigDecimal raw = sensor.indication(unit());
        BigDecimal corrected = raw.add(new Amount(offset(), "Pa").in(unit()).value())
                .multiply(calibration.multiplier())
                .add(new Amount(calibration.adder(), "Pa").in(unit()).value());
        String unit = " " + unitName + " " + letter();
        String number = corrected.setScale(raw.scale(), RoundingMode.HALF_EVEN).toPlainString();
        int decimals = raw.scale() - Math.max(0, number.length() + unit.length() - FIELD_WIDTH);
        return corrected.setScale(Math.max(0, decimals), RoundingMode.HALF_EVEN).toPlainString() + unit;
    }

    private String status() {
        return switch (sensor.status()) {
            case READY -> "R ";
            case NOT_READY -> "NR";
            case OVER_RANGE -> "OP";
            case FAULT -> "ER";
        };
    }

    private BigDecimal offset() {
        return "A".equals(mode) ? atmosphere : BigDecimal.ZERO;
    }

    private String unit() {
        return Replies.UNITS.find(unitName).orElseThrow();
    }

    private String letter() {
        return "N".equals(mode) ? "g" : mode.toLowerCase(Locale.ROOT);
    }

    private String flag(String name, boolean on) {
        return (enhanced ? "" : name + "=") + (on ? 1 : 0);
    }

    private String error(int code) {
        error = code;
        return String.format("ERR#%2d", code);
    }

    private String lastError() {
        String text = ERRORS.getOrDefault(error, "");
        error = 0;
        return text;
    }
}
