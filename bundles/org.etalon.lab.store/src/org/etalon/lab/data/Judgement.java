package org.etalon.lab.data;

import org.etalon.base.Messages;
import org.etalon.base.Text;

/** What a certificate says of its device. The names are stored. */
public enum Judgement {
    /** The procedure has no decision rule, or the certificate is older than verdicts. */
    NONE,
    PASS,
    FAIL;

    public Text label() {
        return Messages.of(Judgement.class).text("verdict." + name());
    }
}
