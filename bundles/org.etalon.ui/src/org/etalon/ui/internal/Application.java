package org.etalon.ui.internal;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPreferenceConstants;
import org.eclipse.ui.PlatformUI;
import org.etalon.base.Language;
import org.etalon.base.UserFolders;
import org.etalon.ui.Editors;
import org.etalon.ui.Settings;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Widgets;
import org.osgi.framework.FrameworkUtil;

/** Starts the workbench. */
public final class Application implements IApplication {

    private static final int INBOX_MILLISECONDS = 300;

    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) {
        // The launcher puts a + before each file's name, so that Equinox takes none for an option.
        List<Path> files = Stream.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
                .filter(argument -> argument.startsWith("+"))
                .map(argument -> Path.of(argument.substring(1)).toAbsolutePath())
                .toList();
        try (Inbox inbox = new Inbox(UserFolders.home().resolve("inbox"))) {
            if (files.isEmpty() || !inbox.handOver(files)) {
                run(() -> {
                    open(files);
                    watch(inbox);
                });
            }
        }
        return EXIT_OK;
    }

    private static void watch(Inbox inbox) {
        Shell window = Editors.page().getWorkbenchWindow().getShell();
        Widgets.repeat(window, INBOX_MILLISECONDS, () -> {
            // Behind a dialog, the editor in front must not change.
            List<Path> files = Stream.of(window.getShells()).anyMatch(Shell::isVisible) ? List.of() : inbox.take();
            if (!files.isEmpty()) {
                window.setMinimized(false);
                window.forceActive();
                open(files);
            }
            return true;
        });
    }

    private static void open(List<Path> files) {
        files.forEach(file -> Dialogs.guard(() -> Editors.open(file)));
    }

    /** Runs the workbench on this thread until it is closed; {@code started} is called once it can be used. */
    public static void run(Runnable started) {
        Settings.language().map(Language::locale).ifPresent(Locale::setDefault);
        // Set here and not in the product, so that tests, which run without one, meet the same window.
        System.setProperty("applicationCSS", "platform:/plugin/org.etalon.ui/css/etalon.css");
        System.setProperty("clearPersistedState", "true");
        System.setProperty("persistState", "false");
        IEclipsePreferences defaults = DefaultScope.INSTANCE.getNode(PlatformUI.PLUGIN_ID);
        defaults.put(IWorkbenchPreferenceConstants.KEY_CONFIGURATION_ID, "org.etalon.ui.scheme");
        defaults.putBoolean(IWorkbenchPreferenceConstants.SHOW_PROGRESS_ON_STARTUP, false);
        styleGtk();
        Display.setAppName("Etalon");
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(display, new Advisor(started));
        } finally {
            Recovery.finish();
            display.dispose();
        }
    }

    private static void styleGtk() {
        try {
            URL file = FileLocator.toFileURL(
                    FrameworkUtil.getBundle(Application.class).getEntry("css/gtk.css"));
            System.setProperty("org.eclipse.swt.internal.gtk.cssFile", file.getPath());
        } catch (IOException e) {
            ILog.of(Application.class).warn("The controls keep the look of the desktop", e);
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            Background.onUi(() -> PlatformUI.getWorkbench().close());
        }
    }
}
