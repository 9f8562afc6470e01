package org.etalon.ui.driver;

import static org.etalon.ui.driver.DriverEditor.words;

import org.eclipse.swt.widgets.Composite;
import org.etalon.driver.DeclaredDriver;
import org.etalon.ui.Page;
import org.etalon.ui.instrument.LivePanel;
import org.etalon.ui.instrument.Target;

/** Reads the instrument, or its simulator, with the driver as it stands. */
final class TrialPage extends Page {

    private final DriverEditor editor;

    TrialPage(DriverEditor editor) {
        super(words("page.trial"));
        this.editor = editor;
    }

    @Override
    protected void create(Composite parent) {
        editor.port().createCard(parent);
        new LivePanel(parent, () -> true, this::target, words("trial.hint")).grow();
    }

    @Override
    protected boolean mayShow(Object place) {
        return false;
    }

    private Target target() {
        editor.settle();
        DeclaredDriver driver = new DeclaredDriver(editor.document());
        return new Target(
                driver.name().get(),
                driver,
                editor.port().address(),
                editor.port().settings());
    }
}
