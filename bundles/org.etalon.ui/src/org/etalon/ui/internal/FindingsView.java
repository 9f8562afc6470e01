package org.etalon.ui.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Editors;
import org.etalon.ui.grid.Cell;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Icon;

/** The findings of the editor in front, the gravest first. A click on one goes to its place. */
public final class FindingsView extends ViewPart implements IPartListener2 {

    public static final String ID = "org.etalon.ui.findings";

    private static final Messages MESSAGES = Messages.of(FindingsView.class);
    private static final int PAUSE_MILLISECONDS = 600;

    private final Runnable resize = this::takeRoomIfNeeded;
    private final IPropertyListener follower = (source, property) -> {
        if (property == DocumentEditor.PROP_FINDINGS) {
            show();
            // Findings come and go with the keystrokes of a formula, and the page must not jump with them.
            Display.getCurrent().timerExec(PAUSE_MILLISECONDS, this.resize);
        }
    };
    private @Nullable DocumentEditor<?> editor;
    private @Nullable Grid<Finding> grid;
    private List<Finding> findings = List.of();
    private String heading = "";
    private int visited = -1;

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        setPartName(MESSAGES.get("findings"));
        Grid<Finding> made = new Grid<>(parent, () -> findings);
        grid = made.whenEmpty(MESSAGES.get("noFindings"));
        made.onOpen(this::reveal);
        made.table().addListener(SWT.MouseUp, event -> {
            if (event.button == 1) {
                made.cursor()
                        .filter(cell -> made.bounds(cell).contains(event.x, event.y))
                        .flatMap(cell -> made.selected())
                        .ifPresent(this::reveal);
            }
        });
        getSite().getPage().addPartListener(this);
        show();
    }

    /** Goes to the finding after the one last visited. */
    static void next() {
        FindingsView view = (FindingsView) Editors.page().findView(ID);
        if (!view.findings.isEmpty()) {
            int index = (view.visited + 1) % view.findings.size();
            view.grid().select(new Cell(index, 0));
            view.reveal(view.findings.get(index));
        }
    }

    private void reveal(Finding finding) {
        DocumentEditor<?> followed = editor;
        Object place = finding.place();
        visited = findings.indexOf(finding);
        if (followed != null && place != null) {
            followed.reveal(place);
        }
    }

    private void follow() {
        DocumentEditor<?> before = editor;
        DocumentEditor<?> now = getSite().getPage().getActiveEditor() instanceof DocumentEditor<?> front ? front : null;
        if (now != before && !grid().table().isDisposed()) {
            if (before != null) {
                before.removePropertyListener(follower);
            }
            if (now != null) {
                now.addPropertyListener(follower);
            }
            editor = now;
            visited = -1;
            show();
        }
        takeRoomIfNeeded();
    }

    /** Without findings the editor gets the room. */
    private void takeRoomIfNeeded() {
        MUIElement place = grid().table().isDisposed()
                ? null
                : getSite().getService(MPart.class).getCurSharedRef();
        if (place != null && place.isVisible() == findings.isEmpty()) {
            place.setVisible(!findings.isEmpty());
        }
    }

    private void show() {
        DocumentEditor<?> followed = editor;
        findings = followed == null
                ? List.of()
                : followed.findings().stream()
                        .sorted(Comparator.comparing(Finding::severity).reversed())
                        .toList();

        long errors = count(Finding.Severity.ERROR);
        long warnings = count(Finding.Severity.WARNING);
        String now =
                errors + warnings == 0 ? MESSAGES.get("findings") : MESSAGES.get("findingCounts", errors, warnings);
        if (!now.equals(heading)) {
            heading = now;
            grid().columns(new Column<Finding>(now, 200, Finding::message)
                    .icon(finding -> Icon.of(finding.severity())));
        }
        grid().refresh();
    }

    private long count(Finding.Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }

    @Override
    @NonNullByDefault({})
    public void partActivated(IWorkbenchPartReference part) {
        follow();
    }

    @Override
    @NonNullByDefault({})
    public void partBroughtToTop(IWorkbenchPartReference part) {
        follow();
    }

    @Override
    @NonNullByDefault({})
    public void partClosed(IWorkbenchPartReference part) {
        Background.onUi(grid().table(), this::follow);
    }

    @Override
    public void setFocus() {
        grid().table().setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(this);
        super.dispose();
    }

    private Grid<Finding> grid() {
        return Objects.requireNonNull(grid);
    }
}
