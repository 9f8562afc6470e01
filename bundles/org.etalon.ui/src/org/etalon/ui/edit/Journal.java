package org.etalon.ui.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Notes every change below a root so that it can be taken back. EMF's ChangeRecorder would do, but it compares whole
 * lists in quadratic time, and a record may hold 100,000 readings in one.
 */
final class Journal extends EContentAdapter {

    private @Nullable List<Runnable> inverses;
    private long revision;
    private int generation;

    /** Runs a change and returns the steps that take it back. If it throws, it is taken back at once. */
    List<Runnable> record(Runnable change) {
        List<Runnable> steps = new ArrayList<>();
        inverses = steps;
        try {
            change.run();
            return steps;
        } catch (RuntimeException e) {
            revert(steps);
            throw e;
        } finally {
            inverses = null;
        }
    }

    /** Takes a change back and returns the steps that make it again. */
    List<Runnable> revert(List<Runnable> steps) {
        return record(() -> steps.reversed().forEach(Runnable::run));
    }

    long revision() {
        return revision;
    }

    int generation() {
        return generation;
    }

    /** Starts a new generation, and again whenever the change that is being recorded is undone or redone. */
    void nextGeneration() {
        generation++;
        Objects.requireNonNull(inverses).add(this::nextGeneration);
    }

    /** Has the change that is being recorded, and each undoing and redoing of it, put back a state as it was before. */
    void remember(Supplier<Runnable> restorer) {
        Runnable restore = restorer.get();
        Objects.requireNonNull(inverses).add(() -> {
            remember(restorer);
            restore.run();
        });
    }

    boolean isRecording() {
        return inverses != null;
    }

    @Override
    @NonNullByDefault({})
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        revision++;
        List<Runnable> steps = inverses;
        if (steps != null && !change.isTouch() && change.getFeature() instanceof EStructuralFeature feature) {
            EObject owner = (EObject) change.getNotifier();
            if (feature.isMany()) {
                steps.add(listInverse(owner, feature, change));
            } else {
                Object old = change.getOldValue();
                steps.add(() -> owner.eSet(feature, old));
            }
        }
    }

    /** An object that is taken out, changed and put back must be watched all the while. */
    @Override
    @NonNullByDefault({})
    protected void removeAdapter(Notifier notifier, boolean checkContainer, boolean checkResource) {}

    @SuppressWarnings("unchecked")
    private static Runnable listInverse(EObject owner, EStructuralFeature feature, Notification change) {
        InternalEList<Object> list = (InternalEList<Object>) owner.eGet(feature);
        int position = Math.max(0, change.getPosition());
        Object old = change.getOldValue();
        return switch (change.getEventType()) {
            case Notification.ADD -> () -> list.remove(position);
            case Notification.REMOVE -> () -> list.addUnique(position, old);
            case Notification.SET -> () -> list.setUnique(position, old);
            case Notification.MOVE -> () -> list.move((int) old, position);
            case Notification.ADD_MANY -> {
                int count = ((Collection<?>) change.getNewValue()).size();
                yield () -> IntStream.range(0, count).forEach(i -> list.remove(position + count - 1 - i));
            }
            case Notification.REMOVE_MANY -> {
                List<Object> removed = new ArrayList<>((Collection<?>) old);
                int[] positions = change.getNewValue() instanceof int[] given
                        ? given
                        : IntStream.range(0, removed.size()).toArray();
                yield () ->
                        IntStream.range(0, removed.size()).forEach(i -> list.addUnique(positions[i], removed.get(i)));
            }
            default -> throw new IllegalStateException(change.toString());
        };
    }
}
