package org.etalon.ui.lab;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.AtomicFile;
import org.etalon.base.Messages;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.Issue;
import org.etalon.lab.tables.Listings;
import org.etalon.ui.Editors;
import org.etalon.ui.Screen;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The issued certificates, with the signatures and the hashes of the one that is selected. */
final class CertificatesScreen {

    private static final Messages MESSAGES = Messages.of(CertificatesScreen.class);

    private final Register<Certificate> register = new Register<Certificate>(
                    MESSAGES.get("certificates"),
                    Listings.certificates(),
                    (lab, text, limit) -> lab.certificates().search(text, limit))
            .marking("replacedBy", CertificatesScreen::mark);
    private Optional<Issue> issue = Optional.empty();

    private CertificatesScreen(Composite parent) {
        UserAction open = register.action(
                MESSAGES.get("certificate.open"), Icon.CERTIFICATE, certificate -> openPdf(certificate.number()));
        Composite card = Widgets.grow(Widgets.card(
                parent,
                MESSAGES.get("certificates"),
                open,
                register.action(
                        MESSAGES.get("certificate.copy"), Icon.SAVE, certificate -> saveCopy(certificate.number())),
                register.action(
                        MESSAGES.get("certificate.record"),
                        Icon.DOCUMENT,
                        certificate -> openRecord(certificate.number())),
                register.action(MESSAGES.get("correct"), Icon.EDIT, certificate -> correct(certificate.number()))
                        .when(() -> register.selected()
                                .filter(certificate -> certificate.replacedBy().isEmpty())
                                .isPresent()),
                register.export()));
        register.createSearch(card, "");
        register.createGrid(card, MESSAGES.get("certificates.empty")).onOpen(certificate -> open.run());
        Composite details =
                Widgets.dynamic(parent, () -> issue, column -> issue.ifPresent(shown -> describe(column, shown)));
        Background loader = new Background(details);
        register.onChange(() -> {
            Optional<Certificate> selected = register.selected();
            loader.start(
                    MESSAGES.get("certificates"),
                    0,
                    monitor -> selected.<Issue>map(
                            certificate -> Labs.open().certificates().get(certificate.number())),
                    found -> {
                        issue = found;
                        Bound.refreshAll(details);
                    },
                    refusal -> StatusLine.error(refusal.getMessage()));
        });
    }

    static Screen screen() {
        return new Screen(MESSAGES.get("certificates"), Icon.CERTIFICATE, CertificatesScreen::new);
    }

    private static @Nullable Mark mark(Certificate certificate) {
        return certificate.replacedBy().isEmpty()
                ? null
                : Mark.warning(MESSAGES.get("certificate.replaced", certificate.replacedBy()));
    }

    private static void describe(Composite parent, Issue shown) {
        Composite card = Widgets.card(parent, shown.certificate().number());
        Grids.describe(
                new Form(card, Labs.loose(), 3), Listings.issues().only("calibrator", "reviewer", "approver"), shown);
        Grids.describe(
                new Form(card, Labs.loose()),
                Listings.issues().only("reason", "recordHash", "pdfHash", "dccHash"),
                shown);
    }

    /** Hands the frozen PDF to the system's viewer, once its hash has been checked. */
    static void openPdf(String number) {
        Path file = Labs.ask(lab -> lab.certificates().file(number, Certificate.Part.PDF));
        if (!Program.launch(file.toString())) {
            throw MESSAGES.badInput("certificate.noViewer", file);
        }
    }

    static void openRecord(String number) {
        Path file = Labs.ask(lab -> lab.certificates().file(number, Certificate.Part.RECORD));
        Editors.open(file);
    }

    /** Copies the frozen PDF or DCC, by the extension that the user gives. */
    static void saveCopy(String number) {
        Dialogs.export(
                MESSAGES.get("certificate.copy"),
                number,
                target -> {
                    boolean dcc = target.toString().toLowerCase(Locale.ROOT).endsWith(".xml");
                    Path frozen =
                            Labs.open().certificates().file(number, dcc ? Certificate.Part.DCC : Certificate.Part.PDF);
                    AtomicFile.write(target, out -> Files.copy(frozen, out));
                },
                "pdf",
                "xml");
    }

    static void correct(String number) {
        List<Path> draft = new ArrayList<>();
        Dialogs.askText(
                MESSAGES.get("correct.title", number),
                MESSAGES.get("correct.why"),
                "",
                reason -> draft.add(Labs.ask(lab ->
                        lab.drafts().correct(number, reason, lab.profile().language()))));
        draft.forEach(file -> {
            Editors.refreshNavigator();
            Editors.open(file);
        });
    }
}
