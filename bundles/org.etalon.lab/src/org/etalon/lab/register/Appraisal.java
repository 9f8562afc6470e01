package org.etalon.lab.register;

import java.util.List;
import java.util.Optional;
import org.etalon.base.Finding;
import org.etalon.base.Text;
import org.etalon.calibration.Evaluation;
import org.etalon.lab.data.DocumentKind;

/**
 * What a reviewer and an approver must know of a record.
 *
 * @param objections what stands against issuing it unless a reason is given
 * @param warnings all else that is amiss, such as exceeded limits and failed checks
 * @param differences those of the objections that tell how it differs from its procedure and its registered standards
 * @param kind the document that it gives; empty for a verification that has no verdict
 */
public record Appraisal(
        Evaluation evaluation,
        List<Finding> objections,
        List<Finding> warnings,
        List<Finding> differences,
        Optional<DocumentKind> kind) {

    /** Why it gives no document, which no reason overrules; empty if it gives one. */
    public List<Text> lacking() {
        return kind.isPresent() ? List.of() : Issues.lacking(evaluation);
    }
}
