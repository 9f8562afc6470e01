package org.etalon.ui.procedure;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.calibration.Figure;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.instrument.bench.Flaws;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.procedure.Procedure;
import org.etalon.report.certificate.Certificate;
import org.etalon.ui.Editors;
import org.etalon.ui.Page;
import org.etalon.ui.Settings;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.budget.parts.Swap;
import org.etalon.ui.calibration.ResultChart;
import org.etalon.ui.procedure.trial.Course;
import org.etalon.ui.procedure.trial.DryRun;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** Carries the procedure out on simulators whenever it or the imagined device has changed, and shows the results. */
final class DryRunPage extends Page {

    private static final Messages MESSAGES = Messages.of(DryRunPage.class);
    private static final int PAUSE_MILLISECONDS = 200;
    private static final int MOST_FINDINGS = 6;
    private static final int BENCH_WIDTH = 345;

    private final ProcedureEditor editor;
    private @Nullable Background background;
    private @Nullable CalibrationRecord tried;
    private Map<String, Flaws> flaws = Map.of();
    private Optional<DryRun> outcome = Optional.empty();
    private Optional<String> refusal = Optional.empty();

    DryRunPage(ProcedureEditor editor) {
        super(MESSAGES.get("page.dryRun"));
        this.editor = editor;
    }

    @Override
    protected boolean mayShow(Object place) {
        return false;
    }

    @Override
    protected void create(Composite parent) {
        background = new Background(parent);
        Composite both = Widgets.grow(Widgets.row(parent, 2));
        BooleanSupplier done = () -> outcome.isPresent();
        Composite card = Widgets.grow(Widgets.card(
                both,
                MESSAGES.get("dry.results"),
                new UserAction(
                        MESSAGES.get("dry.open"),
                        Icon.CALIBRATION,
                        done,
                        () -> Editors.openNew(record(), MESSAGES.get("page.dryRun"))),
                new UserAction(MESSAGES.get("dry.certificate"), Icon.CERTIFICATE, done, this::exportCertificate)));
        new Swap<>(card, () -> List.of(outcome, refusal), (body, key) -> summary(body));
        SashForm sash = Widgets.split(card, SWT.VERTICAL);
        FigureTable figures = new FigureTable(
                sash, () -> outcome.map(run -> run.evaluation().figures()).orElse(List.of()));
        new ResultChart(sash, () -> item(figures.selected()), figures::selected);
        figures.onSelect(() -> Bound.refreshAll(sash.getChildren()[1]));
        Widgets.divide(sash, "procedureDryRun", 60, 40);

        Composite side = Widgets.card(both, MESSAGES.get("dry.bench"));
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(BENCH_WIDTH, SWT.DEFAULT)
                .applyTo(side);
        new TrialTable(side, editor.document(), editor.trial(), () -> Background.onUi(side, editor::refresh));
        Widgets.note(side, MESSAGES.get("dry.bench.help"));
    }

    @Override
    protected void refresh() {
        Procedure procedure = editor.document();
        CalibrationRecord record = editor.trial().record(procedure);
        Map<String, Flaws> errors = DryRun.flaws(procedure, editor.trial());
        if (EcoreUtil.equals(tried, record) && flaws.equals(errors)) {
            return;
        }
        tried = EcoreUtil.copy(record);
        flaws = errors;
        outcome = Optional.empty();
        refusal = Optional.empty();
        Objects.requireNonNull(background)
                .start(
                        title(),
                        PAUSE_MILLISECONDS,
                        monitor -> DryRun.of(record, errors, monitor),
                        run -> {
                            outcome = Optional.of(run);
                            editor.refresh();
                        },
                        refused -> {
                            refusal = Optional.of(refused.getMessage());
                            editor.refresh();
                        });
    }

    /** The item of the selected figure, or else the first. */
    private Optional<ItemEvaluation> item(Optional<Figure> selected) {
        return outcome.stream()
                .flatMap(run -> run.evaluation().items().stream())
                .filter(item -> selected.stream()
                        .allMatch(figure -> figure.item() == item.item() && figure.phase() == item.phase()))
                .findFirst();
    }

    private void summary(Composite body) {
        ((GridLayout) body.getLayout()).verticalSpacing = 3;
        if (outcome.isEmpty()) {
            Fields.strip(
                    body,
                    refusal.isPresent() ? Icon.ERROR : Icon.CLOCK,
                    refusal.isPresent() ? Palette.ERROR_TINT : Palette.ACCENT_TINT,
                    refusal.orElse(MESSAGES.get("dry.running")));
            return;
        }
        DryRun run = outcome.get();
        List<Finding> findings = run.evaluation().findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.INFO && !run.isOnlyAboutSimulation(finding))
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .toList();
        String done = MESSAGES.get(
                "dry.done", run.readings(), Course.duration(run.duration().toSeconds()));
        if (findings.isEmpty()) {
            Fields.strip(body, Icon.OK, Palette.GOOD_TINT, done);
        } else {
            Finding gravest = findings.getFirst();
            Mark mark = new Mark(gravest.severity(), gravest.message().get());
            String more = findings.size() == 1 ? "" : " " + MESSAGES.get("dry.more", findings.size() - 1);
            Fields.strip(body, Icon.of(mark.severity()), mark.tint(), done + "\n" + mark.message() + more)
                    .setToolTipText(findings.stream()
                            .limit(MOST_FINDINGS)
                            .map(finding -> finding.message().get())
                            .collect(Collectors.joining("\n"))
                            .replace("&", "&&"));
        }
    }

    private CalibrationRecord record() {
        return EcoreUtil.copy(outcome.orElseThrow().evaluation().record());
    }

    private void exportCertificate() {
        CalibrationRecord record = record();

        Dialogs.export(
                MESSAGES.get("dry.certificate.title"),
                MESSAGES.get(
                        "dry.certificate.file", Labels.text(editor.document().getLabel(), editor.name())),
                file -> Certificate.of(record, Settings.laboratory())
                        .report(Language.current())
                        .write(file),
                "pdf",
                "docx",
                "html");
    }
}
