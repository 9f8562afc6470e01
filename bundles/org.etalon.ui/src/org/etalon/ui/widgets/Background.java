package org.etalon.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;

/** Runs long work as a job, with progress and Cancel in the status line, so that the window never waits. */
public final class Background {

    /** Work for another thread. Give it copies of model objects, never the editor's own. */
    @FunctionalInterface
    public interface Work<T> {
        T run(IProgressMonitor monitor) throws Exception;
    }

    /** A job's progress, as the status line shows it. Cancelling it cancels the job. */
    public static final class Progress extends ProgressMonitorWrapper {

        private final String name;
        private final long started = System.nanoTime();
        private volatile int total;
        private volatile int done;

        private Progress(String name, IProgressMonitor monitor) {
            super(monitor);
            this.name = name;
        }

        public String name() {
            return name;
        }

        /** Empty if the work has not said how much there is. */
        public OptionalInt percent() {
            return total > 0 ? OptionalInt.of((int) (100L * done / total)) : OptionalInt.empty();
        }

        public void cancel() {
            setCanceled(true);
        }

        @Override
        @NonNullByDefault({})
        public void beginTask(String task, int totalWork) {
            total = totalWork;
        }

        @Override
        public synchronized void worked(int work) {
            done += work;
        }
    }

    private static final List<Progress> ACTIVE = new CopyOnWriteArrayList<>();
    private static final long NOTICEABLE = TimeUnit.MILLISECONDS.toNanos(300);

    private final Widget owner;
    private @Nullable Job latest;

    /** For work that is repeated as things change: each start cancels the one before and drops its result. */
    public Background(Widget owner) {
        this.owner = owner;
        owner.addListener(SWT.Dispose, event -> cancel());
    }

    /** Runs work once. Its result comes to {@code done} on the UI thread; a refusal is shown in a dialog. */
    public static <T> Job run(String name, Work<T> work, Consumer<T> done) {
        return schedule(name, 0, work, done, refusal -> Dialogs.error(refusal.getMessage()), () -> {});
    }

    /**
     * Runs work that may have to wait, as for the register's lock, and returns its result. The window stays alive
     * meanwhile, so the user may do other things before this returns. The work is not called off.
     *
     * @throws BadInputException the work's refusal
     */
    public static <T> T await(String name, Work<T> work) {
        FutureTask<T> task = new FutureTask<>(() -> work.run(new NullProgressMonitor()));
        run(
                name,
                monitor -> {
                    task.run();
                    return true;
                },
                done -> {});
        waitUntil(task::isDone);
        if (task.state() == Future.State.SUCCESS) {
            return task.resultNow();
        }
        throw task.exceptionNow() instanceof RuntimeException thrown
                ? thrown
                : new IllegalStateException(task.exceptionNow());
    }

    /** Serves the window's events until a condition holds. Whatever makes it hold must wake the UI thread. */
    public static void waitUntil(BooleanSupplier condition) {
        Display display = Display.getCurrent();
        while (!condition.getAsBoolean()) {
            Dialogs.guard(() -> {
                if (!display.readAndDispatch()) {
                    display.sleep();
                }
            });
        }
    }

    /**
     * Starts work after a pause in milliseconds. Neither consumer is called once it is superseded or the owner gone. If the
     * user cancels it, that is a refusal, so that no page goes on saying that it is at work.
     */
    public <T> void start(String name, int delay, Work<T> work, Consumer<T> done, Consumer<BadInputException> refused) {
        cancel();
        Job[] job = new Job[1];
        BooleanSupplier current = () -> latest == job[0] && !owner.isDisposed();
        job[0] = schedule(
                name,
                delay,
                work,
                result -> finish(current, () -> done.accept(result)),
                refusal -> finish(current, () -> refused.accept(refusal)),
                () -> finish(
                        current,
                        () -> refused.accept(Messages.of(Background.class).badInput("cancelled"))));
        latest = job[0];
    }

    private void finish(BooleanSupplier current, Runnable delivery) {
        if (current.getAsBoolean()) {
            latest = null;
            delivery.run();
        }
    }

    public void cancel() {
        Job job = latest;
        latest = null;
        if (job != null) {
            job.cancel();
        }
    }

    private static <T> Job schedule(
            String name,
            int delay,
            Work<T> work,
            Consumer<T> done,
            Consumer<BadInputException> refused,
            Runnable cancelled) {
        Job job = new Job(name) {
            @Override
            @NonNullByDefault({})
            protected IStatus run(IProgressMonitor monitor) {
                Runnable outcome;
                Progress progress = new Progress(name, monitor);
                ACTIVE.add(progress);
                try {
                    T result = work.run(progress);
                    outcome = () -> Dialogs.guard(() -> done.accept(result));
                } catch (BadInputException e) {
                    outcome = () -> refused.accept(e);
                } catch (OperationCanceledException | CancellationException | InterruptedException e) {
                    outcome = cancelled;
                } catch (Exception | LinkageError | VirtualMachineError e) {
                    outcome = () -> Dialogs.fault(e);
                } finally {
                    ACTIVE.remove(progress);
                }
                boolean wanted = !monitor.isCanceled();
                onUi(wanted ? outcome : cancelled);
                return wanted ? Status.OK_STATUS : Status.CANCEL_STATUS;
            }

            @Override
            @NonNullByDefault({})
            public boolean belongsTo(Object family) {
                return family == Background.class;
            }
        };
        job.schedule(delay);
        return job;
    }

    /** The oldest job that has run for long enough to be worth showing. */
    public static Optional<Progress> running() {
        return ACTIVE.stream()
                .filter(job -> System.nanoTime() - job.started > NOTICEABLE && !job.isCanceled())
                .findFirst();
    }

    /** Runs something on the UI thread soon, unless the workbench has closed. From any thread. */
    public static void onUi(Runnable work) {
        try {
            PlatformUI.getWorkbench().getDisplay().asyncExec(work);
        } catch (SWTException e) {
            if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                throw e;
            }
        }
    }

    /** As {@link #onUi(Runnable)}, unless the widget is disposed by then. */
    public static void onUi(Widget widget, Runnable work) {
        onUi(() -> {
            if (!widget.isDisposed()) {
                work.run();
            }
        });
    }
}
