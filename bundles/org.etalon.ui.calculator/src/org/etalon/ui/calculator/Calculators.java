package org.etalon.ui.calculator;

import java.util.List;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.ui.Contribution;
import org.etalon.ui.Editors;
import org.etalon.ui.widgets.UserAction;

/** Puts the pages for fits and for risk into the Tools menu. */
public final class Calculators implements Contribution {
    static final Messages MESSAGES = Messages.of(Calculators.class);

    @Override
    public List<UserAction> toolsMenu() {
        return Stream.of(FitScreen.screen(), RiskScreen.screen())
                .map(screen -> new UserAction(screen.title(), screen.icon(), () -> Editors.open(screen)))
                .toList();
    }
}
