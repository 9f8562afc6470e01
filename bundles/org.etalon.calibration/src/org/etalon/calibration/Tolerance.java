package org.etalon.calibration;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A result's limit, and how the unrounded result stands to it.
 *
 * @param limit the largest distance from the nominal value that is allowed, in the result's unit; for a whole item, that of its worst point
 * @param reported as printed, such as ±3.0 or ≤1.0; for a whole item whose points differ, each of theirs
 * @param decision null unless the procedure has a decision rule and the result an uncertainty
 * @param lower the least value allowed; may be infinite
 * @param upper the greatest value allowed; may be infinite
 * @param verdict null unless the procedure has a decision rule, and that rule has all that it needs
 */
public record Tolerance(
        double limit,
        String reported,
        boolean within,
        @Nullable Decision decision,
        double lower,
        double upper,
        @Nullable Verdict verdict) {

    /** A tolerance on both sides of zero, with no verdict. */
    public Tolerance(double limit, String reported, boolean within, @Nullable Decision decision) {
        this(limit, reported, within, decision, -limit, limit, null);
    }

    /**
     * A statement of conformity under the procedure's decision rule (ILAC-G8:09/2019).
     *
     * @param acceptanceLimit the limit less the guard band; 0 if the band leaves nothing
     * @param risk the probability that the true value is beyond the limit (JCGM 106:2012, 7)
     */
    public record Decision(double acceptanceLimit, boolean accepted, double risk) {}
}
