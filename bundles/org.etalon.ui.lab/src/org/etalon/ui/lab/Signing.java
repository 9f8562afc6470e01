package org.etalon.ui.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.Messages;
import org.etalon.lab.data.Keys;
import org.etalon.lab.register.Issuer;
import org.etalon.lab.register.Lab;
import org.etalon.lab.report.ReportPrinter;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Editors;
import org.etalon.ui.Settings;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** Takes the record in an editor from draft to reviewed to issued. */
final class Signing {

    private static final Messages MESSAGES = Messages.of(Signing.class);

    private final DocumentEditor<?> editor;

    Signing(DocumentEditor<?> editor) {
        this.editor = editor;
    }

    List<UserAction> actions() {
        return List.of(
                new UserAction(
                        MESSAGES.get("review"), Icon.OK, () -> !editor.edits().isReadOnly(), this::review),
                new UserAction(MESSAGES.get("issue"), Icon.CERTIFICATE, () -> is(Status.REVIEWED), this::issue),
                new UserAction(
                        MESSAGES.get("moreActions"),
                        Icon.DOWN,
                        () -> Widgets.popUp(editor.getSite().getShell(), more())));
    }

    private List<UserAction> more() {
        String number = Keys.text(record().getCertificateNumber());
        BooleanSupplier issued = () -> is(Status.ISSUED);
        return List.of(
                new UserAction(
                        MESSAGES.get("work.submit"),
                        Icon.OK,
                        () -> is(Status.DRAFT),
                        () -> inLaboratory(file -> WorkActions.submit(List.of(file)))),
                new UserAction(
                        MESSAGES.get("work.sendBack"),
                        Icon.UNDO,
                        () -> !is(Status.ISSUED),
                        () -> inLaboratory(file -> WorkActions.sendBack(List.of(file)))),
                new UserAction(MESSAGES.get("reopen"), Icon.UNDO, () -> is(Status.REVIEWED), this::reopen),
                new UserAction(
                        MESSAGES.get("certificate.open"),
                        Icon.CERTIFICATE,
                        issued,
                        () -> CertificatesScreen.openPdf(number)),
                new UserAction(
                        MESSAGES.get("certificate.copy"), Icon.SAVE, issued, () -> CertificatesScreen.saveCopy(number)),
                new UserAction(MESSAGES.get("correct"), Icon.EDIT, issued, () -> CertificatesScreen.correct(number)),
                new UserAction(
                        MESSAGES.get("trail"),
                        Icon.CLOCK,
                        () -> path().isPresent(),
                        () -> TrailScreen.open(path().orElseThrow(), editor.name())));
    }

    private void review() {
        if (editor.canSave() && !editor.save()) {
            return;
        }
        inLaboratory(file -> {
            if (new ReviewDialog(record(), file).ask()) {
                follow(MESSAGES.get("review.done"));
            }
        });
    }

    private void reopen() {
        inLaboratory(file -> {
            if (Dialogs.askText(
                    MESSAGES.get("reopen"),
                    MESSAGES.get("reopen.why"),
                    "",
                    reason -> Labs.change(lab -> lab.drafts().reopen(file, reason)))) {
                follow(MESSAGES.get("reopen.done"));
            }
        });
    }

    private void issue() {
        inLaboratory(file -> new IssueDialog(record())
                .order()
                .ifPresent(order -> Background.run(
                        MESSAGES.get("issue.running"),
                        monitor -> {
                            Lab lab = Labs.open();
                            return new Issuer(lab, new ReportPrinter(lab.folder()))
                                    .issue(file, order, monitor::isCanceled);
                        },
                        certificate -> follow(MESSAGES.get("issue.done", certificate.number())))));
    }

    /** Only a record in the laboratory folder has a trail. For any other, a copy is offered. */
    private void inLaboratory(Consumer<Path> work) {
        if (path().isPresent()) {
            work.accept(editor.file().orElseThrow());
        } else if (Dialogs.confirm(MESSAGES.get("outside", Settings.laboratory()), MESSAGES.get("outside.copy"))) {
            CalibrationRecord draft = EcoreUtil.copy(record());
            String name = editor.name();
            Path copy = Labs.ask(lab -> lab.drafts().add(draft, name));
            Editors.page().closeEditor(editor, false);
            Editors.refreshNavigator();
            Editors.open(copy);
        }
    }

    /** Shows the status that the file now has. Undo must not lead back to the one before. */
    private void follow(String news) {
        if (Editors.all().contains(editor)) {
            editor.reload();
            editor.edits().forget();
        }
        Labs.changed();
        StatusLine.info(news);
    }

    private Optional<String> path() {
        return editor.file().flatMap(Labs.service().folder()::pathOf);
    }

    private boolean is(Status status) {
        return record().getStatus() == status;
    }

    private CalibrationRecord record() {
        return (CalibrationRecord) editor.document();
    }
}
