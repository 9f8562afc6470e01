package org.etalon.ui.instrument.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Records;
import org.etalon.instrument.connection.WireEvent;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Role;
import org.etalon.model.procedure.Item;
import org.etalon.quantity.Numbers;
import org.etalon.run.Operator;
import org.etalon.run.Position;
import org.etalon.run.Run;
import org.etalon.run.RunListener;
import org.etalon.ui.instrument.Trend;
import org.etalon.ui.instrument.WireLog;
import org.etalon.ui.widgets.Values;

/** What a run has said and asked so far. The run's thread writes it; the page looks at it a few times a second. */
final class RunState implements RunListener, Operator {

    private static final Messages MESSAGES = Messages.of(RunState.class);

    /** Over how long the stability of the reference is shown. */
    static final Duration WINDOW = Duration.ofSeconds(5);

    /** The trend shows no more devices than this. */
    private static final int TRACED = 4;

    /**
     * A reading, with the title of its item.
     *
     * @param superseded whether it has left the record, to be taken again
     */
    record Taken(int device, String item, Reading reading, boolean superseded) {}

    final Trend trend = new Trend();
    final WireLog log = new WireLog();
    private final List<Taken> taken = new CopyOnWriteArrayList<>();
    private final Map<String, String> units = new ConcurrentHashMap<>();
    private final Map<String, String> titles = new ConcurrentHashMap<>();
    private final Set<String> warnings = new CopyOnWriteArraySet<>();
    private final Set<String> pressurised = ConcurrentHashMap.newKeySet();
    private volatile List<DeviceState> devices = List.of();
    private volatile Optional<Question> question = Optional.empty();
    private volatile Optional<Duration> left = Optional.empty();
    private volatile Optional<Instant> end = Optional.empty();
    private volatile Optional<Position> position = Optional.empty();
    private volatile Optional<BigDecimal> reference = Optional.empty();
    private volatile int step = -1;
    private volatile String activity = "";
    private volatile String setPoint = "";
    private volatile String unit = "";

    /** Forgets the run before. */
    void clear() {
        trend.clear();
        log.clear();
        taken.clear();
        warnings.clear();
        pressurised.clear();
        devices = List.of();
        end = Optional.empty();
        step(-1, Text.of(""));
    }

    /** Learns the devices of a run, and the words for what it will call by name. */
    void describe(Run run) {
        List<CalibrationRecord> records = run.records();
        List<String> names = run.deviceNames();
        CalibrationRecord first = records.getFirst();
        devices = IntStream.range(0, records.size())
                .mapToObj(number -> new DeviceState(number, names.get(number), records.get(number), first))
                .toList();
        for (CalibrationRecord record : records.reversed()) {
            Records.measurands(record)
                    .forEach(measurand -> units.put(
                            Values.text(measurand.getName()),
                            Records.unit(record, measurand).symbol()));
            Records.steps(record.getProcedure(), Item.class)
                    .forEach(item -> titles.put(
                            Values.text(item.getName()),
                            Labels.text(item.getLabel(), item.getName()).get()));
        }
    }

    @Override
    public void step(int index, Text title) {
        step = index;
        position = Optional.empty();
        setPoint = "";
        forgetValues();
        activity(Text.of(""));
    }

    private void forgetValues() {
        reference = Optional.empty();
        devices.forEach(DeviceState::forgetValue);
    }

    @Override
    public void activity(Text words) {
        activity = words.get();
        left = Optional.empty();
    }

    @Override
    public void waiting(Duration time) {
        left = Optional.of(time);
    }

    @Override
    public void timeLeft(Duration time) {
        end = Optional.of(Instant.now().plus(time));
    }

    @Override
    public void position(Position now) {
        position = Optional.of(now);
    }

    @Override
    public void setPoint(String measurand, Instant time, BigDecimal point) {
        setPoint = Numbers.text(point);
        unit = units.getOrDefault(measurand, "");
        left = Optional.empty();
        forgetValues();
    }

    @Override
    public void pressurised(String measurand, boolean now) {
        if (now) {
            pressurised.add(measurand);
        } else {
            pressurised.remove(measurand);
        }
    }

    @Override
    public void live(Role role, Instant time, BigDecimal value, String valueUnit) {
        if (role == Role.REFERENCE) {
            unit = valueUnit;
            reference = Optional.of(value);
            trend.add(name(role), time, value.doubleValue(), valueUnit);
        }
    }

    @Override
    public void live(int device, Instant time, BigDecimal value, String valueUnit) {
        DeviceState shown = devices.get(device);
        shown.show(Optional.of(value), position.filter(this::isAtPoint), reference);
        // An output has no place on the axis of the pressure.
        if (device < TRACED && (unit.isEmpty() || unit.equals(valueUnit))) {
            trend.add(devices.size() == 1 ? name(Role.DEVICE) : shown.name(), time, value.doubleValue(), valueUnit);
        }
    }

    private boolean isAtPoint(Position now) {
        return setPoint.equals(Numbers.text(now.point()));
    }

    @Override
    public void reading(int device, String item, Phase phase, Reading reading) {
        taken.addFirst(new Taken(device, titles.getOrDefault(item, item), reading, false));
        DeviceState shown = devices.get(device);
        Optional<BigDecimal> read = shown.onLine(item, reading.getReference());
        reference = read;
        shown.show(Optional.ofNullable(reading.getIndication()), position, read);
    }

    @Override
    public void superseded(int device, String item, Phase phase, Reading reading) {
        taken.replaceAll(row -> row.device() == device && EcoreUtil.equals(row.reading(), reading)
                ? new Taken(device, row.item(), reading, true)
                : row);
    }

    @Override
    public void droppedOut(int device, Text why) {
        devices.get(device).dropOut();
        warning(why);
    }

    @Override
    public void warning(Text warning) {
        warnings.add(warning.get());
    }

    @Override
    public void wire(WireEvent event) {
        log.add(event);
    }

    @Override
    public void instruct(Text instruction) throws InterruptedException {
        ask(Question.Kind.INSTRUCTION, instruction, "", "");
    }

    @Override
    public boolean judge(Text check) throws InterruptedException {
        return (Boolean) ask(Question.Kind.CHECK, check, "", "");
    }

    @Override
    public BigDecimal read(Text what, String readingUnit) throws InterruptedException {
        return (BigDecimal) ask(Question.Kind.READING, what, readingUnit, "");
    }

    @Override
    public Optional<BigDecimal> readOr(Text what, String readingUnit, Text otherwise) throws InterruptedException {
        return ask(Question.Kind.READING, what, readingUnit, otherwise.get()) instanceof BigDecimal number
                ? Optional.of(number)
                : Optional.empty();
    }

    @Override
    public String name(Text what, String proposed) throws InterruptedException {
        return ask(Question.Kind.NAMES, what, "", proposed) instanceof String names ? names : proposed;
    }

    @Override
    public boolean retry(Text failure) throws InterruptedException {
        return (Boolean) ask(Question.Kind.RETRY, failure, "", "");
    }

    private Object ask(Question.Kind kind, Text words, String readingUnit, String otherwise)
            throws InterruptedException {
        Question asked = new Question(kind, words.get(), readingUnit, otherwise, new CompletableFuture<>());
        activity(Text.of(""));
        question = Optional.of(asked);
        try {
            return asked.answer().get();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        } finally {
            asked.answer().cancel(false);
            question = Optional.empty();
        }
    }

    static String name(Role role) {
        return MESSAGES.get("role." + role.name());
    }

    Optional<Question> question() {
        return question.filter(asked -> !asked.answer().isDone());
    }

    int step() {
        return step;
    }

    String activity() {
        return activity;
    }

    String setPoint() {
        return setPoint;
    }

    String reference() {
        return reference.map(Numbers::text).orElse("");
    }

    Optional<Position> position() {
        return position;
    }

    List<DeviceState> devices() {
        return devices;
    }

    /** The device whose values are the newest. */
    Optional<DeviceState> latest() {
        return devices.stream().max(Comparator.comparing(DeviceState::shownAt));
    }

    boolean isPressurised() {
        return !pressurised.isEmpty();
    }

    String unit() {
        return unit;
    }

    String spread() {
        OptionalDouble spread = trend.spread(name(Role.REFERENCE), WINDOW);
        return spread.isPresent() && reference.isPresent() ? Numbers.text(spread.getAsDouble(), 2) : "";
    }

    /** What is left of the present wait. */
    String waitLeft() {
        return left.map(time -> time.plusMillis(999))
                .map(time -> String.format(Locale.ROOT, "%d:%02d", time.toMinutes(), time.toSecondsPart()))
                .orElse("");
    }

    /** What is left of the whole run. It is an estimate, so it is told in minutes. */
    String runLeft() {
        return end.map(time -> Math.max(0, Duration.between(Instant.now(), time).toMinutes()) + 1)
                .map(minutes -> MESSAGES.get("run.minutes", minutes))
                .orElse("");
    }

    /** The latest first. */
    List<Taken> taken() {
        return List.copyOf(taken);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
