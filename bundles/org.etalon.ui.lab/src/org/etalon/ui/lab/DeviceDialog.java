package org.etalon.ui.lab;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.lab.data.DeviceEntry;
import org.etalon.model.calibration.CalibrationPackage.Literals;
import org.etalon.model.calibration.Device;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Values;

/** Registers a device, or changes one. */
final class DeviceDialog extends FormDialog {

    private static final Messages MESSAGES = Messages.of(DeviceDialog.class);

    private final Labs.Edit<DeviceEntry> edit;
    private final long id;
    private final Device draft;
    private final Map<Long, String> owners = new LinkedHashMap<>(Map.of(0L, ""));
    private long customer;
    private int interval;
    private boolean retired;

    private DeviceDialog(DeviceEntry listed) {
        super(MESSAGES.get("device"), 560);
        edit = Labs.edit(lab -> listed.id() == 0 ? listed : lab.devices().get("#" + listed.id()));
        DeviceEntry entry = edit.value();
        id = entry.id();
        draft = EcoreUtil.copy(entry.device());
        customer = entry.customer();
        interval = entry.intervalMonths();
        retired = entry.retired();
        Labs.ask(lab -> lab.customers().all()).forEach(owner -> owners.put(owner.id(), owner.name()));
    }

    static void edit(DeviceEntry entry) {
        if (new DeviceDialog(entry).ask()) {
            Labs.changed();
        }
    }

    @Override
    protected void create(Composite body) {
        Form form = new Form(body, edit(draft));
        form.field(MESSAGES.get("name"), draft, Literals.EQUIPMENT__NAME);
        form.field(MESSAGES.get("manufacturer"), draft, Literals.EQUIPMENT__MANUFACTURER);
        form.field(MESSAGES.get("model"), draft, Literals.EQUIPMENT__MODEL);
        form.field(MESSAGES.get("serialNumber"), draft, Literals.EQUIPMENT__SERIAL_NUMBER);
        form.field(MESSAGES.get("assetNumber"), draft, Literals.DEVICE__ASSET_NUMBER);

        form.<Long>choice(
                MESSAGES.get("customer"),
                List.copyOf(owners.keySet()),
                owners::get,
                () -> customer,
                chosen -> customer = chosen);
        form.field(
                        MESSAGES.get("device.interval"),
                        () -> interval == 0 ? "" : interval,
                        text -> interval = Values.count(text))
                .hint(MESSAGES.get("device.intervalHint"));
        form.check(MESSAGES.get("retired"), () -> retired, chosen -> retired = chosen);
    }

    @Override
    protected void accept() {
        DeviceEntry entry = new DeviceEntry(id, customer, EcoreUtil.copy(draft), interval, retired);
        edit.save(lab -> lab.devices().put(entry));
    }
}
