package org.etalon.ui.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.Characteristic;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.Step;
import org.etalon.model.procedure.TimedSeries;
import org.etalon.quantity.Unit;

/** One item in one phase: one table of the record form. */
record Section(CalibrationRecord record, Item item, Phase phase) {

    private static final Messages MESSAGES = Messages.of(Section.class);

    /** Those that are due, and any others that have readings all the same. */
    static List<Section> all(CalibrationRecord record) {
        return Records.phases(record.getProcedure()).stream()
                .flatMap(phase -> Records.steps(record.getProcedure(), Item.class).stream()
                        .map(item -> new Section(record, item, phase)))
                .filter(section ->
                        isDue(record, section.item()) || !section.readings().isEmpty())
                .toList();
    }

    /** Where the record or the procedure is at fault, which a finding then says, a step counts as due. */
    static boolean isDue(CalibrationRecord record, Step step) {
        try {
            return Records.applies(record, step);
        } catch (BadInputException e) {
            return true;
        }
    }

    String title() {
        String title = Labels.text(item.getLabel(), item.getName()).get();
        return record.getProcedure().isAsLeft() ? MESSAGES.get("phase." + phase.name(), title) : title;
    }

    /** The unit of the points and the references. */
    String unit() {
        return unit(device -> device.unit());
    }

    String indicationUnit() {
        return unit(device -> device.indicationUnit());
    }

    String unit(ExtraValue extra) {
        return unit(device -> device.unit(extra));
    }

    String unit(Result result) {
        return result.getPrintedUnit() != null ? result.getPrintedUnit() : unit(device -> device.unit(result));
    }

    /** Empty where the record is at fault, which a finding then says. */
    private String unit(Function<Characteristic, Unit> which) {
        try {
            return which.apply(Characteristic.of(record, Records.measurand(record.getProcedure(), item.getMeasurand())))
                    .symbol();
        } catch (BadInputException e) {
            return "";
        }
    }

    /** The figures of one reading, in the order in which they are read. */
    List<Entry> entries() {
        List<Entry.Extra> extras = extras().stream().map(Entry.Extra::new).toList();
        List<Entry> entries = new ArrayList<>();
        if (!isTimed()) {
            entries.add(Entry.Main.REFERENCE);
        }
        extras.stream().filter(Entry.Extra::isBeforeTap).forEach(entries::add);
        if (!isSwitching() || readings().stream().anyMatch(reading -> reading.getIndication() != null)) {
            entries.add(Entry.Main.INDICATION);
        }
        extras.stream().filter(extra -> !extra.isBeforeTap()).forEach(entries::add);
        return entries;
    }

    /** Those that are asked for, and any others that have values all the same. */
    private List<ExtraValue> extras() {
        List<ExtraValue> asked = Records.extras(record, item);
        return Records.extras(item).stream()
                .filter(extra -> asked.contains(extra)
                        || readings().stream()
                                .anyMatch(reading ->
                                        Records.value(reading, extra.getName()).isPresent()))
                .toList();
    }

    private Optional<Measurand> total() {
        return record.getProcedure().getMeasurands().stream()
                .filter(input -> Objects.equals(input.getName(), item.getMeasurand()))
                .flatMap(input -> Records.output(record, input).stream())
                .filter(Records::isTotal)
                .findFirst();
    }

    /** An entry's heading, without its unit. */
    String title(Entry entry) {
        if (entry == Entry.Main.INDICATION && total().isPresent()) {
            return Labels.text(total().get().getLabel(), entry.title()).get();
        }
        return isSwitching() && entry == Entry.Main.REFERENCE ? MESSAGES.get("switchedAt") : entry.title();
    }

    String heading(Entry entry) {
        return titled(title(entry), entry.unit(this));
    }

    boolean isSwitching() {
        return item instanceof Points points && points.isSwitching();
    }

    /** Whether the procedure lists the series, rather than giving a number of cycles. */
    boolean hasSeries() {
        return item instanceof Points points && !points.getSeries().isEmpty();
    }

    boolean isTimed() {
        return item instanceof TimedSeries;
    }

    boolean hasStrokes() {
        return item instanceof Points points && points.isStrokes();
    }

    String pointTitle() {
        return isTimed() ? MESSAGES.get("minute") : titled(MESSAGES.get(isSwitching() ? "setValue" : "point"), unit());
    }

    static String titled(String title, @Nullable String unit) {
        return unit == null || unit.isBlank() ? title : title + " (" + unit + ")";
    }

    Optional<Measurement> measurement() {
        return Records.measurement(record, item, phase);
    }

    /** The measurement, added to the record if it has none yet. */
    Measurement madeMeasurement() {
        return measurement().orElseGet(() -> {
            Measurement made = CalibrationFactory.eINSTANCE.createMeasurement();
            made.setItem(item.getName());
            made.setPhase(phase);
            record.getMeasurements().add(made);
            return made;
        });
    }

    List<Reading> readings() {
        return measurement().<List<Reading>>map(Measurement::getReadings).orElse(List.of());
    }

    /** What is to be measured; nothing where the record is at fault, which a finding then says. */
    Plan plan() {
        try {
            return Plan.of(record, item, phase);
        } catch (BadInputException e) {
            return new Plan(List.of(), hasStrokes(), 1, 1);
        }
    }

    /** Whether a finding's place is this section, or in it. */
    boolean holds(Object place) {
        return place instanceof EObject object
                && (EcoreUtil.isAncestor(item, object)
                        || measurement()
                                .filter(own -> EcoreUtil.isAncestor(own, object))
                                .isPresent());
    }
}
