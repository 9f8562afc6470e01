package org.etalon.ui.testing;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.etalon.ui.Editors;
import org.etalon.ui.Settings;
import org.etalon.ui.internal.Application;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Dialogs;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Extend a test class with this to run it against the workbench, which is started once, in English. A test fails if
 * anything logs an error meanwhile or a dialog is left open. All editors are closed after it, unsaved.
 */
public final class InWorkbench implements BeforeEachCallback, AfterEachCallback {

    private static final Queue<IStatus> LOGGED = new ConcurrentLinkedQueue<>();

    @Override
    @NonNullByDefault({})
    public void beforeEach(ExtensionContext context) {
        context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Running.class, key -> new Running(), Running.class);
    }

    @Override
    @NonNullByDefault({})
    public void afterEach(ExtensionContext context) {
        List<String> dialogs = new ArrayList<>();
        while (Ui.isDialogOpen()) {
            dialogs.add(Ui.words());
            Ui.run(() -> Ui.front().close());
        }
        Ui.run(() -> Editors.page().closeAllEditors(false));
        List<IStatus> errors = takeErrors();
        if (!errors.isEmpty()) {
            throw new AssertionError("Logged: " + errors, errors.getFirst().getException());
        }
        if (!dialogs.isEmpty()) {
            throw new AssertionError("A dialog was left open: " + dialogs);
        }
    }

    /** The errors logged so far, which then no longer fail the test. */
    public static List<IStatus> takeErrors() {
        List<IStatus> errors = List.copyOf(LOGGED);
        LOGGED.clear();
        return errors;
    }

    /** The workbench on its thread, which JUnit closes after the last test. */
    private static final class Running implements AutoCloseable {

        private final Thread thread;

        Running() {
            Locale.setDefault(Locale.ENGLISH);
            // The window that fits a screen of 1366 by 768 under a title bar.
            Settings.set("window", Objects.requireNonNullElse(System.getenv("ETALON_WINDOW"), "1366x740"));
            Platform.addLogListener((status, plugin) -> {
                if (status.matches(IStatus.ERROR)) {
                    LOGGED.add(status);
                }
            });
            watchStandardError();
            CompletableFuture<Boolean> started = new CompletableFuture<>();
            thread = Thread.ofPlatform()
                    .name("Workbench")
                    .daemon()
                    .uncaughtExceptionHandler((failed, cause) -> started.completeExceptionally(cause))
                    .start(() -> Application.run(() -> started.complete(true)));
            started.orTimeout(4, TimeUnit.MINUTES).join();
            Ui.run(() -> Dialogs.chooseFilesWith(dialog -> Ui.nextFile()));
        }

        /** NatTable reports a failure to paint through SLF4J alone, which writes to standard error. */
        private static void watchStandardError() {
            System.setErr(new PrintStream(System.err, true, StandardCharsets.UTF_8) {
                @Override
                public void println(@Nullable String line) {
                    if (line != null && line.contains("ERROR org.eclipse.nebula")) {
                        LOGGED.add(org.eclipse.core.runtime.Status.error(line));
                    }
                    super.println(line);
                }
            });
        }

        @Override
        public void close() throws InterruptedException {
            Background.onUi(() -> PlatformUI.getWorkbench().close());
            thread.join(Duration.ofMinutes(1));
        }
    }
}
