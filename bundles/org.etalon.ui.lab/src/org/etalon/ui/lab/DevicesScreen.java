package org.etalon.ui.lab;

import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.lab.data.DeviceEntry;
import org.etalon.lab.register.DeviceRegister;
import org.etalon.lab.tables.Listings;
import org.etalon.ui.Screen;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The register of devices, with the history of the one that is selected. */
final class DevicesScreen {

    private static final Messages MESSAGES = Messages.of(DevicesScreen.class);
    private static final int SOON_DAYS = 60;

    private DevicesScreen() {}

    static Screen screen() {
        return new Screen(MESSAGES.get("devices"), Icon.CALIBRATION, DevicesScreen::create);
    }

    /** @param onlyDue asked on another thread */
    static Register<DeviceRegister.Listed> register(BooleanSupplier onlyDue) {
        return new Register<DeviceRegister.Listed>(
                        MESSAGES.get("devices"),
                        Listings.devices(LocalDate.now()),
                        (lab, text, limit) -> onlyDue.getAsBoolean()
                                ? lab.devices().due(lab.today().plusDays(SOON_DAYS), text, limit)
                                : lab.devices().search(text, limit))
                .sortable()
                .marking("state", DevicesScreen::mark);
    }

    private static @Nullable Mark mark(DeviceRegister.Listed row) {
        LocalDate due = row.due();
        return due != null && due.isBefore(LocalDate.now()) ? Mark.warning(MESSAGES.get("devices.overdue", due)) : null;
    }

    private static void create(Composite parent) {
        AtomicBoolean onlyDue = new AtomicBoolean();
        Register<DeviceRegister.Listed> register = register(onlyDue::get);
        SashForm split = Widgets.split(parent, SWT.VERTICAL);
        UserAction edit = register.action(MESSAGES.get("edit"), Icon.EDIT, row -> DeviceDialog.edit(row.entry()));
        Composite card = Widgets.card(
                split,
                MESSAGES.get("devices"),
                new UserAction(MESSAGES.get("new"), Icon.ADD, () -> DeviceDialog.edit(DeviceEntry.blank())),
                edit,
                register.export());
        Button due = new Button(register.createSearch(card, ""), SWT.CHECK);
        due.setText(MESSAGES.get("devices.due", SOON_DAYS));
        due.setBackground(Palette.PAPER);
        due.addListener(SWT.Selection, event -> {
            onlyDue.set(due.getSelection());
            register.reload();
        });
        register.createGrid(card, MESSAGES.get("devices.empty")).onOpen(row -> edit.run());
        HistoryCard history = new HistoryCard(split);
        register.onChange(() -> history.show(register.selected().map(DeviceRegister.Listed::entry)));
        split.setWeights(2, 3);
    }
}
