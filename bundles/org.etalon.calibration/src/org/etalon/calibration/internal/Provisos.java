package org.etalon.calibration.internal;

import java.util.function.Predicate;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.calibration.Records;
import org.etalon.calibration.Vocabulary;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.Step;
import org.etalon.uncertainty.formula.Value;

/** Whether a step is due. */
public final class Provisos {

    private Provisos() {}

    /**
     * Whether the step's provisos hold, and a check is for the kind of standard that the record has.
     *
     * @throws BadInputException if a proviso cannot be calculated
     */
    public static boolean allow(CalibrationRecord record, Step step) {
        Procedure procedure = record.getProcedure();
        if (step instanceof Check check
                && FormulaScope.given(check.getStandardKind())
                && !Records.usesKind(
                        record, Records.measurand(procedure, check.getMeasurand()), check.getStandardKind())) {
            return false;
        }
        return procedure.getProvisos().stream()
                .filter(proviso -> Records.words(proviso.getSteps()).contains(Records.name(step)))
                .allMatch(proviso -> scope(record, step).holds(proviso.getWhen()));
    }

    /** Whether an extra value's condition holds, or cannot be calculated yet. */
    public static boolean ask(CalibrationRecord record, Step step, ExtraValue extra) {
        try {
            return !FormulaScope.given(extra.getWhen()) || scope(record, step).holds(extra.getWhen());
        } catch (BadInputException notYet) {
            return true;
        }
    }

    /** False if a result's condition fails whatever the readings will be. */
    public static boolean mayHave(CalibrationRecord record, Item item, Result result) {
        if (!FormulaScope.given(result.getWhen())) {
            return true;
        }
        Predicate<String> known = Vocabulary.knowing(record.getProcedure(), false);
        try {
            MeasurandScope settings = scope(record, item);
            return new FormulaScope(settings) {
                @Override
                @Nullable
                Value lookUp(String name, FormulaScope asker) {
                    if (!known.test(name) && !known.test(Vocabulary.HAS + name)) {
                        throw new BadInputException(Text.of(name));
                    }
                    return settings.lookUp(name, asker);
                }
            }.holds(result.getWhen());
        } catch (BadInputException needsReadings) {
            return true;
        }
    }

    private static MeasurandScope scope(CalibrationRecord record, Step step) {
        EStructuralFeature measurand = step.eClass().getEStructuralFeature("measurand");
        return measurand != null && step.eGet(measurand) instanceof String name && !name.isBlank()
                ? new MeasurandScope(record, Records.measurand(record.getProcedure(), name))
                : MeasurandScope.first(record);
    }
}
