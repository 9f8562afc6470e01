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
        TEMPLATE,
        /** One of a further kind of document, which engineers keep. */
        DOCUMENT,
        /** One of a further kind that anyone may add to. */
        LOG,
        PROCEDURE,
        ACCOUNT,
        KEY,
        /** On a server, a procedure's or a driver's file. */
        METHOD_FILE,
        /** On a server, any other shared file. */
        FILE;

        public Text label() {
            return Messages.of(Subject.class).text("kind." + name());
        }
    }

    public Text label() {
        return language -> (kind.label().in(language) + " " + name).strip();
    }
}
