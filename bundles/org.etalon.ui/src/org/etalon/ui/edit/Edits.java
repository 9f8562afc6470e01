package org.etalon.ui.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;

/**
 * The editing domain of one document. Change the model with its ordinary setters inside {@link #change}; whatever
 * happens there becomes one command on the undo stack. For the UI thread only.
 */
public final class Edits {

    private static final Messages MESSAGES = Messages.of(Edits.class);

    private final EObject root;
    private final Journal journal = new Journal();
    private final BasicCommandStack stack = new BasicCommandStack();
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private BooleanSupplier locked = () -> false;
    private @Nullable Object typist;
    private boolean unsaved;

    public Edits(EObject root) {
        this.root = root;
        root.eAdapters().add(journal);
    }

    /** Also records the changes of another object, for a page that edits several documents at once. */
    public void include(EObject other) {
        other.eAdapters().add(journal);
    }

    /**
     * Within a step, before it changes what is in no model: has that undone too.
     *
     * @param restorer gives what puts the state back as it is when it is asked
     */
    public void remember(Supplier<Runnable> restorer) {
        journal.remember(restorer);
    }

    /** Has the Edit menu undo and redo these edits while a screen with this body is in front. */
    public void offerIn(Control body) {
        body.setData(Edits.class.getName(), this);
    }

    /**
     * Makes one undoable step. A change that throws leaves the model as it was; one that changes nothing leaves no
     * step; one within another is part of it.
     *
     * @param label what is done, for the Undo menu
     * @throws BadInputException if the document is read-only
     */
    public void change(String label, Runnable change) {
        type(label, null, change);
    }

    /** Like {@link #change}, but joins the last step if the same typist made it: a word is undone as a whole. */
    public void type(String label, @Nullable Object by, Runnable change) {
        if (journal.isRecording()) {
            change.run();
        } else if (isReadOnly()) {
            throw MESSAGES.badInput("readOnly");
        } else {
            push(label, by, change);
        }
    }

    /** Like {@link #change}, even in a read-only document: for the one who holds the lock, such as a run. */
    public void force(String label, @Nullable Object by, Runnable change) {
        push(label, by, change);
    }

    /** Gives the root the content of another object as one undoable step, even in a read-only document. */
    public void replace(String label, EObject other) {
        push(label, null, () -> {
            journal.nextGeneration();
            Models.replaceContent(root, other);
        });
    }

    /** Changes whenever the whole content is replaced, so that pages which hold on to its parts can be made anew. */
    public int generation() {
        return journal.generation();
    }

    private void push(String label, @Nullable Object by, Runnable change) {
        List<Runnable> inverses = journal.record(change);
        if (inverses.isEmpty()) {
            return;
        }
        if (by != null && by == typist && stack.getUndoCommand() instanceof Step last) {
            last.inverses.addAll(inverses);
        } else {
            stack.execute(new Step(label, inverses));
        }
        typist = by;
        announce();
    }

    /** Takes back what a typist has just typed, if anything, and leaves nothing to redo. */
    public void cancel(Object by) {
        if (by == typist && stack.getUndoCommand() instanceof Step last) {
            journal.revert(last.inverses);
            last.inverses = new ArrayList<>();
            stack.undo();
            typist = null;
            announce();
        }
    }

    public boolean canUndo() {
        return !isReadOnly() && stack.canUndo();
    }

    public boolean canRedo() {
        return !isReadOnly() && stack.getRedoCommand() instanceof Step step && !step.inverses.isEmpty();
    }

    public void undo() {
        if (canUndo()) {
            typist = null;
            stack.undo();
            announce();
        }
    }

    public void redo() {
        if (canRedo()) {
            typist = null;
            stack.redo();
            announce();
        }
    }

    public boolean isDirty() {
        return unsaved || stack.isSaveNeeded();
    }

    public void markSaved() {
        typist = null;
        unsaved = false;
        stack.saveIsDone();
        announce();
    }

    /** Says that no state on the undo stack is the one on disk. */
    public void markUnsaved() {
        unsaved = true;
        announce();
    }

    /** Empties the undo stack. */
    public void forget() {
        typist = null;
        stack.flush();
    }

    /** A number that changes whenever the model does. */
    public long revision() {
        return journal.revision();
    }

    public boolean isReadOnly() {
        return locked.getAsBoolean();
    }

    /** Makes the document read-only whenever the condition holds. */
    public void lockWhile(BooleanSupplier condition) {
        locked = condition;
    }

    /** The listener runs after every step, undo, redo and save. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Runs the listeners, for a change that is not in the model, such as a new file name. */
    public void announce() {
        listeners.forEach(Runnable::run);
    }

    /** A change that has been made already when it is put on the stack. */
    private final class Step extends AbstractCommand {

        private List<Runnable> inverses;

        Step(String label, List<Runnable> inverses) {
            super(label);
            this.inverses = inverses;
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {}

        @Override
        public void undo() {
            inverses = journal.revert(inverses);
        }

        @Override
        public void redo() {
            undo();
        }
    }
}
