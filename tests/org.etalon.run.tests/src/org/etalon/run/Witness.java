package org.etalon.run;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.instrument.bench.Line;
import org.etalon.instrument.connection.WireEvent;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;

/** A dry run into a file, with all that it told its listener. */
class Witness implements RunListener {

    final Simulation simulation = new Simulation();
    final List<String> warnings = new ArrayList<>();
    final List<Integer> setPoints = new ArrayList<>();
    final List<String> sent = new ArrayList<>();
    final List<Reading> readings = new ArrayList<>();
    final List<String> activities = new ArrayList<>();
    Consumer<String> onActivity = words -> {};
    private final Map<Integer, Consumer<Run>> actions = new HashMap<>();
    private Optional<Run> run = Optional.empty();

    /** Does something as soon as so many readings have been saved. */
    Witness after(int count, Consumer<Run> action) {
        actions.put(count, action);
        return this;
    }

    Run.End execute(CalibrationRecord record, Path output) throws InstrumentException {
        return execute(
                record,
                new RunOptions(Optional.of(output), Set.of(), Optional.empty(), false, Optional.of(simulation)),
                Operator.NOBODY);
    }

    Run.End execute(CalibrationRecord record, RunOptions options, Operator operator) throws InstrumentException {
        run = Optional.of(new Run(record, options, operator, this));
        return run.get().execute();
    }

    /** Several devices on one manifold, each into a file of the folder that bears its serial number. */
    Run.End execute(List<CalibrationRecord> records, Path folder, boolean dry, Operator operator)
            throws InstrumentException {
        RunOptions options = new RunOptions(
                Optional.empty(),
                Set.of(),
                Optional.empty(),
                false,
                Optional.of(simulation).filter(any -> dry));
        List<RunRecord> parts = records.stream()
                .map(record -> new RunRecord(
                        record, Optional.of(folder.resolve(record.getDevice().getSerialNumber()))))
                .toList();
        run = Optional.of(new Run(parts, options, operator, this));
        return run.get().execute();
    }

    Run run() {
        return run.orElseThrow();
    }

    Line line() {
        return simulation.bench().line(Kind.PRESSURE);
    }

    @Override
    public void reading(String item, Phase phase, Reading reading) {
        readings.add(reading);
        run.ifPresent(actions.getOrDefault(readings.size(), any -> {}));
    }

    @Override
    public void setPoint(String measurand, Instant time, BigDecimal point) {
        setPoints.add(point.intValue());
    }

    @Override
    public void activity(Text activity) {
        activities.add(activity.in(Language.EN));
        onActivity.accept(activities.getLast());
    }

    @Override
    public void warning(Text warning) {
        warnings.add(warning.in(Language.EN));
    }

    @Override
    public void wire(WireEvent event) {
        if (event.direction() == WireEvent.Direction.SENT) {
            sent.add(event.text());
        }
    }
}
