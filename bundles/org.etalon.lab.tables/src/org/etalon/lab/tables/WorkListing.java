package org.etalon.lab.tables;

import java.util.Locale;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.lab.data.Judgement;
import org.etalon.lab.work.WorkItem;

/** How the work list is shown. */
public final class WorkListing {

    private static final Messages MESSAGES = Messages.of(Listing.class);

    private WorkListing() {}

    public static Listing<WorkItem> items() {
        return new Listing<WorkItem>()
                .with(
                        "serial",
                        MESSAGES.text("column.serialNumber"),
                        item -> item.job().serialNumber())
                .with("device", item -> item.job().device())
                .with(
                        "status",
                        MESSAGES.text("column.state"),
                        item -> term(item.stage(), item.stage().label()))
                .with(
                        "verdict",
                        item -> item.verdict() == Judgement.NONE
                                ? null
                                : term(item.verdict(), item.verdict().label()))
                .with("customer", item -> item.job().customer())
                .with("order", item -> item.job().order())
                .with("calibrated", item -> item.job().calibrated())
                .with(
                        "person",
                        MESSAGES.text("column.calibrator"),
                        item -> item.job().person())
                .with("certificate", WorkItem::certificate)
                .with("remark", MESSAGES.text("column.sentBack"), WorkItem::remark)
                .with("record", item -> item.file().toString());
    }

    private static Listing.Term term(Enum<?> value, Text words) {
        return new Listing.Term(value.name().toLowerCase(Locale.ROOT), words);
    }
}
