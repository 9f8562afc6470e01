package org.etalon.calibration.plausibility;

import java.util.List;
import org.etalon.base.Finding;
import org.etalon.calibration.Evaluation;

/**
 * A record's results, with what can be said against them.
 *
 * @param evaluation its findings and deviations include those of the check
 * @param objections the findings that stand against issuing, among them every deviation
 * @param differences the deviations that come of comparing the procedure and the standards with their originals
 */
public record Assessment(Evaluation evaluation, List<Finding> objections, List<Finding> differences) {

    /** The other warnings, such as exceeded limits and a failed leak test. A reviewer must see them too. */
    public List<Finding> warnings() {
        return evaluation.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING && !objections.contains(finding))
                .toList();
    }
}
