package org.etalon.lab.work;

import org.etalon.base.Messages;
import org.etalon.base.Text;

/** How far a calibration has come. A draft is submitted until it is next changed. */
public enum Stage {
    DRAFT,
    SUBMITTED,
    REVIEWED,
    ISSUED;

    public Text label() {
        return Messages.of(Stage.class).text("stage." + name());
    }
}
