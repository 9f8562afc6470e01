package org.etalon.lab.register;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.etalon.base.Messages;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.Role;
import org.etalon.lab.data.Subject;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.store.TrailTable;

/** Adds one transaction's entries to the audit trail. Every change passes here, so this is where roles are held to. */
record Auditor(TrailTable trail, Instant time, String user, Set<Role> roles, long revision) {

    /** For what is done before there is anyone whose roles could allow it. */
    static Auditor unrestricted(TrailTable trail, Instant time, String user) {
        return new Auditor(trail, time, user, Set.of(Role.values()), Long.MAX_VALUE);
    }

    /** An entry for each change. {@code digest} is that of the subject once all of them are made. */
    void note(Subject subject, Action action, List<Change> changes, String reason, String digest) {
        if (!changes.isEmpty()) {
            requireRole(subject, action);
        }
        if (revision < Long.MAX_VALUE) {
            trail.last(subject)
                    .filter(entry -> entry.number() > revision && !entry.user().equals(user))
                    .ifPresent(entry -> {
                        throw Messages.of(Auditor.class).badInput("lab.overtaken", subject.label(), entry.user());
                    });
        }
        Optional<TrailEntry> last = trail.last();
        long number = last.map(TrailEntry::number).orElse(0L);
        String hash = last.map(TrailEntry::hash).orElse("");
        for (Change change : changes) {
            TrailEntry entry =
                    new TrailEntry(++number, time, user, subject, action, change, reason, digest, "").chainedTo(hash);
            trail.append(entry);
            hash = entry.hash();
        }
    }

    void requireRole(Subject subject, Action action) {
        Role.neededFor(subject.kind(), action)
                .filter(needed -> !roles.contains(needed))
                .ifPresent(needed -> {
                    throw Messages.of(Auditor.class)
                            .badInput("staff.role", user, needed.label())
                            .at(subject.label());
                });
    }

    /**
     * Refuses to build on an entry of a register that was altered in the database. A change made to it in good faith
     * would otherwise hide the alteration from verification.
     */
    void requireUnaltered(Subject subject, String digest) {
        if (trail.last(subject).filter(entry -> entry.digest().equals(digest)).isEmpty()) {
            throw Messages.of(Auditor.class).badInput("verify.entry", subject.label());
        }
    }
}
