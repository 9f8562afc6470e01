package org.etalon.driver;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What can stand in braces in the shape of a request or a reply. */
public enum Field {
    VALUE,
    UNIT,
    STATUS,
    BASIS,
    /** The set point, in the unit of the readings. */
    TARGET,
    MODE,
    MAKER,
    MODEL,
    SERIAL,
    FIRMWARE,
    /** A number that is of no interest. */
    NUMBER,
    /** Text that is of no interest. */
    TEXT;

    static Optional<Field> named(String name) {
        return Stream.of(values()).filter(field -> field.key().equals(name)).findFirst();
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isNumber() {
        return this == VALUE || this == TARGET || this == NUMBER;
    }

    /** Whether it is one of the words that the document lists. */
    boolean isWord() {
        return this == UNIT || this == STATUS || this == BASIS || this == MODE;
    }

    /** Whether it may be any text. */
    boolean isFree() {
        return !isNumber() && !isWord();
    }

    boolean isIgnored() {
        return this == NUMBER || this == TEXT;
    }

    @Override
    public String toString() {
        return "{" + key() + "}";
    }
}
