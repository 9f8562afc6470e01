package org.etalon.uncertainty.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.Output;

/**
 * A budget's own copies of those that it builds on. They lie side by side under their names, so one that two others use
 * is there once, and its inputs correlate the two.
 */
public record IncludedBudgets(Budget budget) {

    private static final Messages MESSAGES = Messages.of(IncludedBudgets.class);

    public Optional<Budget> named(String name) {
        return budget.getIncluded().stream()
                .filter(each -> name.equals(each.getName()))
                .findFirst();
    }

    /** The outputs and then the inputs of a budget, by name. */
    public static List<String> quantities(Budget other) {
        return Stream.concat(
                        other.getOutputs().stream().map(Output::getName),
                        other.getInputs().stream().map(Input::getName))
                .filter(Objects::nonNull)
                .toList();
    }

    /**
     * Takes a copy of another budget under a name, with those that it includes, or renews the copy of that name.
     *
     * @param file where it came from
     * @throws BadInputException if it brings another version of a budget that is here for a third; nothing changes then
     */
    public Budget include(Budget other, String name, String file) {
        Budget copy = EcoreUtil.copy(other);
        List<Budget> arrivals = new ArrayList<>(copy.getIncluded());
        copy.getIncluded().clear();
        copy.setName(name);
        copy.setFile(file);
        Set<String> needed = neededWithout(name);
        for (Budget arrival : arrivals) {
            if (name.equals(arrival.getName())) {
                throw MESSAGES.badInput("itself", name);
            }
            if (needed.contains(arrival.getName())
                    && named(arrival.getName())
                            .filter(here -> !isSameModel(here, arrival))
                            .isPresent()) {
                throw MESSAGES.badInput("twoVersions", name, arrival.getName());
            }
        }
        arrivals.addFirst(copy);
        for (Budget arrival : arrivals) {
            Optional<Budget> here = named(arrival.getName());
            if (here.isEmpty()) {
                budget.getIncluded().add(arrival);
            } else if (arrival == copy || !isSameModel(here.get(), arrival)) {
                EcoreUtil.replace(here.get(), arrival);
            }
        }
        return copy;
    }

    /**
     * Makes an input stand for a quantity of an included budget. It takes that quantity's unit if it has none.
     *
     * @throws BadInputException if there is no such quantity
     */
    public void link(Input input, String name, String quantity) {
        Budget other = named(name).orElseThrow(() -> MESSAGES.badInput("noBudget", name));
        String unit = Stream.concat(
                        other.getOutputs().stream()
                                .filter(each -> quantity.equals(each.getName()))
                                .map(each -> Objects.toString(each.getUnit(), "")),
                        other.getInputs().stream()
                                .filter(each -> quantity.equals(each.getName()))
                                .map(each -> Objects.toString(each.getUnit(), "")))
                .findFirst()
                .orElseThrow(
                        () -> MESSAGES.badInput("noQuantity", name, quantity, String.join(", ", quantities(other))));
        input.setBudget(name);
        input.setQuantity(quantity);
        input.setValue(null);
        if (input.getUnit() == null && !unit.isEmpty()) {
            input.setUnit(unit);
        }
    }

    /** Whether an input takes its value from an included budget, directly or through others. */
    public boolean isUsed(Budget included) {
        return neededWithout("").contains(included.getName());
    }

    /** The names of the budgets that the inputs reach without passing through one. */
    private Set<String> neededWithout(String left) {
        Set<String> needed = new HashSet<>();
        Deque<Budget> waiting = new ArrayDeque<>(List.of(budget));
        while (!waiting.isEmpty()) {
            for (Input input : waiting.pop().getInputs()) {
                String name = input.getBudget();
                if (name != null && !name.equals(left) && needed.add(name)) {
                    named(name).ifPresent(waiting::push);
                }
            }
        }
        return needed;
    }

    private static boolean isSameModel(Budget first, Budget second) {
        return EcoreUtil.equals(first.getInputs(), second.getInputs())
                && EcoreUtil.equals(first.getOutputs(), second.getOutputs())
                && EcoreUtil.equals(first.getCorrelations(), second.getCorrelations());
    }
}
