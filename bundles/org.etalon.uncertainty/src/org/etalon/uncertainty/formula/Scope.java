package org.etalon.uncertainty.formula;

import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;

/** Gives the names of a formula their values. It is asked only for the names that the formula uses. */
@FunctionalInterface
public interface Scope {

    /** The value of a name such as {@code device.span}, or null if there is no such name. */
    @Nullable
    Value valueOf(String name);

    /** Is told that a formula was used outside the range for which it was published. By default that is refused. */
    default void caution(Text text) {
        throw new BadInputException(text);
    }
}
