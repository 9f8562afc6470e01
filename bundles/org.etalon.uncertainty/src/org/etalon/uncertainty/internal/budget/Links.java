package org.etalon.uncertainty.internal.budget;

import static org.etalon.uncertainty.internal.budget.Findings.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.Input;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.gum.InputEstimate;

/** Reads the inputs that are other budgets' quantities, once those can be calculated. */
record Links(Parts parts, Equations equations, Findings findings) {

    /** The inputs with values of their own, and the linked ones among them in the budget's order. */
    List<InputEstimate> read(List<InputEstimate> unlinked, InputReader reader) {
        for (Budget included : parts.budget().getIncluded()) {
            if (!included.getIncluded().isEmpty()) {
                findings.error(MESSAGES.text("link.nested", included.getName()), parts.budget());
            }
        }
        Map<Input, InputEstimate> known = new HashMap<>();
        unlinked.forEach(input -> known.put(input.input(), input));
        double[] slots = equations.tape().slots();
        for (int i = 0; i < parts.inputs().size(); i++) {
            InputEstimate input = known.get(parts.inputs().get(i));
            slots[i] = input != null ? input.value() : equations.links().containsKey(i) ? 0 : Double.NaN;
        }
        equations.tape().evaluate(slots);
        List<InputEstimate> all = new ArrayList<>();
        for (int i = 0; i < parts.inputs().size(); i++) {
            Input input = parts.inputs().get(i);
            Integer slot = equations.links().get(i);
            InputEstimate estimate = slot == null ? known.get(input) : reader.read(input, slots[slot]);
            if (estimate != null) {
                all.add(estimate);
            } else if (slot == null && input.getBudget() != null) {
                requireUnit(input);
            }
        }
        warnOfTwins(unlinked);
        return all;
    }

    /** Compiling has said what else is wrong with a link. */
    private void requireUnit(Input input) {
        try {
            Unit.parse(input.getUnit());
        } catch (BadInputException e) {
            findings.error(e.text(), input);
        }
    }

    /** An input that was typed into two budgets is counted as two independent ones, which is seldom meant. */
    private void warnOfTwins(List<InputEstimate> inputs) {
        Map<String, InputEstimate> first = new HashMap<>();
        for (InputEstimate input : inputs) {
            InputEstimate twin = first.putIfAbsent(input.input().getName(), input);
            if (twin != null && input.standardUncertainty() > 0 && EcoreUtil.equals(twin.input(), input.input())) {
                findings.warn(MESSAGES.text("link.twin", input.name()), twin.input());
            }
        }
    }
}
