package org.etalon.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.etalon.base.Text;
import org.etalon.calibration.Evaluator;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CheckResult;
import org.etalon.model.calibration.Outcome;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.LeakTest;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Preload;
import org.etalon.model.procedure.Step;
import org.etalon.model.procedure.TimedSeries;
import org.etalon.model.procedure.Wait;

/** Goes through the schedule. */
record Steps(RunContext context, Operator operator) {

    /** Work with instruments, which is started again after a failure. */
    @FunctionalInterface
    private interface Work {
        void run() throws InstrumentException;
    }

    void run(Schedule schedule) throws InstrumentException {
        Preflight preflight = new Preflight(context);
        Forecast forecast = new Forecast(
                context, schedule.stages().stream().map(this::tasks).toList());
        List<DeviceUnderTest> starting = context.devices().active();
        persevere(preflight::connect);
        for (DeviceUnderTest device : starting) {
            if (device.journal().resumeAt().isEmpty()) {
                device.journal().begin(device.agenda());
            } else {
                device.journal().save();
            }
        }
        persevere(() -> new Ambient(context).measure());
        for (int index = 0; index < schedule.stages().size(); index++) {
            Schedule.Stage stage = schedule.stages().get(index);
            context.devices().dropFailed();
            if (!tasks(stage).isEmpty()) {
                context.listener().step(index, stage.title());
                forecast.atStage(index);
                persevere(() -> perform(tasks(stage), forecast));
                for (Schedule.Share share : due(stage)) {
                    device(share).journal().reached(share.index() + 1);
                }
            }
        }
    }

    private DeviceUnderTest device(Schedule.Share share) {
        return context.devices().all().get(share.device());
    }

    private List<Schedule.Share> due(Schedule.Stage stage) {
        Set<DeviceUnderTest> active = Set.copyOf(context.devices().active());
        return stage.shares().stream()
                .filter(share -> active.contains(device(share)) && device(share).awaits(share.index()))
                .toList();
    }

    private List<Task> tasks(Schedule.Stage stage) {
        return due(stage).stream()
                .map(share -> new Task(device(share), share.entry()))
                .toList();
    }

    private void persevere(Work work) throws InstrumentException {
        while (true) {
            InstrumentException failure;
            try {
                context.control().checkpoint();
                work.run();
                return;
            } catch (InstrumentException e) {
                failure = e;
            } catch (Readout.Alarm alarm) {
                failure = alarm.failure();
            } finally {
                context.control().watch(() -> {});
            }
            if (failure.problem() == Problem.INTERRUPTED) {
                Thread.interrupted();
                throw new Control.Aborted();
            }
            context.instruments().makeSafe();
            Text why = failure.text();
            if (!context.control().ask(() -> operator.retry(why))) {
                throw failure;
            }
        }
    }

    private void perform(List<Task> tasks, Forecast forecast) throws InstrumentException {
        if (tasks.isEmpty()) {
            return;
        }
        Step step = tasks.getFirst().entry().step();
        Optional<Manifold> manifold = tasks.getFirst().measurand().map(context.instruments()::manifold);
        if (manifold.isPresent()) {
            Readout readout = new Readout(context, manifold.get());
            context.control().watch(readout::watch);
            manifold.get().meanwhile(context.control().isRealTime() ? readout::watchADevice : () -> {});
            perform(tasks, readout, forecast);
            // Nobody changes a hose, and nothing waits, under pressure.
            manifold.get().vent();
        } else if (step instanceof Wait) {
            context.control()
                    .sleepUnlessSkipped(Duration.ofSeconds(
                            most(tasks, task -> task.step(Wait.class).getSeconds())));
        } else if (step instanceof Check) {
            context.devices().each(tasks, Task::device, this::judge);
        } else {
            context.technician().follow(Labels.text(step.getLabel()));
        }
    }

    private void perform(List<Task> tasks, Readout readout, Forecast forecast) throws InstrumentException {
        Manifold manifold = readout.manifold();
        Holds holds = new Holds(context, readout);
        switch (tasks.getFirst().entry().step()) {
            case Preload any ->
                holds.preload(
                        target(tasks, manifold, task -> task.step(Preload.class).getTarget()),
                        most(tasks, task -> Evaluator.times(task.device().record(), task.step(Preload.class))),
                        most(tasks, task -> task.step(Preload.class).getHoldSeconds()));
            case LeakTest any ->
                holds.leakTest(
                        target(
                                tasks,
                                manifold,
                                task -> task.step(LeakTest.class).getTarget()),
                        Stroke.NONE,
                        tasks.stream()
                                .map(task -> new Holds.Leak(task.device(), task.step(LeakTest.class)))
                                .toList());
            case Points points
            when points.isSwitching() ->
                context.devices()
                        .each(
                                logs(tasks, readout),
                                ItemLog::device,
                                log -> new SwitchStep(context, readout, log, forecast).run());
            case Points any -> new PointsStep(context, readout, logs(tasks, readout), forecast).run();
            case TimedSeries any -> new TimedStep(context, readout, logs(tasks, readout)).run();
            default -> {
                manifold.rest();
                readout.zeroStandard();
                context.devices().each(tasks, Task::device, task -> readout.zeroDevice(task.device()));
            }
        }
    }

    private List<ItemLog> logs(List<Task> tasks, Readout readout) {
        return tasks.stream().map(task -> new ItemLog(context, readout, task)).toList();
    }

    private static int most(List<Task> tasks, ToIntFunction<Task> figure) {
        return tasks.stream().mapToInt(figure).max().orElse(0);
    }

    /** The farthest of the devices' targets that all of them can bear. */
    private BigDecimal target(List<Task> tasks, Manifold manifold, Function<Task, String> formula) {
        Channel line = manifold.channel();
        BigDecimal wanted = tasks.stream()
                .map(task -> task.device()
                        .channel(manifold)
                        .convert(task.device().channel(manifold).value(formula.apply(task)), line))
                .max(Comparator.comparing(BigDecimal::abs))
                .orElseThrow();
        BigDecimal safe = manifold.safe().clamp(wanted);
        if (safe.compareTo(wanted) != 0) {
            context.listener()
                    .warning(Run.MESSAGES.text(
                            "range.bounded", tasks.getFirst().entry().title(), line.text(safe), line.text(wanted)));
        }
        return safe;
    }

    /** A check that the record already holds is not asked again. */
    private void judge(Task task) {
        Check check = task.step(Check.class);
        Journal journal = task.device().journal();
        CheckResult result = journal.result(check);
        if (result.getOutcome() == Outcome.NOT_DONE) {
            Text label = Labels.text(check.getLabel(), check.getName());
            Text question = check.getRequirement() == null
                    ? label
                    : Run.MESSAGES.text("hand.check", label, Labels.text(check.getRequirement()));
            boolean satisfactory = context.technician().judge(task.device().about(question));
            result.setOutcome(satisfactory ? Outcome.SATISFACTORY : Outcome.UNSATISFACTORY);
            journal.save(result, context.instruments().isDry());
        }
    }
}
