package org.etalon.ui.testing;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.etalon.ui.widgets.Form;

/** Finds what a user can see: the controls of the dialog in front, or else of the window. For the UI thread. */
final class Visible {

    private Visible() {}

    static Shell front() {
        Shell front = window();
        for (Shell shell : UiThread.display().getShells()) {
            boolean modal = (shell.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) != 0;
            if (modal && shell.isVisible() && depth(shell) >= depth(front)) {
                front = shell;
            }
        }
        return front;
    }

    private static int depth(Composite shell) {
        return shell.getParent() == null ? 0 : 1 + depth(shell.getParent());
    }

    static Shell window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    static boolean isDialogOpen() {
        return front() != window();
    }

    static <C extends Control> Stream<C> controls(Class<C> type) {
        return below(front()).filter(type::isInstance).map(type::cast);
    }

    private static Stream<Control> below(Control control) {
        return !control.getVisible()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(control),
                        control instanceof Composite parent
                                ? Stream.of(parent.getChildren()).flatMap(Visible::below)
                                : Stream.empty());
    }

    static Optional<Widget> button(String label) {
        return controls(Control.class)
                .filter(Control::isEnabled)
                .<Widget>flatMap(control -> switch (control) {
                    case Button button when button.getText().equals(label) -> Stream.of(button);
                    case ToolBar bar ->
                        Stream.of(bar.getItems())
                                .filter(item -> item.isEnabled()
                                        && (label.equals(item.getText()) || label.equals(item.getToolTipText())));
                    case Canvas tile when label.equals(tile.getData(Form.class.getName())) -> Stream.of(tile);
                    default -> Stream.empty();
                })
                .findFirst();
    }

    static Stream<TreeItem> items(TreeItem[] items) {
        return Stream.of(items).flatMap(item -> Stream.concat(Stream.of(item), items(item.getItems())));
    }

    static String words() {
        return controls(Control.class)
                .flatMap(Visible::wordsOf)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    static Stream<String> wordsOf(Control control) {
        return switch (control) {
            case Label label -> Stream.of(label.getText().replace("&&", "&"));
            case CLabel label -> Stream.ofNullable(label.getText());
            case Text text -> Stream.of(text.getText());
            case StyledText text -> Stream.of(text.getText());
            case Combo combo -> Stream.of(combo.getText());
            case Button button -> Stream.of(button.getText());
            case ToolBar bar -> Stream.of(bar.getItems()).map(ToolItem::getText);
            case Tree tree -> items(tree.getItems()).map(TreeItem::getText);
            default -> Stream.ofNullable((String) control.getData(Form.class.getName()));
        };
    }
}
