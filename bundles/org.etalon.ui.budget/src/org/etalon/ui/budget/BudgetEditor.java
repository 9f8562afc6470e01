package org.etalon.ui.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.calibration.Evaluator;
import org.etalon.model.budget.Budget;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Page;
import org.etalon.ui.budget.diagram.CauseDiagram;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.budget.state.BudgetState;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;
import org.etalon.uncertainty.montecarlo.Simulation;

/** Edits a budget, be it a file of its own or part of a procedure. */
public final class BudgetEditor extends DocumentEditor<Budget> {

    static final String ID = "org.etalon.ui.budget.editor";
    static final int SIDEBAR = 286;

    private static final Messages MESSAGES = Messages.of(BudgetEditor.class);

    private @Nullable BudgetState state;
    private Supplier<Optional<Simulation>> simulation = Optional::empty;
    private final List<FormulaBar> bars = new ArrayList<>();

    public BudgetEditor() {
        super(Budget.class);
    }

    @Override
    protected List<Page> pages() {
        MonteCarloPage monteCarlo = new MonteCarloPage(state());
        simulation = monteCarlo::current;
        return List.of(
                Page.of(
                        MESSAGES.get("page.table"),
                        parent -> withInspector(parent, main -> new TableAndChart(main, state()))),
                Page.of(MESSAGES.get("page.diagram"), parent -> withInspector(parent, this::diagram)),
                new CorrelationPage(state()),
                monteCarlo,
                new TargetPage(state()),
                new SweepPage(state()),
                new IncludedPage(state()),
                new SettingsPage(state()));
    }

    @Override
    protected List<Finding> evaluate() {
        state().evaluate();
        List<Finding> findings = new ArrayList<>(state().figures().result().findings());
        // The formulas that take figures from a record mean something only in their procedure.
        state().procedure().stream()
                .flatMap(procedure -> Evaluator.check(procedure).stream())
                .filter(finding -> finding.place() instanceof EObject place && EcoreUtil.isAncestor(document(), place))
                .forEach(findings::add);
        return findings;
    }

    @Override
    protected List<UserAction> actions() {
        return new Exchange(state(), this::name, () -> simulation.get()).actions();
    }

    /** The formula is where work on a budget starts. */
    @Override
    public void setFocus() {
        if (bars.stream().noneMatch(FormulaBar::focus)) {
            super.setFocus();
        }
    }

    BudgetState state() {
        BudgetState made = state;
        if (made == null) {
            made = new BudgetState(document(), edits(), this::refresh);
            state = made;
        }
        return made;
    }

    private void withInspector(Composite parent, Consumer<Composite> main) {
        bars.add(new FormulaBar(parent, state()));
        Composite both = Widgets.grow(Widgets.row(parent, 2));
        main.accept(both);
        new Inspector(Fields.sidebar(both, SIDEBAR), state());
    }

    private void diagram(Composite parent) {
        new CauseDiagram(
                Widgets.grow(Widgets.card(
                        parent,
                        MESSAGES.get("card.diagram"),
                        state().addInput(),
                        state().addSource(parent),
                        state().remove())),
                state());
    }
}
