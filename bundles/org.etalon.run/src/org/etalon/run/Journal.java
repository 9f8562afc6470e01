package org.etalon.run;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Records;
import org.etalon.instrument.connection.Timeline;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.CheckResult;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Origin;
import org.etalon.model.calibration.Outcome;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Status;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.LeakTest;

/** The record that a run fills in, and all that it keeps on disk. */
final class Journal implements AutoCloseable {

    /** The remark on a check of a dry run. */
    private static final String SIMULATED = "simulated";

    private final Optional<Path> output;
    private final RunOptions options;
    private final Timeline time;
    private final Consumer<CalibrationRecord> onSave;
    private final Optional<Bookmark> bookmark;
    private final OptionalInt resumeAt;
    private final CalibrationRecord record;
    private final boolean finished;

    /**
     * Takes up an unfinished run in the output, or else a copy of the source. Writes no record yet.
     *
     * @param othersResume whether other devices resume a run, in which this one may have come to its end
     */
    Journal(
            RunRecord part,
            RunOptions options,
            boolean othersResume,
            Timeline time,
            Consumer<CalibrationRecord> onSave) {
        CalibrationRecord source = part.record();
        output = part.output();
        this.options = options;
        this.time = time;
        this.onSave = onSave;
        if (source.getStatus() != Status.DRAFT && options.simulation().isEmpty()) {
            throw Run.MESSAGES.badInput("record.closed");
        }
        bookmark = output.map(Bookmark::new);
        try {
            Optional<CalibrationRecord> existing =
                    output.filter(file -> file.toFile().length() > 0).map(Records::load);
            Optional<Bookmark.Place> place =
                    bookmark.flatMap(Bookmark::read).filter(any -> existing.isPresent() && !options.restart());
            resumeAt = place.isPresent() ? OptionalInt.of(place.get().step()) : OptionalInt.empty();
            finished = othersResume
                    && place.isEmpty()
                    && existing.filter(this::isMeasured).isPresent();
            if (place.isPresent()) {
                record = resumed(source, existing.get(), place.get());
            } else {
                record = finished ? existing.get() : EcoreUtil.copy(source);
                existing.filter(any -> !finished).ifPresent(this::requireReplaceable);
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Whether a run has taken every reading of the agenda. A dry run's readings count only for another dry run. */
    private boolean isMeasured(CalibrationRecord existing) {
        for (Agenda.Entry entry : Agenda.of(existing, options)) {
            if (entry.step() instanceof Item item) {
                Plan plan = Plan.of(existing, item, entry.phase());
                Optional<Measurement> measurement = Records.measurement(existing, item, entry.phase());
                boolean counts = options.simulation().isPresent()
                        || measurement
                                .filter(done -> !done.getInstruments().isEmpty())
                                .isPresent();
                List<Reading> readings = measurement.stream()
                        .flatMap(done -> done.getReadings().stream())
                        .filter(reading -> reading.getTime() != null)
                        .filter(reading -> counts || reading.getOrigin() != Origin.SIMULATED)
                        .toList();
                if (!plan.placed(readings).keySet().containsAll(plan.slots())) {
                    return false;
                }
            }
        }
        return true;
    }

    private CalibrationRecord resumed(CalibrationRecord source, CalibrationRecord unfinished, Bookmark.Place place) {
        if (!place.choice().equals(choice())
                || !EcoreUtil.equals(source.getDevice(), unfinished.getDevice())
                || !EcoreUtil.equals(source.getProcedure(), unfinished.getProcedure())) {
            throw Run.MESSAGES.badInput("output.otherRun", output(), place.choice());
        }
        // A cable may have moved to another port since.
        if (!source.getConnections().isEmpty()) {
            unfinished.getConnections().clear();
            unfinished.getConnections().addAll(EcoreUtil.copyAll(source.getConnections()));
        }
        return unfinished;
    }

    private void requireReplaceable(CalibrationRecord existing) {
        if (existing.getStatus() != Status.DRAFT) {
            throw Run.MESSAGES.badInput("record.closed").at(output());
        }
        if (!options.restart() && !displaced(existing).isEmpty()) {
            throw Run.MESSAGES.badInput("output.hasReadings", output());
        }
    }

    /** The real readings of the output that this run would not carry over. */
    private List<Reading> displaced(CalibrationRecord existing) {
        List<Measurement> kept = new ArrayList<>(record.getMeasurements());
        for (Agenda.Entry entry : Agenda.of(record, options)) {
            if (entry.step() instanceof Item item) {
                Records.measurement(record, item, entry.phase()).ifPresent(kept::remove);
            }
        }
        return existing.getMeasurements().stream()
                .filter(old -> kept.stream().noneMatch(same -> EcoreUtil.equals(same, old)))
                .flatMap(old -> old.getReadings().stream())
                .filter(reading -> reading.getIndication() != null || reading.getReference() != null)
                .filter(reading -> reading.getOrigin() != Origin.SIMULATED && reading.getOrigin() != Origin.EXAMPLE)
                .filter(reading -> !existing.isExampleData() || reading.getTime() != null)
                .toList();
    }

    CalibrationRecord record() {
        return record;
    }

    /** Whether the device came to its end in the run that the others resume. */
    boolean isFinished() {
        return finished;
    }

    OptionalInt resumeAt() {
        return resumeAt;
    }

    /** Empties the items that are to be measured, and saves. */
    void begin(List<Agenda.Entry> agenda) {
        bookmark.ifPresent(Bookmark::clear);
        output.filter(file -> file.toFile().length() > 0).map(Records::load).ifPresent(old -> archive(displaced(old)));
        if (options.simulation().isEmpty()) {
            forgetSimulatedAnswers();
        }
        for (Agenda.Entry entry : agenda) {
            if (entry.step() instanceof Item item) {
                measurement(item, entry.phase()).getReadings().clear();
                measurement(item, entry.phase()).getInstruments().clear();
            }
            for (LeakTest leak : entry.step() instanceof LeakTest own ? List.of(own) : entry.leakTests()) {
                result(leak).setBefore(null);
                result(leak).setAfter(null);
            }
        }
        if (record.getStatus() != Status.DRAFT) {
            // The dry run of a signed record is not that certificate.
            record.setCertificateNumber(null);
            record.setReviewer(null);
            record.setApprover(null);
        }
        record.setStatus(Status.DRAFT);
        record.setCalibrated(LocalDate.ofInstant(time.now(), ZoneId.systemDefault()));
        record.setIssued(null);

        save();
        reached(0);
    }

    /** What the simulated operator of an earlier dry run entered must not pass for the real one's. */
    private void forgetSimulatedAnswers() {
        for (CheckResult result : record.getChecks()) {
            if (SIMULATED.equals(result.getRemark())) {
                result.setOutcome(Outcome.NOT_DONE);
                result.setBefore(null);
                result.setAfter(null);
                result.setRemark(null);
            }
        }
        if (record.getMeasurements().stream()
                .flatMap(measurement -> measurement.getReadings().stream())
                .anyMatch(reading -> reading.getOrigin() == Origin.SIMULATED)) {
            record.getConditions().forEach(condition -> condition.setValue(null));
        }
    }

    void reached(int step) {
        bookmark.ifPresent(mark -> mark.write(new Bookmark.Place(step, choice())));
    }

    void finish() {
        bookmark.ifPresent(Bookmark::clear);
    }

    void save() {
        output.ifPresent(file -> options.store().save(record, file));
        onSave.accept(record);
    }

    /** Saves the record with a check that has just been made. */
    void save(CheckResult result, boolean simulated) {
        if (simulated) {
            result.setRemark(SIMULATED);
        }
        save();
    }

    Measurement measurement(Item item, Phase phase) {
        return measurement(record, item, phase);
    }

    CheckResult result(Check check) {
        return result(record, check);
    }

    /** The record's place for an item's readings, which is made if it has none. */
    static Measurement measurement(CalibrationRecord record, Item item, Phase phase) {
        return Records.measurement(record, item, phase).orElseGet(() -> {
            Measurement measurement = CalibrationFactory.eINSTANCE.createMeasurement();
            measurement.setItem(item.getName());
            measurement.setPhase(phase);
            record.getMeasurements().add(measurement);
            return measurement;
        });
    }

    static CheckResult result(CalibrationRecord record, Check check) {
        return Records.result(record, check).orElseGet(() -> {
            CheckResult result = CalibrationFactory.eINSTANCE.createCheckResult();
            result.setName(check.getName());
            record.getChecks().add(result);
            return result;
        });
    }

    /** Takes readings out of the record, into {@code OUTPUT.superseded.csv}. */
    void supersede(List<Reading> readings) {
        if (!readings.isEmpty()) {
            archive(readings);
            readings.forEach(EcoreUtil::remove);
            save();
        }
    }

    private void archive(List<Reading> readings) {
        if (!readings.isEmpty() && output.isPresent()) {
            SupersededReadings.append(output(), readings);
        }
    }

    private Path output() {
        return output.orElseThrow();
    }

    /** As the command line has it, so that a message can say how to resume. */
    private String choice() {
        StringBuilder choice = new StringBuilder("etalon run");
        options.simulation().ifPresent(any -> choice.append(" --simulate"));
        new TreeSet<>(options.items()).forEach(item -> choice.append(" --item ").append(item.replaceAll("\\R", " ")));
        options.phase().ifPresent(phase -> choice.append(" --phase ").append(phase.getLiteral()));
        return choice.toString();
    }

    @Override
    public void close() {
        bookmark.ifPresent(Bookmark::close);
    }
}
