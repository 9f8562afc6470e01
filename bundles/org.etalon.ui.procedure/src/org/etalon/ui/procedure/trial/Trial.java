package org.etalon.ui.procedure.trial;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.AccuracyClass;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Equipment;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Standard;
import org.etalon.model.common.CommonFactory;
import org.etalon.model.common.Setting;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Option;
import org.etalon.model.procedure.Parameter;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Procedure;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;
import org.etalon.ui.procedure.edit.Renaming;
import org.etalon.uncertainty.formula.Formula;
import org.etalon.uncertainty.formula.Scope;
import org.etalon.uncertainty.formula.Value;

/**
 * The imagined device and standards on which a procedure is tried. A procedure serves many devices, so none of this is
 * stored in it: whatever the user has not said is guessed from the set points and the requirements.
 */
public final class Trial {

    /** What can be said about the bench of one measurand. */
    public enum Property {
        LOWER,
        UPPER,
        RESOLUTION,
        DIVISION,
        /** The device's error at its upper limit, in percent. */
        GAIN_ERROR,
        /** In percent of the span. */
        HYSTERESIS,
        STANDARD_LOWER,
        STANDARD_UPPER,
        STANDARD_RESOLUTION,
        /** In percent of the standard's span. */
        STANDARD_CLASS
    }

    private static final Messages MESSAGES = Messages.of(Trial.class);
    private static final CalibrationFactory FACTORY = CalibrationFactory.eINSTANCE;

    private final Map<Measurand, Map<Property, BigDecimal>> given = new HashMap<>();
    private final Map<Parameter, BigDecimal> parameters = new HashMap<>();

    private final Map<Choice, Option> options = new HashMap<>();
    private @Nullable BigDecimal accuracyClass;

    /** The properties that matter for a measurand: an output has no faults of its own, and only a dial has divisions. */
    public static List<Property> properties(Measurand measurand) {
        return Stream.of(Property.values())
                .filter(property -> switch (property) {
                    case DIVISION -> steps(measurand).anyMatch(Points::isNumberedMarks);
                    case GAIN_ERROR, HYSTERESIS -> measurand.getOutputOf() == null;
                    case STANDARD_LOWER, STANDARD_UPPER, STANDARD_RESOLUTION, STANDARD_CLASS ->
                        !Records.isTotal(measurand);
                    default -> true;
                })
                .toList();
    }

    /** The measurands that are tried: what is optional is left out. */
    public static List<Measurand> measurands(Procedure procedure) {
        return procedure.getMeasurands().stream()
                .filter(measurand -> !measurand.isOptional())
                .toList();
    }

    public void setAccuracyClass(@Nullable BigDecimal value) {
        accuracyClass = value;
    }

    /** The device's class, if the procedure needs one: the middle of those that it knows, unless the user has said. */
    public Optional<BigDecimal> accuracyClass(Procedure procedure) {
        List<BigDecimal> known = Objects.requireNonNullElse(procedure.getAccuracyClasses(), List.of());
        Optional<Parameter> alias = procedure.getParameters().stream()
                .filter(Parameter::isAccuracyClass)
                .findFirst();
        if (alias.isEmpty()
                ? !Renaming.uses(procedure, "device.class")
                : alias.get().getChoice() != null) {
            return Optional.empty();
        }
        return Optional.<BigDecimal>ofNullable(accuracyClass)
                .or(() -> alias.map(Parameter::getValue))
                .or(() -> known.stream().skip(known.size() / 2).findFirst())
                .or(() -> Optional.of(new BigDecimal("0.5")));
    }

    /** The parameters that a record sets itself. */
    public static List<Parameter> parameters(Procedure procedure) {
        return procedure.getParameters().stream()
                .filter(parameter ->
                        parameter.getChoice() == null && parameter.getFormula() == null && !parameter.isAccuracyClass())
                .toList();
    }

    /** Says a property; null leaves it to the guess again. */
    public void set(Measurand measurand, Property property, @Nullable BigDecimal value) {
        given.computeIfAbsent(measurand, key -> new EnumMap<>(Property.class)).compute(property, (key, old) -> value);
    }

    public void set(Parameter parameter, @Nullable BigDecimal value) {
        parameters.compute(parameter, (key, old) -> value);
    }

    public void set(Choice choice, Option option) {
        options.put(choice, option);
    }

    public Optional<Option> get(Choice choice) {
        return Optional.<Option>ofNullable(options.get(choice))
                .filter(choice.getOptions()::contains)
                .or(() -> choice.getOptions().stream()
                        .filter(option -> Objects.equals(option.getName(), choice.getUsual()))
                        .findFirst())
                .or(() -> choice.getOptions().stream().findFirst());
    }

    public BigDecimal get(Measurand measurand, Property property) {
        BigDecimal value = given.getOrDefault(measurand, Map.of()).get(property);
        return value != null ? value : guess(measurand, property);
    }

    public BigDecimal get(Parameter parameter) {
        if (parameter.isAccuracyClass() && parameter.getChoice() == null) {
            return accuracyClass((Procedure) parameter.eContainer()).orElseThrow();
        }
        return ((Procedure) parameter.eContainer())
                .getChoices().stream()
                        .filter(choice -> Objects.equals(choice.getName(), parameter.getChoice()))
                        .flatMap(choice -> get(choice).stream())
                        .filter(option -> option.getValues() != null
                                && parameter.getColumn() > 0
                                && parameter.getColumn() <= option.getValues().size())
                        .map(option -> option.getValues().get(parameter.getColumn() - 1))
                        .findFirst()
                        .orElse(parameters.getOrDefault(
                                parameter, Objects.requireNonNullElse(parameter.getValue(), BigDecimal.ONE)));
    }

    private BigDecimal guess(Measurand measurand, Property property) {
        return switch (property) {
            case LOWER ->
                measurand.getOutputOf() != null && "mA".equals(measurand.getUnit())
                        ? BigDecimal.valueOf(4)
                        : Stream.concat(
                                        Stream.concat(setPoints(measurand), demanded(measurand, "device.lower", false)),
                                        Stream.of(BigDecimal.ZERO))
                                .min(Comparator.naturalOrder())
                                .orElseThrow();
            case UPPER ->
                Stream.concat(
                                setPoints(measurand),
                                Stream.concat(
                                        demanded(measurand, "device.upper", true),
                                        demanded(measurand, "device.upper", false)))
                        .filter(limit -> limit.compareTo(get(measurand, Property.LOWER)) > 0)
                        .max(Comparator.naturalOrder())
                        .orElseGet(() -> usualUpper(measurand));
            case RESOLUTION -> Plan.canonical(decade(span(measurand)).movePointLeft(4));
            case DIVISION -> Plan.canonical(decade(span(measurand)).multiply(new BigDecimal("0.02")));
            case GAIN_ERROR -> new BigDecimal("0.04");
            case HYSTERESIS -> new BigDecimal("0.02");
            case STANDARD_LOWER ->
                demanded(measurand, "standard.lower", false).reduce(get(measurand, Property.LOWER), BigDecimal::min);
            case STANDARD_UPPER ->
                demanded(measurand, "standard.upper", true).reduce(get(measurand, Property.UPPER), BigDecimal::max);
            // A simulator's noise goes with its resolution, and must stay within every band of stability.
            case STANDARD_RESOLUTION ->
                Plan.canonical(steps(measurand)
                        .flatMap(points -> constant(points.getStability(), measurand, span(measurand)))
                        .filter(band -> band.signum() > 0)
                        .map(Trial::decade)
                        .reduce(get(measurand, Property.RESOLUTION), BigDecimal::min)
                        .movePointLeft(1));
            case STANDARD_CLASS -> new BigDecimal("0.02");
        };
    }

    BigDecimal span(Measurand measurand) {
        return get(measurand, Property.UPPER).subtract(get(measurand, Property.LOWER));
    }

    private static BigDecimal decade(BigDecimal value) {
        return Plan.canonical(BigDecimal.ONE.scaleByPowerOfTen(value.precision() - value.scale() - 1));
    }

    private static BigDecimal usualUpper(Measurand measurand) {
        String unit = Objects.toString(measurand.getUnit(), "");
        return BigDecimal.valueOf(
                switch (unit.replaceFirst("\\(.*", "")) {
                    case "MPa" -> 1;
                    case "bar", "V" -> 10;
                    case "mA" -> 20;
                    case "Pa" -> 1000;
                    default -> 100;
                });
    }

    private static Stream<Points> steps(Measurand measurand) {
        return Records.steps((Procedure) measurand.eContainer(), Points.class).stream()
                .filter(points -> Objects.equals(points.getMeasurand(), measurand.getName()));
    }

    private static Stream<BigDecimal> setPoints(Measurand measurand) {
        return steps(measurand)
                .filter(points -> points.getSetPoints() != null)
                .flatMap(points -> points.getSetPoints().stream());
    }

    /** The constant bounds that requirements put on a range limit. */
    private Stream<BigDecimal> demanded(Measurand measurand, String limit, boolean atLeast) {
        return measurand.getRequirements().stream()
                .filter(requirement -> limit.equals(requirement.getActual()))
                .flatMap(requirement ->
                        constant(atLeast ? requirement.getAtLeast() : requirement.getAtMost(), measurand, null));
    }

    /** The value of a formula that needs no more than the parameters and, if it is given, the device's span. */
    private Stream<BigDecimal> constant(@Nullable String formula, Measurand measurand, @Nullable BigDecimal span) {
        Scope known = name -> span != null && name.equals("device.span")
                ? Value.of(span.doubleValue(), Unit.parse(measurand.getUnit()).difference())
                : ((Procedure) measurand.eContainer())
                        .getParameters().stream()
                                .filter(parameter -> name.equals(parameter.getName()))
                                .findFirst()
                                .<@Nullable Value>map(parameter ->
                                        Value.of(get(parameter).doubleValue(), Unit.parse(parameter.getUnit())))
                                .orElse(null);
        try {
            return formula == null
                    ? Stream.empty()
                    : Stream.of(Plan.canonical(Rounding.decimal(Formula.parse(formula)
                            .evaluate(known, Unit.parse(measurand.getUnit()))
                            .number())));
        } catch (BadInputException notAConstant) {
            return Stream.empty();
        }
    }

    /** A record without readings that says throughout that it is an example. */
    public CalibrationRecord record(Procedure procedure) {
        CalibrationRecord record = Records.create(procedure);
        LocalDate today = LocalDate.now();
        record.setExampleData(true);
        // A verification document needs more than a simulator can give.
        record.setPurpose(Purpose.CALIBRATION);
        record.setCertificateNumber("DRY-RUN");
        record.setRecordNumber("DRY-RUN");
        record.setReceived(today);
        record.setCalibrated(today);
        record.setRemarks(MESSAGES.get("record.remarks"));
        record.getCustomer().setName(MESSAGES.get("record.customer"));
        describe(record.getDevice(), "record.device");
        accuracyClass(procedure).ifPresent(value -> record.getDevice().setAccuracyClass(value.toPlainString()));
        for (Measurand measurand : measurands(procedure)) {
            int i = procedure.getMeasurands().indexOf(measurand);
            if (properties(measurand).contains(Property.DIVISION)) {
                record.getDevice().getRanges().get(i).setDivision(get(measurand, Property.DIVISION));
            }
            fill(record.getDevice().getRanges().get(i), measurand, Property.LOWER, Property.UPPER, Property.RESOLUTION);
            if (Records.isTotal(measurand)) {
                continue;
            }
            Standard standard = record.getStandards().get((int) procedure.getMeasurands().stream()
                    .limit(i)
                    .filter(other -> !Records.isTotal(other))
                    .count());
            describe(standard, "record.standard");
            fill(
                    standard.getRange(),
                    measurand,
                    Property.STANDARD_LOWER,
                    Property.STANDARD_UPPER,
                    Property.STANDARD_RESOLUTION);
            AccuracyClass accuracy = FACTORY.createAccuracyClass();
            accuracy.setPercent(get(measurand, Property.STANDARD_CLASS));
            standard.setAccuracy(accuracy);
            standard.setCertificateNumber("DRY-RUN");
            standard.setCertifiedBy(MESSAGES.get("record.maker"));
            standard.setCertified(today);
            standard.setValidUntil(today.plusYears(1));
        }
        parameters(procedure)
                .forEach(parameter -> record.getParameters()
                        .add(setting(parameter.getName(), get(parameter).toPlainString())));
        procedure.getChoices().stream()
                .filter(Choice::isSingle)
                .forEach(choice -> get(choice)
                        .ifPresent(option -> record.getChoices().add(setting(choice.getName(), option.getName()))));
        return record;
    }

    private static Setting setting(@Nullable String name, @Nullable String value) {
        Setting setting = CommonFactory.eINSTANCE.createSetting();
        setting.setName(name);
        setting.setValue(value);
        return setting;
    }

    private static void describe(Equipment equipment, String name) {
        equipment.setName(MESSAGES.get(name));
        equipment.setManufacturer(MESSAGES.get("record.maker"));
        equipment.setModel("SIM");
        equipment.setSerialNumber("0");
    }

    private void fill(Range range, Measurand measurand, Property lower, Property upper, Property resolution) {
        range.setLower(get(measurand, lower));
        range.setUpper(get(measurand, upper));
        range.setResolution(get(measurand, resolution));
    }
}
