package org.etalon.ui.procedure.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.Messages;
import org.etalon.model.calibration.CalibrationPackage;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Connection;
import org.etalon.model.calibration.Range;
import org.etalon.model.common.CommonPackage;
import org.etalon.model.evidence.EvidencePackage;
import org.etalon.model.evidence.InstrumentUsed;
import org.etalon.model.evidence.PreviousResult;
import org.etalon.model.evidence.ReadingValue;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Option;
import org.etalon.model.procedure.Parameter;
import org.etalon.model.procedure.Result;
import org.etalon.ui.edit.Models;
import org.etalon.ui.widgets.Values;

/** A calibration record refers to the parts of its own copy of the procedure by name, and keeps figures in their units. */
final class RecordLinks {

    private static final CalibrationPackage RECORD = CalibrationPackage.eINSTANCE;

    private RecordLinks() {}

    /** Takes a part's new name to the record that holds its procedure, if one does. */
    static void rename(EObject part, String old, String name) {
        if (!(EcoreUtil.getRootContainer(part) instanceof CalibrationRecord record)) {
            return;
        }
        switch (part) {
            case Item item -> {
                replace(record.getMeasurements(), RECORD.getMeasurement_Item(), old, name);
                replace(record.getStudies(), RECORD.getRepeatabilityStudy_Item(), old, name);
                replace(all(record, PreviousResult.class), EvidencePackage.Literals.PREVIOUS_RESULT__ITEM, old, name);
            }
            case ExtraValue extra ->
                replace(values(record, extra).toList(), EvidencePackage.Literals.READING_VALUE__NAME, old, name);
            case Result result ->
                replace(
                        all(record, PreviousResult.class).stream()
                                .filter(previous ->
                                        Objects.equals(previous.getItem(), ((Item) result.eContainer()).getName()))
                                .toList(),
                        EvidencePackage.Literals.PREVIOUS_RESULT__QUANTITY,
                        old,
                        name);
            case Check check -> replace(record.getChecks(), RECORD.getCheckResult_Name(), old, name);
            case Condition condition -> replace(record.getConditions(), RECORD.getConditionValue_Name(), old, name);
            case Parameter parameter ->
                replace(record.getParameters(), CommonPackage.Literals.SETTING__NAME, old, name);
            case Choice choice -> replace(record.getChoices(), CommonPackage.Literals.SETTING__NAME, old, name);
            case Option option
            when option.eContainer() instanceof Choice choice ->
                Models.setSetting(
                        record.getChoices(),
                        Values.text(choice.getName()),
                        Stream.of(Models.setting(record.getChoices(), Values.text(choice.getName()))
                                        .split(" "))
                                .map(chosen -> chosen.equals(old) ? name : chosen)
                                .collect(Collectors.joining(" ")));
            case Option kind
            when kind.eContainer() instanceof Measurand measurand ->
                replace(
                        record.getStandards().stream()
                                .filter(standard ->
                                        standard.getRange() != null && serves(standard.getRange(), measurand))
                                .toList(),
                        RECORD.getStandard_Kind(),
                        old,
                        name);
            case Measurand measurand -> {
                replace(all(record, Range.class), RECORD.getRange_Measurand(), old, name);
                replace(all(record, Connection.class), RECORD.getConnection_Measurand(), old, name);
                replace(record.getStudies(), RECORD.getRepeatabilityStudy_Measurand(), old, name);
                replace(
                        all(record, InstrumentUsed.class),
                        EvidencePackage.Literals.INSTRUMENT_USED__MEASURAND,
                        old,
                        name);
            }
            default -> {
                // A record names no budget, and no step that leaves nothing to record.
            }
        }
    }

    /** Refuses to change the unit of a part for which the record holds figures, since they would mean something else. */
    static void requireNoFigures(EObject part) {
        if (EcoreUtil.getRootContainer(part) instanceof CalibrationRecord record && holdsFigures(record, part)) {
            throw Messages.of(RecordLinks.class).badInput("recordHasFigures");
        }
    }

    private static boolean holdsFigures(CalibrationRecord record, EObject part) {
        return switch (part) {
            case Item item ->
                record.getMeasurements().stream()
                        .anyMatch(taken -> Objects.equals(taken.getItem(), item.getName())
                                && (!taken.getReadings().isEmpty() || taken.getSetPoints() != null));
            case ExtraValue extra ->
                values(record, extra).anyMatch(value -> Objects.equals(value.getName(), extra.getName()));
            case Check check ->
                record.getChecks().stream()
                        .anyMatch(done -> Objects.equals(done.getName(), check.getName())
                                && (done.getBefore() != null || done.getAfter() != null));
            case Condition condition ->
                record.getConditions().stream()
                        .anyMatch(
                                read -> Objects.equals(read.getName(), condition.getName()) && read.getValue() != null);
            case Parameter parameter ->
                !Models.setting(record.getParameters(), Values.text(parameter.getName()))
                        .isEmpty();
            case Measurand measurand ->
                record.getProcedure().getSteps().stream()
                                .anyMatch(step -> StepKind.measurand(step)
                                                .filter(measurand::equals)
                                                .isPresent()
                                        && holdsFigures(record, step))
                        || record.getStudies().stream()
                                .anyMatch(study -> Objects.equals(study.getMeasurand(), measurand.getName()))
                        || all(record, Range.class).stream()
                                .anyMatch(range -> serves(range, measurand)
                                        && range.getUnit() == null
                                        && (range.getUpper() != null || range.getResolution() != null));
            default -> false;
        };
    }

    /** All the extra values in the readings of an extra value's item. */
    private static Stream<ReadingValue> values(CalibrationRecord record, ExtraValue extra) {
        return record.getMeasurements().stream()
                .filter(taken -> Objects.equals(taken.getItem(), ((Item) extra.eContainer()).getName()))
                .flatMap(taken -> taken.getReadings().stream())
                .flatMap(reading -> reading.getValues().stream());
    }

    private static boolean serves(Range range, Measurand measurand) {
        return Objects.equals(range.getMeasurand(), measurand.getName());
    }

    private static <T extends EObject> List<T> all(CalibrationRecord record, Class<T> type) {
        List<T> found = new ArrayList<>();
        record.eAllContents().forEachRemaining(part -> {
            if (type.isInstance(part)) {
                found.add(type.cast(part));
            }
        });
        return found;
    }

    private static void replace(List<? extends EObject> parts, EAttribute reference, String old, String name) {
        parts.stream().filter(part -> old.equals(part.eGet(reference))).forEach(part -> part.eSet(reference, name));
    }
}
