package org.etalon.ui.calibration;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.calibration.Evaluation;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;
import org.etalon.report.Format;
import org.etalon.report.Report;
import org.etalon.report.certificate.Certificate;
import org.etalon.report.certificate.LaboratorySettings;
import org.etalon.report.dcc.Dcc;
import org.etalon.ui.Page;
import org.etalon.ui.Settings;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.PdfView;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** Shows the certificate or the raw record as it will be printed, and exports it. */
final class CertificatePage extends Page {

    private static final Messages MESSAGES = Messages.of(CertificatePage.class);
    private static final String LANGUAGE = "certificateLanguage";

    /** Everything that the pages depend on, but for the laboratory's templates. */
    private record Shown(long revision, boolean raw, Language language, Path laboratory, long settingsChanged) {}

    private final CalibrationEditor editor;
    private boolean raw;
    private Language language = Stream.of(Language.values())
            .filter(one -> one.code().equals(Settings.get(LANGUAGE)))
            .findFirst()
            .orElse(Language.current());
    private Optional<Shown> shown = Optional.empty();

    CertificatePage(CalibrationEditor editor) {
        super(MESSAGES.get("certificate"));
        this.editor = editor;
    }

    @Override
    protected boolean mayShow(Object place) {
        return false;
    }

    @Override
    protected void create(Composite parent) {
        Composite columns = Widgets.grow(Widgets.row(parent, 2));
        Composite side = Widgets.row(columns, 1);
        GridDataFactory.fillDefaults().hint(250, SWT.DEFAULT).applyTo(side);
        Composite cards = Widgets.scrolled(side);
        Composite main = Widgets.grow(Widgets.row(columns, 1));
        Banner blanks = new Banner(main);
        PdfView pages = new PdfView(main);
        Composite preview = Widgets.card(cards, MESSAGES.get("preview"));
        choice(
                preview,
                "document",
                List.of(MESSAGES.get("certificate"), MESSAGES.get("rawRecord")),
                0,
                index -> raw = index == 1);
        choice(
                preview,
                "language",
                Stream.of(Language.values())
                        .map(one -> one.locale().getDisplayLanguage(one.locale()))
                        .toList(),
                language.ordinal(),
                index -> {
                    language = Language.values()[index];
                    Settings.set(LANGUAGE, language.code());
                });
        ToolBar tools = Widgets.toolbar(preview);
        pages.zoomActions().forEach(action -> Widgets.tool(tools, action));
        Widgets.tool(tools, new UserAction(MESSAGES.get("printAgain"), Icon.REFRESH, () -> {
            shown = Optional.empty();
            editor.refresh();
        }));
        createExports(Widgets.card(cards, MESSAGES.get("export")));

        Bound.attach(columns, () -> follow(pages, blanks));
    }

    private void choice(Composite parent, String key, List<String> options, int chosen, IntConsumer choose) {
        Form.pick(parent, MESSAGES.get(key), options, chosen, index -> {
            choose.accept(index);
            editor.refresh();
        });
    }

    private void createExports(Composite card) {
        for (Format format : Format.values()) {
            exportButton(card, new UserAction(MESSAGES.get("export." + format.name()), Icon.EXPORT, () -> {
                Function<Certificate, Report> report = report();
                export(format.extension(), (certificate, file) -> {
                    report.apply(certificate).write(file);
                    return List.of();
                });
            }));
        }
        exportButton(card, new UserAction(MESSAGES.get("export.DCC"), Icon.EXPORT, () -> !raw, () -> {
            Language chosen = language;
            export("xml", (certificate, file) -> {
                Dcc dcc = Dcc.of(certificate);
                dcc.write(file, chosen);
                return added(certificate, dcc.findings());
            });
        }));
        Widgets.dynamic(
                card,
                () -> editor.document().getStatus() == Status.ISSUED,
                body -> Widgets.note(
                        body,
                        MESSAGES.get(
                                editor.document().getStatus() == Status.ISSUED ? "export.issued" : "export.draft")));
    }

    private static void exportButton(Composite card, UserAction action) {
        GridDataFactory.fillDefaults().grab(true, false).applyTo(Widgets.button(card, action));
    }

    private void follow(PdfView pages, Banner blanks) {
        Path laboratory = Settings.laboratory();
        Shown now = new Shown(
                editor.edits().revision(),
                raw,
                language,
                laboratory,
                LaboratorySettings.file(laboratory).toFile().lastModified());
        if (!shown.equals(Optional.of(now))) {
            shown = Optional.of(now);
            Supplier<Certificate> certificate = snapshot();
            Function<Certificate, Report> report = report();
            blanks.hide();
            pages.show(monitor -> {
                Certificate made = certificate.get();
                List<Finding> added = added(made, made.findings());
                Background.onUi(() -> {
                    if (shown.equals(Optional.of(now))) {
                        blanks.show(added.stream()
                                .findFirst()
                                .map(finding -> new Mark(
                                        finding.severity(), finding.message().get())));
                    }
                });
                return report.apply(made).render(Format.PDF);
            });
        }
    }

    /** Those that the findings view does not list already. */
    private static List<Finding> added(Certificate certificate, List<Finding> findings) {
        return findings.stream()
                .filter(finding -> !certificate.evaluation().findings().contains(finding))
                .toList();
    }

    /** Copies the record now, to evaluate it on another thread. */
    private Supplier<Certificate> snapshot() {
        CalibrationRecord copy = EcoreUtil.copy(editor.document());
        Path laboratory = Settings.laboratory();
        return () -> Certificate.of(copy, laboratory);
    }

    private Function<Certificate, Report> report() {
        Language chosen = language;
        return raw ? certificate -> certificate.rawRecord(chosen) : certificate -> certificate.report(chosen);
    }

    /** @param write gives what the user should know of the file */
    private void export(String extension, BiFunction<Certificate, Path, List<Finding>> write) {
        editor.evaluation().ifPresent(Evaluation::requirePrintable);
        String number = Values.text(editor.document().getCertificateNumber());
        String stem = number.isBlank() ? editor.name() : number;
        Supplier<Certificate> certificate = snapshot();
        Dialogs.saveFile(MESSAGES.get("export"), raw ? MESSAGES.get("rawName", stem) : stem, extension)
                .ifPresent(file -> Background.run(
                        MESSAGES.get("exporting", file.getFileName()),
                        monitor -> write.apply(certificate.get(), file),
                        remarks -> {
                            StatusLine.info(MESSAGES.get("exported", file));
                            if (!remarks.isEmpty()) {
                                Dialogs.inform(remarks.stream()
                                        .map(remark -> remark.message().get())
                                        .collect(Collectors.joining("\n")));
                            }
                        }));
    }
}
