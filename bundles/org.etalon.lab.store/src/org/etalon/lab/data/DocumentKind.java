package org.etalon.lab.data;

import org.etalon.base.Messages;
import org.etalon.base.Text;

/** What the laboratory issues. Each kind has its own number pattern. The names are stored. */
public enum DocumentKind {
    /** 校准证书. */
    CALIBRATION_CERTIFICATE,
    /** 检定证书, for a device that passed. */
    VERIFICATION_CERTIFICATE,
    /** 检定结果通知书, for a device that failed. */
    VERIFICATION_NOTICE;

    public Text label() {
        return Messages.of(DocumentKind.class).text("document." + name());
    }
}
