package org.etalon.calibration;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.internal.AccuracyClasses;
import org.etalon.calibration.internal.Provisos;
import org.etalon.model.Documents;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationPackage;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.CheckResult;
import org.etalon.model.calibration.ConditionValue;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Standard;
import org.etalon.model.evidence.EvidenceFactory;
import org.etalon.model.evidence.ReadingValue;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Option;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.Step;
import org.etalon.quantity.Unit;

/** Makes records, and follows the names by which their parts refer to each other. */
public final class Records {

    private static final Messages MESSAGES = Messages.of(Records.class);
    private static final CalibrationFactory FACTORY = CalibrationFactory.eINSTANCE;

    private Records() {}

    /** An empty record with its own copy of the procedure, and a place for everything that the procedure asks for. */
    public static CalibrationRecord create(Procedure procedure) {
        CalibrationRecord record = FACTORY.createCalibrationRecord();
        record.setProcedure(EcoreUtil.copy(procedure));
        record.getProcedure().setFormatVersion(0);
        record.setCustomer(FACTORY.createCustomer());
        record.setDevice(FACTORY.createDevice());
        record.setPurpose(procedure.getPurpose());
        for (Measurand measurand : procedure.getMeasurands()) {
            Range range = emptyRange(measurand);
            range.setTransfer(measurand.getTransfer());
            range.setTransferFormula(measurand.getTransferFormula());
            record.getDevice().getRanges().add(range);
            if (!isTotal(measurand)) {
                Standard standard = FACTORY.createStandard();
                standard.setRange(emptyRange(measurand));
                record.getStandards().add(standard);
            }
        }
        for (Condition condition : procedure.getConditions()) {
            ConditionValue value = FACTORY.createConditionValue();
            value.setName(condition.getName());
            record.getConditions().add(value);
        }
        for (Check check : steps(procedure, Check.class)) {
            CheckResult result = FACTORY.createCheckResult();
            result.setName(check.getName());
            record.getChecks().add(result);
        }
        for (Phase phase : phases(procedure)) {
            for (Item item : steps(procedure, Item.class)) {
                Measurement measurement = FACTORY.createMeasurement();
                measurement.setItem(item.getName());
                measurement.setPhase(phase);
                record.getMeasurements().add(measurement);
            }
        }
        return record;
    }

    /** Reads a record, which must hold its procedure. */
    public static CalibrationRecord load(Path file) {
        CalibrationRecord record = Documents.load(file, CalibrationRecord.class);
        if (record.getProcedure() == null) {
            throw MESSAGES.badInput("noProcedure").at(file);
        }
        return record;
    }

    /** The steps of one kind, in order. */
    public static <T extends Step> List<T> steps(Procedure procedure, Class<T> kind) {
        return procedure.getSteps().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    public static List<Phase> phases(Procedure procedure) {
        return procedure.isAsLeft() ? Phase.VALUES : List.of(Phase.AS_FOUND);
    }

    /** The procedure's phases, and the one as left wherever the record has readings of it. */
    public static List<Phase> phases(CalibrationRecord record) {
        return record.getMeasurements().stream()
                        .anyMatch(found -> found.getPhase() == Phase.AS_LEFT
                                && !found.getReadings().isEmpty())
                ? Phase.VALUES
                : phases(record.getProcedure());
    }

    /**
     * The measurand of that name.
     *
     * @throws org.etalon.base.BadInputException if the procedure has none
     */
    public static Measurand measurand(Procedure procedure, @Nullable String name) {
        return procedure.getMeasurands().stream()
                .filter(measurand -> name != null && name.equals(measurand.getName()))
                .findFirst()
                .orElseThrow(() -> MESSAGES.badInput("unknownMeasurand", Objects.toString(name, "")));
    }

    public static Optional<Measurement> measurement(CalibrationRecord record, Item item, Phase phase) {
        return record.getMeasurements().stream()
                .filter(found -> found.getPhase() == phase && Objects.equals(found.getItem(), item.getName()))
                .findFirst();
    }

    public static Optional<CheckResult> result(CalibrationRecord record, Check check) {
        return record.getChecks().stream()
                .filter(result -> Objects.equals(result.getName(), check.getName()))
                .findFirst();
    }

    /** The names of the options that the record gives for a choice, whether or not the choice has them; with none, the usual one. */
    public static List<String> chosen(CalibrationRecord record, Choice choice) {
        List<String> names = record.getChoices().stream()
                .filter(setting -> Objects.equals(setting.getName(), choice.getName()))
                .flatMap(setting -> words(setting.getValue()).stream())
                .distinct()
                .toList();
        return names.isEmpty() && given(choice.getUsual()) ? List.of(choice.getUsual()) : names;
    }

    /** The device's range for a measurand. */
    public static Optional<Range> range(CalibrationRecord record, Measurand measurand) {
        return record.getDevice() == null
                ? Optional.empty()
                : record.getDevice().getRanges().stream()
                        .filter(range -> serves(range, measurand))
                        .findFirst();
    }

    /** The standard that measures a measurand. */
    public static Optional<Standard> standard(CalibrationRecord record, Measurand measurand) {
        return record.getStandards().stream()
                .filter(standard -> serves(standard.getRange(), measurand))
                .findFirst();
    }

    /** Whether something that is bound to a kind of standard, or with null to none, concerns this record. */
    public static boolean usesKind(CalibrationRecord record, Measurand measurand, @Nullable String kind) {
        if (kind == null || kind.isBlank()) {
            return true;
        }
        return measurand.getStandardKinds().isEmpty()
                ? standard(record, measurand)
                        .filter(standard -> kind.equals(standard.getKind()))
                        .isPresent()
                : kind(record, measurand)
                        .filter(option -> kind.equals(option.getName()))
                        .isPresent();
    }

    /** The kind that the measurand's standard states, by name or label; the last if it states none; else empty. */
    public static Optional<Option> kind(CalibrationRecord record, Measurand measurand) {
        List<Option> kinds = measurand.getStandardKinds();
        return standard(record, measurand)
                .filter(standard -> !kinds.isEmpty())
                .flatMap(standard ->
                        given(standard.getKind()) ? option(kinds, standard.getKind()) : Optional.of(kinds.getLast()));
    }

    /** The option that some words name: by its name, or by its label in either language. */
    public static Optional<Option> option(List<Option> options, String words) {
        return options.stream()
                .filter(option -> words.equals(option.getName()))
                .findFirst()
                .or(() -> options.stream()
                        .filter(option -> words.strip().equalsIgnoreCase(option.getName())
                                || Stream.of(Language.values())
                                        .map(Labels.text(option.getLabel())::in)
                                        .anyMatch(words.strip()::equalsIgnoreCase))
                        .findFirst());
    }

    /** Whether a check is due for this record. */
    public static boolean applies(CalibrationRecord record, Check check) {
        return applies(record, (Step) check);
    }

    /** Whether a step is due for this record. It is, as long as the record lacks what a proviso asks about. */
    public static boolean applies(CalibrationRecord record, Step step) {
        try {
            return Provisos.allow(record, step);
        } catch (BadInputException notYet) {
            return true;
        }
    }

    /** A step's name, or empty. */
    public static String name(Step step) {
        return Objects.toString(step.eGet(step.eClass().getEStructuralFeature("name")), "");
    }

    /** The measurands that the record uses: all but the optional ones that it leaves empty. */
    public static List<Measurand> measurands(CalibrationRecord record) {
        return record.getProcedure().getMeasurands().stream()
                .filter(measurand -> uses(record, measurand))
                .toList();
    }

    /** Whether it is an output that the device counts up over a run. Such a one is read without a standard. */
    public static boolean isTotal(Measurand measurand) {
        return given(measurand.getOutputOf()) && given(measurand.getTotal());
    }

    /** The output that the device gives for a measurand, if it has one. */
    public static Optional<Measurand> output(CalibrationRecord record, Measurand measurand) {
        return record.getProcedure().getMeasurands().stream()
                .filter(other ->
                        given(other.getOutputOf()) && other.getOutputOf().equals(measurand.getName()))
                .filter(other -> uses(record, other))
                .findFirst();
    }

    /**
     * The unit of a measurand's set points and readings in this record.
     *
     * @throws BadInputException if the device's range is of a quantity that the procedure does not measure
     */
    public static Unit unit(CalibrationRecord record, Measurand measurand) {
        Unit usual = Unit.parse(measurand.getUnit());
        if (!measurand.isUnitFromRange()) {
            return usual;
        }
        Unit chosen = unit(range(record, measurand).orElse(null), usual);
        List<Unit> kinds = units(measurand);
        if (kinds.stream().noneMatch(chosen::isConvertibleTo)) {
            throw MESSAGES.badInput(
                    "unsuitableUnit",
                    chosen.label(),
                    Text.list(kinds.stream().map(Unit::label).toList()));
        }
        return chosen;
    }

    /** A unit of each quantity in which a record may state a measurand's range. */
    public static List<Unit> units(Measurand measurand) {
        List<String> others = measurand.isUnitFromRange() ? words(measurand.getOtherUnits()) : List.of();
        return Stream.concat(
                        Stream.of(Unit.parse(measurand.getUnit())),
                        others.stream().map(Unit::parse))
                .toList();
    }

    /** The record's one accuracy class: the device's, or else the one that the procedure takes for granted. */
    public static Optional<String> accuracyClass(CalibrationRecord record) {
        return AccuracyClasses.stated(record);
    }

    public static List<ExtraValue> extras(Item item) {
        return item instanceof Points step ? step.getExtras() : List.of();
    }

    /** The extra values that this record asks for. One counts as long as the record lacks what its condition needs. */
    public static List<ExtraValue> extras(CalibrationRecord record, Item item) {
        return extras(item).stream()
                .filter(extra -> Provisos.ask(record, item, extra))
                .toList();
    }

    /** An item's results, without those that this record's choices rule out. */
    public static List<Result> results(CalibrationRecord record, Item item) {
        return item.getResults().stream()
                .filter(result -> Provisos.mayHave(record, item, result))
                .toList();
    }

    /** One of a reading's extra values. */
    public static Optional<BigDecimal> value(Reading reading, String name) {
        // Asking would give each of a million readings an empty list.
        if (!reading.eIsSet(CalibrationPackage.Literals.READING__VALUES)) {
            return Optional.empty();
        }
        return reading.getValues().stream()
                .filter(value -> name.equals(value.getName()))
                .findFirst()
                .map(ReadingValue::getValue);
    }

    /** Sets one of a reading's extra values, or with null removes it. */
    public static void setValue(Reading reading, String name, @Nullable BigDecimal figure, boolean takenOver) {
        reading.getValues().removeIf(value -> name.equals(value.getName()));
        if (figure != null) {
            ReadingValue value = EvidenceFactory.eINSTANCE.createReadingValue();
            value.setName(name);
            value.setValue(figure);
            value.setTakenOver(takenOver);
            reading.getValues().add(value);
        }
    }

    /** The names in a list that is written with spaces between them. */
    public static List<String> words(@Nullable String list) {
        return list == null || list.isBlank() ? List.of() : List.of(list.strip().split("\\s+"));
    }

    /** The unit of a range's figures: its own, or else the measurand's. */
    public static Unit unit(@Nullable Range range, Unit measurandUnit) {
        return range == null || range.getUnit() == null || range.getUnit().isBlank()
                ? measurandUnit
                : Unit.parse(range.getUnit());
    }

    private static boolean serves(@Nullable Range range, Measurand measurand) {
        return range != null && Objects.equals(range.getMeasurand(), measurand.getName());
    }

    static Range emptyRange(Measurand measurand) {
        Range range = FACTORY.createRange();
        range.setMeasurand(measurand.getName());
        range.setUnit(measurand.getUnit());
        return range;
    }

    private static boolean uses(CalibrationRecord record, Measurand measurand) {
        if (!measurand.isOptional()) {
            return true;
        }
        return given(measurand.getOutputOf())
                ? range(record, measurand)
                        .filter(range -> range.getLower() != null || range.getUpper() != null)
                        .isPresent()
                : standard(record, measurand)
                        .filter(standard -> given(standard.getName()) || standard.getAccuracy() != null)
                        .isPresent();
    }

    private static boolean given(@Nullable String text) {
        return text != null && !text.isBlank();
    }
}
