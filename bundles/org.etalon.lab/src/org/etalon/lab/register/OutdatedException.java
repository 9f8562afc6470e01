package org.etalon.lab.register;

import org.etalon.base.BadInputException;
import org.etalon.base.Text;

/** Someone else changed a file on the server after this computer got it. The folder now has their version. */
final class OutdatedException extends BadInputException {

    OutdatedException(Text text) {
        super(text);
    }
}
