package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Text;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationPackage;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.evidence.ReadingValue;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Points;

/** An item's readings, vetted, and sorted into points and series. */
final class ItemReadings {

    private record Place(Stroke stroke, int series, int repeat) {}

    private final Item item;
    private final Plan plan;
    private final Map<BigDecimal, List<NumberedReading>> complete;
    private final Set<Reading> paired = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<BigDecimal> unpairable;
    private final Map<Optional<BigDecimal>, BigDecimal> levels = new HashMap<>();
    private boolean sound = true;

    ItemReadings(Item item, Plan plan, Text name, List<Reading> readings, Findings findings) {
        this.item = item;
        this.plan = plan;
        this.complete = item instanceof Points step && !step.isStrokes() ? new LinkedHashMap<>() : new TreeMap<>();
        for (int position = 0; position < readings.size(); position++) {
            Reading reading = readings.get(position);
            Optional<String> fault = fault(reading);
            if (fault.isPresent()) {
                Text where = Names.of(reading, position, name);
                findings.refuse(MESSAGES.text(fault.get(), where, reading.getSeries(), SeriesNumbers.MOST), reading);
                sound = false;
            }
        }
        SeriesNumbers numbers = new SeriesNumbers(plan, sound ? readings : List.of());
        this.unpairable = isSwitch() ? Set.of() : numbers.unpairable();
        for (NumberedReading numbered : numbers.all()) {
            Reading reading = numbered.reading();
            List<NumberedReading> there = complete.computeIfAbsent(numbered.point(), point -> new ArrayList<>());
            if (isComplete(numbered)) {
                there.add(numbered);
            } else if (!numbered.isBlank()) {
                findings.warn(MESSAGES.text("reading.half", Names.of(reading, numbered.position(), name)), reading);
            }
        }
        complete.values().removeIf(List::isEmpty);
        complete.forEach(this::pair);
    }

    /** False if a reading was refused; results from the others would mislead. */
    boolean sound() {
        return sound;
    }

    /** The points that have a complete reading. */
    List<BigDecimal> points() {
        return List.copyOf(complete.keySet());
    }

    /** The complete readings at a point, series by series. */
    List<NumberedReading> at(BigDecimal point) {
        return complete.getOrDefault(point, List.of());
    }

    List<NumberedReading> all() {
        return complete.values().stream().flatMap(List::stream).toList();
    }

    /** The mean reference at a point, or with null of all the readings; for a timed series, the mean indication. */
    BigDecimal level(@Nullable BigDecimal point) {
        return levels.computeIfAbsent(Optional.<BigDecimal>ofNullable(point), key -> {
            List<NumberedReading> some = point == null ? all() : at(point);
            return some.stream()
                    .map(one -> Objects.<BigDecimal>requireNonNullElseGet(reference(one), () -> indication(one)))
                    .reduce(BigDecimal::add)
                    .map(sum -> sum.divide(BigDecimal.valueOf(some.size()), MathContext.DECIMAL128))
                    .orElse(BigDecimal.ZERO);
        });
    }

    /** Whether the other stroke of a reading's cycle is there too, so that a gap never pairs two cycles. */
    boolean isPaired(NumberedReading numbered) {
        return paired.contains(numbered.reading());
    }

    List<BigDecimal> unpairable() {
        return List.copyOf(unpairable);
    }

    /** What the standard showed. Tables give a switching value in either column, with the set value in the other. */
    @Nullable
    BigDecimal reference(NumberedReading numbered) {
        Reading reading = numbered.reading();
        boolean swapped = isSwitch()
                && reading.getIndication() != null
                && (reading.getReference() == null || reading.getReference().compareTo(numbered.point()) == 0);
        return swapped ? reading.getIndication() : reading.getReference();
    }

    /** What the device showed. A switch shows its set value. */
    BigDecimal indication(NumberedReading numbered) {
        return isSwitch() ? numbered.point() : numbered.reading().getIndication();
    }

    private boolean isSwitch() {
        return item instanceof Points step && step.isSwitching();
    }

    private boolean isComplete(NumberedReading numbered) {
        Reading reading = numbered.reading();
        return isSwitch()
                ? !numbered.isBlank()
                : reading.getIndication() != null && (reading.getReference() != null || !(item instanceof Points));
    }

    private void pair(BigDecimal point, List<NumberedReading> there) {
        there.sort(Comparator.comparingInt(NumberedReading::series).thenComparingInt(NumberedReading::repeat));
        if (!plan.strokes() || unpairable.contains(point)) {
            return;
        }
        Map<Place, Reading> places = new HashMap<>();
        there.forEach(one -> places.put(new Place(one.stroke(), one.series(), one.repeat()), one.reading()));
        places.forEach((place, up) -> {
            Reading down = places.get(new Place(Stroke.DOWN, place.series() + 1, place.repeat()));
            if (place.stroke() == Stroke.UP && down != null) {
                paired.add(up);
                paired.add(down);
            }
        });
    }

    private Optional<String> fault(Reading reading) {
        if (reading.getSeries() < 0 || reading.getSeries() > SeriesNumbers.MOST) {
            return Optional.of("reading.badSeries");
        }
        if (reading.getReference() == null && reading.getIndication() == null) {
            return Optional.empty();
        }
        if (reading.getPoint() == null) {
            return Optional.of("reading.noPoint");
        }
        return strokeFault(reading).or(() -> valueFault(reading));
    }

    private Optional<String> strokeFault(Reading reading) {
        if (reading.getStroke() == Stroke.NONE) {
            return plan.strokes() && reading.getSeries() == 0 ? Optional.of("reading.noStroke") : Optional.empty();
        }
        if (!plan.strokes()) {
            return Optional.of("reading.stroke");
        }
        boolean contrary = reading.getSeries() > 0
                && plan.strokeOf(reading.getSeries()) != reading.getStroke()
                && plan.series().stream().anyMatch(pass -> pass.number() == reading.getSeries());
        return contrary ? Optional.of("reading.contraryStroke") : Optional.empty();
    }

    private Optional<String> valueFault(Reading reading) {
        BigDecimal reference = reading.getReference();
        if (item instanceof Points step && step.isNonZeroReference() && reference != null && reference.signum() == 0) {
            return Optional.of("reading.zeroReference");
        }
        if (isSwitch()
                && reference != null
                && reading.getIndication() != null
                && new TreeSet<>(List.of(reading.getPoint(), reference, reading.getIndication())).size() == 3) {
            return Optional.of("reading.twoSwitchingValues");
        }
        if (!reading.eIsSet(CalibrationPackage.Literals.READING__VALUES)) {
            return Optional.empty();
        }
        List<String> known =
                Records.extras(item).stream().map(ExtraValue::getName).toList();
        List<String> names =
                reading.getValues().stream().map(ReadingValue::getName).toList();
        return known.containsAll(names) && new HashSet<>(names).size() == names.size()
                ? Optional.empty()
                : Optional.of("reading.unknownValue");
    }
}
