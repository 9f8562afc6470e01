package org.etalon.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.StatusLine;

/** Gives the window its title, size, menus and status line. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {

    private static final int STATUS_MILLISECONDS = 12_000;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    @NonNullByDefault({})
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new Menus(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        window.setTitle("Etalon");
        window.setShowCoolBar(false);
        window.setShowPerspectiveBar(false);
        window.setShowStatusLine(true);
        window.setShowProgressIndicator(false);
        window.setInitialSize(WindowLayout.size());
    }

    @Override
    public void postWindowCreate() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        shell.setImages(new Image[] {Icon.ETALON.image(16), Icon.ETALON.image(32), Icon.ETALON.image(64)});
        shell.setMinimumSize(900, 560);
        TabMenu.install(shell.getDisplay());
        Tabbing.install(shell.getDisplay());
        IStatusLineManager line = getWindowConfigurer().getActionBarConfigurer().getStatusLineManager();
        Runnable clear = () -> line.setMessage(null);
        StatusLine.showIn(mark -> {
            line.setMessage(Icon.of(mark.severity()).image(), mark.message());
            shell.getDisplay().timerExec(STATUS_MILLISECONDS, clear);
        });
    }
}
