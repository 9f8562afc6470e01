package org.etalon.calibration.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.etalon.calibration.Plan;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;

/**
 * Finds each reading's series. One that states its series keeps it. Readings that state none and are in measuring
 * order are numbered stroke by stroke, so that a gap stays in its own cycle. In any other order, the n-th reading of a
 * point and stroke belongs to the n-th cycle.
 */
public final class SeriesNumbers {

    /** The highest number that a series may have. */
    public static final int MOST = 10_000;

    private record Visit(BigDecimal point, Stroke stroke) {}

    private record Pass(Visit visit, int series) {}

    private final Plan plan;
    private final List<Reading> readings;
    private final Map<Visit, Integer> counts = new HashMap<>();
    /** One object for each point, however many readings it has. */
    private final Map<BigDecimal, BigDecimal> points = new HashMap<>();

    private final Map<Reading, Integer> numbers = new IdentityHashMap<>();
    private final List<NumberedReading> all = new ArrayList<>();
    private final Set<BigDecimal> unpairable = new TreeSet<>();

    public SeriesNumbers(Plan plan, List<Reading> recorded) {
        this.plan = plan;
        this.readings =
                recorded.stream().filter(reading -> reading.getPoint() != null).toList();
        for (Reading reading : readings) {
            counts.merge(visit(reading), 1, Integer::sum);
            if (reading.getSeries() > 0) {
                numbers.put(reading, reading.getSeries());
            }
        }
        if (plan.strokes() && numbers.isEmpty() && !numberByStrokes()) {
            findUnpairable();
        }
        numberByPosition();
        Map<Pass, Integer> repeats = new HashMap<>();
        for (int position = 0; position < recorded.size(); position++) {
            Reading reading = recorded.get(position);
            Integer series = numbers.get(reading);
            if (series != null) {
                Visit visit = visit(reading);
                int repeat = repeats.merge(new Pass(visit, series), 1, Integer::sum) - 1;
                all.add(new NumberedReading(reading, position, visit.point(), visit.stroke(), series, repeat));
            }
        }
    }

    /** Those that have a point, in the record's order. */
    public List<NumberedReading> all() {
        return all;
    }

    /** The points at which a reading is missing, and nothing says of which cycle. */
    Set<BigDecimal> unpairable() {
        return unpairable;
    }

    private Visit visit(Reading reading) {
        boolean bySeries = reading.getStroke() == Stroke.NONE && reading.getSeries() > 0;
        return new Visit(
                points.computeIfAbsent(reading.getPoint(), Plan::canonical),
                bySeries ? plan.strokeOf(reading.getSeries()) : reading.getStroke());
    }

    private boolean numberByStrokes() {
        List<List<Reading>> strokes = strokes();
        List<Stroke> directions =
                strokes.stream().map(stroke -> stroke.getFirst().getStroke()).toList();
        // In any other order there are more apparent strokes than any point has visits.
        if (directions.contains(Stroke.NONE)
                || Stream.of(Stroke.UP, Stroke.DOWN)
                        .anyMatch(way ->
                                Collections.frequency(directions, way) != Math.ceilDiv(most(way), plan.repeats()))) {
            return false;
        }
        // A table may also list all the rising strokes first, or start each cycle from the top.
        boolean inTurn = directions.indexOf(Stroke.DOWN) < directions.lastIndexOf(Stroke.UP)
                && directions.getFirst() == Stroke.UP;
        Map<Stroke, Integer> last = new EnumMap<>(Stroke.class);
        int number = 0;
        for (List<Reading> stroke : strokes) {
            Stroke way = stroke.getFirst().getStroke();
            number = next(inTurn ? number : last.getOrDefault(way, 0), way);
            last.put(way, number);
            for (Reading reading : stroke) {
                numbers.put(reading, number);
            }
        }
        return true;
    }

    /** A stroke ends where the direction changes, the points turn back, or a point has had all its repeats. */
    private List<List<Reading>> strokes() {
        List<List<Reading>> strokes = new ArrayList<>();
        int direction = 0;
        int repeats = 0;
        for (Reading reading : readings) {
            Reading before = strokes.isEmpty() ? null : strokes.getLast().getLast();
            int move = before == null ? 0 : reading.getPoint().compareTo(before.getPoint());
            if (before == null
                    || before.getStroke() != reading.getStroke()
                    || move * direction < 0
                    || (move == 0 && repeats == plan.repeats())) {
                strokes.add(new ArrayList<>());
                direction = 0;
                repeats = 0;
            } else if (move != 0) {
                direction = move;
                repeats = 0;
            }
            repeats++;
            strokes.getLast().add(reading);
        }
        return strokes;
    }

    private void numberByPosition() {
        Map<Pass, Integer> taken = new HashMap<>();
        numbers.forEach((reading, series) -> taken.merge(new Pass(visit(reading), series), 1, Integer::sum));
        Map<Visit, Integer> current = new HashMap<>();
        for (Reading reading : readings) {
            if (!numbers.containsKey(reading)) {
                Visit visit = visit(reading);
                int number = current.computeIfAbsent(visit, first -> next(0, first.stroke()));
                while (taken.getOrDefault(new Pass(visit, number), 0) >= plan.repeats()) {
                    number = next(number, visit.stroke());
                }
                current.put(visit, number);
                taken.merge(new Pass(visit, number), 1, Integer::sum);
                numbers.put(reading, number);
            }
        }
    }

    private int next(int after, Stroke stroke) {
        int number = after + 1;
        while (plan.strokes() && stroke != Stroke.NONE && plan.strokeOf(number) != stroke) {
            number++;
        }
        return number;
    }

    private void findUnpairable() {
        if (plan.series().stream()
                .anyMatch(pass -> pass.points().size() < plan.points().size())) {
            return;
        }
        int mostUp = most(Stroke.UP);
        int mostDown = most(Stroke.DOWN);
        for (Visit visit : counts.keySet()) {
            int up = counts.getOrDefault(new Visit(visit.point(), Stroke.UP), 0);
            int down = counts.getOrDefault(new Visit(visit.point(), Stroke.DOWN), 0);
            if (up > 0 && down > 0 && up != down && (up < mostUp || down < mostDown)) {
                unpairable.add(visit.point());
            }
        }
    }

    private int most(Stroke stroke) {
        return counts.entrySet().stream()
                .filter(count -> count.getKey().stroke() == stroke)
                .mapToInt(Map.Entry::getValue)
                .max()
                .orElse(0);
    }
}
