package org.etalon.ui.instrument.run;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.calibration.Characteristic;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Records;
import org.etalon.calibration.Tolerance;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.procedure.Item;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Unit;
import org.etalon.run.LiveError;
import org.etalon.run.Position;

/** What one device of a run shows. The run's thread writes it; the page reads it, and has the error calculated then. */
final class DeviceState {

    private record Shown(Optional<BigDecimal> value, Optional<Position> position, Optional<BigDecimal> reference) {}

    private static final Shown NOTHING = new Shown(Optional.empty(), Optional.empty(), Optional.empty());

    private final int number;
    private final String name;
    private final LiveError calculation;

    /** By item: the units of this device's points and of its indications, and that of the line. */
    private final Map<String, Unit> pointUnits = new HashMap<>();

    private final Map<String, Unit> indicationUnits = new HashMap<>();
    private final Map<String, Unit> lineUnits = new HashMap<>();
    private volatile Shown shown = NOTHING;
    private volatile Instant shownAt = Instant.EPOCH;
    private volatile boolean droppedOut;
    private Shown calculated = NOTHING;
    private Optional<Figure> error = Optional.empty();

    DeviceState(int number, String name, CalibrationRecord record, CalibrationRecord first) {
        this.number = number;
        this.name = name;
        calculation = new LiveError(record, first);
        for (Item item : Records.steps(record.getProcedure(), Item.class)) {
            Characteristic own =
                    Characteristic.of(record, Records.measurand(record.getProcedure(), item.getMeasurand()));
            pointUnits.put(item.getName(), own.unit());
            indicationUnits.put(item.getName(), own.indicationUnit());
            lineUnits.put(
                    item.getName(), Records.unit(first, Records.measurand(first.getProcedure(), item.getMeasurand())));
        }
    }

    void show(Optional<BigDecimal> value, Optional<Position> position, Optional<BigDecimal> reference) {
        shown = new Shown(value, position, reference);
        shownAt = Instant.now();
    }

    void forgetValue() {
        shown = NOTHING;
    }

    void dropOut() {
        droppedOut = true;
    }

    /** A reference of this device's record, in the unit of the line. */
    Optional<BigDecimal> onLine(String item, @Nullable BigDecimal reference) {
        return Optional.<BigDecimal>ofNullable(reference)
                .map(value ->
                        pointUnits.getOrDefault(item, Unit.ONE).convert(value, lineUnits.getOrDefault(item, Unit.ONE)));
    }

    int number() {
        return number;
    }

    String name() {
        return name;
    }

    Instant shownAt() {
        return shownAt;
    }

    boolean isDroppedOut() {
        return droppedOut;
    }

    String value() {
        return shown.value().map(Numbers::text).orElse("");
    }

    /** The unit in which it is read at an item. */
    Optional<String> unit(Position position) {
        return Optional.ofNullable(indicationUnits.get(position.item())).map(Unit::symbol);
    }

    String error() {
        return figure().map(Figure::reportedAlone).orElse("");
    }

    String limit() {
        return figure().flatMap(figure -> Optional.<Tolerance>ofNullable(figure.tolerance())
                        .map(limit -> limit.reported() + " " + figure.printedUnit()))
                .orElse("");
    }

    String errorUnit() {
        return figure().map(Figure::printedUnit).orElse("");
    }

    boolean exceedsLimit() {
        return figure().filter(Figure::exceedsLimit).isPresent();
    }

    private Optional<Figure> figure() {
        Shown now = shown;
        if (!now.equals(calculated)) {
            calculated = now;
            error = now.position()
                    .flatMap(position ->
                            now.reference().flatMap(reference -> calculation.at(position, reference, now.value())));
        }
        return error;
    }
}
