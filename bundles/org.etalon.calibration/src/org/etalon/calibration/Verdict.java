package org.etalon.calibration;

import java.util.Locale;

/** Whether a result, or a device, conforms. */
public enum Verdict {
    PASS,
    FAIL;

    /** As JSON and tables write it. */
    public String literal() {
        return name().toLowerCase(Locale.ROOT);
    }
}
