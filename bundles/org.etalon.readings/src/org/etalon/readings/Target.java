package org.etalon.readings;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.calibration.Characteristic;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.method.ExtraKind;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Points;
import org.etalon.quantity.Unit;
import org.etalon.table.Cell;
import org.etalon.table.Label;

/**
 * An item as a table can name it and fill it.
 *
 * @param unit that of its points and references in this record
 * @param names the keys of its name and its labels
 * @param qualifiers what tells it from the other items of its measurand, such as "inhale" or "吸气"
 * @param due whether the record calls for it
 * @param total whether its indications are what the device counted over a run
 */
record Target(
        Item item,
        Unit unit,
        Unit indicationUnit,
        List<Extra> extras,
        Set<String> names,
        Set<String> qualifiers,
        boolean due,
        boolean total) {
    private static final Unit MINUTE = Unit.parse("min");

    /** The kinds of table that items need. */
    enum Shape {
        STROKES,
        REPEATS,
        TIMED
    }

    /** An extra value of each reading, and the keys of its name and its labels. */
    record Extra(ExtraValue value, Unit unit, Set<String> names) {

        String name() {
            return Objects.toString(value.getName(), "");
        }

        boolean isBeforeTap() {
            return value.getKind() == ExtraKind.BEFORE_TAP;
        }

        /** Whether a heading is this value's, whatever stroke, series or unit it adds. "Room temperature" is no "Temperature". */
        boolean isNamedBy(String heading) {
            return isBeforeTap() && Words.isBeforeTap(heading)
                    || Stream.of(heading, Label.of(heading).name())
                            .anyMatch(text -> names.contains(Label.key(text))
                                    || names.contains(Label.key(Words.withoutVariant(text))));
        }
    }

    static Target of(Item item, CalibrationRecord record) {
        Measurand measurand = Records.measurand(record.getProcedure(), item.getMeasurand());
        Set<String> names = keys(item.getName(), Labels.text(item.getLabel()));
        Set<String> qualifiers = new HashSet<>();
        for (String common : keys(measurand.getName(), Labels.text(measurand.getLabel()))) {
            names.stream()
                    .filter(name -> name.contains(common))
                    .forEach(name -> qualifiers.add(name.replace(common, "")));
        }
        qualifiers.remove("");
        Characteristic device = Characteristic.of(record, measurand);
        List<Extra> extras = Records.extras(item).stream()
                .map(extra ->
                        new Extra(extra, device.unit(extra), keys(extra.getName(), Labels.text(extra.getLabel()))))
                .toList();
        return new Target(
                item,
                device.unit(),
                device.indicationUnit(),
                extras,
                names,
                qualifiers,
                Records.applies(record, item),
                device.isTotal());
    }

    private static Set<String> keys(@Nullable String name, Text label) {
        return Stream.of(Objects.toString(name, ""), label.in(Language.EN), label.in(Language.ZH))
                .map(Label::key)
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toSet());
    }

    String name() {
        return Objects.toString(item.getName(), "");
    }

    Shape shape() {
        if (item instanceof Points step) {
            return step.isStrokes() ? Shape.STROKES : Shape.REPEATS;
        }
        return Shape.TIMED;
    }

    /** Whether a reading is one figure: the reference at the moment of switching. */
    boolean isSwitch() {
        return item instanceof Points step && step.isSwitching();
    }

    Unit unit(Part part) {
        if (part == Part.INDICATION) {
            return indicationUnit;
        }
        return part == Part.POINT && shape() == Shape.TIMED ? MINUTE : unit;
    }

    Optional<Extra> extra(String name) {
        return extras.stream().filter(extra -> extra.name().equals(name)).findFirst();
    }

    /** Refuses a reference of zero where errors are relative to it. */
    void checkReference(BigDecimal reference, Cell cell) {
        if (reference.signum() == 0 && item instanceof Points step && step.isNonZeroReference()) {
            throw cell.error(Problems.text("reference.zero", name()));
        }
    }
}
