package org.etalon.ui.calibration;

import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.plausibility.Plausibility;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;
import org.etalon.model.procedure.Procedure;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Page;
import org.etalon.ui.Settings;
import org.etalon.ui.instrument.run.Runner;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.UserAction;

/** Edits a calibration record, and evaluates it after every edit. */
public final class CalibrationEditor extends DocumentEditor<CalibrationRecord> {

    static final String ID = "org.etalon.ui.calibration.editor";

    private static final Messages MESSAGES = Messages.of(CalibrationEditor.class);

    /** A record with more readings is evaluated in the background, once typing has paused. */
    private static final int QUICK_READINGS = 1500;

    private static final int PAUSE_MILLISECONDS = 400;

    private final Runner runner = new Runner(this);
    private final Runnable evaluateLater = this::evaluateCopy;
    private Optional<Evaluation> evaluation = Optional.empty();
    private Map<Object, List<Finding>> findingsByPlace = Map.of();
    private @Nullable Procedure shownProcedure;
    private @Nullable Job job;
    private int edition;

    /** The item and phase that the Readings and Results pages show, as an index into {@link Section#all}. */
    int section;

    /** What the technician has said need not be typed. A record that was begun so goes on so. */
    final Set<TakeOver> takenOver = EnumSet.noneOf(TakeOver.class);

    public CalibrationEditor() {
        super(CalibrationRecord.class);
    }

    @Override
    protected List<Page> pages() {
        shownProcedure = EcoreUtil.copy(document().getProcedure());
        Stream.of(TakeOver.values()).filter(kind -> kind.isUsedIn(document())).forEach(takenOver::add);
        return List.of(
                new DetailsPage(this),
                new StandardsPage(this),
                new ConditionsPage(this),
                runner.page(),
                new ReadingsPage(this),
                new ResultsPage(this),
                new CertificatePage(this));
    }

    @Override
    protected boolean needsNewPages() {
        return !EcoreUtil.equals(shownProcedure, document().getProcedure());
    }

    @Override
    protected List<UserAction> actions() {
        return List.of(new UserAction(
                MESSAGES.get("procedure"),
                Icon.PROCEDURE,
                () -> openPart(document().getProcedure(), MESSAGES.get("procedure"))));
    }

    @Override
    protected Optional<String> lockReason() {
        if (runner.isRunning()) {
            return Optional.of(MESSAGES.get("locked.running"));
        }
        Status status = document().getStatus();
        return status == Status.DRAFT ? Optional.empty() : Optional.of(MESSAGES.get("locked." + status.name()));
    }

    @Override
    protected boolean isBusy() {
        return runner.isRunning();
    }

    @Override
    protected List<Finding> evaluate() {
        cancelEvaluation();
        keep(Optional.empty(), List.of());
        if (document().getMeasurements().stream()
                        .mapToInt(measurement -> measurement.getReadings().size())
                        .sum()
                <= QUICK_READINGS) {
            Evaluation now = assess(document());
            return keep(Optional.of(now), now.findings());
        }
        Display.getCurrent().timerExec(PAUSE_MILLISECONDS, evaluateLater);
        return keep(Optional.empty(), List.of(Finding.info(MESSAGES.text("calculating"), null)));
    }

    /** The same check that review and issue make, so that neither finds anything that the findings did not show. */
    private static Evaluation assess(CalibrationRecord record) {
        return Plausibility.check(record, LabService.of(Settings.laboratory()).recentOriginals())
                .evaluation();
    }

    private void evaluateCopy() {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        CalibrationRecord copy = (CalibrationRecord) copier.copy(document());
        int asked = edition;
        job = Background.run(MESSAGES.get("calculating"), monitor -> assess(copy), result -> {
            if (asked == edition) {
                Map<Object, Object> originals = new IdentityHashMap<>();
                result.findings().forEach(finding -> originals.put(finding.place(), null));
                copier.forEach((original, copied) -> originals.replace(copied, original));
                setFindings(keep(
                        Optional.of(result),
                        result.findings().stream()
                                .map(finding -> new Finding(
                                        finding.severity(), finding.message(), originals.get(finding.place())))
                                .toList()));
            }
        });
    }

    private void cancelEvaluation() {
        edition++;
        Display.getCurrent().timerExec(-1, evaluateLater);
        Optional.<Job>ofNullable(job).ifPresent(Job::cancel);
    }

    private List<Finding> keep(Optional<Evaluation> result, List<Finding> found) {
        evaluation = result;
        findingsByPlace = found.stream()
                .filter(finding -> finding.place() != null)
                .collect(Collectors.groupingBy(Finding::place));
        return found;
    }

    /** Empty while a large record is being evaluated: no figure is shown that the readings no longer give. */
    public Optional<Evaluation> evaluation() {
        return evaluation;
    }

    Optional<ItemEvaluation> evaluation(Section of) {
        return evaluation.stream()
                .flatMap(all -> all.items().stream())
                .filter(item -> item.phase() == of.phase()
                        && Objects.equals(item.item().getName(), of.item().getName()))
                .findFirst();
    }

    @Nullable
    Mark markAt(@Nullable Object place) {
        return place == null ? null : Mark.at(place, findingsByPlace.getOrDefault(place, List.of()));
    }

    /** An action that makes one undoable change, and is offered while the record can be edited. */
    UserAction editing(String label, Icon icon, Runnable change) {
        return new UserAction(label, icon, () -> !edits().isReadOnly(), () -> edits().change(label, change));
    }

    @Override
    public void dispose() {
        cancelEvaluation();
        runner.close();
        super.dispose();
    }
}
