package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.etalon.calibration.CheckEvaluation;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.CheckResult;
import org.etalon.model.calibration.Outcome;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.LeakTest;
import org.etalon.quantity.Rounding;

/** The outcomes of a record's checks and leak tests. */
final class CheckEvaluator {

    private final CalibrationRecord record;
    private final Findings findings;

    CheckEvaluator(CalibrationRecord record, Findings findings) {
        this.record = record;
        this.findings = findings;
    }

    List<CheckEvaluation> evaluate() {
        return Records.steps(record.getProcedure(), Check.class).stream()
                .filter(check -> findings.require(Names.of(check), check, () -> Provisos.allow(record, check))
                        .orElse(true))
                .map(this::evaluate)
                .toList();
    }

    private CheckEvaluation evaluate(Check check) {
        CheckResult result = Records.result(record, check).orElse(null);
        if (result == null) {
            report(check, Outcome.NOT_DONE, check);
            return new CheckEvaluation(check, Outcome.NOT_DONE, "", null);
        }
        Outcome outcome = result.getOutcome();
        BigDecimal change = null;
        if (check instanceof LeakTest test && result.getBefore() != null && result.getAfter() != null) {
            change = result.getAfter().subtract(result.getBefore());
            outcome = judge(test, change);
        }
        report(check, outcome, result);
        return new CheckEvaluation(check, outcome, Objects.toString(result.getRemark(), ""), change);
    }

    private Outcome judge(LeakTest test, BigDecimal change) {
        return findings.attempt(Names.of(test), test, () -> limit(test))
                .map(limit -> Rounding.exceeds(change.abs().doubleValue(), limit)
                        ? Outcome.UNSATISFACTORY
                        : Outcome.SATISFACTORY)
                .orElse(Outcome.NOT_DONE);
    }

    private double limit(LeakTest test) {
        if (!FormulaScope.given(test.getLimit())) {
            return 0;
        }
        MeasurandScope scope =
                new MeasurandScope(record, Records.measurand(record.getProcedure(), test.getMeasurand()));
        return scope.number(test.getLimit(), scope.unit().difference());
    }

    private void report(Check check, Outcome outcome, Object place) {
        if (outcome == Outcome.NOT_DONE) {
            findings.warn(MESSAGES.text("notRecorded", Names.of(check)), place);
            findings.lack(MESSAGES.text("notRecorded", Names.of(check)));
        } else if (outcome == Outcome.UNSATISFACTORY && check.isPrecondition()) {
            findings.omit(MESSAGES.text("check.unmet", Names.of(check), Labels.text(check.getRequirement())), place);
        } else if (outcome == Outcome.UNSATISFACTORY) {
            findings.warn(MESSAGES.text("check.unsatisfactory", Names.of(check)), place);
        }
    }
}
