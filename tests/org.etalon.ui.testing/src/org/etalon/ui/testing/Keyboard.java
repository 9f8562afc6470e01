package org.etalon.ui.testing;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.etalon.ui.widgets.Form;

/**
 * Presses keys through the window system, so that each goes where a user's would, and counts them. A key that is held
 * for another, as Shift is, makes one press with it.
 */
public final class Keyboard implements AutoCloseable {

    /** SWT posts each key as if a mouse button were held, and a shortcut would not know it. */
    private static final Listener NO_BUTTON = event -> event.stateMask &= ~SWT.BUTTON_MASK;

    private int presses;

    @Override
    public void close() {
        UiThread.run(() -> List.of(SWT.KeyDown, SWT.Traverse)
                .forEach(type -> UiThread.display().removeFilter(type, NO_BUTTON)));
    }

    public int presses() {
        return presses;
    }

    /** Presses the key of each character in turn. For small letters, digits, the point, Space, Tab and Enter. */
    public Keyboard type(String keys) {
        keys.chars().forEach(key -> press(SWT.NONE, key));
        return this;
    }

    public Keyboard press(int key) {
        return press(SWT.NONE, key);
    }

    /** Returns when the window has taken all that the window system has sent of it. */
    public Keyboard press(int modifier, int key) {
        if (presses++ == 0) {
            UiThread.run(() -> List.of(SWT.KeyDown, SWT.Traverse)
                    .forEach(type -> UiThread.display().addFilter(type, NO_BUTTON)));
        }
        UiThread.run(() -> {
            post(SWT.KeyDown, modifier);
            post(SWT.KeyDown, key);
            post(SWT.KeyUp, key);
            post(SWT.KeyUp, modifier);
            // A question to the window system is answered after the events that came before it.
            UiThread.display().getCursorLocation();
        });
        return this;
    }

    /** Waits until a control has the keyboard. */
    public Keyboard in(Control control) {
        try {
            UiThread.await("the keyboard", control::isFocusControl);
        } catch (AssertionError e) {
            throw new AssertionError(
                    UiThread.call(() -> "The keyboard is in "
                            + name(UiThread.display().getFocusControl()) + ", not in " + name(control)),
                    e);
        }
        return this;
    }

    private static String name(@Nullable Control control) {
        return control == null || control.isDisposed()
                ? "nothing"
                : Objects.toString(control.getData(Form.class.getName()), control.toString());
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
}
