package org.etalon.ui;

import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Focus;
import org.etalon.ui.widgets.Widgets;

/** One tab of a {@link DocumentEditor}. It is made when first shown, and refreshed only while it is shown. */
public abstract class Page {

    private final String title;
    private @Nullable Composite body;
    private @Nullable Control focused;

    protected Page(String title) {
        this.title = title;
    }

    /** A page that needs nothing but its bound controls. */
    public static Page of(String title, Consumer<Composite> content) {
        return new Page(title) {
            @Override
            protected void create(Composite parent) {
                content.accept(parent);
            }
        };
    }

    public final String title() {
        return title;
    }

    /** Fills a column on the canvas colour, mostly with {@link Widgets#card}s. */
    protected abstract void create(Composite parent);

    /** Follows the model, after the editor has evaluated it and before the page's forms and grids are refreshed. */
    protected void refresh() {}

    /** False spares this page being made and searched for the place of a finding. */
    protected boolean mayShow(Object place) {
        return true;
    }

    /** Selects a place, and tells whether it is on this page. Forms and grids find their own. */
    protected boolean reveal(Object place) {
        return Bound.revealIn(Objects.requireNonNull(body), place);
    }

    /** Makes the page if need be, and brings it up to date. */
    final void show(CTabItem tab) {
        Composite made = body;
        if (made == null) {
            made = Widgets.canvas(tab.getParent());
            body = made;
            create(made);
            tab.setControl(made);
            rememberFocus(made);
        }
        refresh();
        Bound.refreshAll(made);
    }

    /** Puts the keyboard in the first field or table. Never on a button, which the next space would press. */
    protected boolean focusFirst() {
        return Focus.first(Objects.requireNonNull(body));
    }

    /** Puts the keyboard where it last was on this page. */
    final boolean focus() {
        Control last = focused;
        return (last != null && !last.isDisposed() && last.isVisible() && last.forceFocus()) || focusFirst();
    }

    private void rememberFocus(Composite made) {
        Listener listener = event -> {
            if (event.widget instanceof Text || event.widget instanceof Canvas) {
                for (Control above = (Control) event.widget; above != null; above = above.getParent()) {
                    focused = above == made ? (Control) event.widget : focused;
                }
            }
        };
        made.getDisplay().addFilter(SWT.FocusIn, listener);
        made.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.FocusIn, listener));
    }
}
