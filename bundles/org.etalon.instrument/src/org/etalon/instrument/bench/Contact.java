package org.etalon.instrument.bench;

import java.util.function.DoubleUnaryOperator;
import org.etalon.instrument.Kind;

/** The transfer of a simulated switch: 1 from where the input passes its set value, until it has fallen back below. */
public final class Contact implements DoubleUnaryOperator {

    private final double differential;
    private double setValue = Double.POSITIVE_INFINITY;
    private boolean closed;

    /** @param differential how far below the set value the contact opens again, in the input's {@link Kind#unit()} */
    public Contact(double differential) {
        this.differential = differential;
    }

    public synchronized void set(double value) {
        setValue = value;
        closed = false;
    }

    /** The input at which it changes on the way up, or on the way down. */
    public synchronized double threshold(boolean rising) {
        return rising ? setValue : setValue - differential;
    }

    @Override
    public synchronized double applyAsDouble(double input) {
        closed = input >= threshold(!closed);
        return closed ? 1 : 0;
    }
}
