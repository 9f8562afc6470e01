package org.etalon.readings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.calibration.Plan;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Origin;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Points;
import org.etalon.quantity.Dimension;
import org.etalon.quantity.Unit;
import org.etalon.table.Row;
import org.etalon.table.Sheet;

/** Gathers what the readers of one file find. */
final class Collector {
    private static final int MOST_NOTES = 20;

    private record Key(Item item, Phase phase) {}

    private record Spelling(String symbol, Unit expected) {}

    private final CalibrationRecord record;
    private final Mapping mapping;
    private final Targets targets;
    private final Map<Key, List<Reading>> readings = new LinkedHashMap<>();
    private final Map<Key, Text> sheets = new HashMap<>();
    private final Map<Key, Passes> passes = new HashMap<>();
    private final Set<Key> inRowOrder = new HashSet<>();
    private final Map<Spelling, Optional<Dimension>> dimensions = new HashMap<>();
    private final Map<String, Finding> notes = new LinkedHashMap<>();
    private int warnings;
    private Text sheet = Text.of("");

    Collector(CalibrationRecord record, Mapping mapping) {
        this.record = record;
        this.mapping = mapping;
        this.targets = new Targets(record);
    }

    Targets targets() {
        return targets;
    }

    Mapping mapping() {
        return mapping;
    }

    void begin(Sheet next) {
        sheet = next.place();
        next.notes().forEach(this::note);
    }

    Passes passes(Target target, Phase phase) {
        return passes.computeIfAbsent(
                new Key(target.item(), phase), key -> new Passes(Plan.of(record, target.item(), phase)));
    }

    /** The dimension of a unit as it is written where another is expected; empty if it is no unit. */
    Optional<Dimension> dimensionOf(String symbol, Unit expected) {
        return dimensions.computeIfAbsent(new Spelling(symbol, expected), key -> {
            try {
                return Optional.of(Unit.parseLike(symbol, expected).dimension());
            } catch (BadInputException e) {
                // MPA has two meanings beside pascals. It must then be refused, rather than overlooked.
                return symbol.equalsIgnoreCase("MPa") ? Optional.of(Dimension.PRESSURE) : Optional.empty();
            }
        });
    }

    /** The phase that a text names; for empty text, the one that the mapping gives, or else as found. */
    Phase phase(String text) {
        String name = text.isEmpty() ? mapping.value(Part.PHASE) : text;
        return name.isEmpty()
                ? Phase.AS_FOUND
                : Words.phase(name).orElseThrow(() -> Problems.of("phase.unknown", Problems.quoted(name)));
    }

    /** Adds a reading without figures, which holds its place until the caller sets them. */
    Reading add(Target target, Phase phase, BigDecimal point, Stroke stroke, Row row) {
        Key key = new Key(target.item(), phase);
        Reading reading = CalibrationFactory.eINSTANCE.createReading();
        reading.setPoint(point);
        reading.setStroke(stroke);
        Text first = sheets.get(key);
        if (first != sheet) {
            if (first != null && readings.getOrDefault(key, List.of()).stream().anyMatch(Collector::isFilled)) {
                throw Problems.of("item.twice", target.name(), first).at(row.place());
            }
            sheets.put(key, sheet);
            readings.remove(key);
        }
        readings.computeIfAbsent(key, unused -> new ArrayList<>()).add(reading);
        return reading;
    }

    /** Gives a reading its figures and its origin. */
    static void fill(Reading reading, @Nullable BigDecimal reference, @Nullable BigDecimal indication, Row row) {
        reading.setReference(reference);
        reading.setIndication(indication);
        reading.setOrigin(Origin.IMPORTED);
        reading.setSource(row.place().get());
    }

    /** Says that an item's rows are in the order of measuring, which then tells their cycles. */
    void keepOrder(Target target, Phase phase) {
        inRowOrder.add(new Key(target.item(), phase));
    }

    /** Gives the readings of this sheet's form their series, and puts them into the order of measuring. */
    void orderStrokes() {
        readings.forEach((key, list) -> {
            if (sheets.get(key) == sheet
                    && key.item() instanceof Points step
                    && step.isStrokes()
                    && !inRowOrder.contains(key)) {
                passes.computeIfAbsent(key, unused -> new Passes(Plan.of(record, step, key.phase())))
                        .arrange(list);
            }
        });
    }

    void inform(Text place, Text message) {
        note(Finding.info(Problems.text("note", place, message), null));
    }

    /** Says something about the sheet in hand. */
    void inform(Text message) {
        inform(sheet, message);
    }

    void warn(Text place, Text message) {
        if (++warnings <= MOST_NOTES) {
            note(Finding.warning(Problems.text("note", place, message), null));
        }
    }

    /** Adds a note, unless it has been made already. */
    void note(Finding note) {
        notes.putIfAbsent(note.message().in(Language.EN), note);
    }

    Readings readings() {
        List<Series> series = new ArrayList<>();
        readings.forEach((key, list) -> {
            List<Reading> kept = withoutNeedlessBlanks(list);
            if (!kept.isEmpty()) {
                series.add(new Series(key.item(), key.phase(), kept));
            }
        });
        if (warnings > MOST_NOTES) {
            note(Finding.warning(Problems.text("notes.more", warnings - MOST_NOTES), null));
        }
        return new Readings(series, List.copyOf(notes.values()));
    }

    /** A blank matters only where it keeps a later repeat of its point and series in the right place. */
    private static List<Reading> withoutNeedlessBlanks(List<Reading> all) {
        if (all.stream().allMatch(Collector::isFilled)) {
            return all;
        }
        Set<Plan.Slot> followed = new HashSet<>();
        List<Reading> kept = new ArrayList<>();
        for (Reading reading : all.reversed()) {
            Plan.Slot place = new Plan.Slot(reading.getPoint(), reading.getStroke(), reading.getSeries());
            if (isFilled(reading)) {
                followed.add(place);
            }
            if (followed.contains(place)) {
                kept.add(reading);
            }
        }
        return kept.reversed();
    }

    private static boolean isFilled(Reading reading) {
        return reading.getIndication() != null || reading.getReference() != null;
    }
}
