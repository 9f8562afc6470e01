package org.etalon.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.Tabs;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The controls of a {@link DocumentEditor}: its banner, its tabs with the buttons beside them, and its pages. */
final class EditorFrame {

    private final Banner banner;
    private final CTabFolder tabs;
    private final ToolBar buttons;

    EditorFrame(Composite parent, List<UserAction> actions, List<UserAction> common) {
        Composite root = new Composite(parent, SWT.NONE);
        root.setBackground(Palette.PAPER);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        banner = new Banner(root);
        tabs = Tabs.create(root);
        Composite corner = new Composite(tabs, SWT.NONE);
        corner.setBackground(Palette.PAPER);
        GridLayoutFactory.fillDefaults().applyTo(corner);
        buttons = Widgets.toolbar(corner, actions.stream().map(this::settled).toArray(UserAction[]::new));
        if (!actions.isEmpty()) {
            new ToolItem(buttons, SWT.SEPARATOR);
        }
        common.forEach(action -> Widgets.tool(buttons, action));
        GridDataFactory.swtDefaults().grab(false, true).applyTo(buttons);
        tabs.setTopRight(corner, SWT.RIGHT);
        tabs.addListener(SWT.Selection, event -> {
            settle();
            refresh();
        });
        tabs.addListener(SWT.MouseUp, event -> {
            if (tabs.getItem(new Point(event.x, event.y)) != null) {
                setFocus();
            }
        });
    }

    private UserAction settled(UserAction action) {
        return new UserAction(action.label(), action.icon(), action.enabled(), () -> {
            settle();
            action.work().run();
        });
    }

    Banner banner() {
        return banner;
    }

    boolean isDisposed() {
        return tabs.isDisposed();
    }

    void setPages(List<Page> pages) {
        int front = Math.max(0, tabs.getSelectionIndex());
        List<CTabItem> old = List.of(tabs.getItems());
        for (Page page : pages) {
            CTabItem tab = new CTabItem(tabs, SWT.NONE);
            tab.setText(page.title());
            tab.setData(page);
        }
        tabs.setSelection(old.size() + Math.min(front, pages.size() - 1));
        for (CTabItem tab : old) {
            Optional.ofNullable(tab.getControl()).ifPresent(Control::dispose);
            tab.dispose();
        }
        refresh();
    }

    void refresh() {
        CTabItem tab = tabs.getSelection();
        if (tab != null) {
            ((Page) tab.getData()).show(tab);
        }
        Bound.refreshAll(buttons);
    }

    Page front() {
        return (Page) tabs.getSelection().getData();
    }

    void settle() {
        Bound.settleAll(tabs);
    }

    <P extends Page> P show(Class<P> type) {
        CTabItem tab = Stream.of(tabs.getItems())
                .filter(item -> type.isInstance(item.getData()))
                .findFirst()
                .orElseThrow();
        show(tab);
        return type.cast(tab.getData());
    }

    private void show(CTabItem tab) {
        settle();
        tabs.setSelection(tab);
        refresh();
    }

    /** Goes so many tabs on, round the end. */
    void turn(int pages) {
        show(tabs.getItem(Math.floorMod(tabs.getSelectionIndex() + pages, tabs.getItemCount())));
        setFocus();
    }

    void reveal(Object place) {
        CTabItem front = tabs.getSelection();
        List<CTabItem> order = Stream.concat(Stream.of(front), Stream.of(tabs.getItems()))
                .distinct()
                .toList();
        for (Object at = place; at != null; at = at instanceof EObject object ? object.eContainer() : null) {
            for (CTabItem tab : order) {
                Page page = (Page) tab.getData();
                if (page.mayShow(at)) {
                    show(tab);
                    if (page.reveal(at)) {
                        return;
                    }
                }
            }
        }
        show(front);
    }

    void setFocus() {
        CTabItem tab = tabs.getSelection();
        if (tab == null || tab.getControl() == null || !((Page) tab.getData()).focus()) {
            tabs.forceFocus();
        }
    }
}
