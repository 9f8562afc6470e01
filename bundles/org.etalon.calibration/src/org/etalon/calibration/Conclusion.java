package org.etalon.calibration;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.base.Text;

/**
 * What a record says of its device.
 *
 * @param verdict a fail once anything has failed, a pass when all that is required was done and passed, and otherwise
 *     null; always null if the procedure has no decision rule, or if input was refused
 * @param failedResults the whole items' results that failed
 * @param lacking what is still to be done or entered
 * @param strayReadings the single readings that are beyond a limit, where their result itself is within it
 */
public record Conclusion(
        @Nullable Verdict verdict,
        List<Figure> failedResults,
        List<CheckEvaluation> failedChecks,
        List<Text> lacking,
        List<Finding> strayReadings) {

    static final Conclusion NONE = new Conclusion(null, List.of(), List.of(), List.of(), List.of());

    /** Whether everything required was done. A verification document needs this, whatever the verdict. */
    public boolean complete() {
        return lacking.isEmpty();
    }
}
