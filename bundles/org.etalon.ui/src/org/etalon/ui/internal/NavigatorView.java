package org.etalon.ui.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.part.ViewPart;
import org.etalon.base.Messages;
import org.etalon.ui.Editors;
import org.etalon.ui.Node;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The laboratory's documents, registers and instruments, with a search. */
public final class NavigatorView extends ViewPart {

    public static final String ID = "org.etalon.ui.navigator";

    private static final Messages MESSAGES = Messages.of(NavigatorView.class);

    private final Map<String, Boolean> expanded = new HashMap<>();
    private List<Node> nodes = List.of();
    private @Nullable Controls controls;

    private record Controls(Text search, Tree tree, Background reader) {}

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        setPartName(MESSAGES.get("navigator"));
        Composite body = new Composite(parent, SWT.NONE);
        body.setBackground(Palette.PAPER);
        GridLayoutFactory.fillDefaults().margins(6, 6).spacing(0, 6).applyTo(body);
        Composite head = Widgets.row(body, 2);
        ((GridLayout) head.getLayout()).horizontalSpacing = 2;
        Text search = Form.fill(new Text(head, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL), MESSAGES.get("search"));
        search.setMessage(MESSAGES.get("search"));
        Widgets.toolbar(
                head,
                new UserAction(MESSAGES.get("new"), Icon.ADD, () -> Widgets.popUp(head, DocumentActions.create())));
        Tree tree = Widgets.grow(new Tree(body, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL));

        controls = new Controls(search, tree, new Background(tree));
        search.addModifyListener(event -> show());
        search.addListener(SWT.DefaultSelection, event -> selected().ifPresent(this::open));
        search.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                tree.setFocus();
            }
        });
        tree.addListener(SWT.DefaultSelection, event -> selected().ifPresent(this::open));
        tree.addListener(SWT.Expand, event -> expanded.put(path((TreeItem) event.item), true));
        tree.addListener(SWT.Collapse, event -> expanded.put(path((TreeItem) event.item), false));
        tree.addListener(SWT.KeyDown, this::key);
        tree.addListener(SWT.MouseMove, event -> showTip(tree.getItem(new Point(event.x, event.y))));
        tree.addListener(SWT.PaintItem, NavigatorView::paintDetail);
        Widgets.contextMenu(tree, this::menu);
        Listener activated = event -> reload();
        parent.getShell().addListener(SWT.Activate, activated);
        tree.addListener(SWT.Dispose, event -> parent.getShell().removeListener(SWT.Activate, activated));
        reload();
    }

    /** Reads the laboratory again, in the background. */
    public void reload() {
        controls()
                .reader()
                .start(
                        MESSAGES.get("reading"),
                        0,
                        monitor -> LaboratoryTree.read(),
                        read -> {
                            boolean changed = !outline(read).equals(outline(nodes));
                            nodes = read;
                            if (changed) {
                                show();
                            }
                        },
                        refusal -> StatusLine.error(refusal.getMessage()));
    }

    private static List<?> outline(List<Node> nodes) {
        return nodes.stream()
                .map(node -> List.of(node.label(), node.detail(), outline(node.children())))
                .toList();
    }

    /** Has the next {@link #reload} fill the tree even if it looks the same, as for another laboratory's files. */
    public static void forget() {
        NavigatorView view = (NavigatorView) Editors.page().findView(ID);
        view.nodes = List.of();
        view.reload();
    }

    static void search() {
        NavigatorView view = (NavigatorView) Editors.page().findView(ID);
        Editors.page().activate(view);
        view.controls().search().setFocus();
        view.controls().search().selectAll();
    }

    private void show() {
        Tree tree = controls().tree();
        String chosen = tree.getSelectionCount() == 0 ? "" : path(tree.getSelection()[0]);
        List<String> words = List.of(
                controls().search().getText().strip().toLowerCase(Locale.ROOT).split("\\s+"));
        boolean searching = !words.getFirst().isEmpty();
        tree.setRedraw(false);
        tree.removeAll();
        for (Node node : matching(nodes, words)) {
            TreeItem item = new TreeItem(tree, SWT.NONE);
            item.setFont(Fonts.bold());
            fill(item, node);
        }
        for (TreeItem item : items(tree.getItems()).toList()) {
            item.setExpanded(searching || expanded.getOrDefault(path(item), item.getParentItem() == null));
        }
        items(tree.getItems())
                .filter(item -> searching
                        ? ((Node) item.getData()).open() != null
                        : path(item).equals(chosen))
                .findFirst()
                .ifPresent(tree::setSelection);
        tree.setRedraw(true);
    }

    /** The nodes that hold every word, and those that lead to one. */
    private static List<Node> matching(List<Node> nodes, List<String> words) {
        List<Node> found = new ArrayList<>();
        for (Node node : nodes) {
            String text = (node.label() + " " + node.detail()).toLowerCase(Locale.ROOT);
            if (words.stream().allMatch(text::contains)) {
                found.add(node);
            } else {
                List<Node> children = matching(node.children(), words);
                if (!children.isEmpty()) {
                    found.add(node.withChildren(children));
                }
            }
        }
        return found;
    }

    private static void fill(TreeItem item, Node node) {
        item.setText(node.label());
        item.setImage(node.icon().image());
        item.setData(node);
        node.children().forEach(child -> fill(new TreeItem(item, SWT.NONE), child));
    }

    private static Stream<TreeItem> items(TreeItem[] items) {
        return Stream.of(items).flatMap(item -> Stream.concat(Stream.of(item), items(item.getItems())));
    }

    private static String path(TreeItem item) {
        return (item.getParentItem() == null ? "" : path(item.getParentItem())) + "/" + item.getText();
    }

    private static void paintDetail(Event event) {
        TreeItem item = (TreeItem) event.item;
        if (item.getData() instanceof Node node && !node.detail().isEmpty()) {
            event.gc.setFont(item.getFont());
            int left = item.getTextBounds(0).x + event.gc.stringExtent(node.label()).x + 12;
            int room = item.getParent().getClientArea().width - left - 4;
            if (room > 40) {
                event.gc.setFont(Fonts.small());
                if ((event.detail & SWT.SELECTED) == 0 || Util.isGtk()) {
                    event.gc.setForeground(Palette.MUTED);
                }
                String detail = Widgets.shorten(event.gc, node.detail(), room);
                event.gc.drawString(detail, left, event.y + (event.height - event.gc.stringExtent(detail).y) / 2, true);
            }
        }
    }

    private void showTip(@Nullable TreeItem item) {
        String tip = item != null && item.getData() instanceof Node node
                ? (node.label() + "\n" + node.detail()).strip().replace("&", "&&")
                : null;
        if (!Objects.equals(tip, controls().tree().getToolTipText())) {
            controls().tree().setToolTipText(tip);
        }
    }

    private Optional<Node> selected() {
        return Stream.of(controls().tree().getSelection())
                .map(item -> (Node) item.getData())
                .findFirst();
    }

    private void open(Node node) {
        Runnable open = node.open();
        if (open != null) {
            Dialogs.guard(open);
        } else {
            TreeItem item = controls().tree().getSelection()[0];
            item.setExpanded(!item.getExpanded());
            expanded.put(path(item), item.getExpanded());
        }
    }

    private void key(Event event) {
        Icon wanted = event.keyCode == SWT.F2 ? Icon.EDIT : event.keyCode == SWT.DEL ? Icon.REMOVE : null;
        menu().stream().filter(action -> action.icon() == wanted).findFirst().ifPresent(UserAction::run);
        if (event.keyCode == SWT.F5) {
            reload();
        }
    }

    private List<UserAction> menu() {
        List<UserAction> actions = new ArrayList<>();
        selected().ifPresent(node -> {
            if (node.open() != null) {
                actions.add(new UserAction(MESSAGES.get("openNode"), Icon.FOLDER, () -> open(node)));
            }
            actions.addAll(node.actions());
        });
        actions.add(new UserAction(MESSAGES.get("refresh"), Icon.REFRESH, this::reload));
        return actions;
    }

    @Override
    public void setFocus() {
        controls().tree().setFocus();
    }

    private Controls controls() {
        return Objects.requireNonNull(controls);
    }
}
