package org.etalon.ui.testing;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;

/** Makes the events of the keyboard, the mouse and menus. */
final class Events {

    private Events() {}

    static void type(Control field, String text) {
        UiThread.run(() -> {
            if (!field.isEnabled() || (field instanceof Text box && !box.getEditable())) {
                throw new AssertionError("The field is read-only");
            }
            for (int length = Math.min(1, text.length()); length <= text.length(); length++) {
                switch (field) {
                    case Combo combo -> combo.setText(text.substring(0, length));
                    case StyledText styled -> styled.setText(text.substring(0, length));
                    default -> ((Text) field).setText(text.substring(0, length));
                }
            }
        });
    }

    static void key(Control control, int key, int modifiers) {
        Event event = new Event();
        event.keyCode = key;
        event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) key : 0;
        event.stateMask = modifiers;
        control.notifyListeners(SWT.KeyDown, event);
    }

    static void press(int key, int modifier) {
        UiThread.await("a control with the keyboard", () -> {
            Control focused = UiThread.display().getFocusControl();
            return focused != null && focused.getShell() == Visible.front();
        });
        UiThread.run(() -> {
            post(SWT.KeyDown, modifier);
            post(SWT.KeyDown, key);
            post(SWT.KeyUp, key);
            post(SWT.KeyUp, modifier);
        });
    }

    private static void post(int type, int key) {
        if (key != SWT.NONE) {
            Event event = new Event();
            event.type = type;
            event.keyCode = key;
            event.character = key < ' ' || key > '~' ? 0 : (char) key;
            UiThread.display().post(event);
        }
    }

    static void mouse(Control control, int x, int y, int clicks) {
        UiThread.run(() -> {
            for (int type : clicks == 1
                    ? List.of(SWT.MouseDown, SWT.MouseUp)
                    : List.of(SWT.MouseDown, SWT.MouseDoubleClick, SWT.MouseUp)) {
                Event event = new Event();
                event.button = 1;
                event.count = clicks;
                event.x = x;
                event.y = y;
                if (!control.isDisposed()) {
                    control.notifyListeners(type, event);
                }
            }
        });
    }

    static void pick(Menu menu, String label) {
        MenuItem item = item(menu, label);
        if (!item.isEnabled()) {
            throw new AssertionError(label + " is disabled");
        }
        menu.notifyListeners(SWT.Hide, new Event());
        item.notifyListeners(SWT.Selection, new Event());
    }

    static MenuItem item(Menu menu, String label) {
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").split("\t")[0].equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No menu item " + label));
    }
}
