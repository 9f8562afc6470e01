package org.etalon.instrument.alicat.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.Settings;
import org.etalon.instrument.simulation.SimulatedSensor;
import org.etalon.instrument.simulation.TextSimulator;

/**
 * A meter or a controller in SLPM, which meets a command that its firmware lacks as captured devices do. The gas is at
 * standard conditions, so both flows agree.
 */
final class AlicatSimulator extends TextSimulator {

    private static final List<String> REJECTED = List.of("?");
    private static final Map<String, String> RELEASES = Map.of(
            "GP",
            "GP07R100",
            "5v12",
            "5v12.0-R22",
            "6v21",
            "6v21.0-R22",
            "7v09",
            "7v09.0-R22",
            "8v17",
            "8v17.0-R23",
            "8v30",
            "8v30.0-R23",
            "10v04",
            "10v04.0-R24",
            "10v20",
            "10v20.0-R24");

    private final SimulatedSensor sensor;
    private final String id;
    private final boolean controller;
    private final Firmware firmware;
    private final String gas;
    private final SimulatedColumns columns;
    private boolean held;

    AlicatSimulator(SimulatedSensor sensor, Settings settings) {
        super("\r");
        this.sensor = sensor;
        id = settings.text("id");
        controller = !settings.is("kind", "meter");
        firmware = new Firmware(RELEASES.get(settings.find("firmware").orElse("10v20")));
        gas = settings.find("gas").orElse("Air");
        columns = new SimulatedColumns(
                sensor,
                controller,
                settings.find("columns").filter("more-pressures"::equals).isPresent());
    }

    @Override
    protected List<String> answer(String line) {
        String upper = line.toUpperCase(Locale.ROOT);
        if (!upper.startsWith(id)) {
            return List.of();
        }
        String command = upper.substring(1).replace("$$", "");
        List<String> lines = firmware.isGp() ? answerAsGp(command, upper.contains("$$")) : inform(command);
        return lines.equals(REJECTED)
                ? lines
                : lines.stream().map(text -> id + " " + text).toList();
    }

    /** GP pads its tables with backspaces, wants $$ before a change, and ignores whatever it does not know. */
    private List<String> answerAsGp(String command, boolean prefixed) {
        if (!command.matches(prefixed ? "[VHC]|R122" : "|\\?\\?[MD]\\*|\\d+")) {
            return List.of();
        }
        List<String> lines = inform(command);
        return lines.equals(REJECTED)
                ? List.of()
                : lines.stream()
                        .map(text -> command.startsWith("??") ? text + "\b" : text)
                        .toList();
    }

    private List<String> inform(String command) {
        String fullScale = "+" + sensor.range().upper().commandIn("L/min");
        return switch (command) {
            case "" -> frame();
            case "VE" ->
                firmware.name().startsWith("8v17")
                        ? List.of()
                        : List.of("  " + firmware.name() + " Jan  9 2025,15:04:07");
            case "??M*" -> manufacturer();
            case "??D*" -> columns.table(firmware.hasFullScale());
            case "DCU 5", "DCU 4" -> unit(command.endsWith("5") ? "7 SLPM" : "7 LPM");
            case "FPF 5" -> firmware.hasFullScale() ? List.of(fullScale + " 7 SLPM") : REJECTED;
            case "FPF 4" -> firmware.hasFullScale() ? List.of(fullScale + " 7 LPM") : REJECTED;
            case "LS", "LV" -> firmware.hasLoopCommands() && controller ? control(command) : frame();
            case "V" -> {
                sensor.zero();
                yield frame();
            }
            default -> controller ? control(command) : REJECTED;
        };
    }

    private List<String> unit(String reply) {
        if (firmware.hasUnitCommand()) {
            return List.of(reply);
        }
        return firmware.isAtLeast(800) ? REJECTED : List.of("32768 21845 10922 00017");
    }

    private List<String> manufacturer() {
        String model = (controller ? "MC" : "M") + "-SIM";
        return firmware.isGp()
                ? List.of(
                        " M0 Alicat Scientific Inc.",
                        " M4 Mdl " + model,
                        " M5 Serial No. SIM-4",
                        " M8 Software " + firmware.name())
                : List.of(
                        " M00 ALICAT SCIENTIFIC",
                        " M04 Model Number " + model,
                        " M05 Serial Number SIM-4",
                        " M09 Software Revision " + firmware.name());
    }

    private List<String> control(String command) {
        if (command.matches("S *\\d{1,9}\\.?\\d{0,12}")) {
            aim(Amount.of(command.substring(1), "L/min"));
        } else if (command.matches("\\d{1,5}")) {
            Amount upper = sensor.range().upper();
            aim(Amount.of(
                    Double.toString(upper.value().doubleValue() * Integer.parseInt(command) / 64_000), upper.unit()));
        } else if (command.matches("H|HP|C")) {
            held = !"C".equals(command);
        } else {
            String setPoint = SimulatedColumns.padded(columns.setPoint());
            return switch (command) {
                case "LS" -> List.of(setPoint + " " + setPoint + " 7 SLPM");
                case "LV" -> List.of("37");
                case "R122", "W122=37" -> List.of("  122 = 37");
                default -> REJECTED;
            };
        }
        return frame();
    }

    private void aim(Amount target) {
        if (target.value().signum() == 0) {
            sensor.vent();
        } else if (sensor.range().contains(target)) {
            sensor.control(target);
        }
    }

    private List<String> frame() {
        return List.of(columns.numbers()
                + String.format("%7s", gas)
                + (sensor.status() == Status.OVER_RANGE ? " MOV" : "")
                + (held ? " HLD" : ""));
    }
}
