package org.etalon.ui.widgets;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPart;
import org.etalon.ui.Editors;

/** Keeps the keyboard somewhere. With no control in focus, the window gets no key at all, not even Ctrl+S. */
public final class Focus {

    private Focus() {}

    /** Puts the keyboard in the first field or table that can be seen, and tells whether there is one. */
    public static boolean first(Control root) {
        return fields(root).anyMatch(Control::setFocus);
    }

    /** Like {@link #first}, but passes over what has been filled in already if a box is still empty. */
    public static boolean firstEmpty(Control root) {
        return fields(root)
                        .takeWhile(field -> !(field instanceof NatTable))
                        .filter(field -> field instanceof Text box && box.getEditable() && box.getCharCount() == 0)
                        .anyMatch(Control::setFocus)
                || first(root);
    }

    private static Stream<Control> fields(Control control) {
        if (control instanceof Text
                || control instanceof StyledText
                || control instanceof NatTable
                || control instanceof Combo) {
            return control.isVisible() ? Stream.of(control) : Stream.empty();
        }
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(Focus::fields)
                : Stream.empty();
    }

    /** Before a composite is filled anew: if it has the keyboard, the field in the same place gets it afterwards. */
    static void keepIn(Composite parent) {
        Control focused = parent.getDisplay().getFocusControl();
        for (Control above = focused; above != null; above = above.getParent()) {
            if (above == parent) {
                int place = Math.max(0, fields(parent).toList().indexOf(focused));
                Shell shell = parent.getShell();
                Background.onUi(shell, () -> {
                    if (isLost(shell)
                            && (parent.isDisposed()
                                    || fields(parent).skip(place).noneMatch(Control::setFocus))) {
                        recover(shell);
                    }
                });
            }
        }
    }

    /** After a dialog: gives the keyboard back to the control that had it, or else to what is in front. */
    static void giveBack(Shell shell, @Nullable Control before) {
        Background.onUi(shell, () -> {
            if (Dialogs.shell() == shell) {
                shell.setActive();
                if (isLost(shell) && (before == null || before.isDisposed() || !before.setFocus())) {
                    recover(shell);
                }
            }
        });
    }

    private static boolean isLost(Shell shell) {
        Control focused = shell.getDisplay().getFocusControl();
        return Dialogs.shell() == shell && (focused == null || focused == shell || !focused.isVisible());
    }

    private static void recover(Shell shell) {
        IWorkbenchPart part = shell.getParent() == null ? Editors.page().getActivePart() : null;
        if (part != null) {
            part.setFocus();
        } else {
            first(shell);
        }
    }
}
