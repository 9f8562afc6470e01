package org.etalon.ui.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Records;
import org.etalon.lab.data.Role;
import org.etalon.lab.register.Appraisal;
import org.etalon.lab.register.Issuer;
import org.etalon.lab.register.Lab;
import org.etalon.lab.report.ReportPrinter;
import org.etalon.lab.work.Batch;
import org.etalon.lab.work.WorkItem;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.signing.SigningKey;
import org.etalon.ui.DocumentType;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.Widgets;

/** Reviews or issues several records under one signature. Each is shown, and then taken or refused, by itself. */
final class BatchDialog extends FormDialog {

    private static final Messages MESSAGES = Messages.of(BatchDialog.class);
    private static final int DETAILS_HEIGHT = 130;

    /** A record with what is amiss with it, or else with why it cannot be signed at all. */
    private record Line(Path file, String serial, Optional<Appraisal> appraisal, String refusal, Entry reason) {

        static Line of(Lab lab, WorkItem item) {
            String serial = item.job().serialNumber().isEmpty()
                    ? DocumentType.nameOf(item.file())
                    : item.job().serialNumber();
            try {
                CalibrationRecord record = Records.load(item.file());
                Evaluator.evaluate(record).requirePrintable();
                return new Line(item.file(), serial, Optional.of(lab.drafts().appraise(record)), "", new Entry(""));
            } catch (BadInputException e) {
                return new Line(item.file(), serial, Optional.empty(), e.getMessage(), new Entry(""));
            }
        }

        int objections() {
            return appraisal
                    .map(found -> found.objections().size() + found.lacking().size())
                    .orElse(0);
        }

        String document() {
            return appraisal
                    .flatMap(Appraisal::kind)
                    .map(kind -> kind.label().get())
                    .orElse("");
        }

        @Nullable
        Mark mark() {
            int warnings = appraisal.map(found -> found.warnings().size()).orElse(0);
            if (appraisal.isEmpty()) {
                return Mark.error(refusal);
            }
            return objections() + warnings == 0
                    ? null
                    : Mark.warning(MESSAGES.get("batch.counts", objections(), warnings));
        }
    }

    /** What the laboratory says before the dialog opens. */
    private record Facts(List<Line> lines, Signatory signatory, Language language, boolean signs) {}

    private final boolean issuing;
    private final Facts facts;
    private final Password keyPassword = new Password();
    private Language language;
    private String name = "";
    private Optional<SigningKey> key = Optional.empty();

    /** @param role the reviewer's or the approver's */
    BatchDialog(Role role, List<WorkItem> items) {
        super(MESSAGES.get(role == Role.APPROVER ? "batch.issue" : "batch.review", items.size()), 900);
        issuing = role == Role.APPROVER;
        facts = Labs.ask(lab -> new Facts(
                items.stream().map(item -> Line.of(lab, item)).toList(),
                new Signatory(lab, role, ""),
                lab.profile().language(),
                role == Role.APPROVER && lab.keys().hasKey()));
        language = facts.language();
    }

    @Override
    protected void create(Composite body) {
        Widgets.note(body, MESSAGES.get(issuing ? "batch.issue.note" : "review.note"));
        Form form = new Form(body, Labs.loose(), 2);
        facts.signatory().in(form, MESSAGES.get(issuing ? "approver" : "reviewer"));
        if (facts.signs()) {
            keyPassword.in(form, MESSAGES.get("key.password"));
        }
        if (issuing) {
            Languages.choice(form, () -> language, chosen -> language = chosen);
        }
        Grid<Line> grid = new Grid<Line>(body, facts::lines).columns(columns()).height(7);
        Composite frame = Widgets.row(body, 1);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, DETAILS_HEIGHT)
                .applyTo(frame);
        Widgets.dynamic(
                Widgets.scrolled(frame),
                grid::selected,
                details -> grid.selected()
                        .ifPresent(line -> line.appraisal()
                                .ifPresentOrElse(
                                        found -> AppraisalView.create(details, found),
                                        () -> new Banner(details).show(Mark.error(line.refusal())))));
        grid.onSelect(line -> Bound.refreshAll(frame));
        Background.onUi(
                body,
                () -> grid.select(facts.lines().stream()
                        .filter(line -> line.mark() != null)
                        .findFirst()
                        .orElse(facts.lines().getFirst())));
    }

    private List<Column<Line>> columns() {
        List<Column<Line>> columns = new ArrayList<>(List.of(
                new Column<Line>(MESSAGES.get("batch.serial"), 130, Line::serial),
                new Column<Line>(MESSAGES.get("issue.document"), 170, Line::document),
                new Column<Line>(
                                MESSAGES.get("batch.amiss"),
                                220,
                                line -> Optional.<Mark>ofNullable(line.mark())
                                        .map(Mark::message)
                                        .orElse(MESSAGES.get("batch.sound")))
                        .mark(Line::mark)));
        if (issuing) {
            columns.add(new Column<Line>(
                            MESSAGES.get("reason"), 300, line -> line.reason().get())
                    .edit((line, text) -> line.reason().set(text))
                    .when(line -> line.objections() > 0)
                    .hint(line -> line.objections() > 0 ? MESSAGES.get("batch.noReason") : ""));
        }
        return columns;
    }

    @Override
    protected String okLabel() {
        return MESSAGES.get(issuing ? "batch.issue.ok" : "review.ok");
    }

    @Override
    protected void accept() {
        name = Labs.ask(facts.signatory()::confirmed);
        if (name.isEmpty()) {
            throw MESSAGES.badInput(issuing ? "issue.noApprover" : "batch.noReviewer");
        }
        key = facts.signs()
                ? Optional.of(Labs.<SigningKey>ask(lab -> lab.keys().open(keyPassword.get())))
                : Optional.empty();
    }

    /** Asks, and then signs in the background. Whether that ends or is cancelled, {@code after} runs on the UI thread. */
    void sign(Runnable after) {
        if (ask()) {
            Background.run(okLabel(), monitor -> signAll(monitor, after), done -> {});
        }
    }

    private boolean signAll(IProgressMonitor monitor, Runnable after) {
        List<Line> signed = new ArrayList<>();
        try {
            Lab lab = Labs.open();
            Issuer issuer = new Issuer(lab, new ReportPrinter(lab.folder()));
            monitor.beginTask("", facts.lines().size());
            Batch.<Line>each(facts.lines(), line -> {
                if (monitor.isCanceled()) {
                    throw new OperationCanceledException();
                } else if (issuing) {
                    issuer.issue(
                            line.file(),
                            new Issuer.Order(name, line.reason().get(), language, Optional.empty(), key),
                            monitor::isCanceled);
                } else {
                    lab.drafts().review(line.file(), "", name);
                }
                signed.add(line);
                monitor.worked(1);
            });
            return true;
        } finally {
            Background.onUi(() -> {
                after.run();
                StatusLine.info(MESSAGES.get(
                        issuing ? "batch.issued" : "batch.reviewed",
                        signed.size(),
                        facts.lines().size()));
            });
        }
    }
}
