package org.etalon.ui.testing;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Hands work from a test's thread to the UI thread, and waits for it. */
final class UiThread {

    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("etalon.patience", 90));

    private UiThread() {}

    static <T> T call(Supplier<T> query) {
        return display().syncCall(query::get);
    }

    static void run(Runnable work) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        AtomicReference<Shell> before = new AtomicReference<>();
        display().asyncExec(() -> {
            before.set(Visible.front());
            try {
                work.run();
                done.complete(true);
            } catch (RuntimeException | AssertionError e) {
                done.completeExceptionally(e);
            }
        });
        await(
                "the work to end",
                () -> done.isDone()
                        || (before.get() != null && Visible.isDialogOpen() && Visible.front() != before.get()));
        done.getNow(true);
        for (int i = 0; i < 3; i++) {
            display().syncExec(() -> {});
        }
    }

    static void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!call(condition::getAsBoolean)) {
            if (System.nanoTime() > end) {
                throw new AssertionError("Waited in vain for " + what + ". On the screen: "
                        + call(Visible::words).replace("\n", " | "));
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
    }

    /** Waits until a search, which runs on the UI thread, finds something. */
    static <T> T find(String what, Supplier<Optional<T>> search) {
        AtomicReference<Optional<T>> found = new AtomicReference<>();
        await(what, () -> found.updateAndGet(last -> search.get()).isPresent());
        return found.get().orElseThrow();
    }

    static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }
}
