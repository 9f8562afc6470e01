package org.etalon.run;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Text;
import org.etalon.calibration.Characteristic;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Plan.Slot;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.CheckResult;
import org.etalon.model.calibration.ConditionValue;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Origin;
import org.etalon.model.calibration.Outcome;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Status;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.method.ExtraKind;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Points;

/**
 * The records of a manifold as one sheet that is filled in by hand, in measuring order across the devices. What the
 * bench has only once is entered once. It changes its own copies of the records, and saves nothing.
 */
public final class Worksheet {

    private final List<CalibrationRecord> records;
    private final List<String> names;
    private final List<Optional<Path>> outputs;
    private final List<Text> leftOut = new ArrayList<>();
    private final List<WorksheetRow> rows;
    private final Map<Integer, Evaluation> evaluations = new HashMap<>();
    private final Map<List<Object>, Plan> plans = new HashMap<>();
    private final Map<Measurement, Map<Slot, Reading>> placed = new HashMap<>();
    private final Set<Integer> changed = new TreeSet<>();
    private final WorksheetLoads loads;
    private boolean takesOverTheTap;

    /** @throws org.etalon.base.BadInputException if the records are closed, or cannot share a manifold */
    public Worksheet(List<RunRecord> given) {
        List<RunRecord> joined = SharedBench.join(given);
        for (RunRecord part : joined) {
            if (part.record().getStatus() != Status.DRAFT) {
                throw Run.MESSAGES.badInput("record.closed").at(Text.of(SharedBench.name(part)));
            }
        }
        List<RunRecord> parts = withinReach(joined);
        records = parts.stream().map(RunRecord::record).toList();
        names = parts.stream().map(SharedBench::name).toList();
        outputs = parts.stream().map(RunRecord::output).toList();
        rows = WorksheetRows.of(records);
        for (Condition condition : conditions()) {
            condition(condition)
                    .ifPresent(value -> conditionValues(condition)
                            .filter(entry -> entry.getValue() == null)
                            .forEach(entry -> entry.setValue(value)));
        }
        for (WorksheetRow row : rows) {
            row.reference(row.devices().stream()
                    .filter(any -> row.kind() == WorksheetRow.Kind.POINT)
                    .flatMap(device -> reading(row, device)
                            .filter(reading -> !reading.isReferenceTakenOver()
                                    && reading.getOrigin() != Origin.SIMULATED
                                    && reading.getReferenceInputs().isEmpty())
                            .map(Reading::getReference)
                            .map(read -> channel(row, device)
                                    .convert(read, row.line().orElseThrow()))
                            .stream())
                    .findFirst());
        }
        loads = new WorksheetLoads(this);
        loads.lay();
        IntStream.range(0, records.size()).forEach(this::watch);
    }

    /** If none is, all stay, and laying out the rows refuses them. */
    private List<RunRecord> withinReach(List<RunRecord> mounted) {
        Reach reach = new Reach(mounted);
        List<RunRecord> within = new ArrayList<>();
        for (RunRecord part : mounted) {
            reach.obstacle(part.record(), WorksheetRows.agenda(part.record()))
                    .ifPresentOrElse(
                            why -> leftOut.add(Run.MESSAGES.text(
                                    "device.leftOut", Run.MESSAGES.text("device.about", SharedBench.name(part), why))),
                            () -> within.add(part));
        }
        return within.isEmpty() ? mounted : within;
    }

    /** A record also changes when an entry is undone. */
    private void watch(int device) {
        records.get(device).eAdapters().add(new EContentAdapter() {
            @Override
            @NonNullByDefault({})
            public void notifyChanged(Notification change) {
                super.notifyChanged(change);
                if (!change.isTouch()) {
                    touch(device);
                    placed.remove(change.getNotifier());
                }
            }
        });
    }

    static Channel channel(CalibrationRecord record, Item item) {
        return Channel.of(record, Records.measurand(record.getProcedure(), item.getMeasurand()));
    }

    public List<CalibrationRecord> records() {
        return records;
    }

    public List<String> names() {
        return names;
    }

    public Optional<Path> output(int device) {
        return outputs.get(device);
    }

    /** Which devices have no column, since the lowest range does not allow their points. */
    public List<Text> leftOut() {
        return leftOut;
    }

    public List<WorksheetRow> rows() {
        return rows;
    }

    public WorksheetLoads loads() {
        return loads;
    }

    /** The devices whose records have changed since the last call. */
    public Set<Integer> takeChanged() {
        Set<Integer> taken = new TreeSet<>(changed);
        changed.clear();
        return taken;
    }

    /** Whether an indication also stands for the one before the tap, where that is not entered. */
    public void takeOverTheTap(boolean on) {
        takesOverTheTap = on;
    }

    /** The conditions of all the procedures, each once. */
    public List<Condition> conditions() {
        Map<String, Condition> all = new LinkedHashMap<>();
        records.forEach(record -> record.getProcedure().getConditions().forEach(own -> all.putIfAbsent(key(own), own)));
        return List.copyOf(all.values());
    }

    public Optional<BigDecimal> condition(Condition condition) {
        return conditionValues(condition)
                .map(ConditionValue::getValue)
                .filter(Objects::nonNull)
                .findFirst();
    }

    public void setCondition(Condition condition, @Nullable BigDecimal value) {
        conditionValues(condition).forEach(entry -> entry.setValue(value));
        loads.renew();
    }

    public void setCalibrator(@Nullable String name) {
        records.forEach(record -> record.setCalibrator(name));
    }

    private Stream<ConditionValue> conditionValues(Condition condition) {
        return records.stream()
                .filter(record ->
                        record.getProcedure().getConditions().stream().anyMatch(own -> key(own).equals(key(condition))))
                .map(record -> Ambient.value(record, condition));
    }

    private static String key(Condition condition) {
        return condition.getName() + " " + condition.getUnit();
    }

    /** The unit of a row's point and reference. */
    public String unit(WorksheetRow row) {
        return row.kind() == WorksheetRow.Kind.MINUTE
                ? "min"
                : row.point()
                        .map(any -> row.line().orElseThrow().unit().symbol())
                        .orElse("");
    }

    /** The unit in which a device is read, where it is one for all its rows. */
    public Optional<String> unit(int device) {
        CalibrationRecord record = records.get(device);
        List<String> units = SharedBench.lines(record).stream()
                .map(line -> Characteristic.of(record, line).indicationUnit().symbol())
                .distinct()
                .toList();
        return units.stream().findFirst().filter(any -> units.size() == 1);
    }

    /** Sets the standard's reading for every device of a row; with none, the row's load or else its set point serves. */
    public void setReference(WorksheetRow row, @Nullable BigDecimal value) {
        row.reference(Optional.ofNullable(value));
        for (int device : row.devices()) {
            reading(row, device)
                    .filter(reading -> reading.getReference() != null || reading.getIndication() != null)
                    .ifPresent(reading -> refer(reading, row, device));
        }
    }

    public Outcome outcome(WorksheetRow row, int device) {
        return found(row, device).map(CheckResult::getOutcome).orElse(Outcome.NOT_DONE);
    }

    public void setOutcome(WorksheetRow row, int device, Outcome outcome) {
        result(row, device).setOutcome(outcome);
        result(row, device).setRemark(null);
    }

    /** What the device showed: an indication, a switching value, or one end of a leak test. */
    public Optional<BigDecimal> value(WorksheetRow row, int device) {
        return switch (row.kind()) {
            case CHECK -> Optional.empty();
            case LEAK_START -> found(row, device).map(CheckResult::getBefore);
            case LEAK_END -> found(row, device).map(CheckResult::getAfter);
            case SWITCHING -> reading(row, device).map(Reading::getReference);
            case POINT, MINUTE -> reading(row, device).map(Reading::getIndication);
        };
    }

    public void setValue(WorksheetRow row, int device, @Nullable BigDecimal value) {
        switch (row.kind()) {
            case LEAK_START -> result(row, device).setBefore(value);
            case LEAK_END -> result(row, device).setAfter(value);
            case SWITCHING ->
                edit(row, device, reading -> {
                    reading.setReference(value);
                    reading.getReferenceInputs().clear();
                });
            default ->
                edit(row, device, reading -> {
                    reading.setIndication(value);
                    extras(row, device).stream()
                            .filter(extra -> extra.getKind() == ExtraKind.BEFORE_TAP)
                            .filter(tap -> isTakenOver(reading, tap)
                                    || (takesOverTheTap
                                            && Records.value(reading, tap.getName())
                                                    .isEmpty()))
                            .forEach(tap -> Records.setValue(reading, tap.getName(), value, true));
                });
        }
    }

    /** The extra values that a device's reading has in a row. */
    public List<ExtraValue> extras(WorksheetRow row, int device) {
        return row.concerns(device) && row.place(device).step() instanceof Points points
                ? Records.extras(records.get(device), points)
                : List.of();
    }

    public Optional<BigDecimal> extra(WorksheetRow row, int device, ExtraValue extra) {
        return reading(row, device).flatMap(reading -> Records.value(reading, extra.getName()));
    }

    public boolean isTakenOver(WorksheetRow row, int device, ExtraValue extra) {
        return reading(row, device)
                .filter(reading -> isTakenOver(reading, extra))
                .isPresent();
    }

    private static boolean isTakenOver(Reading reading, ExtraValue extra) {
        return reading.getValues().stream()
                .anyMatch(value -> value.isTakenOver() && Objects.equals(value.getName(), extra.getName()));
    }

    public void setExtra(WorksheetRow row, int device, ExtraValue extra, @Nullable BigDecimal value) {
        edit(row, device, reading -> Records.setValue(reading, extra.getName(), value, false));
    }

    /** A device's results, calculated when they are first wanted after a change. */
    public Evaluation evaluation(int device) {
        return evaluations.computeIfAbsent(device, key -> Evaluator.evaluate(records.get(device)));
    }

    /** The error at a row's point: of its stroke, where the procedure has one for each. */
    public Optional<Figure> error(WorksheetRow row, int device) {
        if (!row.concerns(device) || row.point().isEmpty() || value(row, device).isEmpty()) {
            return Optional.empty();
        }
        WorksheetRow.Place place = row.place(device);
        return evaluation(device).items().stream()
                .filter(item -> item.item() == place.step() && item.phase() == place.phase())
                .flatMap(item -> item.points().stream())
                .filter(point ->
                        point.point().compareTo(place.slot().orElseThrow().point()) == 0)
                .findFirst()
                .flatMap(point -> point.figure("error", row.stroke()).or(() -> point.figure("error", Stroke.NONE)));
    }

    /** The reading that a device has in a row. */
    public Optional<Reading> reading(WorksheetRow row, int device) {
        if (!row.concerns(device)) {
            return Optional.empty();
        }
        WorksheetRow.Place place = row.place(device);
        return place.slot()
                .flatMap(slot -> Records.measurement(records.get(device), (Item) place.step(), place.phase())
                        .map(measurement -> placed.computeIfAbsent(
                                        measurement, key -> plan(place, device).placed(key.getReadings()))
                                .get(slot)));
    }

    void edit(WorksheetRow row, int device, Consumer<Reading> change) {
        Reading reading = reading(row, device).orElseGet(() -> create(row.place(device), device));
        change.accept(reading);
        // What a person has changed is no longer what its source gave, but a simulator's mark stays.
        if (reading.getOrigin() != Origin.SIMULATED) {
            reading.setOrigin(Origin.TYPED);
            reading.setSource(null);
        }
        if (row.kind() == WorksheetRow.Kind.POINT
                && reading.getIndication() == null
                && reading.getValues().isEmpty()) {
            reading.setReference(null);
            reading.setReferenceTakenOver(false);
            reading.getReferenceInputs().clear();
        } else if (row.kind() == WorksheetRow.Kind.POINT && reading.getReference() == null) {
            refer(reading, row, device);
        }
        if (records.get(device).getCalibrated() == null) {
            records.get(device).setCalibrated(LocalDate.now(ZoneId.systemDefault()));
        }
    }

    /** Repeats are told apart by their order, so the earlier ones of the series get empty readings that hold their places. */
    private Reading create(WorksheetRow.Place place, int device) {
        Measurement measurement = Journal.measurement(records.get(device), (Item) place.step(), place.phase());
        Plan plan = plan(place, device);
        Slot wanted = place.slot().orElseThrow();
        Map<Slot, Reading> taken = new HashMap<>(plan.placed(measurement.getReadings()));
        for (int index = wanted.index() - wanted.index() % plan.repeats(); index <= wanted.index(); index++) {
            taken.computeIfAbsent(new Slot(wanted.point(), wanted.stroke(), index), slot -> {
                Reading reading = CalibrationFactory.eINSTANCE.createReading();
                reading.setPoint(slot.point());
                reading.setStroke(slot.stroke());
                reading.setSeries(place.step() instanceof Points ? plan.number(slot) : 0);
                measurement.getReadings().add(reading);
                return reading;
            });
        }
        Map<Reading, Integer> order = new HashMap<>();
        plan.slots().stream()
                .map(taken::get)
                .filter(Objects::nonNull)
                .forEach(reading -> order.put(reading, order.size()));
        ECollections.sort(
                measurement.getReadings(),
                Comparator.comparing(reading -> order.getOrDefault(reading, Integer.MAX_VALUE)));

        return Objects.requireNonNull(taken.get(wanted));
    }

    private void refer(Reading reading, WorksheetRow row, int device) {
        if (loads.serves(row)) {
            loads.refer(reading, row, device);
            return;
        }
        reading.getReferenceInputs().clear();
        reading.setReference(row.reference()
                .map(read -> row.line().orElseThrow().convert(read, channel(row, device)))
                .orElse(reading.getPoint()));
        reading.setReferenceTakenOver(row.reference().isEmpty());
    }

    private Optional<CheckResult> found(WorksheetRow row, int device) {
        return Records.result(records.get(device), (Check) row.place(device).step());
    }

    private CheckResult result(WorksheetRow row, int device) {
        return Journal.result(records.get(device), (Check) row.place(device).step());
    }

    private Plan plan(WorksheetRow.Place place, int device) {
        return plans.computeIfAbsent(
                List.of(place.step(), place.phase()),
                key -> Plan.of(records.get(device), (Item) place.step(), place.phase()));
    }

    Channel channel(WorksheetRow row, int device) {
        return channel(records.get(device), (Item) row.place(device).step());
    }

    private void touch(int device) {
        changed.add(device);
        evaluations.remove(device);
    }
}
