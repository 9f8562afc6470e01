package org.etalon.lab.data;

import java.time.Instant;

/**
 * One line of the audit trail.
 *
 * @param number from 1, without gaps
 * @param digest of the subject as the change left it, which ties the registers and the files to the chain
 * @param hash of this entry and the hash of the one before
 */
public record TrailEntry(
        long number,
        Instant time,
        String user,
        Subject subject,
        Action action,
        Change change,
        String reason,
        String digest,
        String hash) {

    /** The digest of a subject that no longer exists under its name. */
    public static final String GONE = "";

    /** The same entry, with the hash that it has after an entry whose hash is given; empty for the first. */
    public TrailEntry chainedTo(String previous) {
        String chained = Digest.ofFields(
                previous,
                number,
                time,
                user,
                subject.kind(),
                subject.name(),
                action,
                change.field(),
                change.before(),
                change.after(),
                reason,
                digest);
        return new TrailEntry(number, time, user, subject, action, change, reason, digest, chained);
    }

    /** What to note outside the laboratory folder, to prove later that the trail up to here is the same. */
    public String seal() {
        return number + ":" + hash;
    }
}
