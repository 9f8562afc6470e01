package org.etalon.ui.budget;

import java.util.List;
import java.util.Locale;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.testing.Folders;
import org.etalon.ui.Editors;
import org.etalon.ui.budget.edit.BudgetEdits;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Goes through every page in both languages. Nothing may be cut off, and nothing logged. */
@ExtendWith(InWorkbench.class)
class BudgetPicturesTest {

    private static final Messages MESSAGES = Messages.of(BudgetEditor.class);

    @ParameterizedTest
    @EnumSource
    void theEditorsPages(Language language) {
        Pictures.in(language, () -> {
            String suffix = "." + language.code();
            Ui.run(() -> Editors.openNew(BudgetEdits.create(null), "new"));
            Pictures.editor("budget-empty" + suffix);
            Ui.run(() -> Editors.openExample(Folders.example("piston-gauge.budget")));
            Ui.grid(MESSAGES.get("column.name")).click(1, MESSAGES.get("column.name"));
            for (String page : List.of(
                    "table", "diagram", "correlations", "monteCarlo", "target", "sweep", "included", "settings")) {
                Ui.page(MESSAGES.get("page." + page));
                if (page.equals("target")) {
                    Ui.type(MESSAGES.get("target"), "0.025");
                } else if (page.equals("sweep")) {
                    Ui.type(MESSAGES.get("sweep.from"), "0.5");
                    Ui.type(MESSAGES.get("sweep.to"), "10");
                    Ui.awaitWords("U = (");
                } else if (page.equals("included")) {
                    Ui.chooseFile(Folders.example("air-density.csv"));
                    Ui.click(MESSAGES.get("included.add"));
                }
                Pictures.editor("budget-" + page.toLowerCase(Locale.ROOT) + suffix);
            }
        });
    }
}
