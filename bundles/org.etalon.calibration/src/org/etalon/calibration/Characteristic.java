package org.etalon.calibration;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.calibration.internal.FormulaScope;
import org.etalon.calibration.internal.MeasurandScope;
import org.etalon.model.Labels;
import org.etalon.model.budget.UnitSource;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Range;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.Transfer;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.formula.Value;

/**
 * What a record's device measures of one measurand and how it shows it: the units that the record chose, the ranges,
 * and what a faultless device would indicate. A device with an output indicates in the output's unit.
 */
public final class Characteristic {

    private static final Messages MESSAGES = Messages.of(Characteristic.class);

    private static final int BISECTIONS = 60;

    private final CalibrationRecord record;
    private final Measurand measurand;
    private final Optional<Measurand> output;
    private final Unit unit;
    private final Unit indicationUnit;
    private @Nullable MeasurandScope scope;

    private Characteristic(CalibrationRecord record, Measurand measurand) {
        this.record = record;
        this.measurand = measurand;
        this.output = Records.output(record, measurand);
        this.unit = Records.unit(record, measurand);
        this.indicationUnit = output.map(signal -> Records.unit(record, signal)).orElse(unit);
    }

    /**
     * The characteristic as the record states it now.
     *
     * @throws org.etalon.base.BadInputException if a range has a unit that does not suit its measurand
     */
    public static Characteristic of(CalibrationRecord record, Measurand measurand) {
        return new Characteristic(record, measurand);
    }

    /** The unit of set points and references. */
    public Unit unit() {
        return unit;
    }

    public Scale scale() {
        return new Scale(Records.range(record, measurand).orElse(null), unit);
    }

    /** The signal that the device gives in place of an indication of its own. */
    public Optional<Measurand> output() {
        return output;
    }

    /** Whether an indication is what the device counted over a run. It then follows from the run, and not from the point. */
    public boolean isTotal() {
        return output.filter(Records::isTotal).isPresent();
    }

    public Unit indicationUnit() {
        return indicationUnit;
    }

    /** The output's range, or else the device's. */
    public Scale indicationScale() {
        return new Scale(Records.range(record, output.orElse(measurand)).orElse(null), indicationUnit);
    }

    /** The unit that a part of the procedure has in this record. */
    public Unit unit(UnitSource source, @Nullable String written) {
        return switch (source) {
            case FIXED -> Unit.parse(written);
            case MEASURAND -> unit;
            case INDICATION -> indicationUnit;
            case INDICATION_PER_MEASURAND ->
                output.isEmpty() ? Unit.ONE : Unit.parse(factor(indicationUnit) + "/" + factor(unit));
        };
    }

    public Unit unit(ExtraValue extra) {
        return unit(extra.getUnitOf(), extra.getUnit());
    }

    /** The error of an absolute or a gauge pressure is neither, so a result takes the record's unit without its mode. */
    public Unit unit(Result result) {
        Unit found = unit(result.getUnitOf(), result.getUnit());
        return result.getUnitOf() == UnitSource.FIXED || found.hasOffset() ? found : found.difference();
    }

    /**
     * What a faultless device indicates at an input.
     *
     * @throws org.etalon.base.BadInputException if the record lacks a range that the transfer needs, or the indication is a total
     */
    public double expected(double input) {
        if (output.isEmpty()) {
            return input;
        }
        if (isTotal()) {
            throw MESSAGES.badInput(
                    "noTransfer",
                    Labels.text(output.get().getLabel(), output.get().getName()));
        }
        MeasurandScope names = scope();
        Range range = Records.range(record, output.get()).orElse(null);
        Transfer transfer = range == null ? Transfer.LINEAR : range.getTransfer();
        if (range != null && transfer == Transfer.FORMULA) {
            if (range.getTransferFormula() == null || range.getTransferFormula().isBlank()) {
                throw MESSAGES.badInput("noTransferFormula");
            }
            return names.with("reference", Value.of(input, unit)).number(range.getTransferFormula(), indicationUnit);
        }
        double share = (input - names.figure("device.lower")) / names.figure("device.span");
        return names.figure("indication.lower")
                + names.figure("indication.span")
                        * (transfer == Transfer.LINEAR ? share : Math.sqrt(Math.max(0, share)));
    }

    /** For a simulator: what a faultless device counts at an input, in a run whose extra values are the usual ones. */
    public double usualTotal(double input) {
        FormulaScope run =
                scope().with("reference", Value.of(input, unit)).with("correction", Value.of(0, unit.difference()));
        for (Item item : Records.steps(record.getProcedure(), Item.class)) {
            for (ExtraValue extra : Records.extras(record, item)) {
                if (extra.getUsual() != null && Records.applies(record, item)) {
                    run = run.with(
                            Vocabulary.identifier(extra.getName()),
                            Value.of(extra.getUsual().doubleValue(), Unit.parse(extra.getUnit())));
                }
            }
        }
        return run.number(output.orElseThrow().getTotal(), indicationUnit);
    }

    /** The input, within the range, at which a faultless device gives an indication. The transfer must be monotonic. */
    public double input(double indication) {
        if (output.isEmpty()) {
            return indication;
        }
        double low = scope().figure("device.lower");
        double high = scope().figure("device.upper");
        boolean rising = expected(high) > expected(low);
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (expected(middle) < indication == rising) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private MeasurandScope scope() {
        MeasurandScope known = scope;
        if (known == null) {
            known = new MeasurandScope(record, measurand);
            scope = known;
        }
        return known;
    }

    private static String factor(Unit of) {
        String symbol = of.difference().symbol();
        return symbol.isEmpty() ? "1" : symbol.contains("/") ? "(" + symbol + ")" : symbol;
    }
}
