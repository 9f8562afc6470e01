package org.etalon.ui.calibration;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Plan.Slot;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.Origin;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;

/**
 * The places of a section's readings: those that are planned, and those that are there although they are not. It
 * knows the order of measuring, and puts a typed figure into the reading of its place.
 */
final class Sheet {

    /** One figure of one reading. */
    record Spot(Slot slot, Entry entry) {}

    private final Section section;
    private final Plan plan;
    private final List<Entry> entries;
    private final Set<TakeOver> takenOver;
    private final Map<Slot, Reading> readings;
    private final Set<Slot> slots;
    private final Map<BigDecimal, Integer> counts;

    Sheet(Section section, Set<TakeOver> takenOver) {
        this.section = section;
        this.takenOver = takenOver;
        plan = section.plan();
        entries = section.entries();
        readings = new HashMap<>(plan.placed(section.readings()));
        slots = new LinkedHashSet<>(plan.slots());
        slots.addAll(plan.placed(section.readings()).keySet());
        counts = plan.strokes() || section.isTimed() ? new TreeMap<>() : new LinkedHashMap<>();
        slots.forEach(slot -> counts.merge(slot.point(), slot.index() + 1, Math::max));
    }

    Plan plan() {
        return plan;
    }

    List<Entry> entries() {
        return entries;
    }

    Set<BigDecimal> points() {
        return counts.keySet();
    }

    List<Stroke> strokes() {
        return plan.strokes() ? List.of(Stroke.UP, Stroke.DOWN) : List.of(Stroke.NONE);
    }

    /** The numbers of the series that are planned or have readings. */
    List<Integer> series() {
        return slots.stream().map(plan::number).distinct().sorted().toList();
    }

    /** How many readings of each stroke a point has room for. */
    int count(BigDecimal point) {
        return counts.getOrDefault(point, 0);
    }

    /** Whether a reading is planned or present there. */
    boolean has(Slot slot) {
        return slots.contains(slot);
    }

    @Nullable
    Reading reading(Slot slot) {
        return readings.get(slot);
    }

    @Nullable
    BigDecimal get(Spot spot) {
        Reading reading = reading(spot.slot());
        return reading == null ? null : spot.entry().of(reading);
    }

    /** Sets a figure, or with null clears it. Empty readings hold the places before it, and go when none is needed. */
    void set(Spot spot, @Nullable BigDecimal value) {
        if (Objects.equals(value, get(spot))) {
            return;
        }
        Slot slot = spot.slot();
        IntStream.rangeClosed(0, slot.index())
                .mapToObj(index -> new Slot(slot.point(), slot.stroke(), index))
                .filter(earlier -> plan.number(earlier) == plan.number(slot))
                .forEach(earlier -> readings.computeIfAbsent(earlier, this::addReading));
        Reading reading = readings.get(slot);
        type(reading, () -> {
            spot.entry().set(reading, value, false);
            if (spot.entry() == Entry.Main.INDICATION) {
                takeOver(reading);
            }
        });
        dropEmpty(slot);
    }

    private Reading addReading(Slot slot) {
        Reading empty = CalibrationFactory.eINSTANCE.createReading();
        empty.setPoint(slot.point());
        empty.setStroke(slot.stroke());
        empty.setSeries(section.isTimed() ? 0 : plan.number(slot));
        section.madeMeasurement().getReadings().add(empty);
        return empty;
    }

    /** What was taken over follows the indication, and goes with it. What was typed stays. */
    private void takeOver(Reading reading) {
        for (TakeOver kind : TakeOver.values()) {
            entries.stream()
                    .filter(kind::covers)
                    .filter(entry -> entry.isTakenOver(reading) || (isCopied(entry) && entry.of(reading) == null))
                    .forEach(entry -> entry.set(reading, kind.from(reading), true));
        }
    }

    /** A reading that has no series, and a repeat within one, has its place by those before it. */
    private void dropEmpty(Slot like) {
        Reading next = null;
        for (int index = Math.max(like.index(), count(like.point())); index >= 0; index--) {
            Slot slot = new Slot(like.point(), like.stroke(), index);
            Reading reading = readings.get(slot);
            if (reading != null
                    && isEmpty(reading)
                    && (next == null || (next.getSeries() != 0 && next.getSeries() != plan.number(slot)))) {
                EcoreUtil.remove(readings.remove(slot));
            } else if (reading != null && (next == null || next.getSeries() != 0)) {
                next = reading;
            }
        }
    }

    private static boolean isEmpty(Reading reading) {
        return reading.getReference() == null
                && reading.getIndication() == null
                && reading.getValues().isEmpty();
    }

    /** A reading that someone has changed no longer passes for an instrument's or a file's, nor a simulated one for real. */
    static void type(Reading reading, Runnable change) {
        Reading before = EcoreUtil.copy(reading);
        change.run();
        if (!EcoreUtil.equals(before, reading)) {
            if (reading.getOrigin() != Origin.SIMULATED || isEmpty(reading)) {
                reading.setOrigin(Origin.TYPED);
            }
            reading.setSource(null);
            reading.setTime(Instant.now().truncatedTo(ChronoUnit.SECONDS));
        }
    }

    private boolean isCopied(Entry entry) {
        return !section.isSwitching() && takenOver.stream().anyMatch(kind -> kind.covers(entry));
    }

    /** Enter passes over what the indication fills in, and over an optional value until a reading has one. */
    private boolean isSkipped(Entry entry) {
        return isCopied(entry)
                || (entry.isOptional() && readings.values().stream().allMatch(reading -> entry.of(reading) == null));
    }

    /** Every figure that is typed, in measuring order; readings beyond the plan come last. */
    Stream<Spot> spots() {
        List<Entry> typed = entries.stream().filter(entry -> !isSkipped(entry)).toList();
        return slots.stream().flatMap(slot -> typed.stream().map(entry -> new Spot(slot, entry)));
    }

    /** What is read after a figure. */
    Optional<Spot> next(Spot spot) {
        return spots().dropWhile(other -> !other.slot().equals(spot.slot()))
                .filter(other -> !other.slot().equals(spot.slot())
                        || entries.indexOf(other.entry()) > entries.indexOf(spot.entry()))
                .findFirst();
    }
}
