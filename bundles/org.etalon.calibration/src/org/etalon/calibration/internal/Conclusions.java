package org.etalon.calibration.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.etalon.base.Finding;
import org.etalon.calibration.CheckEvaluation;
import org.etalon.calibration.Conclusion;
import org.etalon.calibration.Figure;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.Verdict;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Outcome;
import org.etalon.model.calibration.Phase;
import org.etalon.model.procedure.Item;

/** From the results and checks to the device's verdict. */
final class Conclusions {

    private Conclusions() {}

    /** The items are those that are due, in both phases. */
    static Conclusion of(
            CalibrationRecord record, List<CheckEvaluation> checks, List<ItemEvaluation> items, Findings findings) {
        if (!findings.refusals().isEmpty()) {
            return new Conclusion(
                    null,
                    List.of(),
                    List.of(),
                    findings.refusals().stream().map(Finding::message).toList(),
                    List.of());
        }
        if (record.getProcedure().getDecisionRule() == null) {
            return new Conclusion(null, List.of(), List.of(), findings.lacking(), findings.strayReadings());
        }
        Set<Item> adjusted = items.stream()
                .filter(item -> item.phase() == Phase.AS_LEFT && !item.points().isEmpty())
                .map(ItemEvaluation::item)
                .collect(Collectors.toSet());
        // A device that was adjusted is judged as it was left, but for what can only be found before.
        List<Figure> judged = items.stream()
                .flatMap(item -> item.figures().stream())
                .filter(figure -> figure.phase() == Phase.AS_LEFT
                        || !adjusted.contains(figure.item())
                        || figure.result().isAsFoundOnly())
                .filter(figure -> figure.verdict().isPresent())
                .toList();
        List<Figure> failed = judged.stream()
                .filter(figure -> figure.verdict().get() == Verdict.FAIL)
                .toList();
        List<CheckEvaluation> failedChecks = checks.stream()
                .filter(check -> check.outcome() == Outcome.UNSATISFACTORY
                        && !check.check().isPrecondition())
                .toList();
        Verdict verdict = null;
        if (!failed.isEmpty() || !failedChecks.isEmpty()) {
            verdict = Verdict.FAIL;
        } else if (findings.lacking().isEmpty() && !judged.isEmpty()) {
            // Without a result that was held against a limit there is nothing to conform to.
            verdict = Verdict.PASS;
        }
        return new Conclusion(verdict, failed, failedChecks, findings.lacking(), findings.strayReadings());
    }
}
