package org.etalon.ui.procedure.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.calibration.Vocabulary;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.BudgetPackage;
import org.etalon.model.calibration.CalibrationPackage;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.method.MethodPackage;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.LeakTest;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Option;
import org.etalon.model.procedure.Parameter;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.ProcedurePackage.Literals;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.Step;
import org.etalon.ui.budget.edit.Naming;
import org.etalon.ui.widgets.Values;

/** A procedure's parts refer to each other by name, so a new name must reach every reference. */
public final class Renaming {

    private static final List<EAttribute> FORMULAS = List.of(
            Literals.REQUIREMENT__ACTUAL,
            Literals.REQUIREMENT__AT_LEAST,
            Literals.REQUIREMENT__AT_MOST,
            Literals.PRELOAD__TARGET,
            Literals.LEAK_TEST__TARGET,
            Literals.LEAK_TEST__LIMIT,
            Literals.POINTS__STABILITY,
            Literals.RESULT__FORMULA,
            Literals.LIMIT__FORMULA,
            Literals.REQUIREMENT__WHEN,
            Literals.CONDITION__MINIMUM_FROM,
            Literals.CONDITION__MAXIMUM_FROM,
            Literals.PARAMETER__FORMULA,
            Literals.MEASURAND__TRANSFER_FORMULA,
            Literals.MEASURAND__TOTAL,
            MethodPackage.Literals.EXTRA_VALUE__WHEN,
            Literals.POINTS__LOWEST_POINT_FROM,
            Literals.PRELOAD__TIMES_FROM,
            Literals.POINTS__MINIMUM_POINTS_FROM,
            Literals.POINTS__CYCLES_FROM,
            Literals.POINTS__HOLD_SECONDS_FROM,
            Literals.POINTS__RATE,
            Literals.POINTS__CORRECTION,
            Literals.RESULT__WHEN,
            Literals.RESULT__NOMINAL,
            Literals.RESULT__LEAST_UNCERTAINTY,
            Literals.RESULT__DECIMALS_FROM,
            Literals.RESULT__ALSO_TIMES,
            Literals.LIMIT__WHEN,
            Literals.LIMIT__LOWER,
            Literals.LIMIT__UPPER,
            MethodPackage.Literals.SERIES__WHEN,
            MethodPackage.Literals.PROVISO__WHEN,
            CalibrationPackage.Literals.RANGE__TRANSFER_FORMULA,
            BudgetPackage.Literals.INPUT__WHEN,
            BudgetPackage.Literals.INPUT__FROM,
            BudgetPackage.Literals.OBSERVATIONS__FROM,
            BudgetPackage.Literals.OBSERVATIONS__AVERAGED_FROM,
            BudgetPackage.Literals.TYPE_B__FROM);

    /** What may stand before a name in a formula: nothing, or selectors such as {@code has.up.}. */
    private static final String SELECTORS = "(?:(?:has|up|down|rising|falling|M\\d+|at[A-Z]\\w+|all|asFound)\\.)*";

    private Renaming() {}

    /** The feature that holds a part's name. */
    public static EStructuralFeature feature(EObject part) {
        return part instanceof Result
                ? Literals.RESULT__QUANTITY
                : part.eClass().getEStructuralFeature("name");
    }

    /** @throws BadInputException if the name is empty, taken, or of no use in a formula that must refer to it */
    public static void rename(EObject part, String name) {
        String old = (String) part.eGet(feature(part));
        if (name.equals(old)) {
            return;
        }
        Procedure procedure = procedureOf(part);
        Naming.requireFree(name, rivals(procedure, part));
        if (part instanceof Parameter || part instanceof Condition || part instanceof ExtraValue) {
            Naming.requireSymbol(Vocabulary.identifier(name));
            Naming.requireFree(name, Vocabulary.isReserved(name) ? Stream.of(name) : Stream.empty());
        } else if (part instanceof Result) {
            Naming.requireSymbol(Vocabulary.identifier(name));
        } else if ((part instanceof Option || part instanceof Step)
                && name.chars().anyMatch(Character::isWhitespace)) {
            throw Messages.of(Renaming.class).badInput("noSpaces", name);
        }
        part.eSet(feature(part), name);
        if (old != null) {
            follow(procedure, part, old, name);
            RecordLinks.rename(part, old, name);
        }
    }

    private static void follow(Procedure procedure, EObject part, String old, String name) {
        followInFormulas(procedure, part, old, name);
        switch (part) {
            case Budget budget ->
                ProcedureEdits.results(procedure)
                        .forEach(result -> replace(result, Literals.RESULT__BUDGET, old, name));
            case Choice choice ->
                procedure
                        .getParameters()
                        .forEach(parameter -> replace(parameter, Literals.PARAMETER__CHOICE, old, name));
            case Measurand measurand -> {
                procedure
                        .getSteps()
                        .forEach(step -> StepKind.measurandFeature(step)
                                .ifPresent(feature -> replace(step, feature, old, name)));
                procedure.getMeasurands().forEach(output -> replace(output, Literals.MEASURAND__OUTPUT_OF, old, name));
            }
            case Step step -> {
                Provisos.rename(procedure, old, name);
                Records.steps(procedure, LeakTest.class).stream()
                        .filter(test -> step instanceof Item)
                        .forEach(test -> replace(test, Literals.LEAK_TEST__DURING, old, name));
            }
            case Option option
            when option.eContainer() instanceof Choice choice -> replace(choice, Literals.CHOICE__USUAL, old, name);
            case Option kind
            when kind.eContainer() instanceof Measurand measurand -> {
                measurand
                        .getRequirements()
                        .forEach(requirement -> replace(requirement, Literals.REQUIREMENT__STANDARD_KIND, old, name));
                Records.steps(procedure, Check.class).stream()
                        .filter(check -> Objects.equals(check.getMeasurand(), measurand.getName()))
                        .forEach(check -> replace(check, Literals.CHECK__STANDARD_KIND, old, name));
            }
            default -> {
                // Only formulas refer to the others.
            }
        }
    }

    private static void followInFormulas(Procedure procedure, EObject part, String old, String name) {
        // While another item has a result or a value of the old name, shared formulas still mean that one.
        boolean shared = part.eContainer() instanceof Item
                && Records.steps(procedure, Item.class).stream()
                        .flatMap(item -> item.eContents().stream())
                        .anyMatch(other -> other.eClass() == part.eClass() && old.equals(other.eGet(feature(other))));
        EObject scope = shared ? part.eContainer() : EcoreUtil.getRootContainer(procedure);
        String word = Pattern.quote(Vocabulary.identifier(old));
        // Each form has the name between two groups.
        Optional<String> form = switch (part) {
            case Result result -> Optional.of("(" + SELECTORS + "(?:result|U|u|limit|previous)\\.)" + word + "()");
            case Measurand measurand -> Optional.of("((?:has\\.)?+)" + word + "((?<=has\\." + word + ")|\\..+)");
            case Choice choice -> Optional.of("((?:has\\.)?)" + word + "(\\..+)");
            case Option option
            when option.eContainer() instanceof Choice choice ->
                Optional.of("(" + Pattern.quote(Vocabulary.identifier(choice.getName())) + "\\.)" + word + "()");
            default ->
                part instanceof Parameter || part instanceof Condition || part instanceof ExtraValue
                        ? Optional.of("(" + SELECTORS + ")" + word + "()")
                        : Optional.empty();
        };
        form.map(Pattern::compile)
                .ifPresent(pattern -> inFormulas(scope, used -> {
                    Matcher use = pattern.matcher(used);
                    return use.matches() ? use.group(1) + Vocabulary.identifier(name) + use.group(2) : used;
                }));
    }

    /** The names that formulas know the procedure's own figures by. */
    static Stream<String> symbols(Procedure procedure) {
        return Stream.concat(
                procedure.getParameters().stream().map(Parameter::getName),
                procedure.getConditions().stream().map(Condition::getName));
    }

    private static Stream<String> rivals(Procedure procedure, EObject part) {
        if (part instanceof Parameter || part instanceof Condition) {
            return symbols(procedure);
        }
        return part.eContainer().eContents().stream()
                .filter(other -> other.eContainmentFeature() == part.eContainmentFeature())
                .map(other -> (String) other.eGet(feature(other)));
    }

    /** Whether any of a procedure's formulas mentions a name. */
    public static boolean uses(Procedure procedure, String name) {
        List<EObject> parts = new ArrayList<>();
        procedure.eAllContents().forEachRemaining(parts::add);
        return parts.stream()
                .flatMap(part -> FORMULAS.stream()
                        .filter(formula -> formula.getEContainingClass().isInstance(part))
                        .map(formula -> Values.text(part.eGet(formula))))
                .anyMatch(formula -> formula.contains(name));
    }

    private static void inFormulas(EObject root, UnaryOperator<String> rename) {
        root.eAllContents()
                .forEachRemaining(part -> FORMULAS.stream()
                        .filter(formula -> formula.getEContainingClass().isInstance(part))
                        .forEach(formula -> part.eSet(formula, Naming.renamed((String) part.eGet(formula), rename))));
    }

    private static void replace(EObject part, EStructuralFeature feature, String old, String name) {
        if (old.equals(part.eGet(feature))) {
            part.eSet(feature, name);
        }
    }

    private static Procedure procedureOf(EObject part) {
        return part instanceof Procedure procedure ? procedure : procedureOf(part.eContainer());
    }
}
