package org.etalon.lab.work;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.lab.data.CertificateLine;
import org.etalon.lab.data.Keys;

/** What the work list can be sorted by. */
public enum WorkField {
    SERIAL(CertificateLine.Field.SERIAL_NUMBER, item -> item.job().serialNumber()),
    DEVICE(CertificateLine.Field.DEVICE_NAME, item -> item.job().device()),
    STATUS(null, item -> String.valueOf(item.stage().ordinal())),
    VERDICT(CertificateLine.Field.VERDICT, item -> item.verdict().name()),
    CUSTOMER(CertificateLine.Field.CUSTOMER, item -> item.job().customer()),
    ORDER(CertificateLine.Field.CUSTOMER_ORDER, item -> item.job().order()),
    CALIBRATED(CertificateLine.Field.CALIBRATED, item -> Keys.text(item.job().calibrated())),
    PERSON(CertificateLine.Field.CALIBRATOR, item -> item.job().person()),
    CERTIFICATE(CertificateLine.Field.NUMBER, WorkItem::certificate),
    REMARK(null, WorkItem::remark);

    /** The same field of a certificate; none if all certificates are alike in it. */
    final Optional<CertificateLine.Field> issued;

    final Function<WorkItem, String> text;

    WorkField(CertificateLine.@Nullable Field issued, Function<WorkItem, String> text) {
        this.issued = Optional.ofNullable(issued);
        this.text = text;
    }
}
