package org.etalon.ui.instrument.run;

import java.util.concurrent.CompletableFuture;

/**
 * Something that a run waits for the operator to answer. The answer is a Boolean, a reading's BigDecimal, or names in a String.
 *
 * @param otherwise what may be accepted in place of a reading, by the answer {@code true}; empty if nothing may
 */
record Question(Kind kind, String words, String unit, String otherwise, CompletableFuture<Object> answer) {

    /** What sort of answer is wanted. */
    enum Kind {
        INSTRUCTION,
        CHECK,
        READING,
        NAMES,
        RETRY
    }
}
