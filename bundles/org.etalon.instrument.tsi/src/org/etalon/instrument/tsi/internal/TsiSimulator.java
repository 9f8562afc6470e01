package org.etalon.instrument.tsi.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etalon.instrument.Kind;
import org.etalon.instrument.simulation.SimulatedBench;
import org.etalon.instrument.simulation.SimulatedSensor;
import org.etalon.instrument.simulation.TextSimulator;

/** A meter that sends its data in ASCII. The gas is at standard conditions, so both flows agree. */
final class TsiSimulator extends TextSimulator {

    private static final Pattern DATA = Pattern.compile("D([A-Z])([Fx])([Tx])([Px])(\\d{4})");
    private static final int MOST_SAMPLES = 1000;

    private final SimulatedBench bench;
    private final String model;

    TsiSimulator(SimulatedBench bench, String model) {
        super("\r\n");
        this.bench = bench;
        this.model = model;
    }

    @Override
    protected List<String> answer(String command) {
        Matcher data = DATA.matcher(command);
        if (data.matches()) {
            return data(data);
        }
        return switch (command) {
            case "MN" -> value(model);
            case "SN" -> value("SIM-5");
            case "REV" -> value("1.0");
            default -> List.of(command.matches("SU[SV]|C[BE]T|SSR\\d{4}|SG\\d|\\?") ? "OK" : "ERR1");
        };
    }

    /** Drivers in use allow for a value with and without an OK before it. */
    private List<String> value(String text) {
        return "4040".equals(model) ? List.of("OK", text) : List.of(text);
    }

    private List<String> data(Matcher request) {
        int count = Integer.parseInt(request.group(5));
        if (count < 1 || count > MOST_SAMPLES) {
            return List.of("ERR2");
        }
        List<String> samples =
                Stream.generate(() -> sample(request)).limit(count).toList();
        return switch (request.group(1)) {
            case "A" -> List.of("OK", String.join(",", samples));
            case "C" -> Stream.concat(Stream.of("OK"), samples.stream()).toList();
            default -> List.of("ERR3");
        };
    }

    private String sample(Matcher request) {
        List<BigDecimal> values = List.of(
                bench.sensor(Kind.FLOW).indication("L/min"),
                bench.sensor(Kind.TEMPERATURE).indication("°C"),
                SimulatedSensor.ATMOSPHERE.in("kPa").value());
        return IntStream.range(0, values.size())
                .filter(i -> !"x".equals(request.group(i + 2)))
                .mapToObj(i -> values.get(i)
                        .setScale(i == 0 && "4140".equals(model) ? 3 : 2, RoundingMode.HALF_EVEN)
                        .toPlainString())
                .collect(Collectors.joining(","));
    }
}
