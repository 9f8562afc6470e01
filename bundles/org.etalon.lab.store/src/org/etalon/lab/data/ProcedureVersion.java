package org.etalon.lab.data;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.model.procedure.Procedure;

/**
 * One version of a procedure under the laboratory's control. Its content never changes.
 *
 * @param number from 1
 * @param by who gave it its present state
 * @param since when
 * @param document the procedure's file
 */
public record ProcedureVersion(String name, int number, State state, String by, Instant since, String document) {

    /** Whether a version may be used. The names are stored. */
    public enum State {
        DRAFT,
        APPROVED,
        /** Withdrawn because a later version was approved. It still covers the calibrations made until then. */
        SUPERSEDED,
        WITHDRAWN;

        public Text label() {
            return Messages.of(ProcedureVersion.class).text("state." + name());
        }
    }

    /** A fresh copy. */
    public Procedure procedure() {
        return Parts.read(document.getBytes(StandardCharsets.UTF_8), subject().name(), Procedure.class);
    }

    public Subject subject() {
        return new Subject(Subject.Kind.PROCEDURE, name + "@" + number);
    }

    /** What the trail keeps of it. */
    public String digest() {
        return Digest.ofFields(state, by, since, document);
    }
}
