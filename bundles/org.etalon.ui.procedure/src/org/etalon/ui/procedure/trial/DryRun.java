package org.etalon.ui.procedure.trial;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Evaluator;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.bench.Flaws;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Procedure;
import org.etalon.quantity.Unit;
import org.etalon.run.Operator;
import org.etalon.run.Run;
import org.etalon.run.RunListener;
import org.etalon.run.RunOptions;
import org.etalon.run.Simulation;
import org.etalon.ui.procedure.edit.ProcedureEdits;

/**
 * What came of carrying a procedure out on simulators.
 *
 * @param duration how long it took by the simulators' clock
 */
public record DryRun(Evaluation evaluation, Duration duration) {

    private static final double PERCENT = 0.01;

    /** The errors of the imagined device, by measurand, in the simulators' units. */
    public static Map<String, Flaws> flaws(Procedure procedure, Trial trial) {
        Map<String, Flaws> flaws = new HashMap<>();
        for (Measurand measurand : Trial.measurands(procedure)) {
            if (measurand.getOutputOf() != null) {
                continue;
            }
            double scale = onBench(measurand);
            flaws.put(
                    Objects.toString(measurand.getName(), ""),
                    new Flaws(
                            0,
                            PERCENT
                                    * trial.get(measurand, Trial.Property.GAIN_ERROR)
                                            .doubleValue(),
                            PERCENT
                                    * trial.get(measurand, Trial.Property.HYSTERESIS)
                                            .doubleValue()
                                    * trial.span(measurand).doubleValue()
                                    * scale,
                            Math.abs(trial.get(measurand, Trial.Property.RESOLUTION)
                                            .doubleValue())
                                    / 2
                                    * scale,
                            0));
        }
        return flaws;
    }

    /** The simulators work in Pa and L/min, and take any other quantity number for number. */
    private static double onBench(Measurand measurand) {
        try {
            Unit unit = Unit.parse(measurand.getUnit()).difference();
            return Stream.of(Unit.PASCAL, Unit.parse("L/min"))
                    .filter(unit::isConvertibleTo)
                    .findFirst()
                    .map(target -> unit.convert(1, target))
                    .orElse(1.0);
        } catch (BadInputException reportedAsFinding) {
            return 1;
        }
    }

    /**
     * Runs a record that {@link Trial} has made. It blocks, so it is for a background thread.
     *
     * @throws BadInputException if the procedure has errors or cannot be carried out
     */
    public static DryRun of(CalibrationRecord record, Map<String, Flaws> flaws, IProgressMonitor monitor) {
        Procedure procedure = record.getProcedure();
        Evaluator.check(procedure).stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .findFirst()
                .ifPresent(error -> {
                    throw new BadInputException(error.message());
                });
        if (ProcedureEdits.results(procedure).findAny().isEmpty()) {
            throw Messages.of(DryRun.class).badInput("nothingToMeasure");
        }
        Simulation simulation = new Simulation();
        flaws.forEach(simulation::deviceError);
        Instant start = simulation.bench().time().now();
        AtomicReference<Run> run = new AtomicReference<>();
        run.set(new Run(record, RunOptions.dry(simulation), Operator.NOBODY, new RunListener() {
            @Override
            public void activity(org.etalon.base.Text activity) {
                if (monitor.isCanceled()) {
                    run.get().abort();
                }
            }
        }));
        try {
            if (run.get().execute() == Run.End.ABORTED) {
                throw new OperationCanceledException();
            }
        } catch (InstrumentException e) {
            throw new BadInputException(e.text(), e);
        }
        return new DryRun(
                Evaluator.evaluate(run.get().record()),
                Duration.between(start, simulation.bench().time().now()));
    }

    public int readings() {
        return evaluation.record().getMeasurements().stream()
                .mapToInt(measurement -> measurement.getReadings().size())
                .sum();
    }

    /** Whether a finding is the one that every dry run has: that its readings are simulated. */
    public boolean isOnlyAboutSimulation(Finding finding) {
        return finding.place() == evaluation.record() && evaluation.deviations().contains(finding);
    }
}
