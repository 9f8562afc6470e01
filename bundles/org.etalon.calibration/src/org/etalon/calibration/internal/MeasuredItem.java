package org.etalon.calibration.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Text;
import org.etalon.calibration.AccreditedScope;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.procedure.Item;

/** One item in one phase: its plan, its readings, and the results that its formulas ask of each other. */
final class MeasuredItem {

    private final MeasurandScope scope;
    private final Item item;
    private final Phase phase;
    private final Plan plan;
    private final ItemReadings readings;
    private final Columns columns;
    private final CoverageReview coverage;
    private final ResultValues results;
    private final ItemAccreditation accreditation;
    private final ReadingsScope whole;
    private final MeasuredItem asFound;

    /** For the phase as left, {@code asFound} is the same item before adjustment. */
    MeasuredItem(
            MeasurandScope scope,
            Item item,
            Phase phase,
            @Nullable MeasuredItem asFound,
            AccreditedScope accredited,
            Findings findings) {
        this.scope = scope;
        this.item = item;
        this.phase = phase;
        this.asFound = asFound == null ? this : asFound;
        this.plan = Planner.plan(scope, item, phase);
        this.readings = new ItemReadings(
                item,
                plan,
                name(),
                measurement().<List<Reading>>map(Measurement::getReadings).orElse(List.of()),
                findings);
        this.columns = new Columns(this);
        this.coverage = new CoverageReview(this, findings);
        this.results = new ResultValues(this, findings);
        this.accreditation = new ItemAccreditation(this, accredited);
        this.whole = new ReadingsScope(this);
    }

    MeasurandScope scope() {
        return scope;
    }

    Item item() {
        return item;
    }

    Phase phase() {
        return phase;
    }

    Text name() {
        return Names.of(item, phase);
    }

    Text name(BigDecimal point) {
        return Names.point(item, scope.unit(), point);
    }

    Optional<Measurement> measurement() {
        return Records.measurement(scope.record(), item, phase);
    }

    Plan plan() {
        return plan;
    }

    ItemReadings readings() {
        return readings;
    }

    Columns columns() {
        return columns;
    }

    CoverageReview coverage() {
        return coverage;
    }

    ResultValues results() {
        return results;
    }

    ItemAccreditation accreditation() {
        return accreditation;
    }

    ReadingsScope whole() {
        return whole;
    }

    MeasuredItem asFound() {
        return asFound;
    }
}
