package org.etalon.ui.calibration;

import static org.etalon.model.calibration.CalibrationPackage.Literals.CALIBRATION_RECORD__CUSTOMER;
import static org.etalon.model.calibration.CalibrationPackage.Literals.CALIBRATION_RECORD__DEVICE;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationPackage.Literals;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Customer;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Status;
import org.etalon.model.procedure.Measurand;
import org.etalon.ui.Page;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** The customer, the device with its ranges, and what the certificate says of dates and people. */
final class DetailsPage extends Page {

    private static final Messages MESSAGES = Messages.of(DetailsPage.class);

    private final CalibrationEditor editor;
    private final CalibrationRecord record;

    DetailsPage(CalibrationEditor editor) {
        super(MESSAGES.get("details"));
        this.editor = editor;
        record = editor.document();
    }

    @Override
    protected boolean mayShow(Object place) {
        return place == record
                || place instanceof Device
                || place instanceof Customer
                || place instanceof Measurand
                || (place instanceof Range range && range.eContainer() instanceof Device);
    }

    @Override
    protected void create(Composite parent) {
        Composite page = Widgets.scrolled(parent);
        Composite top = Widgets.columns(page, 2);
        createDevice(top);
        createCustomer(top);
        RangesGrid.create(Widgets.card(page, MESSAGES.get("ranges")), editor);
        Composite bottom = Widgets.columns(page, 2);
        createCertificate(Widgets.card(bottom, MESSAGES.get("certificateDetails")));
        createRemarks(Widgets.card(bottom, MESSAGES.get("peopleAndRemarks")));
    }

    private Form partForm(Composite parent, String key, EReference part) {
        UserAction[] actions =
                editor.partActions(part, () -> (EObject) record.eGet(part)).toArray(UserAction[]::new);
        return new Form(Widgets.card(parent, MESSAGES.get(key), actions), editor.edits());
    }

    private void createDevice(Composite parent) {
        Form form = partForm(parent, "device", CALIBRATION_RECORD__DEVICE);
        form.field(MESSAGES.get("deviceName"), record, CALIBRATION_RECORD__DEVICE, Literals.EQUIPMENT__NAME);
        form.field(MESSAGES.get("manufacturer"), record, CALIBRATION_RECORD__DEVICE, Literals.EQUIPMENT__MANUFACTURER);
        form.field(MESSAGES.get("model"), record, CALIBRATION_RECORD__DEVICE, Literals.EQUIPMENT__MODEL);
        form.field(MESSAGES.get("serialNumber"), record, CALIBRATION_RECORD__DEVICE, Literals.EQUIPMENT__SERIAL_NUMBER);
        form.field(MESSAGES.get("assetNumber"), record, CALIBRATION_RECORD__DEVICE, Literals.DEVICE__ASSET_NUMBER);
        new RecordFields(record, form, editor.edits()).accuracyClass();
    }

    private void createCustomer(Composite parent) {
        Form form = partForm(parent, "customer", CALIBRATION_RECORD__CUSTOMER);
        form.field(MESSAGES.get("customerName"), record, CALIBRATION_RECORD__CUSTOMER, Literals.CUSTOMER__NAME);
        form.field(MESSAGES.get("address"), record, CALIBRATION_RECORD__CUSTOMER, Literals.CUSTOMER__ADDRESS);
        form.field(MESSAGES.get("order"), record, CALIBRATION_RECORD__CUSTOMER, Literals.CUSTOMER__ORDER);
        form.field(MESSAGES.get("received"), record, Literals.CALIBRATION_RECORD__RECEIVED)
                .place(place -> false);
        form.field(MESSAGES.get("calibrated"), record, Literals.CALIBRATION_RECORD__CALIBRATED);
        form.field(MESSAGES.get("place"), record, Literals.CALIBRATION_RECORD__PLACE)
                .hint(MESSAGES.get("placeHint"));
    }

    private void createCertificate(Composite card) {
        Form form = new Form(card, editor.edits());
        Widgets.note(
                        form.caption(MESSAGES.get("procedure")),
                        Labels.text(
                                        record.getProcedure().getLabel(),
                                        record.getProcedure().getName())
                                .get())
                .setForeground(Palette.INK);
        new RecordFields(record, form, editor.edits()).purpose();
        form.output(
                MESSAGES.get("status"),
                () -> MESSAGES.get("status." + record.getStatus().name())
                        + (record.getStatus() == Status.ISSUED ? " " + Values.text(record.getIssued()) : ""));
        form.field(MESSAGES.get("certificateNumber"), record, Literals.CALIBRATION_RECORD__CERTIFICATE_NUMBER)
                .hint(MESSAGES.get("numberHint"));
        form.field(MESSAGES.get("recordNumber"), record, Literals.CALIBRATION_RECORD__RECORD_NUMBER);
        form.field(
                        MESSAGES.get("interval"),
                        () -> record.getIntervalMonths() == 0 ? "" : record.getIntervalMonths(),
                        text -> record.setIntervalMonths(Values.count(text)))
                .hint(String.valueOf(record.getProcedure().getIntervalMonths()));
        form.field(MESSAGES.get("sampling"), record, Literals.CALIBRATION_RECORD__SAMPLING);
        form.check(MESSAGES.get("exampleData"), record::isExampleData, example -> {
            record.setExampleData(example);
            if (!example) {
                // The examples bring a made-up laboratory along.
                record.setLaboratory(null);
            }
        });
    }

    private void createRemarks(Composite card) {
        Form form = new Form(card, editor.edits());
        form.field(MESSAGES.get("calibrator"), record, Literals.CALIBRATION_RECORD__CALIBRATOR);
        form.field(MESSAGES.get("reviewer"), record, Literals.CALIBRATION_RECORD__REVIEWER);
        form.field(MESSAGES.get("approver"), record, Literals.CALIBRATION_RECORD__APPROVER);
        form.field(MESSAGES.get("approverTitle"), record, Literals.CALIBRATION_RECORD__APPROVER_TITLE);
        form.lines(MESSAGES.get("deviations"), 2, record::getDeviations, record::setDeviations)
                .tip(MESSAGES.get("deviationsTip"));
        form.lines(MESSAGES.get("remarks"), 2, record::getRemarks, record::setRemarks);
    }
}
