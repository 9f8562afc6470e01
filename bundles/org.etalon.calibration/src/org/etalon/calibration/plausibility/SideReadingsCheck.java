package org.etalon.calibration.plausibility;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.CheckResult;
import org.etalon.model.calibration.RepeatabilityStudy;
import org.etalon.model.calibration.Role;
import org.etalon.model.procedure.LeakTest;
import org.etalon.quantity.Numbers;

/** Looks for slips in the figures that stand outside the items: repeatability studies and leak tests. */
record SideReadingsCheck(CalibrationRecord record, List<ItemSheet> sheets, Objections objections) {

    /** No series of repeated readings spreads by this share of its value, or at zero of the largest point. */
    private static final double SPREAD = 0.2;

    private static final double SPREAD_AT_ZERO = 0.05;

    /** A leak test below this share of its pressure tests nothing. */
    private static final double LEAST_HELD = 0.5;

    void run() {
        record.getStudies().forEach(this::check);
        for (LeakTest test : Records.steps(record.getProcedure(), LeakTest.class)) {
            Records.result(record, test)
                    .filter(result -> result.getBefore() != null && Records.applies(record, test))
                    .ifPresent(result -> check(test, result));
        }
    }

    private void check(RepeatabilityStudy study) {
        List<BigDecimal> readings = study.getReadings();
        if (readings == null || readings.size() < 2) {
            return;
        }
        int number = record.getStudies().indexOf(study) + 1;
        double point = study.getPoint() == null ? 0 : study.getPoint().doubleValue();
        double usual = ReadingsColumn.central(
                readings.stream().map(BigDecimal::doubleValue).toList(), point);
        double reach = sheetsOf(study.getMeasurand())
                .mapToDouble(ItemSheet::reach)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        boolean ofOutput =
                study.getRole() == Role.DEVICE && sheetsOf(study.getMeasurand()).anyMatch(ItemSheet::hasOutput);
        double allowed = ofOutput && usual != 0
                ? SPREAD * Math.abs(usual)
                : Math.max(SPREAD * Math.abs(usual), SPREAD_AT_ZERO * reach);
        double ratio = usual / point;
        if (!ofOutput
                && Math.abs(point) > SPREAD_AT_ZERO * reach
                && (ratio >= Slip.UNIT_FACTOR || ratio <= 1 / Slip.UNIT_FACTOR)) {
            objections.object(study, "study.offPoint", number, Numbers.text(usual), study.getPoint());
            return;
        }
        readings.stream()
                .filter(reading -> Math.abs(reading.doubleValue() - usual) > allowed)
                .findFirst()
                .ifPresent(odd -> objections.object(study, "study.outlier", number, odd, Numbers.text(usual)));
    }

    private void check(LeakTest test, CheckResult result) {
        BigDecimal target;
        try {
            target = Evaluator.setting(
                    record, Records.measurand(record.getProcedure(), test.getMeasurand()), test.getTarget());
        } catch (BadInputException e) {
            // Without a range there is no target, which the evaluator says where it matters.
            return;
        }
        double shown = shownAt(test, target.doubleValue());
        double before = result.getBefore().doubleValue();
        double after = result.getAfter() == null ? before : result.getAfter().doubleValue();
        Text name = Labels.text(test.getLabel(), test.getName());
        if (shown != 0 && (before / shown < LEAST_HELD || before / shown > 1 / LEAST_HELD)) {
            objections.object(result, "leak.offTarget", name, result.getBefore(), target);
        } else if (shown != 0 && (after / before > 1 / LEAST_HELD || after / before < -LEAST_HELD)) {
            objections.object(result, "leak.rose", name, result.getBefore(), result.getAfter());
        }
    }

    /** What this device shows at a value, which for a bad one is far from the value. */
    private double shownAt(LeakTest test, double target) {
        List<Double> shown = sheetsOf(test.getMeasurand())
                .filter(sheet -> !sheet.hasOutput() && !sheet.step().isSwitching())
                .flatMap(sheet -> sheet.readings().stream())
                .filter(reading -> Math.abs(reading.getReference().doubleValue() - target) <= SPREAD * Math.abs(target))
                .map(reading -> reading.getIndication().doubleValue())
                .toList();
        return shown.isEmpty() ? target : ReadingsColumn.central(shown, target);
    }

    private Stream<ItemSheet> sheetsOf(@Nullable String measurand) {
        return sheets.stream()
                .filter(sheet -> Objects.equals(sheet.results().measurand().getName(), measurand));
    }
}
