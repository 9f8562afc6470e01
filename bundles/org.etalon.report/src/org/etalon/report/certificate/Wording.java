package org.etalon.report.certificate;

import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Figure;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.TimedSeries;
import org.etalon.report.values.PointValues;

/** The words in which a verification differs from a calibration, and a switch from a gauge. */
record Wording(boolean isVerification) {

    private static final Messages MESSAGES = Messages.of(Wording.class);

    static Wording of(CalibrationRecord record) {
        return new Wording(record.getPurpose() == Purpose.VERIFICATION);
    }

    /** A message that has a twin for verifications. */
    Text text(String key, @Nullable Object... arguments) {
        return MESSAGES.text(isVerification ? key + ".verification" : key, arguments);
    }

    Text pointHeading(CalibrationRecord record, ItemEvaluation item) {
        if (item.item() instanceof TimedSeries) {
            return Table.heading(MESSAGES.text("time"), Statements.pointUnit(item));
        }
        return Table.heading(
                PointValues.isSwitch(item) ? MESSAGES.text("setValue") : text("point"),
                Statements.readingUnit(record, item).symbol());
    }

    static Text stroke(ItemEvaluation item, Stroke stroke) {
        return MESSAGES.text(PointValues.isSwitch(item) ? "switch." + stroke.getLiteral() : stroke.getLiteral());
    }

    /** JJF 1001 has a term of its own for the limit of an error. */
    static Text limit(Figure figure) {
        return MESSAGES.text(figure.quantity().equals("error") ? "limit.error" : "limit");
    }
}
