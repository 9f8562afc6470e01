package org.etalon.piston.ui.internal;

import org.etalon.base.Language;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Nothing may be cut off, and nothing logged, in either language. */
@ExtendWith(InWorkbench.class)
class PistonPicturesTest {

    @ParameterizedTest
    @EnumSource
    void thePicture(Language language) {
        Pictures.in(language, () -> {
            LoadsDialogTest.showLoads();
            Pictures.window("piston-loads." + language.code());
            Ui.click(PistonContribution.MESSAGES.get("enter"));
        });
    }
}
