package org.etalon.lab.data;

import java.util.Locale;
import java.util.Optional;
import org.etalon.base.Messages;
import org.etalon.base.Text;

/** What an account may do beyond saving drafts, which any may. The names are stored. */
public enum Role {
    TECHNICIAN,
    REVIEWER,
    APPROVER,
    ENGINEER,
    ADMINISTRATOR;

    /** The role without which a trail entry may not be written. A server holds the same table in its own rules. */
    public static Optional<Role> neededFor(Subject.Kind kind, Action action) {
        return Optional.ofNullable(
                switch (action) {
                    case REVIEWED, RETURNED -> REVIEWER;
                    case ISSUED, APPROVED, WITHDRAWN -> APPROVER;
                    case ADOPTED -> null;
                    default ->
                        switch (kind) {
                            case RECORD, CUSTOMER, DEVICE, FILE, LOG -> null;
                            case CERTIFICATE -> APPROVER;
                            case STANDARD, DOCUMENT, PROCEDURE, TEMPLATE, METHOD_FILE -> ENGINEER;
                            case LABORATORY, ACCOUNT, KEY -> ADMINISTRATOR;
                        };
                });
    }

    /** As commands and JSON spell it. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Text label() {
        return Messages.of(Role.class).text("role." + name());
    }
}
