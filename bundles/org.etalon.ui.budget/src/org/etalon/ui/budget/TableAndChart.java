package org.etalon.ui.budget;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.ui.budget.diagram.ContributionChart;
import org.etalon.ui.budget.state.BudgetState;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The table over the chart of contributions. In a low window the table has all the room until the user asks for both. */
final class TableAndChart {

    private static final Messages MESSAGES = Messages.of(TableAndChart.class);
    private static final int ROOM_FOR_BOTH = 500;

    private final SashForm sash;
    private final Composite chartCard;
    private boolean chosen;

    TableAndChart(Composite parent, BudgetState state) {
        sash = Widgets.split(parent, SWT.VERTICAL);
        UserAction chart = new UserAction(MESSAGES.get("chart"), Icon.CHART, () -> {
            chosen = true;
            showChart(!isChartShown());
        });
        Composite table = Widgets.card(
                sash, MESSAGES.get("card.table"), state.addInput(), state.addSource(sash), state.remove(), chart);
        new BudgetGrid(table, state);
        chartCard = Widgets.card(sash, MESSAGES.get("card.contributions"));
        new ContributionChart(chartCard, state);
        Widgets.divide(sash, "budgetTableAndChart", 66, 34);
        sash.addListener(SWT.Resize, event -> {
            if (!chosen) {
                showChart(sash.getSize().y >= ROOM_FOR_BOTH);
            }
        });
    }

    private boolean isChartShown() {
        return chartCard.getVisible();
    }

    private void showChart(boolean shown) {
        if (shown != isChartShown()) {
            chartCard.setVisible(shown);
            sash.layout();
        }
    }
}
