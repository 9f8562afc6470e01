package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.calibration.Records;
import org.etalon.calibration.Scale;
import org.etalon.calibration.Standards;
import org.etalon.calibration.Vocabulary;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CertifiedPoints;
import org.etalon.model.calibration.ContributedAccuracy;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.calibration.Standard;
import org.etalon.model.procedure.Requirement;
import org.etalon.model.procedure.Subject;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.formula.Formula;
import org.etalon.uncertainty.formula.Value;

/** Whether the standard and the device of one measurand are fit for its points. Each shortfall is told once. */
final class EquipmentReview {

    private final MeasurandScope scope;
    private final Scale standardScale;
    private final Findings findings;
    private final Text measurand;
    private final Set<Object> told = new HashSet<>();

    EquipmentReview(MeasurandScope scope, Scale standardScale, Findings findings) {
        this.standardScale = standardScale;
        this.scope = scope;
        this.findings = findings;
        this.measurand = Names.of(scope.measurand());
    }

    /** Reviews one point of an item of this measurand, or of the measurand whose output this is. */
    void review(ReadingsScope readings, BigDecimal setPoint) {
        MeasuredItem measured = readings.measured();
        boolean own = measured.scope().measurand() == scope.measurand();
        findings.attempt(
                        measurand,
                        scope.record().getDevice(),
                        () -> own
                                ? setPoint
                                : Rounding.decimal(
                                        measured.scope().characteristic().expected(setPoint.doubleValue())))
                .ifPresent(level -> review(own ? readings : forOutput(readings), level, measured.name(setPoint), own));
    }

    /** In an output's requirements, "standard" is the output's. */
    private FormulaScope forOutput(ReadingsScope readings) {
        String prefix = Vocabulary.identifier(scope.measurand().getName()) + ".";
        return new FormulaScope(readings) {
            @Override
            @Nullable
            Value lookUp(String name, FormulaScope asker) {
                return readings.lookUp(name.startsWith("standard.") ? prefix + name : name, readings);
            }
        };
    }

    private void review(FormulaScope readings, BigDecimal point, Text pointName, boolean ofInput) {
        Standard standard = scope.standard().orElse(null);
        if (!standardScale.covers(point) && told.add(Subject.STANDARD)) {
            findings.deviate(MESSAGES.text("standard.uncovered", measurand, pointName), standard);
        }
        if (ofInput && !scope.deviceScale().covers(point) && told.add(Subject.DEVICE)) {
            findings.warn(
                    MESSAGES.text("device.uncovered", measurand, pointName),
                    scope.record().getDevice());
        }
        if (standard != null && standard.getAccuracy() instanceof CertifiedPoints certificate) {
            findings.attempt(measurand, standard, () -> {
                        Unit own = Records.unit(standard.getRange(), scope.unit());
                        return new CertificateCurve(certificate)
                                .covers(scope.unit().convert(point, own));
                    })
                    .filter(covered -> !covered && told.add(certificate))
                    .ifPresent(no ->
                            findings.deviate(MESSAGES.text("standard.uncertified", measurand, pointName), standard));
        }
        if (standard != null && standard.getAccuracy() instanceof ContributedAccuracy contributed) {
            reservation(standard, point)
                    .filter(any -> told.add(contributed))
                    .ifPresent(cause -> findings.deviate(
                            MESSAGES.text("standard.reservation", measurand, pointName, cause), standard));
        }
        for (Requirement requirement : scope.measurand().getRequirements()) {
            if (!told.contains(requirement)
                    && Records.usesKind(scope.record(), scope.measurand(), requirement.getStandardKind())
                    && !isMet(requirement, () -> test(requirement, readings, pointName))) {
                told.add(requirement);
            }
        }
    }

    /** A verification needs the standard's accuracy for nothing else, and its document says what could not be checked. */
    private boolean isMet(Requirement requirement, Supplier<Boolean> test) {
        Text where = Names.within(measurand, label(requirement));
        Optional<Boolean> met =
                scope.record().getPurpose() == Purpose.VERIFICATION && requirement.getSubject() == Subject.STANDARD
                        ? findings.attempt(
                                where,
                                requirement,
                                test,
                                gap -> findings.deviate(
                                        MESSAGES.text(
                                                "requirement.unchecked",
                                                MESSAGES.text("name.standard", measurand),
                                                label(requirement)),
                                        gap.place()))
                        : findings.attempt(where, requirement, test);
        return met.orElse(false);
    }

    private Optional<Text> reservation(Standard standard, BigDecimal point) {
        try {
            return Standards.reservation(standard, new Quantity(point, scope.unit()));
        } catch (BadInputException e) {
            // The point's budget reports a standard that has no accuracy there.
            return Optional.empty();
        }
    }

    private boolean test(Requirement requirement, FormulaScope readings, Text point) {
        return !readings.holds(requirement.getWhen())
                || (test(requirement, readings, point, requirement.getAtLeast(), false)
                        && test(requirement, readings, point, requirement.getAtMost(), true));
    }

    private boolean test(
            Requirement requirement, FormulaScope readings, Text point, @Nullable String formula, boolean upper) {
        if (formula == null || formula.isBlank()) {
            return true;
        }
        Unit unit = familiar(readings.evaluate(requirement.getActual()).unit());
        double actual = readings.number(requirement.getActual(), unit);
        double bound = readings.number(formula, unit);
        if (upper ? !Rounding.exceeds(actual, bound) : !Rounding.exceeds(bound, actual)) {
            return true;
        }
        boolean ofStandard = requirement.getSubject() == Subject.STANDARD;
        Text message = MESSAGES.text(
                upper ? "requirement.above" : "requirement.below",
                MESSAGES.text(ofStandard ? "name.standard" : "name.device", measurand),
                label(requirement),
                Numbers.text(actual, 6),
                Numbers.text(bound, 6),
                unit.symbol());
        if (usesReadings(requirement.getActual()) || usesReadings(formula)) {
            message = MESSAGES.text("requirement.at", message, point);
        }
        if (ofStandard) {
            findings.deviate(message, scope.standard().orElse(null));
        } else {
            findings.warn(message, scope.record().getDevice());
        }
        return false;
    }

    /** Arithmetic leaves a figure in amperes where the record has milliamperes. */
    private Unit familiar(Unit calculated) {
        return Stream.of(scope.unit(), scope.characteristic().indicationUnit())
                .filter(own -> !calculated.isConvertibleTo(Unit.ONE)
                        && !own.hasOffset()
                        && calculated.equals(calculated.difference()))
                .map(Unit::difference)
                .filter(calculated::isConvertibleTo)
                .findFirst()
                .orElse(calculated);
    }

    private boolean usesReadings(String formula) {
        return Formula.parse(formula).names().stream()
                .anyMatch(name -> !Vocabulary.knows(scope.record().getProcedure(), name, false));
    }

    private static Text label(Requirement requirement) {
        return Labels.text(requirement.getLabel(), requirement.getActual());
    }
}
