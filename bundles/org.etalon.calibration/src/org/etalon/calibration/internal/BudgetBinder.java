package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.calibration.Plan;
import org.etalon.calibration.StandardAccuracy;
import org.etalon.calibration.Vocabulary;
import org.etalon.model.Labels;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.BudgetFactory;
import org.etalon.model.budget.CertifiedUncertainty;
import org.etalon.model.budget.Component;
import org.etalon.model.budget.Estimator;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.LargestOf;
import org.etalon.model.budget.Observations;
import org.etalon.model.budget.Output;
import org.etalon.model.budget.PermissibleError;
import org.etalon.model.budget.Study;
import org.etalon.model.budget.TypeB;
import org.etalon.model.budget.UnitSource;
import org.etalon.model.calibration.RepeatabilityStudy;
import org.etalon.model.calibration.Role;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Points;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;

/** Turns a procedure's budget into the plain budget of one point, with figures where it had formulas. */
final class BudgetBinder {

    private final ReadingsScope scope;
    private final MeasuredItem measured;
    private final MeasurandScope measurand;
    private final Findings findings;
    private boolean scatterOfErrors;

    BudgetBinder(ReadingsScope scope, Findings findings) {
        this.scope = scope;
        this.measured = scope.measured();
        this.measurand = measured.scope();
        this.findings = findings;
    }

    static boolean serves(RepeatabilityStudy study, Item item) {
        return FormulaScope.given(study.getItem())
                ? study.getItem().equals(item.getName())
                : Objects.equals(study.getMeasurand(), item.getMeasurand());
    }

    Budget bind(Budget template) {
        Budget budget = EcoreUtil.copy(template);
        bindFigures(budget);
        budget.getIncluded().forEach(this::bindFigures);
        return budget;
    }

    private void bindFigures(Budget budget) {
        for (Output output : budget.getOutputs()) {
            output.setUnit(symbol(output.getUnitOf(), output.getUnit()));
            output.setUnitOf(UnitSource.FIXED);
        }
        for (Input input : budget.getInputs()) {
            if (!scope.holds(input.getWhen())) {
                input.setFrom(null);
                input.getComponents().clear();
                input.setBudget(null);
                input.setQuantity(null);
                input.setValue(Objects.requireNonNullElse(input.getValue(), BigDecimal.ZERO));
            }
            input.setWhen(null);
            adoptUnit(input);
            if (FormulaScope.given(input.getFrom())) {
                input.setValue(decimal(scope.number(input.getFrom(), Unit.parse(input.getUnit()))));
                input.setFrom(null);
            }
            bind(input.getComponents(), input);
        }
    }

    private @Nullable String symbol(UnitSource source, @Nullable String written) {
        if (source == UnitSource.FIXED) {
            return written;
        }
        Unit unit = measurand.characteristic().unit(source, written);
        return (unit.hasOffset() ? unit : unit.difference()).symbol();
    }

    /** Gives an input the record's unit, and converts those of its figures that no formula replaces. */
    private void adoptUnit(Input input) {
        Unit written = Unit.parse(input.getUnit());
        input.setUnit(symbol(input.getUnitOf(), input.getUnit()));
        input.setUnitOf(UnitSource.FIXED);
        Unit unit = Unit.parse(input.getUnit());
        if (unit.equals(written)) {
            return;
        }
        if (!FormulaScope.given(input.getFrom())
                && input.getValue() != null
                && input.getValue().signum() != 0) {
            input.setValue(written.convert(input.getValue(), unit));
        }
        Function<BigDecimal, BigDecimal> convert = size -> written.difference().convert(size, unit.difference());
        input.eAllContents().forEachRemaining(component -> {
            if (component instanceof TypeB typeB && !FormulaScope.given(typeB.getFrom()) && typeB.getSize() != null) {
                Numbers.tryParse(typeB.getSize().replaceFirst("^\\s*(±|\\+/-)", ""))
                        .map(convert)
                        .map(Numbers::text)
                        .ifPresent(typeB::setSize);
            } else if (component instanceof Study study && study.getDeviation() != null) {
                study.setDeviation(convert.apply(study.getDeviation()));
            } else if (component instanceof Observations own && !FormulaScope.given(own.getFrom())) {
                own.setReadings(
                        SetPoints.given(own.getReadings()).stream().map(convert).toList());
            }
        });
    }

    private void bind(List<Component> components, Input input) {
        List<Component> unbound = List.copyOf(components);
        components.clear();
        unbound.forEach(component -> components.addAll(bind(component, input)));
    }

    /** What takes a component's place: itself, nothing, or the standard's own components. */
    private List<Component> bind(Component component, Input input) {
        Unit step = Unit.parse(input.getUnit()).difference();
        if (component instanceof LargestOf group) {
            bind(group.getComponents(), input);
            return group.getComponents().isEmpty() ? List.of() : List.of(group);
        }
        if (component instanceof Observations observations) {
            return bind(observations, input, step) ? List.of(observations) : List.of();
        }
        if (component instanceof TypeB typeB && FormulaScope.given(typeB.getFrom())) {
            Optional<String> whose = Vocabulary.accuracyOf(typeB.getFrom());
            if (whose.isPresent()) {
                MeasurandScope of = whose.get().isEmpty()
                        ? measurand
                        : measurand.other(whose.get()).orElseThrow();
                return of.isUsed() ? accuracy(typeB, step, of) : List.of();
            }
            typeB.setSize(Numbers.text(decimal(scope.number(typeB.getFrom(), step))));
            typeB.setFrom(null);
        }
        return List.of(component);
    }

    private boolean bind(Observations observations, Input input, Unit step) {
        Optional<RepeatabilityStudy> study = study(observations);
        if (study.isEmpty() && spansStrokes(observations)) {
            if (scatterOfErrors) {
                return false;
            }
            scatterOfErrors = true;
            observations.setFrom(
                    observations.getFrom().strip().equals("reference") ? "deviation / sensitivity" : "deviation");
            findings.warn(MESSAGES.text("budget.scatterOfErrors", measured.name()), measured.item());
        }
        int own = 0;
        if (FormulaScope.given(observations.getFrom())) {
            double[] readings = scope.evaluate(observations.getFrom(), step).numbers();
            observations.setReadings(
                    Arrays.stream(readings).mapToObj(BudgetBinder::decimal).toList());
            own = readings.length;
        }
        if (FormulaScope.given(observations.getAveragedFrom())) {
            observations.setAveraged(count(observations.getAveragedFrom()));
        }
        if (study.isPresent()) {
            Unit studied = (study.get().getRole() == Role.DEVICE
                            ? measurand.characteristic().indicationUnit()
                            : measurand.unit())
                    .difference();
            observations.setReadings(study.get().getReadings().stream()
                    .map(reading -> studied.convert(reading, step))
                    .toList());
            observations.setMethod(Estimator.BESSEL);
            observations.setAveraged(observations.getAveraged() > 0 ? observations.getAveraged() : Math.max(1, own));
            observations.setLabel(Labels.of(MESSAGES.text("component.study", Labels.text(observations.getLabel()))));
        }
        observations.setFrom(null);
        observations.setAveragedFrom(null);
        observations.setStudy(null);
        if (observations.getReadings() == null || observations.getReadings().size() < 2) {
            findings.deviate(
                    MESSAGES.text("budget.noTypeA", measured.name(), Labels.text(input.getLabel(), input.getName())),
                    measured.item());
            return false;
        }
        return true;
    }

    /**
     * Whether it takes one instrument's readings of both strokes as repeats. The point is set anew for each stroke, so
     * those differ by how it was set; only the scatter of the errors is repeatability, and it counts once.
     */
    private boolean spansStrokes(Observations observations) {
        return List.of("indication", "reference")
                        .contains(Objects.toString(observations.getFrom(), "").strip())
                && measured.item() instanceof Points step
                && !step.isSwitching()
                && scope.readings().stream()
                                .map(NumberedReading::stroke)
                                .distinct()
                                .count()
                        > 1;
    }

    private int count(String formula) {
        double count = scope.number(formula, Unit.ONE);
        if (count < 1 || count != Math.rint(count)) {
            throw MESSAGES.badInput("formula.count", formula, Numbers.text(count));
        }
        return (int) count;
    }

    /** The study nearest the point; of two as near, the item's own before the measurand's. */
    private Optional<RepeatabilityStudy> study(Observations observations) {
        if (!FormulaScope.given(observations.getStudy())) {
            return Optional.empty();
        }
        Role role = observations.getStudy().equals("reference") ? Role.REFERENCE : Role.DEVICE;
        BigDecimal point = Objects.requireNonNullElse(scope.point(), scope.level());
        return measurand.record().getStudies().stream()
                .filter(study -> study.getRole() == role && serves(study, measured.item()))
                .filter(study ->
                        study.getReadings() != null && study.getReadings().size() >= 2)
                .min(Comparator.comparing((RepeatabilityStudy study) -> Objects.requireNonNullElse(
                                        study.getPoint(), study.getReadings().getFirst())
                                .subtract(point)
                                .abs())
                        .thenComparing(study -> !FormulaScope.given(study.getItem())));
    }

    private List<Component> accuracy(TypeB placeholder, Unit step, MeasurandScope of) {
        StandardAccuracy accuracy = scope.accuracy(of);
        Unit own = of.unit().difference();
        List<Component> components = new ArrayList<>();
        if (accuracy.expandedUncertainty() > 0) {
            CertifiedUncertainty certified = BudgetFactory.eINSTANCE.createCertifiedUncertainty();
            certified.setLabel(Labels.of(MESSAGES.text("component.uncertainty")));
            certified.setSize(Numbers.text(decimal(own.convert(accuracy.expandedUncertainty(), step))));
            certified.setCoverageFactor(decimal(accuracy.coverageFactor()));
            components.add(certified);
        }
        if (accuracy.permissibleError() > 0 || components.isEmpty()) {
            PermissibleError bound = BudgetFactory.eINSTANCE.createPermissibleError();
            bound.setLabel(components.isEmpty() ? placeholder.getLabel() : Labels.of(MESSAGES.text("component.drift")));
            bound.setSize(Numbers.text(decimal(own.convert(accuracy.permissibleError(), step))));
            bound.setDof(placeholder.getDof());
            components.add(bound);
        }
        return components;
    }

    private static BigDecimal decimal(double value) {
        return Plan.canonical(Rounding.decimal(value));
    }
}
