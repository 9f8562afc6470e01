package org.etalon.ui.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.etalon.model.calibration.Standard;
import org.etalon.ui.Editors;
import org.etalon.ui.testing.GridDriver;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Ui;
import org.etalon.ui.widgets.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real key presses, which reach the window only if a control in it has the keyboard. */
@ExtendWith(InWorkbench.class)
class KeyboardTest {

    private final Path file = Examples.inLaboratory("mask");

    @ParameterizedTest
    @CsvSource({"File,New calibration", "File,Save as…", "Help,About Etalon"})
    void escapeClosesADialogAndTheKeysWorkAgain(String menu, String item) {
        CalibrationEditor editor = Ui.open(file, CalibrationEditor.class);
        Ui.type("Serial number", "KEYS");
        Ui.menu(menu, item);
        Ui.press(SWT.ESC, SWT.NONE);
        Ui.await("the dialog to close", () -> !Ui.isDialogOpen());

        Ui.press('s', SWT.MOD1);

        Ui.await("the save", () -> !editor.isDirty());
        assertThat(Examples.load(file).getDevice().getSerialNumber()).isEqualTo("KEYS");
    }

    @Test
    void upAndDownChooseAProcedureAndEscapeClosesItsTable() {
        Ui.menu("File", "New calibration");
        Ui.type("Procedure", "jjg");
        GridDriver procedures = Ui.grid("Code");
        Ui.press(SWT.ARROW_DOWN, SWT.NONE);
        Ui.await("the second procedure", () -> procedures.cursor().startsWith("1/"));
        Ui.run(procedures.control()::setFocus);

        Ui.press(SWT.ESC, SWT.NONE);

        Ui.await("the dialog to close", () -> !Ui.isDialogOpen());
        assertThat(Ui.call(Editors::active)).isEmpty();
    }

    /** Picking a standard replaces it, and with it the fields of its card. */
    @Test
    void theKeysWorkAfterTheFieldInFocusHasBeenMadeAnew() {
        CalibrationEditor editor = Ui.open(file, CalibrationEditor.class);
        Ui.page("Standards");
        Control field = Ui.field("Name");
        Ui.run(field::setFocus);
        List<Standard> standards = editor.document().getStandards();
        Ui.run(() -> editor.edits().change("Pick", () -> standards.set(0, EcoreUtil.copy(standards.getFirst()))));
        assertThat(field.isDisposed()).isTrue();

        Ui.press(SWT.F6, SWT.NONE);

        Ui.awaitWords("Ambient conditions");
    }

    @Test
    void aDateFieldTakesEightDigits() {
        CalibrationEditor editor = Ui.open(file, CalibrationEditor.class);
        Ui.type("Received", "20261224");
        assertThat(Ui.call(() -> editor.document().getReceived())).isEqualTo("2026-12-24");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "20261224",
                "2026-12-24",
                "2026/12/24",
                "2026.12.24.",
                "2026 12 24",
                "2026年12月24日",
                "2026 年 12 月 24 号",
                "２０２６－１２－２４",
                "2026。12。24",
                "24.12.2026",
                "12/24/2026",
                "24 Dec 2026",
                "24-Dec-2026",
                "December 24, 2026",
                "2026/12/24 0:00"
            })
    void aDateIsReadAsPeopleWriteIt(String typed) {
        assertThat(Values.date(typed)).isEqualTo("2026-12-24");
    }

    @ParameterizedTest
    @CsvSource({
        "03/04/2026,2026-04-03 or 2026-03-04",
        "2026-02-30,not a date",
        "2026111,not a date",
        "26-12-24,not a date",
        "00261224,not a date"
    })
    void aDateIsNeverGuessed(String typed, String reason) {
        assertThatThrownBy(() -> Values.date(typed)).hasMessageContaining(reason);
    }
}
