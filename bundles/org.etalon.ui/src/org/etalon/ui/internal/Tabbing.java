package org.etalon.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** Selects the text of a field that is reached with the Tab key, so that typing replaces it. */
final class Tabbing {

    private boolean tabbing;

    private Tabbing() {}

    static void install(Display display) {
        Tabbing watcher = new Tabbing();
        for (int type : new int[] {SWT.Traverse, SWT.KeyUp, SWT.MouseDown, SWT.FocusIn}) {
            display.addFilter(type, watcher::see);
        }
    }

    private void see(Event event) {
        if (event.type != SWT.FocusIn) {
            tabbing = event.type == SWT.Traverse
                    && (event.detail & (SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS)) != 0;
            if (tabbing && event.widget instanceof Text text) {
                text.clearSelection();
            } else if (tabbing && event.widget instanceof Combo combo && (combo.getStyle() & SWT.READ_ONLY) == 0) {
                combo.clearSelection();
            }
        } else if (tabbing && event.widget instanceof Text text && (text.getStyle() & SWT.MULTI) == 0) {
            text.selectAll();
        }
    }
}
