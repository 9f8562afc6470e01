package org.etalon.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Figure;
import org.etalon.model.calibration.CalibrationRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A result depends neither on the layout of its table nor on the units of its readings. */
@NonNullByDefault({})
class SameResultTest {
    /** Each unit with its size in the record's, bar; as powers of ten, so that the tables are exact. */
    private static final Map<String, Integer> UNITS =
            new TreeMap<>(Map.of("bar", 0, "kPa", -2, "MPa", 1, "mbar", -3, "Pa", -5, "HPA", -3));

    private record Taken(int series, BigDecimal point, BigDecimal reference, BigDecimal indication) {
        String stroke() {
            return series % 2 == 1 ? "up" : "down";
        }
    }

    static LongStream seeds() {
        return LongStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyLayoutAndUnitGivesTheSameFigures(long seed) {
        Random random = new Random(seed);
        List<Taken> taken = measure(random);
        Map<String, Double> expected = figures(listed(taken, "bar", "bar", true));
        BigDecimal top = BigDecimal.TEN;
        assertThat(expected.get("hysteresis 10 none")).isCloseTo(hysteresis(taken, top), within(1e-12));

        List<String> units = new ArrayList<>(UNITS.keySet());
        Collections.shuffle(units, random);
        List<Taken> shuffled = new ArrayList<>(taken);
        Collections.shuffle(shuffled, random);
        for (String table : List.of(
                listed(shuffled, units.get(0), units.get(1), true),
                listed(taken, units.get(2), units.get(3), false),
                withUnitColumn(shuffled, random),
                wide(taken, units.get(4), series -> "M" + series, random),
                wide(taken, units.get(5), series -> (series % 2 == 1 ? "up " : "down ") + (series + 1) / 2, random),
                wide(
                        taken,
                        units.get(0),
                        series -> "第" + (series + 1) / 2 + "次" + (series % 2 == 1 ? "正行程" : "反行程"),
                        random))) {
            Map<String, Double> actual = figures(table);
            assertThat(actual.keySet()).as(table).isEqualTo(expected.keySet());
            expected.forEach((name, value) ->
                    assertThat(actual.get(name)).as("%s in%n%s", name, table).isCloseTo(value, within(1e-11)));
        }
    }

    /** Three or four series over 0 to 10 bar, in measuring order. */
    private static List<Taken> measure(Random random) {
        List<Taken> taken = new ArrayList<>();
        int last = random.nextInt(3, 5);
        for (int series = 1; series <= last; series++) {
            for (int step = 0; step <= 10; step++) {
                BigDecimal point = BigDecimal.valueOf(series % 2 == 1 ? step : 10 - step);
                BigDecimal reference = point.add(BigDecimal.valueOf(random.nextInt(-90, 90), 5));
                taken.add(new Taken(
                        series, point, reference, reference.add(BigDecimal.valueOf(random.nextInt(-50, 50), 4))));
            }
        }
        return taken;
    }

    /** The mean over the complete cycles of the difference between the strokes' deviations. */
    private static double hysteresis(List<Taken> taken, BigDecimal point) {
        double[] deviations = taken.stream()
                .filter(one -> one.point().equals(point))
                .mapToDouble(one -> one.indication().subtract(one.reference()).doubleValue())
                .toArray();
        return IntStream.range(0, deviations.length / 2)
                .mapToDouble(cycle -> Math.abs(deviations[2 * cycle + 1] - deviations[2 * cycle]))
                .average()
                .orElseThrow();
    }

    private static String in(BigDecimal bars, String unit) {
        return bars.movePointLeft(UNITS.get(unit)).toPlainString();
    }

    private static String listed(List<Taken> taken, String ofReference, String ofIndication, boolean numbered) {
        return "point|%s|reference (%s)|indication [%s]\n"
                        .formatted(numbered ? "series" : "stroke", ofReference, ofIndication)
                + lines(
                        taken,
                        one -> Stream.of(
                                one.point(),
                                numbered ? one.series() : one.stroke(),
                                in(one.reference(), ofReference),
                                in(one.indication(), ofIndication)));
    }

    private static String withUnitColumn(List<Taken> taken, Random random) {
        return "cycle|stroke|UUT|applied|unit\n"
                + lines(taken, one -> {
                    String unit = List.copyOf(UNITS.keySet()).get(random.nextInt(UNITS.size()));
                    return Stream.of(
                            (one.series() + 1) / 2,
                            one.stroke(),
                            in(one.indication(), unit),
                            in(one.reference(), unit),
                            unit);
                });
    }

    /** The series in any order, with the unit stated only over the points. */
    private static String wide(List<Taken> taken, String unit, IntFunction<String> heading, Random random) {
        List<Integer> order = taken.stream().map(Taken::series).distinct().collect(Collectors.toList());
        Collections.shuffle(order, random);
        return "point (" + unit + ")"
                + order.stream()
                        .map(series -> "|" + heading.apply(series) + "|")
                        .collect(Collectors.joining())
                + "\n" + "|reference|indication".repeat(order.size()) + "\n"
                + lines(
                        taken.stream().filter(one -> one.series() == 1).toList(),
                        row -> Stream.concat(
                                Stream.of(in(row.point(), unit)),
                                order.stream()
                                        .flatMap(series -> taken.stream()
                                                .filter(one -> one.series() == series
                                                        && one.point().equals(row.point())))
                                        .flatMap(one ->
                                                Stream.of(in(one.reference(), unit), in(one.indication(), unit)))));
    }

    private static String lines(List<Taken> taken, Function<Taken, Stream<?>> cells) {
        return taken.stream()
                .map(one -> cells.apply(one).map(String::valueOf).collect(Collectors.joining("|")))
                .collect(Collectors.joining("\n"));
    }

    private static Map<String, Double> figures(String table) {
        CalibrationRecord record = Tables.example("dkd-r-6-1");
        Tables.read("dkd-r-6-1", table).applyTo(record);
        Map<String, Double> figures = new TreeMap<>();
        Evaluator.evaluate(record).items().getFirst().points().forEach(at -> {
            for (Figure figure : at.figures()) {
                figures.put(figure.result().getQuantity() + " " + at.point() + " " + figure.stroke(), figure.value());
            }
        });
        return figures;
    }
}
