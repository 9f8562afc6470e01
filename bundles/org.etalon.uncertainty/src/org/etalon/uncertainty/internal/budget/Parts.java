package org.etalon.uncertainty.internal.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.Correlation;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.Output;

/** The parts of a budget, followed by those of the budgets that it includes. Together they are one model. */
public record Parts(Budget budget, List<Input> inputs, List<Output> outputs, List<Correlation> correlations) {

    static Parts of(Budget budget) {
        if (budget.getIncluded().isEmpty()) {
            return new Parts(budget, budget.getInputs(), budget.getOutputs(), budget.getCorrelations());
        }
        Parts parts = new Parts(
                budget,
                new ArrayList<>(budget.getInputs()),
                new ArrayList<>(budget.getOutputs()),
                new ArrayList<>(budget.getCorrelations()));
        for (Budget included : budget.getIncluded()) {
            parts.inputs.addAll(included.getInputs());
            parts.outputs.addAll(included.getOutputs());
            parts.correlations.addAll(included.getCorrelations());
        }
        return parts;
    }

    /** What precedes the names in a part's budget: "air." within the included budget "air", and otherwise nothing. */
    public static String scope(EObject part) {
        return part.eContainer() instanceof Budget budget && budget.eContainer() instanceof Budget
                ? budget.getName() + "."
                : "";
    }

    /** A name that a part has or uses, as the whole model knows it. */
    public static String qualified(EObject part, @Nullable String name) {
        String scope = scope(part);
        return scope.isEmpty() ? Objects.requireNonNullElse(name, "") : scope + Objects.requireNonNullElse(name, "");
    }

    /** The qualified name of the quantity that an input stands for; empty for one with a value of its own. */
    public static String link(Input input) {
        return input.getBudget() == null ? "" : input.getBudget() + "." + Objects.toString(input.getQuantity(), "");
    }
}
