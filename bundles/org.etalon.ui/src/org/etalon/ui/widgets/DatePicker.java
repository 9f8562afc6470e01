package org.etalon.ui.widgets;

import java.time.LocalDate;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DateTime;
import org.eclipse.swt.widgets.Shell;
import org.etalon.base.Messages;

/** A calendar that drops down from a field. */
final class DatePicker {

    private static final Messages MESSAGES = Messages.of(DatePicker.class);

    private DatePicker() {}

    static void open(Control field, LocalDate shown, Consumer<LocalDate> picked) {
        Shell popup = new Shell(field.getShell(), SWT.NO_TRIM);
        popup.setBackground(Palette.PAPER);
        GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(popup);
        Widgets.outline(popup);
        DateTime calendar = new DateTime(popup, SWT.CALENDAR);
        calendar.setDate(shown.getYear(), shown.getMonthValue() - 1, shown.getDayOfMonth());
        Consumer<LocalDate> finish = day -> {
            picked.accept(day);
            popup.getDisplay().asyncExec(popup::dispose);
        };
        Runnable take =
                () -> finish.accept(LocalDate.of(calendar.getYear(), calendar.getMonth() + 1, calendar.getDay()));
        calendar.addListener(SWT.DefaultSelection, event -> take.run());
        Widgets.toolbar(
                popup,
                new UserAction(MESSAGES.get("today"), Icon.CLOCK, () -> finish.accept(LocalDate.now())),
                new UserAction(MESSAGES.get("ok"), Icon.OK, take));
        popup.addListener(SWT.Deactivate, event -> popup.getDisplay().asyncExec(popup::dispose));
        popup.addListener(SWT.Dispose, event -> Background.onUi(field, field::setFocus));
        popup.pack();
        popup.setLocation(field.toDisplay(0, field.getSize().y));
        popup.open();
    }
}
