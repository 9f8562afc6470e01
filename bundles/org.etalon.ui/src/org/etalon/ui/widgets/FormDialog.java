package org.etalon.ui.widgets;

import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.ui.edit.Edits;

/** A dialog in the workbench's look, with OK and Cancel in the user's language. */
public abstract class FormDialog extends org.eclipse.jface.dialogs.Dialog {

    private static final Messages MESSAGES = Messages.of(FormDialog.class);

    private final String title;
    private final int width;
    private @Nullable Banner refusal;
    private boolean accepting;

    /** @param width of the content, in points */
    protected FormDialog(String title, int width) {
        super(Dialogs.shell());
        this.title = title;
        this.width = width;
    }

    /** Fills the dialog, which is a white column. */
    protected abstract void create(Composite body);

    /** Does what OK stands for. A {@link BadInputException} is shown in the dialog, which stays open. */
    protected void accept() {}

    protected String okLabel() {
        return MESSAGES.get("ok");
    }

    /** The editing domain for the {@link Form}s and grids of this dialog, on an object that it alone changes. */
    protected final Edits edit(EObject draft) {
        Edits edits = new Edits(draft);
        edits.addListener(() -> Bound.refreshAll(getShell()));
        return edits;
    }

    /** Opens the dialog and tells whether it was accepted. */
    public final boolean ask() {
        return open() == OK;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
        // Enter itself belongs to a grid or a text of several lines.
        Listener shortcut = event -> {
            if (event.detail == SWT.TRAVERSE_RETURN
                    && event.stateMask == SWT.MOD1
                    && event.widget instanceof Control control
                    && control.getShell() == shell) {
                event.type = SWT.None;
                event.doit = true;
                event.detail = SWT.TRAVERSE_NONE;
                Background.onUi(shell, () -> {
                    if (getButton(IDialogConstants.OK_ID) instanceof Button ok && ok.isEnabled()) {
                        okPressed();
                    }
                });
            }
        };
        shell.getDisplay().addFilter(SWT.Traverse, shortcut);
        shell.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.Traverse, shortcut));
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        parent.setBackground(Palette.CANVAS);
        Composite area = Widgets.row(parent, 1);
        area.setBackground(Palette.PAPER);
        GridLayoutFactory.fillDefaults().margins(18, 16).applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(width, SWT.DEFAULT).applyTo(area);
        // Queued before whatever the dialog itself asks for, which therefore wins.
        Background.onUi(area, () -> Focus.firstEmpty(area));
        create(Widgets.grow(Widgets.row(area, 1)));
        refusal = new Banner(area);
        Bound.refreshAll(area);
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected Control createButtonBar(Composite parent) {
        Control bar = super.createButtonBar(parent);
        bar.setBackground(Palette.CANVAS);
        return bar;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, okLabel(), true);
        createButton(parent, IDialogConstants.CANCEL_ID, MESSAGES.get("cancel"), false);
    }

    @Override
    protected void okPressed() {
        if (accepting) {
            return;
        }
        try {
            Bound.requireGood(getShell());
            Bound.settleAll(getShell());
            accepting = true;
            accept();
        } catch (BadInputException e) {
            Objects.requireNonNull(refusal).show(Mark.error(e.getMessage()));
            return;
        } finally {
            accepting = false;
        }
        super.okPressed();
    }

    /** Stays open while {@link #accept} waits for {@link Background#await}: that work can no longer be called off. */
    @Override
    public boolean close() {
        return !accepting && super.close();
    }

    @Override
    public int open() {
        Shell parent = getParentShell();
        Control before = parent.getDisplay().getFocusControl();
        try {
            return super.open();
        } finally {
            Focus.giveBack(parent, before);
        }
    }
}
