package org.etalon.ui.budget.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.Component;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.Output;
import org.etalon.ui.grid.RowTransfer;
import org.etalon.ui.widgets.StatusLine;

/** Carries inputs with their sources, and sources alone, from one budget to another. */
public record PartTransfer(Budget budget) implements RowTransfer {

    private static final Messages MESSAGES = Messages.of(PartTransfer.class);

    /** An input takes all its sources along, selected or not. */
    @Override
    public List<EObject> copy(List<EObject> rows) {
        return List.copyOf(EcoreUtil.copyAll(EcoreUtil.filterDescendants(
                rows.stream().filter(row -> !(row instanceof Output)).toList())));
    }

    @Override
    public void paste(List<EObject> parts, EObject near) {
        Optional<Input> owner = BudgetEdits.inputOf(near);
        int place = owner.map(input -> budget.getInputs().indexOf(input) + 1)
                .orElse(budget.getInputs().size());
        for (EObject part : parts) {
            if (part instanceof Component source) {
                owner.orElseThrow(() -> MESSAGES.badInput("sourceNeedsInput"))
                        .getComponents()
                        .add(source);
            } else if (part instanceof Input input && !fillIn(input)) {
                input.setName(freeName(input.getName()));
                budget.getInputs().add(place++, input);
            }
        }
    }

    /** An input that a formula has only named so far is what the pasted one is meant for. */
    private boolean fillIn(Input pasted) {
        Optional<Input> empty = budget.getInputs().stream()
                .filter(input -> Objects.equals(input.getName(), pasted.getName())
                        && input.getValue() == null
                        && input.getFrom() == null
                        && input.getComponents().isEmpty())
                .findFirst();
        empty.ifPresent(input -> EcoreUtil.replace(input, pasted));
        return empty.isPresent();
    }

    private String freeName(@Nullable String wanted) {
        String name = Naming.free(Objects.toString(wanted, "x"), "_", BudgetEdits.names(budget));
        if (!name.equals(wanted)) {
            StatusLine.info(MESSAGES.get("pastedAs", wanted, name));
        }
        return name;
    }
}
