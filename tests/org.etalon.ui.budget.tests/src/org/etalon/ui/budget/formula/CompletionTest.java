package org.etalon.ui.budget.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.etalon.model.Documents;
import org.etalon.model.budget.Budget;
import org.etalon.model.procedure.Procedure;
import org.etalon.testing.Folders;
import org.etalon.ui.Editors;
import org.etalon.ui.budget.edit.BudgetEdits;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@NonNullByDefault({})
@ExtendWith(InWorkbench.class)
class CompletionTest {

    @Test
    void quantitiesComeBeforeFunctionsAndAnExactNameFirst() {
        Lexicon lexicon = new Lexicon(Map.of("device.span", ""), Map.of("up.", ""), name -> false)
                .with("speed", "")
                .with("sum_1", "");
        assertThat(lexicon.offers("sp")).extracting(Lexicon.Offer::word).containsExactly("speed", "device.span");
        assertThat(lexicon.offers("sum")).extracting(Lexicon.Offer::word).containsExactly("sum", "sum_1");
        assertThat(new Lexicon(Map.of()).offers("mea")).isEmpty();
    }

    @Test
    void numbersAndUnitsAreNotCompleted() {
        assertThat(Lexicon.lastWord("2 * 压力")).isEqualTo("压力");
        assertThat(Lexicon.lastWord("1e")).isEmpty();
        assertThat(Lexicon.lastWord("3[m")).isEmpty();
    }

    @Test
    void theListCompletesTheWordAtTheCaret() {
        Budget budget = BudgetEdits.create(null);
        BudgetEdits.addInput(budget, "pressure");
        Ui.run(() -> Editors.openNew(budget, "new"));
        StyledText text = (StyledText) Ui.field("Formula");
        Ui.run(() -> {
            text.setText("2 * pre + 1");
            text.setCaretOffset("2 * pre".length());
        });
        Ui.run(() -> {
            Ui.key(text, ' ', SWT.CTRL);
            Ui.key(text, SWT.ARROW_DOWN, SWT.NONE);
            Ui.key(text, SWT.CR, SWT.NONE);
        });
        assertThat(budget.getOutputs().getFirst().getFormula()).isEqualTo("2 * pressure + 1");
    }

    @Test
    void selectorsAreCompletedAndCheckedPartByPart() {
        Lexicon lexicon = Lexicon.of(Documents.load(Folders.example("pressure-gauge.procedure"), Procedure.class));

        assertThat(lexicon.offers("atZ")).extracting(Lexicon.Offer::word).startsWith("atZero.");
        assertThat(lexicon.offers("atZero.M3.dev"))
                .extracting(Lexicon.Offer::word)
                .containsExactly("atZero.M3.deviation");
        assertThat(lexicon.offers("U.")).extracting(Lexicon.Offer::word).contains("U.error");
        assertThat(lexicon.offers("if")).extracting(Lexicon.Offer::word).startsWith("if");
        assertThat(lexicon.faults("if(has.M4 and point >= 0.9 * device.upper, max(M4.net), U.error)"))
                .isEmpty();
        assertThat(lexicon.faults("max(M4.nett) + side.reference + result.eror"))
                .extracting(Lexicon.Fault::offset)
                .containsExactly(4, 15, 32);
    }
}
