package org.etalon.ui.budget.edit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.model.Labels;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.BudgetFactory;
import org.etalon.model.budget.BudgetPackage;
import org.etalon.model.budget.Component;
import org.etalon.model.budget.Correlation;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.LargestOf;
import org.etalon.model.budget.Output;
import org.etalon.model.budget.RoundingRule;

/** Changes that keep a budget's parts in step with each other. */
public final class BudgetEdits {

    private static final Messages MESSAGES = Messages.of(BudgetEdits.class);
    private static final BudgetFactory FACTORY = BudgetFactory.eINSTANCE;

    private static final List<EAttribute> BINDINGS = List.of(
            BudgetPackage.Literals.INPUT__FROM,
            BudgetPackage.Literals.INPUT__WHEN,
            BudgetPackage.Literals.INPUT__UNIT_OF,
            BudgetPackage.Literals.TYPE_B__FROM,
            BudgetPackage.Literals.OBSERVATIONS__FROM,
            BudgetPackage.Literals.OBSERVATIONS__AVERAGED_FROM,
            BudgetPackage.Literals.OBSERVATIONS__STUDY);

    private BudgetEdits() {}

    /** A budget with one output that awaits its formula. */
    public static Budget create(@Nullable String name) {
        Budget budget = FACTORY.createBudget();
        budget.setName(name);
        budget.setCoverageFactor(BigDecimal.TWO);
        budget.setRounding(RoundingRule.UP);
        addOutput(budget);
        return budget;
    }

    public static Output addOutput(Budget budget) {
        Output output = FACTORY.createOutput();
        output.setName(Naming.free("y", "", names(budget)));
        budget.getOutputs().add(output);
        return output;
    }

    /** Adds an input under a name that a formula already waits for, or else under a new one. */
    public static Input addInput(Budget budget) {
        return addInput(
                budget, missing(budget).stream().findFirst().orElseGet(() -> Naming.free("x", "", names(budget))));
    }

    /** It gets no value, because a made-up one could go unnoticed into a result. */
    public static Input addInput(Budget budget, String name) {
        Input input = FACTORY.createInput();
        input.setName(name);
        input.setUnit(likelyUnit(budget, name));
        budget.getInputs().add(input);
        return input;
    }

    /** The terms of a plain sum have the sum's unit; nothing can be said of other formulas. */
    private static @Nullable String likelyUnit(Budget budget, String name) {
        for (Output output : budget.getOutputs()) {
            if (Naming.usedIn(output.getFormula()).contains(name)
                    && !output.getFormula().matches("(?s).*[*/^(×÷·].*")) {
                return output.getUnit();
            }
        }
        return null;
    }

    /** The names that formulas use and the budget lacks, in order of use. */
    public static List<String> missing(Budget budget) {
        Set<String> known = names(budget).collect(Collectors.toSet());
        return budget.getOutputs().stream()
                .flatMap(output -> Naming.usedIn(output.getFormula()).stream())
                .filter(name -> !known.contains(name))
                .distinct()
                .toList();
    }

    /** Adds a component to an input or a group, or after another component. */
    public static Component addSource(EObject near, SourceKind kind) {
        Component source = kind.create();
        if (near instanceof Input || (near instanceof LargestOf && kind != SourceKind.LARGEST_OF)) {
            sources(near).add(source);
        } else {
            List<Component> siblings = sources(near.eContainer());
            siblings.add(siblings.indexOf(near) + 1, source);
        }
        return source;
    }

    /** The components directly under an input or a group; none for anything else. */
    public static List<Component> sources(EObject owner) {
        return switch (owner) {
            case Input input -> input.getComponents();
            case LargestOf group -> group.getComponents();
            default -> List.of();
        };
    }

    /** The input that a part is or belongs to. */
    public static Optional<Input> inputOf(@Nullable EObject part) {
        for (EObject at = part; at != null; at = at.eContainer()) {
            if (at instanceof Input input) {
                return Optional.of(input);
            }
        }
        return Optional.empty();
    }

    /** Whether {@link #remove} takes it: a budget keeps its last output. */
    public static boolean isRemovable(@Nullable EObject part) {
        return part instanceof Input
                || part instanceof Component
                || (part instanceof Output
                        && part.eContainer() instanceof Budget budget
                        && budget.getOutputs().size() > 1);
    }

    /** Removes a part; an input takes its correlations with it. */
    public static void remove(EObject part) {
        if (part instanceof Input input && input.eContainer() instanceof Budget budget) {
            budget.getCorrelations()
                    .removeIf(pair -> Objects.equals(input.getName(), pair.getFirst())
                            || Objects.equals(input.getName(), pair.getSecond()));
        }
        EcoreUtil.remove(part);
    }

    /** Renames an input or an output, also in the formulas and the correlations. */
    public static void rename(EObject quantity, String name) {
        Budget budget = (Budget) quantity.eContainer();
        EStructuralFeature feature =
                quantity instanceof Input ? BudgetPackage.Literals.INPUT__NAME : BudgetPackage.Literals.OUTPUT__NAME;
        String old = (String) quantity.eGet(feature);
        if (name.equals(old)) {
            return;
        }
        Naming.requireFree(name, names(budget));
        Naming.requireSymbol(name);
        quantity.eSet(feature, name);
        budget.getOutputs().forEach(output -> output.setFormula(Naming.renamed(output.getFormula(), old, name)));
        for (Correlation pair : budget.getCorrelations()) {
            if (Objects.equals(old, pair.getFirst())) {
                pair.setFirst(name);
            }
            if (Objects.equals(old, pair.getSecond())) {
                pair.setSecond(name);
            }
        }
    }

    /** The correlation of two inputs, named in either order. */
    public static Optional<Correlation> correlation(Input one, Input other) {
        return ((Budget) one.eContainer())
                .getCorrelations().stream()
                        .filter(pair -> joins(pair, one, other) || joins(pair, other, one))
                        .findFirst();
    }

    private static boolean joins(Correlation pair, Input first, Input second) {
        return Objects.equals(pair.getFirst(), first.getName()) && Objects.equals(pair.getSecond(), second.getName());
    }

    /** Sets a correlation coefficient; zero or none removes the correlation. */
    public static void correlate(Input one, Input other, @Nullable BigDecimal coefficient) {
        if (coefficient == null || coefficient.signum() == 0) {
            correlation(one, other).ifPresent(EcoreUtil::remove);
            return;
        }
        if (coefficient.abs().compareTo(BigDecimal.ONE) > 0) {
            throw MESSAGES.badInput("notACoefficient", coefficient);
        }
        pair(one, other).setCoefficient(coefficient);
    }

    /** Has the coefficient calculated from readings that were taken at the same moments. */
    public static void correlateByReadings(Input one, Input other) {
        pair(one, other).setCoefficient(null);
    }

    private static Correlation pair(Input one, Input other) {
        return correlation(one, other).orElseGet(() -> {
            Correlation pair = FACTORY.createCorrelation();
            pair.setFirst(one.getName());
            pair.setSecond(other.getName());
            ((Budget) one.eContainer()).getCorrelations().add(pair);
            return pair;
        });
    }

    /**
     * Takes over what a table holds. A table has no place for the formulas that tie a budget to a record, so the inputs
     * that keep their names keep theirs: without them, illustrating figures would reach certificates.
     */
    public static void replaceContent(Budget budget, Budget table) {
        Budget copy = EcoreUtil.copy(table);
        for (Input fresh : copy.getInputs()) {
            budget.getInputs().stream()
                    .filter(old -> Objects.equals(old.getName(), fresh.getName()))
                    .findFirst()
                    .ifPresent(old -> keepBindings(old, fresh));
        }
        for (Output fresh : copy.getOutputs()) {
            budget.getOutputs().stream()
                    .filter(old -> Objects.equals(old.getName(), fresh.getName()))
                    .forEach(old -> fresh.setUnitOf(old.getUnitOf()));
        }
        ECollections.setEList(budget.getOutputs(), List.copyOf(copy.getOutputs()));
        ECollections.setEList(budget.getInputs(), List.copyOf(copy.getInputs()));
        ECollections.setEList(budget.getCorrelations(), List.copyOf(copy.getCorrelations()));
        if (!copy.getIncluded().isEmpty()) {
            ECollections.setEList(budget.getIncluded(), List.copyOf(copy.getIncluded()));
        }
        budget.setSecondOrder(copy.isSecondOrder());
        budget.setCoverageFactor(copy.getCoverageFactor());
        budget.setCoverageProbability(copy.getCoverageProbability());
        budget.setDigits(copy.getDigits());
        budget.setRounding(copy.getRounding());
    }

    /** Sources are matched by their titles. */
    private static void keepBindings(EObject old, EObject fresh) {
        BINDINGS.stream()
                .filter(binding -> binding.getEContainingClass().isInstance(old)
                        && binding.getEContainingClass().isInstance(fresh))
                .forEach(binding -> fresh.eSet(binding, old.eGet(binding)));
        List<Component> unmatched = new ArrayList<>(sources(old));
        for (Component source : sources(fresh)) {
            unmatched.stream()
                    .filter(earlier -> Stream.of(Language.values())
                            .anyMatch(language -> Labels.text(earlier.getLabel())
                                    .in(language)
                                    .equals(Labels.text(source.getLabel()).in(language))))
                    .findFirst()
                    .ifPresent(earlier -> {
                        unmatched.remove(earlier);
                        keepBindings(earlier, source);
                    });
        }
    }

    /** How many of a budget's figures come from a record. */
    public static long bindings(EObject part) {
        return BINDINGS.stream()
                        .filter(binding ->
                                binding.getEContainingClass().isInstance(part) && part.eGet(binding) instanceof String)
                        .count()
                + part.eContents().stream().mapToLong(BudgetEdits::bindings).sum();
    }

    public static Stream<String> names(Budget budget) {
        return Stream.concat(
                budget.getInputs().stream().map(Input::getName),
                budget.getOutputs().stream().map(Output::getName));
    }
}
