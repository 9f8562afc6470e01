package org.etalon.readings;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etalon.calibration.Plan;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;

/** What an item's plan says about a table's readings: their points, the numbers of their series and their order. */
final class Passes {
    /** The most series that a record can tell apart. */
    static final int MOST = 10_000;

    /** A value within this share of a point was taken at that point. */
    private static final BigDecimal NEAR = new BigDecimal("0.01");

    private static final Pattern NUMBER = Pattern.compile("(?i)(?:M|第)? ?(\\d{1,5})(?:\\.0+)?(?:次|个?循环)?");

    private final Plan plan;
    private final NavigableSet<BigDecimal> planned;
    private final NavigableSet<BigDecimal> met = new TreeSet<>();
    private final BigDecimal floor;
    private final Map<Stroke, List<Integer>> numbers = new EnumMap<>(Stroke.class);
    private int numbered;

    Passes(Plan plan) {
        this.plan = plan;
        this.planned = new TreeSet<>(plan.points());
        // A relative tolerance is nothing at zero, so points near zero use that of a tenth of the largest point.
        this.floor = plan.points().stream()
                .map(BigDecimal::abs)
                .max(Comparator.naturalOrder())
                .orElse(BigDecimal.ZERO)
                .movePointLeft(1);
    }

    /** The number of a series or a cycle, such as 3 or M3. */
    static int number(String text) {
        Matcher number = NUMBER.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
        int value = number.matches() ? Integer.parseInt(number.group(1)) : 0;
        if (value < 1 || value > MOST) {
            throw Problems.of("series.invalid", Problems.quoted(text), MOST);
        }
        return value;
    }

    Stroke strokeOf(int series) {
        return plan.strokeOf(series);
    }

    /** The series that has a stroke in a cycle, counted from 1; 0 if there cannot be so many. */
    int series(int cycle, Stroke stroke) {
        if (stroke == Stroke.NONE) {
            return cycle;
        }
        List<Integer> own = numbers.computeIfAbsent(stroke, key -> new ArrayList<>());
        while (own.size() < cycle && numbered < MOST) {
            numbered++;
            numbers.computeIfAbsent(plan.strokeOf(numbered), key -> new ArrayList<>())
                    .add(numbered);
        }
        return cycle <= own.size() ? own.get(cycle - 1) : 0;
    }

    /** Whether the rising stroke goes to lower values, as it does on a vacuum gauge. */
    boolean risesDownwards() {
        return plan.series().stream()
                .filter(pass -> pass.stroke() == Stroke.UP && pass.points().size() > 1)
                .limit(1)
                .anyMatch(
                        pass -> pass.points().getFirst().compareTo(pass.points().getLast()) > 0);
    }

    /** The planned point that a value was set to; empty if it is near none. */
    Optional<BigDecimal> plannedNear(BigDecimal value) {
        return near(value, planned);
    }

    /** The point of a value in a table without points: a planned one, or else the first value that was met there. */
    BigDecimal pointOf(BigDecimal value) {
        return plannedNear(value).or(() -> near(value, met)).orElseGet(() -> {
            met.add(value);
            return value;
        });
    }

    private Optional<BigDecimal> near(BigDecimal value, NavigableSet<BigDecimal> points) {
        return Stream.concat(Stream.ofNullable(points.floor(value)), Stream.ofNullable(points.ceiling(value)))
                .filter(point -> point.subtract(value)
                                .abs()
                                .compareTo(point.abs().max(floor).multiply(NEAR))
                        <= 0)
                .min(Comparator.comparing(point -> point.subtract(value).abs()));
    }

    /** Numbers a form's readings by their places in it, blank ones counted, and sorts them as they are measured. */
    void arrange(List<Reading> readings) {
        Plan.place(readings.stream().filter(reading -> reading.getSeries() == 0).toList())
                .forEach((slot, reading) -> {
                    int series = series(slot.index() / Math.max(1, plan.repeats()) + 1, slot.stroke());
                    if (series == 0) {
                        throw Problems.of("series.many", MOST);
                    }
                    reading.setSeries(series);
                });
        Stroke towardsHigher = risesDownwards() ? Stroke.DOWN : Stroke.UP;
        readings.sort(Comparator.comparingInt(Reading::getSeries)
                .thenComparing(reading -> reading.getStroke() == towardsHigher
                        ? reading.getPoint()
                        : reading.getPoint().negate()));
    }
}
