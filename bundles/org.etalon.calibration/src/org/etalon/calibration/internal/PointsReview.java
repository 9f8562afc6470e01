package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.etalon.base.Text;
import org.etalon.calibration.Scale;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.procedure.Points;

/** Whether an item was measured at the points that its step asks for. */
final class PointsReview {

    /** Points are spread over a range if they take in this share of it. */
    private static final double SPREAD = 0.8;

    private final MeasuredItem measured;
    private final Points step;
    private final Findings findings;
    private final Object place;
    private final Text name;
    private final Scale device;
    private final List<BigDecimal> points;

    PointsReview(MeasuredItem measured, Points step, Findings findings, Object place) {
        this.measured = measured;
        this.step = step;
        this.findings = findings;
        this.place = place;
        this.name = measured.name();
        this.device = measured.scope().deviceScale();
        this.points = measured.readings().points();
    }

    void run() {
        CoverageReview coverage = measured.coverage();
        if (step.isCustomerMayChoose()
                && measured.measurement().filter(Measurement::isCustomerPoints).isPresent()) {
            findings.note(MESSAGES.text("item.customerPoints", name), place);
            return;
        }
        if (step.isFixedPointsAllowed() && !device.fixedPoints().isEmpty()) {
            coverage.require("item.missingPoints", device.fixedPoints());
            return;
        }
        SetPoints usual = new SetPoints(measured.scope(), step);
        reviewCount();
        if (step.isZeroRequired() && usual.reachesZero() && !points.contains(BigDecimal.ZERO)) {
            findings.omit(MESSAGES.text("item.noZero", name), place);
        }
        Set<BigDecimal> required = new TreeSet<>(step.isSetPointsRequired() ? usual.listed() : List.of());
        required.addAll(step.isNumberedMarks() ? usual.statedMarks() : List.of());
        if (step.isRangeLimitsRequired()) {
            device.span().orElseThrow(() -> measured.scope().missing(true, "missing.range"));
            required.addAll(List.of(usual.lowest(), device.upper().orElseThrow()));
        }
        if (device.span().isPresent()
                && Collections.min(points).compareTo(usual.lowest()) < 0
                && usual.lowest().compareTo(device.lower().orElseThrow()) > 0) {
            // A point further down does as well as the lowest that is asked for.
            required.remove(usual.lowest());
        }
        coverage.require("item.missingPoints", List.copyOf(required));
        if (step.isSegmentChangesRequired()) {
            coverage.require("item.missingChanges", device.divisionChanges());
            if (device.divisionChanges().isEmpty()) {
                findings.warn(
                        MESSAGES.text("item.noSegments", name),
                        measured.scope().record().getDevice());
            }
        }
        Optional<BigDecimal> range = usual.listed().isEmpty()
                ? device.span().map(span -> device.upper().orElseThrow().subtract(usual.lowest()))
                : Optional.of(extent(usual.listed()));
        if (step.isSpreadRequired()
                && range.filter(span -> extent(points).doubleValue() < SPREAD * span.doubleValue())
                        .isPresent()) {
            findings.warn(MESSAGES.text("item.notSpread", name), place);
            findings.lack(MESSAGES.text("item.notSpread", name));
        }
    }

    private void reviewCount() {
        int fewest = measured.scope().count(step.getMinimumPointsFrom(), step.getMinimumPoints());
        if (points.size() < fewest) {
            findings.omit(MESSAGES.text("item.fewPoints", name, points.size(), fewest), place);
        }
        if (step.getMaximumPoints() > 0 && points.size() > step.getMaximumPoints()) {
            findings.note(MESSAGES.text("item.manyPoints", name, points.size(), step.getMaximumPoints()), place);
        }
    }

    private static BigDecimal extent(List<BigDecimal> values) {
        return Collections.max(values).subtract(Collections.min(values));
    }
}
