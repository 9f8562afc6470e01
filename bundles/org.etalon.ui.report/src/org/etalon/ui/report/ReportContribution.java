package org.etalon.ui.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;
import org.etalon.report.Format;
import org.etalon.report.certificate.Certificate;
import org.etalon.ui.Contribution;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Editors;
import org.etalon.ui.Screen;
import org.etalon.ui.Settings;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** Adds printing, the laboratory's stationery and the check of signatures to the workbench. */
public final class ReportContribution implements Contribution {

    private static final Messages MESSAGES = Messages.of(ReportContribution.class);

    @Override
    public List<UserAction> laboratoryMenu() {
        return List.of(
                new UserAction(MESSAGES.get("print.issued"), Icon.CERTIFICATE, () -> new PrintIssuedDialog().ask()),
                new UserAction(MESSAGES.get("labels"), Icon.TABLE, () -> new LabelsDialog(activeNumber()).ask()),
                opening(StationeryScreen.screen()));
    }

    @Override
    public List<UserAction> toolsMenu() {
        return List.of(opening(SignatureScreen.screen()));
    }

    @Override
    public List<UserAction> editorActions(DocumentEditor<?> editor) {
        return editor.document() instanceof CalibrationRecord
                ? List.of(new UserAction(
                        MESSAGES.get("print"),
                        Icon.CERTIFICATE,
                        () -> print(EcoreUtil.copy((CalibrationRecord) editor.document()))))
                : List.of();
    }

    @Override
    public List<UserAction> certificateActions(Supplier<List<String>> numbers) {
        return List.of(
                new UserAction(
                        MESSAGES.get("print"),
                        Icon.CERTIFICATE,
                        () -> !numbers.get().isEmpty(),
                        () -> PrintIssuedDialog.print(numbers.get())),
                new UserAction(
                        MESSAGES.get("labels"),
                        Icon.TABLE,
                        () -> !numbers.get().isEmpty(),
                        () -> new LabelsDialog(String.join("\n", numbers.get())).ask()));
    }

    @Override
    public void preferences(Composite parent) {
        Widgets.note(
                Widgets.card(parent, MESSAGES.get("stationery.card"), opening(StationeryScreen.screen())),
                MESSAGES.get("stationery.note"));
    }

    /** The number of the issued record in front, if there is one. */
    private static String activeNumber() {
        return Editors.active()
                .map(editor ->
                        editor.document() instanceof CalibrationRecord record && record.getStatus() == Status.ISSUED
                                ? Objects.toString(record.getCertificateNumber(), "")
                                : "")
                .orElse("");
    }

    /** In the language that the record's preview has. */
    private static void print(CalibrationRecord record) {
        Language language = Stream.of(Language.values())
                .filter(one -> one.code().equals(Settings.get("certificateLanguage")))
                .findFirst()
                .orElse(Language.current());
        Path laboratory = Settings.laboratory();
        byte[] pdf = Background.await(
                MESSAGES.get("preparing"),
                monitor -> Certificate.of(record, laboratory).report(language).render(Format.PDF));
        Printing.ask(List.of(pdf));
    }

    private static UserAction opening(Screen screen) {
        return new UserAction(screen.title(), screen.icon(), () -> Editors.open(screen));
    }

    /** The editing domain of fields that belong to no document. */
    static Edits loose() {
        return new Edits(EcoreFactory.eINSTANCE.createEObject());
    }
}
