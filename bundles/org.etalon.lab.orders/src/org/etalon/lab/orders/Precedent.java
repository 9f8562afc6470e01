package org.etalon.lab.orders;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.calibration.RangeWords;
import org.etalon.calibration.Records;
import org.etalon.lab.data.Keys;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Standard;
import org.etalon.model.procedure.Measurand;
import org.etalon.quantity.Unit;

/**
 * The last calibration of a received device, or of its model, from which its row is completed.
 *
 * @param certificate that calibration's number
 * @param sameDevice false if it was of another device of the model
 * @param cells what a row would have said of it
 */
public record Precedent(String certificate, boolean sameDevice, Map<DeviceColumn, String> cells) {

    static Precedent of(String certificate, boolean sameDevice, CalibrationRecord record) {
        Map<DeviceColumn, String> cells = new EnumMap<>(DeviceColumn.class);
        BiConsumer<DeviceColumn, @Nullable Object> put = (column, value) -> cells.put(column, Keys.text(value));
        Device device = record.getDevice();
        put.accept(DeviceColumn.NAME, device.getName());
        put.accept(DeviceColumn.MANUFACTURER, device.getManufacturer());
        put.accept(DeviceColumn.MODEL, device.getModel());
        put.accept(DeviceColumn.SERIAL, sameDevice ? device.getSerialNumber() : null);
        put.accept(DeviceColumn.ASSET, sameDevice ? device.getAssetNumber() : null);
        put.accept(DeviceColumn.CLASS, device.getAccuracyClass());
        put.accept(DeviceColumn.SPECIFICATION, record.getProcedure().getName());
        Measurand first = record.getProcedure().getMeasurands().getFirst();
        Optional<Measurand> output = Records.output(record, first);
        put.accept(DeviceColumn.RANGE, range(record, first).orElse(null));
        output.ifPresent(
                signal -> put.accept(DeviceColumn.OUTPUT, range(record, signal).orElse(null)));
        Records.range(record, first)
                .ifPresent(range -> put.accept(DeviceColumn.DIVISION, step(range.getDivision(), range, first)));
        Measurand shown = output.orElse(first);
        Records.range(record, shown)
                .ifPresent(range -> put.accept(DeviceColumn.RESOLUTION, step(range.getResolution(), range, shown)));
        put.accept(
                DeviceColumn.STANDARD,
                record.getStandards().stream()
                        .map(Standard::getId)
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining("; ")));
        put.accept(
                DeviceColumn.INSTALLATION,
                record.getInstallation() == null
                        ? null
                        : record.getInstallation().getId());
        cells.values().removeIf(String::isEmpty);
        return new Precedent(certificate, sameDevice, cells);
    }

    /** A cell's text; empty if it has none. */
    public String get(DeviceColumn column) {
        return cells.getOrDefault(column, "");
    }

    Optional<RangeWords> range() {
        return Optional.ofNullable(cells.get(DeviceColumn.RANGE)).map(RangeWords::parse);
    }

    /** Whether a row leaves the range and the output as they were. */
    boolean hasRangeOf(DeviceRow row) {
        String output = row.get(DeviceColumn.OUTPUT);
        return row.range(range())
                        .map(stated -> range().filter(stated::isSameAs).isPresent())
                        .orElse(true)
                && (output.isEmpty()
                        || (cells.containsKey(DeviceColumn.OUTPUT)
                                && row.blame(DeviceColumn.OUTPUT, () -> RangeWords.parse(output))
                                        .isSameAs(RangeWords.parse(get(DeviceColumn.OUTPUT)))));
    }

    /** Only what also holds for a device of this model with another range. */
    Precedent forAnotherRange() {
        Map<DeviceColumn, String> rest = new EnumMap<>(cells);
        rest.keySet().removeIf(DeviceColumn::dependsOnRange);
        return new Precedent(certificate, sameDevice, rest);
    }

    static Optional<RangeWords> range(CalibrationRecord record, Measurand measurand) {
        return Records.range(record, measurand)
                .filter(range -> range.getLower() != null && range.getUpper() != null)
                .map(range -> new RangeWords(range.getLower(), range.getUpper(), unit(range, measurand)))
                .filter(range -> !range.unit().symbol().isEmpty());
    }

    private static String step(@Nullable BigDecimal step, Range range, Measurand measurand) {
        return step == null || step.signum() <= 0
                ? ""
                : step.toPlainString() + " "
                        + unit(range, measurand).difference().symbol();
    }

    private static Unit unit(Range range, Measurand measurand) {
        return Records.unit(range, Unit.parse(measurand.getUnit()));
    }
}
