package org.etalon.piston.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import org.etalon.calibration.ReferenceInputs;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Reading;
import org.etalon.testing.Folders;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Editors;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class LoadsDialogTest {

    /** Weight 6 is 17 mg lighter than weight 5, which is 3.4 Pa on 49.03 mm². */
    @Test
    void theWeightsThatWereLoadedGiveTheReferenceInOneStep() {
        DocumentEditor<?> editor = showLoads();
        Reading second = ((CalibrationRecord) editor.document())
                .getMeasurements()
                .getFirst()
                .getReadings()
                .get(1);
        BigDecimal before = second.getReference();
        Ui.grid("Weights").type(1, "Weights", "9");
        Ui.click("Enter the references");
        Ui.awaitWords("there is no weight 9");
        Ui.grid("Weights").type(1, "Weights", "6");
        Ui.click("Enter the references");
        Ui.await("the dialog to close", () -> !Ui.isDialogOpen());
        assertThat(ReferenceInputs.of(second)).containsEntry("masses", "6");
        assertThat(second.getReference().subtract(before).doubleValue()).isCloseTo(-3.4e-6, within(1.1e-7));
        Ui.run(editor::undo);
        assertThat(second.getReference()).isEqualTo(before);
    }

    static DocumentEditor<?> showLoads() {
        DocumentEditor<?> editor = Ui.call(() -> Editors.openExample(Folders.example("piston-gauge.calibration")));
        Ui.run(() -> editor.reveal(
                ((CalibrationRecord) editor.document()).getStandards().getFirst()));
        Ui.click(PistonContribution.MESSAGES.get("loads"));
        Ui.await("the loads", Ui::isDialogOpen);
        return editor;
    }
}
