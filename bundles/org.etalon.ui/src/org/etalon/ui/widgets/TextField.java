package org.etalon.ui.widgets;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.ui.edit.Edits;

/**
 * Binds a text box or an editable combo box to the model. Every keystroke that leaves good text changes the model.
 * Bad text is marked, and if the user leaves it so, the model goes back to what it was and the status line says why.
 */
public final class TextField implements Bound {

    private static final Messages MESSAGES = Messages.of(TextField.class);

    private final Control control;
    private final Edits edits;
    private final String label;
    private final Supplier<?> getter;
    private final Consumer<String> setter;
    private final ControlDecoration decoration;
    private Supplier<@Nullable Mark> mark = () -> null;
    private Predicate<Object> places = place -> false;
    private @Nullable Mark shownMark;
    private @Nullable String problem;
    private Object typist = new Object();
    private String modelText = "";
    private boolean busy;

    /** The setter gets the text as typed, and refuses it with a {@link BadInputException}. */
    public TextField(Control control, Edits edits, String label, Supplier<?> getter, Consumer<String> setter) {
        this.control = control;
        this.edits = edits;
        this.label = label;
        this.getter = getter;
        this.setter = setter;
        decoration = new ControlDecoration(control, SWT.LEFT | SWT.CENTER, control.getParent());
        decoration.setMarginWidth(1);
        decoration.hide();
        control.addListener(SWT.Modify, event -> typed());
        control.addListener(SWT.FocusOut, event -> settle());
        control.addListener(SWT.Dispose, event -> decoration.dispose());
        Bound.attach(control, this);
        refresh();
    }

    public Control control() {
        return control;
    }

    /** Grey words in the empty box. */
    public TextField hint(String hint) {
        if (control instanceof Text text && !text.getMessage().equals(hint)) {
            text.setMessage(hint);
        }
        return this;
    }

    public TextField tip(String tip) {
        if (!tip.equals(control.getToolTipText())) {
            control.setToolTipText(tip);
        }
        return this;
    }

    public TextField mark(Supplier<@Nullable Mark> newMark) {
        mark = newMark;
        showMark();
        return this;
    }

    /** Says which places of findings lead to this field. */
    public TextField place(Predicate<Object> test) {
        places = test;
        return this;
    }

    private void typed() {
        if (busy) {
            return;
        }
        busy = true;
        try {
            edits.type(label, typist, () -> setter.accept(text()));
            problem = null;
        } catch (BadInputException e) {
            problem = e.getMessage();
        } finally {
            busy = false;
        }
        if (!control.isDisposed()) {
            modelText = Values.text(getter.get());
            showMark();
        }
    }

    @Override
    public void check() {
        String refused = problem;
        if (refused != null) {
            throw new BadInputException(language -> refused).at(label);
        }
    }

    @Override
    public void settle() {
        String refused = problem;
        if (refused != null) {
            problem = null;
            edits.cancel(typist);
            StatusLine.error(MESSAGES.get("notTaken", label, refused));
            show(Values.text(getter.get()));
            showMark();
        } else if (!control.isFocusControl() && !text().strip().equals(modelText.strip())) {
            // How it was understood: a date in its usual form, or the default in an emptied field.
            show(modelText);
        }
        typist = new Object();
    }

    @Override
    public void refresh() {
        if (busy) {
            return;
        }
        String now = Values.text(getter.get());
        if (!now.equals(modelText)) {
            problem = null;
            show(now);
        }
        if (control instanceof Text text && text.getEditable() == edits.isReadOnly()) {
            text.setEditable(!edits.isReadOnly());
        } else if (control instanceof Combo) {
            control.setEnabled(!edits.isReadOnly());
        }
        showMark();
    }

    @Override
    public boolean reveal(Object place) {
        boolean here = places.test(place);
        if (here) {
            control.setFocus();
        }
        return here;
    }

    private String text() {
        return control instanceof Combo combo ? combo.getText() : ((Text) control).getText();
    }

    private void show(String text) {
        modelText = text;
        busy = true;
        if (control instanceof Combo combo) {
            combo.setText(text);
        } else {
            ((Text) control).setText(text);
        }
        busy = false;
    }

    private void showMark() {
        String refused = problem;
        Mark now = refused == null ? mark.get() : Mark.error(refused);
        if (Objects.equals(now, shownMark)) {
            return;
        }
        shownMark = now;
        control.setData(Mark.class.getName(), now);
        control.setBackground(now == null ? null : now.tint());
        if (now == null) {
            decoration.hide();
        } else {
            decoration.setImage(Icon.of(now.severity()).image());
            decoration.setDescriptionText(now.message());
            decoration.show();
        }
    }
}
