package org.etalon.validation;

import java.util.Locale;

/** Where an expected figure comes from. */
public enum Basis {
    /** It is printed in the source. */
    PUBLISHED,
    /** Another program, or a calculation apart from Etalon, gave it from the source's inputs. */
    INDEPENDENT,
    /** It has a closed form. */
    EXACT,
    /** It is printed in the source, but was taken from someone who quotes it. */
    SECOND_HAND;

    /** The basis as a file of cases names it, such as {@code second-hand}. */
    public static Basis named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
