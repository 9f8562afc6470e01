package org.etalon.ui.internal;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.etalon.base.BadInputException;
import org.etalon.ui.Editors;
import org.etalon.ui.Settings;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Widgets;

/** Opens what was open last time, recovers unsaved work, and tells of faults. */
final class Advisor extends WorkbenchAdvisor {

    private static final String OPEN_FILES = "open";
    private static final int NOTE_MILLISECONDS = 2000;
    private static final int WAKE_MILLISECONDS = 50;

    private final Runnable started;

    Advisor(Runnable started) {
        this.started = started;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    @NonNullByDefault({})
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    /** The workbench sleeps until a thread of its own wakes it, and misses that now and then on a busy computer. */
    @Override
    public boolean openWindows() {
        Display display = Display.getCurrent();
        Runnable wake = new Runnable() {
            @Override
            public void run() {
                display.timerExec(WAKE_MILLISECONDS, this);
            }
        };
        wake.run();
        try {
            return super.openWindows();
        } finally {
            display.timerExec(-1, wake);
        }
    }

    @Override
    public void postStartup() {
        WindowLayout.restore(Editors.page().getWorkbenchWindow().getShell());
        Editors.open(Welcome.screen());
        Editors.openHome();
        Background.onUi(() -> {
            Editors.recover();
            List<IEditorPart> recovered = List.of(Editors.page().getDirtyEditors());
            Settings.files(OPEN_FILES).forEach(file -> Dialogs.guard(() -> Editors.open(file)));
            recovered.forEach(Editors.page()::activate);
            // Noted all along, so that they come back after a crash too.
            Widgets.repeat(Editors.page().getWorkbenchWindow().getShell(), NOTE_MILLISECONDS, () -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                    noteOpenFiles();
                }
                return true;
            });
            started.run();
        });
    }

    @Override
    public boolean preShutdown() {
        WindowLayout.remember(Editors.page().getWorkbenchWindow().getShell());
        noteOpenFiles();
        return true;
    }

    private static void noteOpenFiles() {
        Settings.setFiles(
                OPEN_FILES,
                Editors.all().stream()
                        .flatMap(editor -> editor.file().stream())
                        .distinct()
                        .toList());
    }

    @Override
    @NonNullByDefault({})
    public void eventLoopException(Throwable exception) {
        if (exception instanceof BadInputException refusal) {
            Dialogs.error(refusal.getMessage());
        } else {
            Dialogs.fault(exception);
        }
    }
}
