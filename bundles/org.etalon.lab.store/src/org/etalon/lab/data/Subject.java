package org.etalon.lab.data;

import org.etalon.base.Messages;
import org.etalon.base.Text;

/**
 * What a trail entry is about.
 *
 * @param name a record's path in the laboratory folder, a certificate's number, or an identity in a register
 */
public record Subject(Kind kind, String name) {

    /** The laboratory's own details and settings. */
    public static final Subject LABORATORY = new Subject(Kind.LABORATORY, "");

    /** The kinds of thing whose changes are kept. Their names are stored. */
    public enum Kind {
        RECORD,
        CERTIFICATE,
        STANDARD,
        CUSTOMER,
        DEVICE,
        LABORATORY,
        TEMPLATE;

        public Text label() {
            return Messages.of(Subject.class).text("kind." + name());
        }
    }

    public Text label() {
        return language -> (kind.label().in(language) + " " + name).strip();
    }
}
