package org.etalon.calibration.plausibility;

import java.util.Map;
import java.util.Optional;
import org.etalon.base.Text;
import org.etalon.calibration.PointEvaluation;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.quantity.Numbers;

/** Looks for slips in totals. Runs differ in length, so each is held against what its own run should have given. */
record TotalsCheck(ItemSheet sheet, Objections objections) {

    void run() {
        for (PointEvaluation point : sheet.results().points()) {
            point.rows(Stroke.NONE).stream()
                    .flatMap(row -> doubt(row).map(doubt -> Map.entry(row.reading(), doubt)).stream())
                    .findFirst()
                    .ifPresent(odd ->
                            objections.object(odd.getKey(), "reading", sheet.name(odd.getKey()), odd.getValue()));
        }
    }

    private Optional<Text> doubt(PointEvaluation.Row row) {
        Reading reading = row.reading();
        if (sheet.misses(
                reading.getPoint().doubleValue(), reading.getReference().doubleValue())) {
            return Optional.of(Plausibility.MESSAGES.text("reading.offPoint", sheet.amount(reading.getReference())));
        }
        // A worn meter may count far too little, so only the trace of a slip is an objection.
        return Optional.<Double>ofNullable(row.expected())
                .flatMap(expected -> Slip.between(expected, reading.getIndication(), 0)
                        .filter(slip -> slip != Slip.TRANSPOSED_DIGITS)
                        .map(slip -> Plausibility.MESSAGES.text(
                                "reading.total", reading.getIndication(), Numbers.text(expected, 5), slip.text())));
    }
}
