package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Text;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Records;
import org.etalon.calibration.Vocabulary;
import org.etalon.model.Labels;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.Observations;
import org.etalon.model.budget.TypeB;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.method.Proviso;
import org.etalon.model.method.Series;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.DecisionRule;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.LeakTest;
import org.etalon.model.procedure.Limit;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Option;
import org.etalon.model.procedure.Parameter;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Preload;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.Requirement;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.Step;
import org.etalon.model.procedure.Zero;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.decision.AcceptanceRule;
import org.etalon.uncertainty.formula.Formula;

/** Finds what is wrong with a procedure before any reading is taken: names that lead nowhere, formulas, units. */
public final class ProcedureCheck {

    private final Procedure procedure;
    private final Findings findings;
    private final Predicate<String> withoutReadings;
    private final Predicate<String> all;

    public ProcedureCheck(Procedure procedure, Findings findings) {
        this.procedure = procedure;
        this.findings = findings;
        this.withoutReadings = Vocabulary.knowing(procedure, false);
        this.all = Vocabulary.knowing(procedure, true);
    }

    public void run() {
        requireDistinct(procedure.getMeasurands(), Measurand::getName, "kind.measurand");
        requireDistinct(procedure.getConditions(), Condition::getName, "kind.condition");
        requireDistinct(procedure.getParameters(), Parameter::getName, "kind.parameter");
        requireDistinct(procedure.getChoices(), Choice::getName, "kind.choice");
        requireDistinct(procedure.getBudgets(), Budget::getName, "kind.budget");
        requireDistinct(Records.steps(procedure, Item.class), Item::getName, "kind.item");
        requireDistinct(Records.steps(procedure, Check.class), Check::getName, "kind.check");
        procedure.getParameters().forEach(this::check);
        procedure.getMeasurands().forEach(this::check);
        procedure.getConditions().forEach(this::check);
        procedure.getChoices().forEach(this::check);
        procedure.getProvisos().forEach(this::check);
        procedure.getSteps().forEach(this::check);
        procedure.getBudgets().forEach(this::check);
        procedure.getBudgets().forEach(budget -> budget.getIncluded().forEach(this::check));
        DecisionRule rule = procedure.getDecisionRule();
        if (rule != null) {
            findings.attempt(MESSAGES.text("name.decisionRule"), rule, () -> AcceptanceRule.of(rule));
        }
    }

    private void check(Condition condition) {
        optional(Names.of(condition), condition, condition.getMinimumFrom(), withoutReadings);
        optional(Names.of(condition), condition, condition.getMaximumFrom(), withoutReadings);
    }

    private void check(Choice choice) {
        if (FormulaScope.given(choice.getUsual())
                && choice.getOptions().stream()
                        .noneMatch(option -> choice.getUsual().equals(option.getName()))) {
            refuse(Names.of(choice), choice, MESSAGES.text("procedure.unknownOption", choice.getUsual()));
        }
    }

    private void check(Proviso proviso) {
        Text where = MESSAGES.text("name.proviso", procedure.getProvisos().indexOf(proviso) + 1);
        required(where, proviso, proviso.getWhen(), withoutReadings);
        List<String> steps = procedure.getSteps().stream().map(Records::name).toList();
        Records.words(proviso.getSteps()).stream()
                .filter(name -> !steps.contains(name))
                .forEach(name -> refuse(where, proviso, MESSAGES.text("procedure.unknownStep", name)));
    }

    private void check(Parameter parameter) {
        Text where = Labels.text(parameter.getLabel(), parameter.getName());
        unit(where, parameter, parameter.getUnit());
        optional(where, parameter, parameter.getFormula(), all);
        if (parameter.getName() != null && Vocabulary.isReserved(parameter.getName())) {
            refuse(where, parameter, MESSAGES.text("procedure.reserved", parameter.getName()));
        }
        if (FormulaScope.given(parameter.getChoice())) {
            procedure.getChoices().stream()
                    .filter(choice -> parameter.getChoice().equals(choice.getName()))
                    .findFirst()
                    .ifPresentOrElse(
                            choice -> choice.getOptions().stream()
                                    .filter(option -> !hasColumn(option, parameter.getColumn()))
                                    .limit(1)
                                    .forEach(option -> refuse(
                                            where,
                                            parameter,
                                            MESSAGES.text(
                                                    "procedure.noColumn", option.getName(), parameter.getColumn()))),
                            () -> refuse(
                                    where, parameter, MESSAGES.text("procedure.unknownChoice", parameter.getChoice())));
        }
    }

    static boolean hasColumn(Option option, int column) {
        return option.getValues() != null
                && column >= 1
                && column <= option.getValues().size();
    }

    private void check(Measurand measurand) {
        unit(Names.of(measurand), measurand, measurand.getUnit());
        Records.words(measurand.getOtherUnits()).forEach(other -> unit(Names.of(measurand), measurand, other));
        optional(
                Names.of(measurand),
                measurand,
                measurand.getTransferFormula(),
                withoutReadings.or("reference"::equals));
        optional(Names.of(measurand), measurand, measurand.getTotal(), all);
        if (FormulaScope.given(measurand.getOutputOf())) {
            findings.attempt(
                            Names.of(measurand), measurand, () -> Records.measurand(procedure, measurand.getOutputOf()))
                    .filter(input -> FormulaScope.given(input.getOutputOf()))
                    .ifPresent(
                            input -> refuse(Names.of(measurand), measurand, MESSAGES.text("procedure.outputOfOutput")));
        }
        for (Requirement requirement : measurand.getRequirements()) {
            Text where =
                    Names.within(Names.of(measurand), Labels.text(requirement.getLabel(), requirement.getActual()));
            required(where, requirement, requirement.getActual(), all);
            optional(where, requirement, requirement.getAtLeast(), all);
            optional(where, requirement, requirement.getAtMost(), all);
            optional(where, requirement, requirement.getWhen(), all);
        }
    }

    private void check(Step step) {
        Text where = Labels.text(
                step.getLabel(),
                step instanceof Item item ? item.getName() : step.eClass().getName());
        switch (step) {
            case Zero zero -> measurand(where, step, zero.getMeasurand());
            case Preload preload -> {
                measurand(where, step, preload.getMeasurand());
                required(where, step, preload.getTarget(), withoutReadings);
                optional(where, step, preload.getTimesFrom(), withoutReadings);
            }
            case LeakTest test -> {
                measurand(where, step, test.getMeasurand());
                required(where, step, test.getTarget(), withoutReadings);
                optional(where, step, test.getLimit(), withoutReadings);
                if (FormulaScope.given(test.getDuring())
                        && Records.steps(procedure, Points.class).stream()
                                .noneMatch(item -> test.getDuring().equals(item.getName()))) {
                    refuse(where, step, MESSAGES.text("procedure.unknownStep", test.getDuring()));
                }
            }
            case Check check
            when FormulaScope.given(check.getStandardKind()) -> measurand(where, step, check.getMeasurand());
            case Item item -> {
                measurand(where, step, item.getMeasurand());
                if (item instanceof Points points) {
                    check(where, points);
                }
                requireDistinct(item.getResults(), Result::getQuantity, "kind.result");
                item.getResults()
                        .forEach(result ->
                                check(Names.within(Names.of(item, Phase.AS_FOUND), Names.of(result)), result));
            }
            default -> {
                // Instructions and waits refer to nothing.
            }
        }
    }

    private void check(Text where, Points step) {
        Stream.of(
                        step.getStability(),
                        step.getMinimumPointsFrom(),
                        step.getCyclesFrom(),
                        step.getHoldSecondsFrom(),
                        step.getRate(),
                        step.getLowestPointFrom())
                .forEach(formula -> optional(where, step, formula, withoutReadings));
        optional(where, step, step.getCorrection(), all);
        for (Series series : step.getSeries()) {
            optional(where, series, series.getWhen(), withoutReadings);
            if (step.isStrokes() == (series.getStroke() == Stroke.NONE)
                    || Math.max(series.getNumber(), step.getSeries().size()) > Plan.MOST_LISTED) {
                refuse(
                        where,
                        series,
                        MESSAGES.text("procedure.series", step.getSeries().indexOf(series) + 1, Plan.MOST_LISTED));
            }
        }
        requireDistinct(step.getExtras(), ExtraValue::getName, "kind.extra");
        for (ExtraValue extra : step.getExtras()) {
            unit(Names.within(where, Names.of(extra)), extra, extra.getUnit());
            optional(Names.within(where, Names.of(extra)), extra, extra.getWhen(), withoutReadings);
            if (Vocabulary.isReserved(Vocabulary.identifier(extra.getName()))) {
                refuse(where, extra, MESSAGES.text("procedure.reserved", extra.getName()));
            }
        }
    }

    private void check(Text where, Result result) {
        unit(where, result, result.getUnit());
        required(where, result, result.getFormula(), all);
        unit(where, result, result.getAlsoUnit());
        Stream.of(
                        result.getWhen(),
                        result.getNominal(),
                        result.getLeastUncertainty(),
                        result.getDecimalsFrom(),
                        result.getAlsoTimes())
                .forEach(formula -> optional(where, result, formula, all));
        Predicate<String> forLimits =
                all.and(name -> !name.equals(Vocabulary.LIMIT + Vocabulary.identifier(result.getQuantity())));
        for (Limit limit : result.getLimits()) {
            if (Stream.of(limit.getFormula(), limit.getLower(), limit.getUpper())
                    .noneMatch(FormulaScope::given)) {
                refuse(where, limit, MESSAGES.text("procedure.noFormula"));
            }
            Stream.of(limit.getFormula(), limit.getLower(), limit.getUpper(), limit.getWhen())
                    .forEach(formula -> optional(where, limit, formula, forLimits));
        }
        if (Math.abs(result.getDecimals()) > 15) {
            refuse(where, result, MESSAGES.text("procedure.decimals", result.getDecimals()));
        }
        if (FormulaScope.given(result.getBudget())
                && procedure.getBudgets().stream()
                        .noneMatch(budget -> result.getBudget().equals(budget.getName()))) {
            refuse(where, result, MESSAGES.text("procedure.unknownBudget", result.getBudget()));
        }
    }

    private void check(Budget budget) {
        Text name = Labels.text(budget.getLabel(), budget.getName());
        if (budget.getOutputs().isEmpty()) {
            refuse(name, budget, MESSAGES.text("procedure.noOutput"));
        }
        for (Input input : budget.getInputs()) {
            Text where = Names.within(name, Text.of(Objects.toString(input.getName(), "")));
            optional(where, input, input.getFrom(), all);
            optional(where, input, input.getWhen(), all);
            input.eAllContents().forEachRemaining(component -> check(where, component));
        }
    }

    private void check(Text where, EObject component) {
        if (component instanceof Observations observations) {
            optional(where, component, observations.getFrom(), all);
            optional(where, component, observations.getAveragedFrom(), all);
            if (FormulaScope.given(observations.getStudy())
                    && !List.of("indication", "reference").contains(observations.getStudy())) {
                refuse(where, component, MESSAGES.text("procedure.study", observations.getStudy()));
            }
        } else if (component instanceof TypeB typeB
                && Vocabulary.accuracyOf(typeB.getFrom())
                        .filter(whose -> whose.isEmpty() || all.test(whose + ".standard.mpe"))
                        .isEmpty()) {
            optional(where, component, typeB.getFrom(), all);
        }
    }

    private <T> void requireDistinct(List<T> parts, Function<T, String> naming, String kind) {
        Set<String> seen = new HashSet<>();
        for (T part : parts) {
            String name = naming.apply(part);
            if (!FormulaScope.given(name)) {
                findings.refuse(MESSAGES.text("procedure.unnamed", MESSAGES.text(kind)), part);
            } else if (!seen.add(name)) {
                findings.refuse(MESSAGES.text("procedure.repeated", MESSAGES.text(kind), name), part);
            }
        }
    }

    private void measurand(Text where, Object place, @Nullable String name) {
        findings.attempt(where, place, () -> Records.measurand(procedure, name));
    }

    private void unit(Text where, Object place, @Nullable String unit) {
        findings.attempt(where, place, () -> Unit.parse(unit));
    }

    private void required(Text where, Object place, @Nullable String formula, Predicate<String> known) {
        if (!FormulaScope.given(formula)) {
            refuse(where, place, MESSAGES.text("procedure.noFormula"));
        }
        optional(where, place, formula, known);
    }

    private void optional(Text where, Object place, @Nullable String formula, Predicate<String> known) {
        if (formula != null && !formula.isBlank()) {
            findings.attempt(where, place, () -> Formula.parse(formula).names()).orElse(Set.of()).stream()
                    .filter(name -> !known.test(name))
                    .forEach(name -> refuse(where, place, MESSAGES.text("procedure.unknownName", name, formula)));
        }
    }

    private void refuse(Text where, Object place, Text cause) {
        findings.refuse(MESSAGES.text("at", where, cause), place);
    }
}
