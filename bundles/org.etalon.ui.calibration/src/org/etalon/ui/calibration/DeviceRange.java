package org.etalon.ui.calibration;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationPackage;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Segment;
import org.etalon.model.calibration.Standard;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Points;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Unit;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.edit.Models;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.Values;

/** The device's range for one measurand, which is added to the record when something is first typed into it. */
record DeviceRange(CalibrationRecord record, Measurand measurand) {

    private static final Messages MESSAGES = Messages.of(DeviceRange.class);

    /** What the device measures and puts out. A measurand that only a further standard reads has no range. */
    static List<DeviceRange> all(CalibrationRecord record) {
        List<Item> items = Records.steps(record.getProcedure(), Item.class);
        return record.getProcedure().getMeasurands().stream()
                .filter(measurand -> !measurand.isOptional()
                        || measurand.getOutputOf() != null
                        || items.stream().anyMatch(item -> Objects.equals(item.getMeasurand(), measurand.getName())))
                .map(measurand -> new DeviceRange(record, measurand))
                .toList();
    }

    String title() {
        return Labels.text(measurand.getLabel(), measurand.getName()).get();
    }

    boolean isOutput() {
        return measurand.getOutputOf() != null;
    }

    boolean hasTransfer() {
        return isOutput() && !Records.isTotal(measurand);
    }

    /** Whether the device is always read by an output, and never on a scale of this range. */
    boolean needsOutput() {
        return record.getProcedure().getMeasurands().stream()
                .anyMatch(other -> other.getOutputOf() != null
                        && other.getOutputOf().equals(measurand.getName())
                        && !other.isOptional());
    }

    /** Whether the procedure is for a dial, whose divisions it counts. */
    boolean isDial() {
        return !isOutput()
                && (Records.steps(record.getProcedure(), Points.class).stream().anyMatch(Points::isNumberedMarks));
    }

    Optional<Range> range() {
        return Records.range(record, measurand);
    }

    Range made() {
        return range().orElseGet(() -> {
            Range range = CalibrationFactory.eINSTANCE.createRange();
            range.setMeasurand(measurand.getName());
            ((Device) Models.child(record, CalibrationPackage.Literals.CALIBRATION_RECORD__DEVICE))
                    .getRanges()
                    .add(range);
            return range;
        });
    }

    Object get(EAttribute attribute) {
        return range().map(range -> range.eGet(attribute)).orElse("");
    }

    void set(EAttribute attribute, String text) {
        Values.set(made(), attribute, text);
    }

    String unit() {
        return range().map(Range::getUnit).orElse(Values.text(measurand.getUnit()));
    }

    void setUnit(String text) {
        String before = unit();
        made().setUnit(Fields.unit(text));
        // A standard that is still to be entered starts in the unit of the readings.
        Records.standard(record, measurand)
                .filter(standard -> measurand.isUnitFromRange() && standard.getAccuracy() == null)
                .map(Standard::getRange)
                .filter(own -> own.getLower() == null && own.getUpper() == null && own.getResolution() == null)
                .ifPresent(own -> own.setUnit(unit()));
        if (measurand.isUnitFromRange()
                && !before.equals(unit())
                && record.getMeasurements().stream()
                        .anyMatch(measurement -> !measurement.getReadings().isEmpty())) {
            StatusLine.info(MESSAGES.get("unitChanged", before, unit()));
        }
    }

    /** The usual units of the kinds of quantity that the record may choose. */
    List<String> units() {
        try {
            List<Unit> kinds = Stream.concat(
                            Stream.of(Values.text(measurand.getUnit())),
                            Stream.of(Values.text(measurand.getOtherUnits()).split(" ")))
                    .filter(symbol -> !symbol.isBlank())
                    .map(Unit::parse)
                    .toList();
            return Stream.concat(
                            Fields.UNITS.stream()
                                    .filter(symbol -> kinds.stream().anyMatch(Unit.parse(symbol)::isConvertibleTo)),
                            kinds.stream().map(Unit::symbol))
                    .distinct()
                    .toList();
        } catch (BadInputException reportedAsFinding) {
            return List.of();
        }
    }

    /** As in {@code -10: 2; 50: 10}: where each segment starts, and its division. */
    String segments() {
        return range().stream()
                .flatMap(range -> range.getSegments().stream())
                .map(segment -> Values.text(segment.getFrom()) + ": " + Values.text(segment.getDivision()))
                .collect(Collectors.joining("; "));
    }

    void setSegments(String text) {
        made().getSegments().clear();
        for (String part : text.isBlank() ? new String[0] : text.split("[;；]")) {
            String[] pair = part.split("[:：]");
            if (pair.length != 2) {
                throw MESSAGES.badInput("badSegment", part.strip());
            }
            Segment segment = CalibrationFactory.eINSTANCE.createSegment();
            segment.setFrom(Numbers.parse(pair[0]));
            segment.setDivision(Numbers.parse(pair[1]));
            made().getSegments().add(segment);
        }
    }
}
