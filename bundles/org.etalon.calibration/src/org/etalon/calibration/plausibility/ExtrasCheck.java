package org.etalon.calibration.plausibility;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.Reading;
import org.etalon.model.method.ExtraKind;
import org.etalon.model.method.ExtraValue;
import org.etalon.quantity.Unit;

/** Holds the conditions that go with each reading against the procedure's bounds, and against each other. */
record ExtrasCheck(ItemSheet sheet, Objections objections) {

    /** A temperature near 0 °C may change tenfold in its figure, so only a change by this much counts. */
    private static final double NOISE = 5;

    void run() {
        sheet.step().getExtras().stream()
                .filter(extra -> extra.getKind() == ExtraKind.CONDITION)
                .forEach(this::check);
    }

    private void check(ExtraValue extra) {
        Unit unit = sheet.characteristic().unit(extra);
        Unit written = Unit.parse(extra.getUnit());
        Map<Reading, BigDecimal> values = new LinkedHashMap<>();
        sheet.readings()
                .forEach(reading ->
                        Records.value(reading, extra.getName()).ifPresent(value -> values.put(reading, value)));
        if (values.isEmpty() || !unit.isConvertibleTo(written)) {
            return;
        }
        double usual = ReadingsColumn.central(
                values.values().stream().map(BigDecimal::doubleValue).toList(), 0);
        // Only a value that the procedure expects to be steady says what its other readings should be.
        boolean steady = extra.getUsual() != null && values.size() > 2;
        values.entrySet().stream()
                .filter(entry -> isOutside(unit.convert(entry.getValue(), written), extra)
                        || (steady
                                && Slip.between(usual, entry.getValue(), unit.hasOffset() ? NOISE : 0)
                                        .filter(slip -> slip != Slip.TRANSPOSED_DIGITS)
                                        .isPresent()))
                .findFirst()
                .ifPresent(odd -> objections.object(
                        odd.getKey(),
                        "reading",
                        sheet.name(odd.getKey()),
                        Plausibility.MESSAGES.text(
                                "condition.impossible",
                                Labels.text(extra.getLabel(), extra.getName()),
                                odd.getValue(),
                                unit.symbol())));
    }

    private static boolean isOutside(BigDecimal value, ExtraValue extra) {
        return (extra.getMinimum() != null && value.compareTo(extra.getMinimum()) < 0)
                || (extra.getMaximum() != null && value.compareTo(extra.getMaximum()) > 0);
    }
}
