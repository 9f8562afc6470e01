package org.etalon.calibration;

import java.math.BigDecimal;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.calibration.internal.ConditionReview;
import org.etalon.calibration.internal.Findings;
import org.etalon.calibration.internal.MeasurandScope;
import org.etalon.calibration.internal.ProcedureCheck;
import org.etalon.calibration.internal.RecordEvaluator;
import org.etalon.model.budget.UnitSource;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Laboratory;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Parameter;
import org.etalon.model.procedure.Preload;
import org.etalon.model.procedure.Procedure;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;

/** Calculates a record's results by the procedure that the record holds. It changes nothing. */
public final class Evaluator {

    private Evaluator() {}

    /** Gives all the results that can be had. Whatever is missing or wrong becomes a finding, never an exception. */
    public static Evaluation evaluate(CalibrationRecord record) {
        return evaluate(record, record.getLaboratory());
    }

    /** The same under a laboratory's {@linkplain AccreditedScope accredited scope}, in place of that of the record's own. */
    public static Evaluation evaluate(CalibrationRecord record, @Nullable Laboratory laboratory) {
        return new RecordEvaluator(record, laboratory).evaluate();
    }

    /** What is wrong with a procedure whatever its record: bad formulas, units and names. Places are its elements. */
    public static List<Finding> check(Procedure procedure) {
        Findings findings = new Findings();
        new ProcedureCheck(procedure, findings).run();
        return findings.all();
    }

    /**
     * The value, in the measurand's unit, of a formula that needs no readings, such as a preload's target.
     *
     * @throws org.etalon.base.BadInputException if the formula is wrong, or the record lacks what it uses
     */
    public static BigDecimal setting(CalibrationRecord record, Measurand measurand, String formula) {
        MeasurandScope scope = new MeasurandScope(record, measurand);
        return Plan.canonical(Rounding.decimal(scope.number(formula, scope.unit())));
    }

    /**
     * How often the device is preloaded.
     *
     * @throws org.etalon.base.BadInputException if the record lacks what the step's formula uses
     */
    public static int times(CalibrationRecord record, Preload preload) {
        return new MeasurandScope(record, Records.measurand(record.getProcedure(), preload.getMeasurand()))
                .count(preload.getTimesFrom(), preload.getTimes());
    }

    /** What an ambient condition may be. A bound whose formula cannot be calculated yet is the written one. */
    public static Bounds bounds(CalibrationRecord record, Condition condition) {
        return new ConditionReview(record, new Findings()).bounds(condition);
    }

    /** The unit of a figure that a record gives for a parameter without a unit of its own. */
    public static Unit unit(CalibrationRecord record, Parameter parameter) {
        return parameter.getUnitOf() == UnitSource.FIXED
                ? Unit.parse(parameter.getUnit())
                : MeasurandScope.first(record).characteristic().unit(parameter.getUnitOf(), parameter.getUnit());
    }
}
