package org.etalon.ui.procedure;

import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.calibration.Specification;
import org.etalon.testing.Folders;
import org.etalon.ui.Editors;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Goes through every page in both languages. Nothing may be cut off, and nothing logged. */
@NonNullByDefault({})
@ExtendWith(InWorkbench.class)
class ProcedurePicturesTest {

    private static final Messages MESSAGES = Messages.of(ProcedureEditor.class);

    @ParameterizedTest
    @EnumSource
    void thePagesOfTheExample(Language language) {
        Pictures.in(language, () -> {
            Ui.run(() -> Editors.openExample(Folders.example("pressure-gauge.procedure")));
            ProcedureEditor editor = Ui.editor(ProcedureEditor.class);
            Ui.run(() -> editor.reveal(editor.document().getSteps().getLast()));
            tour(
                    "procedure-",
                    language,
                    "overview",
                    "quantities",
                    "steps",
                    "readings",
                    "results",
                    "budgets",
                    "standards",
                    "dryRun");
            Ui.run(() -> editor.open(editor.document().getBudgets().getFirst()));
            Pictures.editor("procedure-budget." + language.code());
        });
    }

    @ParameterizedTest
    @EnumSource
    void thePagesOfASpecification(Language language) {
        Pictures.in(language, () -> {
            Ui.run(() ->
                    Editors.openBuiltIn(Specification.find("mask").orElseThrow().procedure(), "mask"));
            tour(
                    "specification-",
                    language,
                    "overview",
                    "quantities",
                    "steps",
                    "readings",
                    "results",
                    "budgets",
                    "standards",
                    "data",
                    "dryRun");
        });
    }

    private static void tour(String prefix, Language language, String... pages) {
        for (String page : pages) {
            Ui.page(MESSAGES.get("page." + page));
            Pictures.editor(prefix + page.toLowerCase(Locale.ROOT) + "." + language.code());
        }
    }
}
