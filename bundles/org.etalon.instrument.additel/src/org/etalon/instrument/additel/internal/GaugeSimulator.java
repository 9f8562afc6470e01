package org.etalon.instrument.additel.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etalon.instrument.simulation.SimulatedSensor;
import org.etalon.instrument.simulation.TextSimulator;

/** A gauge in kPa. Its replies end with NUL. */
final class GaugeSimulator extends TextSimulator {

    private static final Pattern REQUEST = Pattern.compile("(\\d{1,3}):([RW]):(\\w+)(?::.*)?");

    private final SimulatedSensor sensor;
    private final int address;
    private final String refusal;

    GaugeSimulator(SimulatedSensor sensor, int address, String model) {
        super("\0");
        this.sensor = sensor;
        this.address = address;
        refusal = Gauge.MODELS.keySet().stream()
                .filter(code -> model.equals(Gauge.MODELS.get(code)))
                .findFirst()
                .orElseThrow();
    }

    @Override
    protected List<String> answer(String command) {
        Matcher request = REQUEST.matcher(command);
        int to = request.matches() ? Integer.parseInt(request.group(1)) : 0;
        if (to != address && to != AdditelDriver.ANY_ADDRESS) {
            return List.of();
        }
        String name = request.group(3);
        String reply = switch (request.group(2) + ":" + name) {
            case "R:MRMD" -> "F:MRMD: " + sensor.indication("kPa").toPlainString() + ":KPA";
            case "R:OCODE" -> "F:OCODE:SIM-3";
            case "R:OVER" -> "F:OVER:V1.00";
            case "R:OMODEL" -> "E:OMODEL:" + refusal;
            case "W:OZERO" -> {
                sensor.zero();
                yield "F:OZERO:OK";
            }
            default -> "E:" + name + ":1018";
        };
        return List.of(String.format(Locale.ROOT, "%03d:%s", address, reply));
    }
}
