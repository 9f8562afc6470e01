package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.calibration.AccreditedScope;
import org.etalon.calibration.Vocabulary;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.BudgetPackage;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.TypeB;
import org.etalon.model.procedure.Points;
import org.etalon.quantity.Mode;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.gum.Contribution;
import org.etalon.uncertainty.gum.Estimate;

/** What the laboratory's accredited scope means for one item's results. */
final class ItemAccreditation {

    private final MeasuredItem measured;
    private final AccreditedScope scope;

    ItemAccreditation(MeasuredItem measured, AccreditedScope scope) {
        this.measured = measured;
        this.scope = scope;
    }

    /** Whether a point is outside the scope; with null, whether any is. A timed series goes by its quantity alone. */
    boolean excludes(@Nullable BigDecimal point) {
        if (!(measured.item() instanceof Points)) {
            return scope.excludes(unit(), null);
        }
        for (BigDecimal one : points(point)) {
            if (scope.excludes(unit(), one)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The CMC as a floor under a budget's U, in the unit of its output; 0 if there is none. A CMC is stated for the
     * measurand, so it reaches the result as the standard's own uncertainty does: by that input's sensitivity.
     */
    double floor(Budget template, Estimate estimate, @Nullable BigDecimal point) {
        double capability = 0;
        for (BigDecimal one : measured.item() instanceof Points ? points(point) : List.<BigDecimal>of()) {
            capability = Math.max(capability, scope.capability(unit(), one).orElse(0.0));
        }
        if (capability == 0) {
            return 0;
        }
        Unit step = unit().difference();
        for (Input input : template.getInputs()) {
            for (Contribution part : estimate.contributions()) {
                if (holdsTheStandard(input) && part.input().name().equals(input.getName())) {
                    return Math.abs(part.sensitivity().orElse(0))
                            * step.convert(capability, part.input().unit().difference());
                }
            }
        }
        if (!step.isConvertibleTo(estimate.unit().difference())) {
            throw MESSAGES.badInput("scope.noStandard");
        }
        return step.convert(capability, estimate.unit().difference());
    }

    private static boolean holdsTheStandard(Input input) {
        return EcoreUtil.<TypeB>getObjectsByType(contents(input), BudgetPackage.Literals.TYPE_B).stream()
                .anyMatch(component -> Vocabulary.accuracyOf(component.getFrom())
                        .filter(String::isEmpty)
                        .isPresent());
    }

    private static List<EObject> contents(Input input) {
        List<EObject> all = new ArrayList<>();
        input.eAllContents().forEachRemaining(all::add);
        return all;
    }

    private List<BigDecimal> points(@Nullable BigDecimal point) {
        return point == null ? measured.readings().points() : List.of(point);
    }

    /** The readings' unit, with the pressure mode that perhaps only the device's range states. */
    private Unit unit() {
        MeasurandScope measurand = measured.scope();
        Mode mode = measurand.mode();
        return mode == Mode.ABSOLUTE ? measurand.unit().inMode(mode) : measurand.unit();
    }
}
