package org.etalon.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.etalon.base.Messages;
import org.etalon.ui.Editors;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Tabs;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The context menu of the editors' tabs. The platform's own speaks only English, and offers to detach windows. */
final class TabMenu {

    private static final Messages MESSAGES = Messages.of(TabMenu.class);

    private static final Icon CLOSE = Icon.of(Icon.class, "close");

    private TabMenu() {}

    static void install(Display display) {
        display.addFilter(SWT.MenuDetect, event -> {
            if (event.widget instanceof CTabFolder folder && !(folder.getRenderer() instanceof Tabs)) {
                event.type = SWT.None;
                CTabItem tab = folder.getItem(folder.toControl(event.x, event.y));
                if (tab != null) {
                    folder.setSelection(tab);
                    Event selected = new Event();
                    selected.item = tab;
                    folder.notifyListeners(SWT.Selection, selected);
                    folder.setToolTipText(null);
                    Widgets.popUp(folder, actions());
                }
            }
        });
    }

    private static List<UserAction> actions() {
        IWorkbenchPage page = Editors.page();
        IEditorPart front = page.getActiveEditor();
        IEditorReference[] others = Stream.of(page.getEditorReferences())
                .filter(editor -> editor.getEditor(false) != front)
                .toArray(IEditorReference[]::new);
        List<UserAction> actions = new ArrayList<>(List.of(
                new UserAction(MESSAGES.get("close"), CLOSE, () -> page.closeEditor(front, true)),
                new UserAction(
                        MESSAGES.get("closeOthers"),
                        CLOSE,
                        () -> others.length > 0,
                        () -> page.closeEditors(others, true)),
                new UserAction(MESSAGES.get("closeAll"), CLOSE, () -> page.closeAllEditors(true))));
        // A crate of devices has more tabs than the window has room for.
        Stream.of(others)
                .forEach(other -> actions.add(
                        new UserAction(other.getPartName(), Icon.DOCUMENT, () -> page.activate(other.getPart(true)))));
        return actions;
    }
}
