package org.etalon.calibration;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.internal.AccuracyClasses;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Standard;
import org.etalon.model.calibration.VerificationKind;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Parameter;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.Transfer;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.formula.Formula;

/**
 * Fills in a record from words, as a command line, a form or a table of devices gives them. Each method checks its
 * words first, and throws a {@link BadInputException} that names the cause.
 */
public final class RecordSetup {

    private static final Messages MESSAGES = Messages.of(RecordSetup.class);

    private static final List<String> OWN_NAMES =
            List.of("points", "cycles", "repeats", "marks", "transfer", "purpose", "verification", "checks");

    private final CalibrationRecord record;
    private final Procedure procedure;
    private final Set<Measurand> ranged = new HashSet<>();

    private RecordSetup(CalibrationRecord record) {
        this.record = record;
        this.procedure = record.getProcedure();
    }

    public static RecordSetup of(CalibrationRecord record) {
        return new RecordSetup(record);
    }

    /** The device's range, such as {@code 0..1.6MPa}. It is the range of the first measurand that has its quantity. */
    public RecordSetup range(String words) {
        return setRange(words, false);
    }

    /** The range of the device's output, such as {@code 4..20mA}. */
    public RecordSetup outputRange(String words) {
        return setRange(words, true);
    }

    public RecordSetup accuracyClass(String words) {
        if (AccuracyClasses.figure(words).isEmpty()) {
            throw MESSAGES.badInput("setup.class", words);
        }
        String before = device().getAccuracyClass();
        device().setAccuracyClass(words.strip());
        Optional<Text> fault = AccuracyClasses.fault(record);
        if (fault.isPresent()) {
            device().setAccuracyClass(before);
            throw new BadInputException(fault.get());
        }
        return this;
    }

    /** A dial's scale division, in the range's unit unless it names another. */
    public RecordSetup division(String words) {
        rangeOf(main()).setDivision(step(words, main()));
        return this;
    }

    /** The resolution, in the output's unit if there is an output and else in the range's, unless it names another. */
    public RecordSetup resolution(String words) {
        Measurand shown = Records.output(record, main()).orElse(main());
        rangeOf(shown).setResolution(step(words, shown));
        return this;
    }

    /** The names that {@link #set} takes for this record. */
    public List<String> names() {
        return Stream.of(
                        procedure.getParameters().stream()
                                .filter(RecordSetup::isSettable)
                                .map(Parameter::getName),
                        procedure.getChoices().stream().map(Choice::getName),
                        procedure.getConditions().stream().map(Condition::getName),
                        Records.steps(procedure, Check.class).stream().map(Check::getName),
                        OWN_NAMES.stream())
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    /** Sets a choice, a parameter, a condition or a check of the procedure, or one of the record's own {@link #names}. */
    public RecordSetup set(String name, String words) {
        if (!names().contains(name)) {
            throw MESSAGES.badInput("setup.unknownName", name, String.join(", ", names()));
        }
        try {
            RecordEntries entries = new RecordEntries(record);
            Optional<Parameter> parameter =
                    named(procedure.getParameters(), Parameter::getName, name).filter(RecordSetup::isSettable);
            Optional<Choice> choice = named(procedure.getChoices(), Choice::getName, name);
            Optional<Condition> condition = named(procedure.getConditions(), Condition::getName, name);
            Optional<Check> check = named(Records.steps(procedure, Check.class), Check::getName, name);
            if (choice.isPresent()) {
                entries.choose(choice.get(), words);
            } else if (parameter.filter(Parameter::isAccuracyClass).isPresent()) {
                accuracyClass(words);
            } else if (parameter.isPresent()) {
                entries.set(parameter.get(), words);
            } else if (condition.isPresent()) {
                entries.set(condition.get(), words);
            } else if (check.isPresent()) {
                entries.judge(check.get(), words);
            } else {
                setOwn(name, words.strip(), entries);
            }
        } catch (BadInputException e) {
            throw e.at(name);
        }
        return this;
    }

    /** Sets several names. The other settings decide which checks are due, and a single check overrides "checks". */
    public RecordSetup setAll(Map<String, String> values) {
        List<String> checks = Records.steps(procedure, Check.class).stream()
                .map(Check::getName)
                .toList();
        values.entrySet().stream()
                .sorted(Comparator.comparingInt(entry ->
                        checks.contains(entry.getKey()) ? 2 : entry.getKey().equals("checks") ? 1 : 0))
                .forEach(entry -> set(entry.getKey(), entry.getValue()));
        return this;
    }

    private void setOwn(String name, String words, RecordEntries entries) {
        switch (name) {
            case "points" -> {
                Unit unit = Records.unit(record, main());
                List<BigDecimal> points = Stream.of(words.split("[\\s,;，；]+"))
                        .map(point -> Quantity.parse(point, unit).to(unit).value())
                        .toList();
                entries.measurements(main()).forEach(measurement -> measurement.setSetPoints(points));
            }
            case "cycles" -> entries.measurements(main()).forEach(measurement -> measurement.setCycles(count(words)));
            case "repeats" -> entries.measurements(main()).forEach(measurement -> measurement.setRepeats(count(words)));
            case "marks" -> rangeOf(main()).setNumberedEvery(step(words, main()));
            case "transfer" -> setTransfer(words);
            case "purpose" -> record.setPurpose(literal(Purpose.VALUES, words));
            case "verification" -> record.setVerificationKind(literal(VerificationKind.VALUES, words));
            default ->
                Records.steps(procedure, Check.class).stream()
                        .filter(check -> Records.applies(record, check))
                        .forEach(check -> entries.judge(check, words));
        }
    }

    private void setTransfer(String words) {
        Range output = rangeOf(Records.output(record, main()).orElseThrow(() -> MESSAGES.badInput("setup.noOutput")));
        if (Characteristic.of(record, main()).isTotal()) {
            throw MESSAGES.badInput("setup.totalTransfer");
        }
        Transfer named = words.equals("sqrt") ? Transfer.SQUARE_ROOT : Transfer.get(words);
        if (named == null || named == Transfer.FORMULA) {
            Set<String> used = Formula.parse(words).names();
            if (!used.contains("reference")
                    || !used.stream()
                            .allMatch(Vocabulary.knowing(procedure, false).or("reference"::equals))) {
                throw MESSAGES.badInput("setup.transfer", words);
            }
            output.setTransferFormula(words);
        }
        output.setTransfer(named == null ? Transfer.FORMULA : named);
    }

    private RecordSetup setRange(String words, boolean ofOutput) {
        List<Measurand> candidates = measurands(ofOutput);
        if (candidates.isEmpty()) {
            throw MESSAGES.badInput(ofOutput ? "setup.noOutput" : "setup.noMeasurand");
        }
        RangeWords limits = RangeWords.parse(
                words, !Unit.parse(candidates.getFirst().getUnit()).symbol().isEmpty());
        Unit unit = limits.unit();
        Measurand measurand = candidates.stream()
                .filter(candidate -> Records.units(candidate).stream().anyMatch(unit::isConvertibleTo))
                .findFirst()
                .orElseThrow(() -> MESSAGES.badInput(
                        "unsuitableUnit",
                        unit.label(),
                        Text.list(candidates.stream()
                                .flatMap(one -> Records.units(one).stream())
                                .map(Unit::label)
                                .toList())));
        Range range = rangeOf(measurand);
        if (!ranged.add(measurand)) {
            throw MESSAGES.badInput("setup.secondRange", words, measurand.getName());
        }
        range.setLower(limits.lower());
        range.setUpper(limits.upper());
        range.setUnit(unit.symbol());
        // A standard that is still to be entered starts in the unit of the readings.
        Records.standard(record, measurand)
                .filter(standard -> standard.getAccuracy() == null)
                .map(Standard::getRange)
                .filter(own -> own.getLower() == null && own.getUpper() == null && own.getResolution() == null)
                .ifPresent(own -> own.setUnit(Records.unit(record, measurand).symbol()));
        return this;
    }

    private List<Measurand> measurands(boolean outputs) {
        return procedure.getMeasurands().stream()
                .filter(measurand ->
                        outputs != Objects.toString(measurand.getOutputOf(), "").isBlank())
                .toList();
    }

    /** The first measurand whose range is entered, or else the first. */
    private Measurand main() {
        List<Measurand> inputs = measurands(false);
        return inputs.stream()
                .filter(measurand ->
                        Records.range(record, measurand).map(Range::getUpper).isPresent())
                .findFirst()
                .or(() -> inputs.stream().findFirst())
                .orElseThrow(() -> MESSAGES.badInput("setup.noMeasurand"));
    }

    private Device device() {
        if (record.getDevice() == null) {
            record.setDevice(CalibrationFactory.eINSTANCE.createDevice());
        }
        return record.getDevice();
    }

    private Range rangeOf(Measurand measurand) {
        return Records.range(record, measurand).orElseGet(() -> {
            Range range = Records.emptyRange(measurand);
            device().getRanges().add(range);
            return range;
        });
    }

    private BigDecimal step(String words, Measurand measurand) {
        Unit unit = Records.unit(rangeOf(measurand), Unit.parse(measurand.getUnit()))
                .difference();
        Quantity given = Quantity.parse(words, unit);
        BigDecimal step = given.unit().difference().convert(given.value(), unit);
        if (step.signum() <= 0) {
            throw MESSAGES.badInput("badDivision", step);
        }
        Range range = rangeOf(measurand);
        if (range.getLower() != null
                && range.getUpper() != null
                && step.compareTo(range.getUpper().subtract(range.getLower())) > 0) {
            throw MESSAGES.badInput("setup.stepTooLarge", step, unit.symbol());
        }
        return step;
    }

    private static boolean isSettable(Parameter parameter) {
        return parameter.getFormula() == null || parameter.getFormula().isBlank();
    }

    private static <T> Optional<T> named(List<T> parts, Function<T, String> naming, String name) {
        return parts.stream().filter(part -> name.equals(naming.apply(part))).findFirst();
    }

    private static int count(String words) {
        if (!words.matches("[1-9]\\d{0,2}")) {
            throw MESSAGES.badInput("setup.count", words);
        }
        return Integer.parseInt(words);
    }

    private static <T extends Enumerator> T literal(List<T> values, String words) {
        return named(values, Enumerator::getLiteral, words)
                .orElseThrow(() -> MESSAGES.badInput(
                        "setup.unknownValue",
                        words,
                        values.stream().map(Enumerator::getLiteral).collect(Collectors.joining(", "))));
    }
}
