package org.etalon.instrument;

import org.etalon.base.Messages;

/** An instrument that can take the present pressure or flow as its zero. */
public interface Zeroable extends Instrument {

    /** Sets the zero and returns when that is done. The caller has vented first. */
    void zero() throws InstrumentException;

    /**
     * Sets the zero of an absolute sensor, which venting does not bring to zero.
     *
     * @param reference the true pressure at the sensor, from a better instrument
     */
    default void zero(Amount reference) throws InstrumentException {
        throw new InstrumentException(
                InstrumentException.Problem.UNUSABLE,
                Messages.of(Zeroable.class).text("zero.reference"));
    }
}
