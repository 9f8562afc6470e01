package org.etalon.run;

import java.math.BigDecimal;
import java.util.Optional;
import org.etalon.base.Text;

/**
 * The person at the bench. Each call blocks the run's thread until it is answered. The run interrupts that thread to
 * withdraw a question, when it is aborted, a point is to be repeated or a device drops out.
 */
public interface Operator {

    /** For unattended runs: any question aborts, and nothing is tried again. */
    Operator NOBODY = new Operator() {
        @Override
        public void instruct(Text instruction) throws InterruptedException {
            throw new InterruptedException();
        }

        @Override
        public boolean judge(Text check) throws InterruptedException {
            throw new InterruptedException();
        }

        @Override
        public BigDecimal read(Text what, String unit) throws InterruptedException {
            throw new InterruptedException();
        }

        @Override
        public boolean retry(Text failure) {
            return false;
        }
    };

    /** Returns when the operator has done it. */
    void instruct(Text instruction) throws InterruptedException;

    /** Whether a check is satisfactory. */
    boolean judge(Text check) throws InterruptedException;

    /** A number, with the digits that were typed. */
    BigDecimal read(Text what, String unit) throws InterruptedException;

    /**
     * A number, or none if the operator accepts what stands in for it.
     *
     * @param otherwise says what that is, as in "the set point"
     */
    default Optional<BigDecimal> readOr(Text what, String unit, Text otherwise) throws InterruptedException {
        return Optional.of(read(what, unit));
    }

    /**
     * Some names, such as those of the weights that were loaded.
     *
     * @param proposed what the operator may accept; empty if nothing is proposed
     */
    default String name(Text what, String proposed) throws InterruptedException {
        if (proposed.isEmpty()) {
            throw new InterruptedException();
        }
        return proposed;
    }

    /** After an instrument has failed and the bench has been vented: whether to try again. */
    boolean retry(Text failure) throws InterruptedException;
}
