package org.etalon.ui.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.Role;
import org.etalon.lab.register.Lab;
import org.etalon.lab.work.Batch;
import org.etalon.lab.work.NextCalibration;
import org.etalon.lab.work.Stage;
import org.etalon.lab.work.WorkItem;
import org.etalon.lab.work.WorkList;
import org.etalon.ui.Contribution;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Editors;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.instrument.run.Runner;
import org.etalon.ui.instrument.run.WorksheetScreen;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.UserAction;

/** What can be done to the selected lines of the work list. */
record WorkActions(Grid<WorkItem> list) {

    private static final Messages MESSAGES = Messages.of(WorkActions.class);

    /** More new drafts than this are left in the list, and not opened. */
    private static final int MOST_OPENED = 4;

    List<UserAction> offeredIn(Set<Stage> stages) {
        List<UserAction> actions = new ArrayList<>();
        actions.add(on(MESSAGES.get("work.open"), Icon.FOLDER, Set.of(Stage.values()), this::open));
        if (stages.contains(Stage.DRAFT)) {
            actions.add(on(
                    Messages.of(WorkItem.class).get("byHand"),
                    Icon.TABLE,
                    Set.of(Stage.DRAFT),
                    () -> WorksheetScreen.open(files())));
            actions.add(on(MESSAGES.get("work.run"), Icon.RUN, Set.of(Stage.DRAFT), () -> Runner.together(files())));
            actions.add(on(MESSAGES.get("work.submit"), Icon.EXPORT, Set.of(Stage.DRAFT), () -> submit(files())));
        }
        if (stages.contains(Stage.DRAFT) || stages.contains(Stage.SUBMITTED)) {
            actions.add(on(
                    MESSAGES.get("review"), Icon.OK, Set.of(Stage.DRAFT, Stage.SUBMITTED), () -> sign(Role.REVIEWER)));
        }
        if (stages.contains(Stage.REVIEWED)) {
            actions.add(on(MESSAGES.get("issue"), Icon.CERTIFICATE, Set.of(Stage.REVIEWED), () -> sign(Role.APPROVER)));
        }
        if (stages.contains(Stage.SUBMITTED) || stages.contains(Stage.REVIEWED)) {
            actions.add(on(
                    MESSAGES.get("work.sendBack"),
                    Icon.UNDO,
                    Set.of(Stage.SUBMITTED, Stage.REVIEWED),
                    () -> sendBack(files())));
        }
        if (stages.contains(Stage.ISSUED)) {
            actions.add(on(
                    MESSAGES.get("work.again"),
                    Icon.CALIBRATION,
                    Set.of(Stage.ISSUED),
                    () -> start(list.selectedRows(), (lab, item) -> NextCalibration.after(lab, item.certificate()))));
            Contribution.collect(contribution -> contribution.certificateActions(() -> list.selectedRows().stream()
                            .map(WorkItem::certificate)
                            .toList()))
                    .forEach(action ->
                            actions.add(on(action.label(), action.icon(), Set.of(Stage.ISSUED), action.work())));
        }
        return actions;
    }

    private UserAction on(String label, Icon icon, Set<Stage> stages, Runnable work) {
        return new UserAction(
                label,
                icon,
                () -> !list.selectedRows().isEmpty()
                        && list.selectedRows().stream().map(WorkItem::stage).allMatch(stages::contains),
                () -> {
                    // The keyboard returns to the list, since the tool may be off or gone when the work is done.
                    list.table().setFocus();
                    work.run();
                });
    }

    private List<Path> files() {
        return list.selectedRows().stream().map(WorkItem::file).toList();
    }

    /** A server's frozen record is fetched first. */
    void open() {
        for (WorkItem item : list.selectedRows()) {
            Editors.open(
                    item.stage() == Stage.ISSUED
                            ? Labs.ask(lab -> lab.certificates().file(item.certificate(), Certificate.Part.RECORD))
                            : item.file());
        }
    }

    static void submit(List<Path> files) {
        hand(files, WorkList::submit, "work.submitted");
    }

    static void sendBack(List<Path> files) {
        List<String> remark = new ArrayList<>();
        Dialogs.askText(MESSAGES.get("work.sendBack").replace("…", ""), MESSAGES.get("work.remark"), "", text -> {
            if (text.isEmpty()) {
                throw MESSAGES.badInput("work.remark");
            }
            remark.add(text);
        });
        remark.forEach(text -> hand(files, (work, file) -> work.sendBack(file, text), "work.sentBack"));
    }

    private static void hand(List<Path> files, BiConsumer<WorkList, Path> step, String done) {
        save(files);
        try {
            Labs.change(lab -> Batch.<Path>each(files, file -> step.accept(new WorkList(lab), file)));
            StatusLine.info(MESSAGES.get(done, files.size()));
        } finally {
            follow(files);
        }
    }

    /** Numbers are given in the order of the list. */
    private void sign(Role role) {
        List<WorkItem> items = list.selectedRows();
        List<Path> files = files();
        save(files);
        new BatchDialog(role, items).sign(() -> follow(files));
    }

    /** What is handed on or signed is what its editor shows. */
    private static void save(List<Path> files) {
        if (editors(files).anyMatch(editor -> editor.isDirty() && !(editor.canSave() && editor.save()))) {
            throw MESSAGES.badInput("work.unsaved");
        }
    }

    private static void follow(List<Path> files) {
        editors(files).filter(editor -> !editor.isDirty()).forEach(DocumentEditor::reload);
        Labs.changed();
    }

    private static Stream<DocumentEditor<?>> editors(List<Path> files) {
        return files.stream().flatMap(file -> Editors.editing(file).stream());
    }

    /** Adds a next calibration for each row. */
    static <T> void start(List<T> rows, BiFunction<Lab, T, Path> next) {
        List<Path> drafts = new ArrayList<>();
        try {
            Labs.change(lab -> Batch.<T>each(rows, row -> drafts.add(next.apply(lab, row))));
        } finally {
            Labs.changed();
            StatusLine.info(MESSAGES.get("work.started", drafts.size()));
            if (drafts.size() <= MOST_OPENED) {
                drafts.forEach(Editors::open);
            }
        }
    }
}
