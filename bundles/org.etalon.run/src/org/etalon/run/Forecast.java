package org.etalon.run;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Plan;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.LeakTest;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Preload;
import org.etalon.model.procedure.TimedSeries;
import org.etalon.model.procedure.Wait;

/** Estimates the time that a run has left: from the procedure at first, and within an item from its pace so far. */
final class Forecast {

    /** What reaching a point, or a step that is done by hand, is taken to need. */
    private static final int APPROACH_SECONDS = 20;

    private static final int SWITCHING_SECONDS = 60;
    private static final int VISITS_FOR_A_PACE = 3;

    private final RunContext context;
    private final List<Duration> stages;
    private int stage;
    private int firstVisit;
    private Optional<Instant> firstVisited = Optional.empty();

    /** @param stages the tasks of each stage; none for one that is done */
    Forecast(RunContext context, List<List<Task>> stages) {
        this.context = context;
        this.stages = stages.stream()
                .map(tasks -> Duration.ofSeconds(
                        tasks.stream().mapToLong(Forecast::seconds).max().orElse(0)))
                .toList();
    }

    private static long seconds(Task task) {
        CalibrationRecord record = task.device().record();
        return switch (task.entry().step()) {
            case Wait wait -> wait.getSeconds();
            case Preload preload ->
                (long) Evaluator.times(record, preload) * (preload.getHoldSeconds() + 2 * APPROACH_SECONDS);
            case LeakTest leak -> leak.getSeconds() + 2L * APPROACH_SECONDS;
            case Points points ->
                seconds(
                        points,
                        Plan.of(record, points, task.entry().phase()),
                        task.entry().leakTests());
            case TimedSeries series ->
                TimedStep.minutes(Collections.max(
                                Plan.of(record, series, task.entry().phase()).points()))
                        .toSeconds();
            default -> APPROACH_SECONDS;
        };
    }

    private static long seconds(Points step, Plan plan, List<LeakTest> leakTests) {
        long visit = step.isSwitching()
                ? SWITCHING_SECONDS
                : APPROACH_SECONDS + step.getStabilitySeconds() + step.getDwellSeconds() + plan.repeats();
        long falls = plan.series().stream()
                .filter(series -> series.stroke() == Stroke.DOWN)
                .count();
        int leak = leakTests.stream().mapToInt(LeakTest::getSeconds).max().orElse(0);
        return visit * plan.slots().size() / plan.repeats() + Math.max(leak, falls * plan.holdSeconds());
    }

    void atStage(int index) {
        stage = index;
        firstVisited = Optional.empty();
        tell(stages.get(stage));
    }

    /** The present stage turns to one of its visits, counted from 0. */
    void atVisit(int index, int count) {
        if (firstVisited.isEmpty() || index < firstVisit) {
            firstVisited = Optional.of(context.now());
            firstVisit = index;
        }
        Duration pace = index - firstVisit >= VISITS_FOR_A_PACE
                ? Duration.between(firstVisited.orElseThrow(), context.now()).dividedBy(index - firstVisit)
                : stages.get(stage).dividedBy(count);
        tell(pace.multipliedBy(count - index));
    }

    private void tell(Duration ofThisStage) {
        context.listener().timeLeft(stages.stream().skip(stage + 1L).reduce(ofThisStage, Duration::plus));
    }
}
