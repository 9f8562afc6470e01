package org.etalon.ui.instrument.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.DocumentType;
import org.etalon.ui.Editors;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The other calibrations whose devices are on the same manifold, and are run with this one. */
final class ManifoldCard {

    private static final Messages MESSAGES = Messages.of(ManifoldCard.class);

    private ManifoldCard() {}

    static void create(Composite parent, DocumentEditor<CalibrationRecord> editor, Runner runner) {
        Composite card = Widgets.card(parent, MESSAGES.get("manifold"));
        Grid<Path> grid = new Grid<Path>(card, () -> List.copyOf(runner.others))
                .columns(new Column<Path>(MESSAGES.get("manifold.record"), 150, DocumentType::nameOf))
                .height(3)
                .whenEmpty(MESSAGES.get("manifold.alone"));
        Consumer<Runnable> change = work -> {
            work.run();
            runner.reset();
            editor.refresh();
        };
        Widgets.toolbar(
                card,
                new UserAction(
                        MESSAGES.get("manifold.add"),
                        Icon.ADD,
                        () -> !runner.isRunning(),
                        () -> Dialogs.openFile(MESSAGES.get("manifold"), "calibration")
                                .ifPresent(file -> change.accept(() -> add(Stream.of(file), editor, runner)))),
                new UserAction(
                        MESSAGES.get("manifold.addOpen"),
                        Icon.CALIBRATION,
                        () -> !runner.isRunning(),
                        () -> change.accept(() -> add(openDrafts(), editor, runner))),
                new UserAction(
                        MESSAGES.get("manifold.remove"),
                        Icon.REMOVE,
                        () -> !runner.isRunning() && grid.selected().isPresent(),
                        () -> change.accept(() -> runner.others.removeAll(grid.selectedRows()))));
        Button drop = new Button(card, SWT.CHECK);
        drop.setText(MESSAGES.get("manifold.dropFailed"));
        drop.setSelection(runner.dropsFailed);
        drop.addListener(SWT.Selection, event -> runner.dropsFailed = drop.getSelection());
        Bound.attach(drop, () -> drop.setEnabled(!runner.isRunning() && !runner.others.isEmpty()));
        Widgets.toolbar(
                card, new UserAction(MESSAGES.get("sheet.open"), Icon.TABLE, runner::canStart, runner::enterByHand));
    }

    private static Stream<Path> openDrafts() {
        return Editors.all().stream()
                .filter(open ->
                        open.document() instanceof CalibrationRecord record && record.getStatus() == Status.DRAFT)
                .flatMap(open -> open.file().stream());
    }

    private static void add(Stream<Path> files, DocumentEditor<?> editor, Runner runner) {
        files.filter(file -> !editor.file().equals(Optional.of(file)) && !runner.others.contains(file))
                .toList()
                .forEach(runner.others::add);
    }
}
