package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.calibration.CalculatedReference;
import org.etalon.calibration.Characteristic;
import org.etalon.calibration.Records;
import org.etalon.calibration.ReferenceInputs;
import org.etalon.calibration.Scale;
import org.etalon.calibration.StandardAccuracy;
import org.etalon.calibration.Standards;
import org.etalon.calibration.Vocabulary;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.CertifiedPoints;
import org.etalon.model.calibration.ContributedAccuracy;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Standard;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.ProcedureFactory;
import org.etalon.quantity.Mode;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.formula.Value;

/** What formulas know of one measurand without readings: the device, the standard, and the record's own figures. */
public final class MeasurandScope extends FormulaScope {

    private final CalibrationRecord record;
    private final Measurand measurand;
    private final Characteristic characteristic;
    private final Optional<Standard> standard;
    private final Optional<CalculatedReference> calculated;
    private final Map<Map<String, String>, StandardAccuracy> ofInputs = new HashMap<>();
    private final Scale deviceScale;
    private final RecordValues values;
    private final Map<Measurand, MeasurandScope> others = new HashMap<>();

    public MeasurandScope(CalibrationRecord record, Measurand measurand) {
        this.record = record;
        this.measurand = measurand;
        this.standard = Records.standard(record, measurand);
        this.calculated = standard.flatMap(CalculatedReference::of);
        this.characteristic = about(true, () -> Characteristic.of(record, measurand));
        this.deviceScale = about(true, characteristic::scale);
        this.values = new RecordValues(record);
    }

    /** The scope of formulas that belong to no measurand. */
    public static MeasurandScope first(CalibrationRecord record) {
        List<Measurand> all = record.getProcedure().getMeasurands();
        return new MeasurandScope(
                record, all.isEmpty() ? ProcedureFactory.eINSTANCE.createMeasurand() : all.getFirst());
    }

    public Unit unit() {
        return characteristic.unit();
    }

    public Characteristic characteristic() {
        return characteristic;
    }

    /** One of the ranges' figures, such as {@code device.span}, in its own unit. */
    public double figure(String name) {
        return Objects.requireNonNull(valueOf(name)).number();
    }

    CalibrationRecord record() {
        return record;
    }

    Measurand measurand() {
        return measurand;
    }

    Optional<Standard> standard() {
        return standard;
    }

    Scale deviceScale() {
        return deviceScale;
    }

    /** The place that a new record keeps for a standard has a unit, which means nothing until it has a figure. */
    Scale standardScale() {
        Range range = standard.map(Standard::getRange)
                .filter(found -> Stream.of(found.getLower(), found.getUpper(), found.getResolution())
                        .anyMatch(Objects::nonNull))
                .orElse(null);
        return about(false, () -> new Scale(range, unit()));
    }

    Optional<MeasurandScope> output() {
        return characteristic.output().map(this::of);
    }

    /** The scope of the measurand that formulas call so. */
    Optional<MeasurandScope> other(String name) {
        return record.getProcedure().getMeasurands().stream()
                .filter(other -> name.equals(Vocabulary.identifier(other.getName())))
                .findFirst()
                .map(this::of);
    }

    boolean isUsed() {
        return Records.measurands(record).contains(measurand);
    }

    Optional<Value> declared(String name, FormulaScope asker) {
        return values.declared(name, asker);
    }

    @Override
    @Nullable
    Value lookUp(String name, FormulaScope asker) {
        Optional<Value> declared = declared(name, asker);
        int dot = name.indexOf('.');
        if (declared.isPresent() || dot < 0) {
            // A measurand's bare name serves only "has".
            return declared.or(() -> other(name).filter(MeasurandScope::isUsed).map(used -> truth(true)))
                    .orElse(null);
        }
        String group = name.substring(0, dot);
        String rest = name.substring(dot + 1);
        return switch (group) {
            case "device" -> ofDevice(rest);
            case "standard" -> ofScale(standardScale(), rest, false);
            case "indication" -> output().orElse(this).ofDevice(rest);
            default ->
                other(group)
                        .<Value>map(other ->
                                rest.startsWith("standard.") ? other.lookUp(rest, other) : other.ofDevice(rest))
                        .or(() -> values.option(group, rest))
                        .orElse(null);
        };
    }

    Value known(Optional<BigDecimal> figure, Unit of, boolean ofDevice, String missing) {
        return Value.of(figure.orElseThrow(() -> missing(ofDevice, missing)).doubleValue(), of);
    }

    /** The standard's accuracy at a reading, in the measurand's unit. */
    StandardAccuracy accuracy(BigDecimal reading) {
        Standard used = standard.filter(found -> found.getAccuracy() != null)
                .orElseThrow(() -> missing(false, "missing.accuracy"));
        return about(false, () -> Standards.accuracy(used, new Quantity(reading, unit())));
    }

    /** As {@link #accuracy(BigDecimal)}, but that of its own inputs for a reference that was calculated. */
    StandardAccuracy accuracy(Reading reading, BigDecimal level) {
        Map<String, String> inputs = ReferenceInputs.of(reading);
        return inputs.isEmpty() || calculated.isEmpty()
                ? accuracy(level)
                : ofInputs.computeIfAbsent(
                        inputs, key -> about(false, () -> calculated.get().at(standard.orElseThrow(), key, unit())));
    }

    /** Whether the standard's references are calculated, as a piston gauge's are. */
    boolean isCalculated() {
        return calculated.isPresent();
    }

    /** What is added to a reading of the standard. A calculated reference has its corrections in it. */
    double correction(BigDecimal reading) {
        Object model = standard.map(Standard::getAccuracy).orElse(null);
        return model instanceof CertifiedPoints || model instanceof ContributedAccuracy && !isCalculated()
                ? accuracy(reading).correction()
                : 0;
    }

    private MeasurandScope of(Measurand other) {
        return other == measurand ? this : others.computeIfAbsent(other, key -> new MeasurandScope(record, key));
    }

    private @Nullable Value ofDevice(String figure) {
        return switch (figure) {
            case "class" -> Value.of(AccuracyClasses.percent(record).doubleValue(), Unit.PERCENT);
            case "division" -> known(deviceScale.division(), unit().difference(), true, "missing.dialDivision");
            case "absolute" -> truth(mode() == Mode.ABSOLUTE);
            case "differential" -> truth(mode() == Mode.DIFFERENTIAL);
            default -> ofScale(deviceScale, figure, true);
        };
    }

    Mode mode() {
        return Records.unit(Records.range(record, measurand).orElse(null), unit())
                .mode();
    }

    private @Nullable Value ofScale(Scale scale, String figure, boolean ofDevice) {
        return switch (figure) {
            case "lower" -> known(scale.lower(), unit(), ofDevice, "missing.range");
            case "upper" -> known(scale.upper(), unit(), ofDevice, "missing.range");
            case "span" -> known(scale.span(), unit().difference(), ofDevice, "missing.range");
            case "resolution" -> known(scale.resolution(), unit().difference(), ofDevice, "missing.resolution");
            default -> null;
        };
    }

    RecordFault missing(boolean ofDevice, String key) {
        return RecordFault.missing(MESSAGES.text(key, whose(ofDevice)), place(ofDevice));
    }

    private <T> T about(boolean ofDevice, Supplier<T> calculation) {
        try {
            return calculation.get();
        } catch (BadInputException e) {
            throw RecordFault.wrong(e.at(whose(ofDevice)).text(), place(ofDevice));
        }
    }

    private Text whose(boolean ofDevice) {
        return MESSAGES.text(ofDevice ? "name.device" : "name.standard", Names.of(measurand));
    }

    private @Nullable Object place(boolean ofDevice) {
        return ofDevice ? record.getDevice() : standard.orElse(null);
    }
}
