package org.etalon.ui.internal;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.etalon.ui.Screen;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Focus;
import org.etalon.ui.widgets.Widgets;

/** Shows a {@link Screen} among the editors. */
public final class ScreenEditor extends EditorPart {

    public static final String ID = "org.etalon.ui.screen";

    private @Nullable Composite body;
    private @Nullable Control focused;

    /** Screens with one title are the same screen. */
    public record Input(Screen screen) implements TransientInput {

        @Override
        public String getName() {
            return screen.title();
        }

        @Override
        public String getToolTipText() {
            return screen.title();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Input input && input.getName().equals(getName());
        }

        @Override
        public int hashCode() {
            return getName().hashCode();
        }
    }

    /** What the screen {@linkplain Edits#offerIn offers} to be undone. */
    Optional<Edits> edits() {
        return Optional.<Composite>ofNullable(body).map(made -> (Edits) made.getData(Edits.class.getName()));
    }

    /** Finishes any typing. */
    void settle() {
        Optional.<Composite>ofNullable(body).ifPresent(Bound::settleAll);
    }

    private Screen screen() {
        return ((Input) getEditorInput()).screen();
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(screen().title());
        setTitleImage(screen().icon().image());
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Composite made = Widgets.canvas(parent);
        body = made;
        Listener watch = event -> {
            for (Control above = (Control) event.widget; above != null; above = above.getParent()) {
                if (above == made && !(event.widget instanceof ToolBar)) {
                    focused = (Control) event.widget;
                }
            }
        };
        made.getDisplay().addFilter(SWT.FocusIn, watch);
        made.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.FocusIn, watch));
        screen().content().accept(made);
        Bound.refreshAll(made);
    }

    @Override
    public void setFocus() {
        Composite made = body;
        if (made != null) {
            Bound.refreshAll(made);
            // The work goes on where it was left, as in a list whose selection has just been dealt with.
            Control last = focused;
            if ((last == null || last.isDisposed() || !last.setFocus()) && !Focus.first(made)) {
                made.setFocus();
            }
        }
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    @NonNullByDefault({})
    public void doSave(IProgressMonitor monitor) {}

    @Override
    public void doSaveAs() {}
}
