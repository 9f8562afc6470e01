package org.etalon.ui.budget.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.etalon.base.Messages;
import org.etalon.model.Labels;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.Output;
import org.etalon.model.procedure.Procedure;
import org.etalon.ui.budget.edit.BudgetEdits;
import org.etalon.ui.budget.edit.SourceKind;
import org.etalon.ui.budget.formula.Lexicon;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.edit.Models;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;
import org.etalon.uncertainty.gum.Gum;

/** A budget that is being edited: its present result, the output that is looked at, and the selected part. */
public final class BudgetState {

    private static final Messages MESSAGES = Messages.of(BudgetState.class);

    private final Budget budget;
    private final Edits edits;
    private final Runnable onSelection;
    private @Nullable EObject selected;
    private @Nullable Output output;
    private @Nullable EObject added;
    private Figures figures;

    /** @param onSelection runs when the selection has changed and the model has not */
    public BudgetState(Budget budget, Edits edits, Runnable onSelection) {
        this.budget = budget;
        this.edits = edits;
        this.onSelection = onSelection;
        this.figures = new Figures(
                Gum.evaluate(budget),
                budget.getOutputs().stream()
                        .<@Nullable Output>map(first -> first)
                        .findFirst()
                        .orElse(null));
    }

    public Budget budget() {
        return budget;
    }

    public Edits edits() {
        return edits;
    }

    public Figures figures() {
        return figures;
    }

    /** Follows a change of the model. */
    public void evaluate() {
        figures = new Figures(Gum.evaluate(budget), output().isPresent() ? output().get() : null);
    }

    /** The output whose formula, sensitivities and shares are shown. */
    public Optional<Output> output() {
        return Optional.<Output>ofNullable(output)
                .filter(budget.getOutputs()::contains)
                .or(() -> budget.getOutputs().stream().findFirst());
    }

    /** The selected input, component or output; failing that the output, or else the budget. */
    public EObject selected() {
        EObject part = selected;
        return part != null && EcoreUtil.isAncestor(budget, part) && !EcoreUtil.isAncestor(budget.getIncluded(), part)
                ? part
                : output().<EObject>map(shown -> shown).orElse(budget);
    }

    public void select(EObject part) {
        if (part != selected) {
            remember(part);
            if (part instanceof Output) {
                evaluate();
            }
            onSelection.run();
        }
    }

    private void remember(EObject part) {
        selected = part;
        if (part instanceof Output chosen) {
            output = chosen;
        }
    }

    /** Makes a change, and selects what it gives. */
    public void change(String label, Supplier<? extends EObject> change) {
        edits.change(label, () -> remember(change.get()));
    }

    /** The procedure whose records fill this budget in, if it is part of one. */
    public Optional<Procedure> procedure() {
        return budget.eContainer() instanceof Procedure procedure ? Optional.of(procedure) : Optional.empty();
    }

    /** The names that an output's formula may use. */
    public Lexicon lexicon() {
        Map<String, String> names = new LinkedHashMap<>();
        budget.getInputs()
                .forEach(input ->
                        names.put(input.getName(), Labels.text(input.getLabel()).get()));
        budget.getOutputs()
                .forEach(each ->
                        names.put(each.getName(), Labels.text(each.getLabel()).get()));
        names.remove(null);
        return new Lexicon(names);
    }

    public UserAction addInput() {
        return adding(MESSAGES.get("addInput"), () -> BudgetEdits.addInput(budget));
    }

    public UserAction addOutput() {
        return adding(MESSAGES.get("addOutput"), () -> BudgetEdits.addOutput(budget));
    }

    /** Adds every name that the formulas wait for, and selects the first. */
    public UserAction addMissing() {
        List<String> missing = BudgetEdits.missing(budget);
        return adding(
                        MESSAGES.get("addMissing", String.join(", ", missing)),
                        () -> missing.stream()
                                .map(name -> BudgetEdits.addInput(budget, name))
                                .toList()
                                .getFirst())
                .when(() -> !missing.isEmpty());
    }

    /** Asks for a kind of source, with a menu at the pointer, and adds it to the selected input. */
    public UserAction addSource(Control near) {
        return new UserAction(
                MESSAGES.get("addSource"),
                Icon.ADD,
                () -> !edits.isReadOnly() && BudgetEdits.inputOf(selected()).isPresent(),
                () -> Widgets.popUp(
                        near,
                        Stream.of(SourceKind.values())
                                .map(kind -> adding(kind.label(), () -> BudgetEdits.addSource(selected(), kind)))
                                .toList()));
    }

    /** Removes the selected part, and selects what held it. */
    public UserAction remove() {
        String label = MESSAGES.get("remove");
        return new UserAction(
                label,
                Icon.REMOVE,
                () -> !edits.isReadOnly() && BudgetEdits.isRemovable(selected()),
                () -> change(label, () -> {
                    EObject part = selected();
                    EObject owner = part.eContainer();
                    BudgetEdits.remove(part);
                    return owner instanceof Budget ? part : owner;
                }));
    }

    /** All that can be done to the selected part. */
    public List<UserAction> actions(Control near) {
        return List.of(
                addInput(),
                addSource(near),
                addOutput(),
                Fields.action(edits, MESSAGES.get("up"), Icon.UP, () -> Models.move(selected(), -1))
                        .when(() -> selected() != budget),
                Fields.action(edits, MESSAGES.get("down"), Icon.DOWN, () -> Models.move(selected(), 1))
                        .when(() -> selected() != budget),
                remove());
    }

    private UserAction adding(String label, Supplier<? extends EObject> add) {
        return new UserAction(
                label,
                Icon.ADD,
                () -> !edits.isReadOnly(),
                () -> change(label, () -> {
                    EObject part = add.get();
                    added = part;
                    return part;
                }));
    }

    /** Gives the keyboard to the first field that is made for a part which the user has just added. */
    public void focusIfNew(EObject part, Control field) {
        if (part == added) {
            added = null;
            Background.onUi(field, field::setFocus);
        }
    }
}
