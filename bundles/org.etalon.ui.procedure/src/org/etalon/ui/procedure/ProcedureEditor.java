package org.etalon.ui.procedure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Records;
import org.etalon.model.budget.Budget;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.Result;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Editors;
import org.etalon.ui.Page;
import org.etalon.ui.budget.edit.BudgetEdits;
import org.etalon.ui.budget.formula.Lexicon;
import org.etalon.ui.procedure.edit.ProcedureEdits;
import org.etalon.ui.procedure.edit.StarterBudget;
import org.etalon.ui.procedure.trial.Trial;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;
import org.etalon.uncertainty.gum.Gum;

/** Edits a procedure, be it a file of its own or the copy in a calibration record. */
public final class ProcedureEditor extends DocumentEditor<Procedure> {

    static final String ID = "org.etalon.ui.procedure.editor";
    static final int SIDEBAR = 380;

    private static final Messages MESSAGES = Messages.of(ProcedureEditor.class);

    private final Trial trial = new Trial();

    public ProcedureEditor() {
        super(Procedure.class);
    }

    @Override
    protected List<Page> pages() {
        return List.of(
                new OverviewPage(this),
                new QuantitiesPage(this),
                new StepsPage(this),
                new ReadingsPage(this),
                new ResultsPage(this),
                new BudgetsPage(this),
                new StandardsPage(this),
                new ReferenceDataPage(this),
                new DryRunPage(this));
    }

    /** A budget's own figures are only an illustration, but a fault in its formula would stop every certificate. */
    @Override
    protected List<Finding> evaluate() {
        List<Finding> findings = new ArrayList<>(Evaluator.check(document()));
        for (Budget budget : document().getBudgets()) {
            Gum.evaluate(budget).findings().stream()
                    .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                    .findFirst()
                    .ifPresent(finding -> findings.add(Finding.warning(
                            MESSAGES.text("finding.budget", budget.getName(), finding.message()), budget)));
            if (!budget.getInputs().isEmpty() && BudgetEdits.bindings(budget) == 0) {
                findings.add(Finding.info(MESSAGES.text("finding.unbound", budget.getName()), budget));
            }
        }
        if (ProcedureEdits.results(document()).findAny().isEmpty()) {
            findings.add(
                    Finding.info(MESSAGES.text("finding.noResults"), document().getSteps()));
        }
        return findings;
    }

    @Override
    protected List<UserAction> actions() {
        return List.of(new UserAction(
                MESSAGES.get("action.calibrate"),
                Icon.CALIBRATION,
                () -> Editors.openNew(Records.create(document()), MESSAGES.get("action.calibrate.name"))));
    }

    Trial trial() {
        return trial;
    }

    /** The gravest finding at a part or within it. */
    @Nullable
    Mark mark(EObject part) {
        return findings().stream()
                .filter(finding -> finding.place() instanceof EObject place && EcoreUtil.isAncestor(part, place))
                .max(Comparator.comparing(Finding::severity))
                .<@Nullable Mark>map(finding ->
                        new Mark(finding.severity(), finding.message().get()))
                .orElse(null);
    }

    /** The names for formulas that see readings. */
    Lexicon names() {
        return Lexicon.of(document());
    }

    /** The names for a step's settings. */
    Lexicon namesWithoutReadings() {
        return Lexicon.withoutReadings(document());
    }

    Optional<Budget> budgetOf(Result result) {
        return document().getBudgets().stream()
                .filter(budget ->
                        result.getBudget() != null && result.getBudget().equals(budget.getName()))
                .findFirst();
    }

    void open(Budget budget) {
        openPart(budget, Values.text(budget.getName()));
    }

    /** Opens a result's budget, or else starts one for it. */
    UserAction budgetAction(Result result) {
        if (budgetOf(result).isPresent()) {
            return new UserAction(
                    MESSAGES.get("budget.open"),
                    Icon.BUDGET,
                    () -> budgetOf(result).ifPresent(this::open));
        }
        return new UserAction(
                MESSAGES.get("budget.new"),
                Icon.ADD,
                () -> !edits().isReadOnly() && result.eContainer() instanceof Points,
                () -> {
                    Function<Measurand, BigDecimal> level =
                            measurand -> Optional.of(trial.get(measurand, Trial.Property.UPPER))
                                    .filter(upper -> upper.signum() != 0)
                                    .orElse(BigDecimal.ONE);
                    edits().change(MESSAGES.get("budget.new"), () -> StarterBudget.addFor(result, level));
                    budgetOf(result).ifPresent(this::open);
                });
    }
}
