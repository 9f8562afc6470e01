package org.etalon.ui.lab;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.etalon.base.Messages;
import org.etalon.ui.widgets.Form;

/** A box for a password. It is bound to nothing, so no undo stack or recovery file has what is typed. */
final class Password {

    private volatile String typed = "";

    void in(Form form, String label) {
        Text box = Form.fill(new Text(form.caption(label), SWT.BORDER | SWT.PASSWORD), label);
        box.addModifyListener(event -> typed = box.getText());
    }

    String get() {
        return typed;
    }

    /** The password, if a second box agrees. */
    String confirmedBy(Password again) {
        if (!typed.equals(again.typed)) {
            throw Messages.of(Password.class).badInput("password.differs");
        }
        return typed;
    }
}
