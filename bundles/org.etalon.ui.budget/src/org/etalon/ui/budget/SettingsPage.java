package org.etalon.ui.budget;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.BudgetPackage;
import org.etalon.model.budget.RoundingRule;
import org.etalon.ui.Page;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.budget.state.BudgetState;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Widgets;

/** What a budget is called, and how its uncertainty is expanded and rounded. */
final class SettingsPage extends Page {

    private static final Messages MESSAGES = Messages.of(SettingsPage.class);

    private final BudgetState state;

    SettingsPage(BudgetState state) {
        super(MESSAGES.get("page.settings"));
        this.state = state;
    }

    @Override
    protected boolean mayShow(Object place) {
        return place instanceof Budget;
    }

    @Override
    protected void create(Composite parent) {
        Budget budget = state.budget();
        Edits edits = state.edits();
        new FormulaBar(parent, state);
        Composite both = Widgets.columns(Widgets.scrolled(parent), 2);

        Composite card = Widgets.card(both, MESSAGES.get("settings.result"));
        Form result = new Form(card, edits);
        result.field(MESSAGES.get("settings.k"), budget, BudgetPackage.Literals.BUDGET__COVERAGE_FACTOR)
                .hint(MESSAGES.get("settings.k.hint"));
        result.field(MESSAGES.get("settings.probability"), budget, BudgetPackage.Literals.BUDGET__COVERAGE_PROBABILITY)
                .hint("0.95");
        result.choice(
                MESSAGES.get("settings.digits"), List.of(1, 2), String::valueOf, budget::getDigits, budget::setDigits);
        result.choice(
                MESSAGES.get("settings.rounding"),
                RoundingRule.VALUES,
                rule -> MESSAGES.get("rounding." + rule.name()),
                budget::getRounding,
                budget::setRounding);
        result.check(MESSAGES.get("settings.secondOrder"), budget::isSecondOrder, budget::setSecondOrder);
        Widgets.note(card, MESSAGES.get("settings.help"));

        Form about = new Form(Widgets.card(both, MESSAGES.get("settings.about")), edits);
        if (state.procedure().isEmpty()) {
            about.field(MESSAGES.get("settings.name"), budget, BudgetPackage.Literals.BUDGET__NAME);
        }
        Fields.label(about, edits, MESSAGES.get("settings.title"), budget, BudgetPackage.Literals.BUDGET__LABEL);
        Fields.paragraph(
                about,
                edits,
                MESSAGES.get("settings.description"),
                budget,
                BudgetPackage.Literals.BUDGET__DESCRIPTION,
                5);
    }
}
