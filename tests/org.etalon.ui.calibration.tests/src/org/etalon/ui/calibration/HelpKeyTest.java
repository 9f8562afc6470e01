package org.etalon.ui.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.etalon.base.Language;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** In an installation without a manual, F1 names the page that it would have opened. */
@ExtendWith(InWorkbench.class)
class HelpKeyTest {

    private static final String HOME = "etalon.home";

    private final String installed = System.getProperty(HOME, ".");

    @BeforeEach
    void takeTheManualAway(@TempDir Path empty) {
        System.setProperty(HOME, empty.toString());
    }

    @AfterEach
    void putItBack() {
        System.setProperty(HOME, installed);
    }

    @Test
    void followsTheDialogAndThenTheEditorsPage() {
        Ui.menu("Tools", "Plug-ins");
        assertOpens("en/docs/plugins.html", "Close");
        Ui.menu("File", "New calibration");
        assertOpens("en/docs/guide/calibrate.html", "Close");
        Ui.type("Procedure", "red oil");
        Ui.click("Create");
        Ui.editor(CalibrationEditor.class);
        Ui.page("Run");
        assertOpens("en/docs/guide/run.html", "Close");
        Pictures.in(Language.ZH, () -> assertOpens("zh/docs/guide/run.html", "关闭"));
    }

    @Test
    void isAmongTheKeysInThePreferences() {
        Ui.menu("File", "Preferences");
        assertThat(Ui.words()).contains("F1", "Manual");
    }

    private static void assertOpens(String page, String close) {
        Ui.press(SWT.F1, SWT.NONE);
        Ui.awaitWords(".html");
        assertThat(Ui.words()).contains(Path.of("manual", page).toString());
        Ui.click(close);
    }
}
