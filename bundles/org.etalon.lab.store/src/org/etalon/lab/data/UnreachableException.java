package org.etalon.lab.data;

import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;

/** The laboratory's server does not answer. Unlike a refusal, this may be over in a moment. */
public final class UnreachableException extends BadInputException {

    public UnreachableException(Text text, @Nullable Throwable cause) {
        super(text, cause);
    }
}
