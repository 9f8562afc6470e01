package org.etalon.calibration.plausibility;

import java.util.List;
import org.etalon.base.Messages;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Evaluator;
import org.etalon.model.calibration.CalibrationRecord;

/**
 * The one check of a whole record, which the Findings view, {@code evaluate}, review and issue all show. It objects to
 * what cannot be true or is missing. It never objects to a device for being out of its limits, however far.
 */
public final class Plausibility {

    static final Messages MESSAGES = Messages.of(Plausibility.class);

    private Plausibility() {}

    /** Evaluates a record and checks it, with the installed specifications as the only originals. */
    public static Assessment check(CalibrationRecord record) {
        return check(record, Originals.INSTALLED);
    }

    public static Assessment check(CalibrationRecord record, Originals originals) {
        return check(Evaluator.evaluate(record, originals.laboratory(record)), originals);
    }

    /** Checks the record of an evaluation that comes straight from the {@link Evaluator}. */
    public static Assessment check(Evaluation evaluation, Originals originals) {
        Objections objections = new Objections(evaluation);
        CalibrationRecord record = evaluation.record();
        if (record.getProcedure() != null) {
            new OriginalsCheck(record, originals, objections).run();
            new CompletenessCheck(evaluation, objections).run();
            new DatesCheck(record, originals.today(), objections).run();
            new ConditionsCheck(record, objections).run();
            new EquipmentCheck(record, objections).run();
            new ProvenanceCheck(record, objections).run();
            // Figures mean little while the evaluator refuses their units or ranges.
            if (evaluation.refusals().isEmpty()) {
                List<ItemSheet> sheets = ItemSheet.all(evaluation);
                for (ItemSheet sheet : sheets) {
                    if (sheet.step().isSwitching()) {
                        new SwitchingCheck(sheet, objections).run();
                    } else if (sheet.characteristic().isTotal()) {
                        new TotalsCheck(sheet, objections).run();
                    } else {
                        sheet.idealIndications().ifPresent(ideal -> new ReadingsCheck(sheet, ideal, objections).run());
                    }
                    new ExtrasCheck(sheet, objections).run();
                    new PlanCheck(sheet, objections).run();
                }
                new SideReadingsCheck(record, sheets, objections).run();
            }
        }
        return objections.assessment();
    }
}
