package org.etalon.ui.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.etalon.base.Messages;
import org.etalon.lab.register.Lab;
import org.etalon.lab.service.LabService;
import org.etalon.ui.Editors;
import org.etalon.ui.Settings;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.widgets.Background;

/** The laboratory that the workbench is in. */
final class Labs {

    /** Something of the register as it was when its dialog opened. */
    record Edit<T>(long revision, T value) {

        /** Stores the edit, unless someone else has changed the same thing meanwhile. */
        void save(Consumer<Lab> work) {
            change(lab -> work.accept(lab.since(revision)));
        }
    }

    private static final Messages MESSAGES = Messages.of(Labs.class);

    /** For the UI thread. */
    private static final List<Runnable> READERS = new ArrayList<>();

    private Labs() {}

    static LabService service() {
        return LabService.of(Settings.laboratory());
    }

    /** For work in the background. */
    static Lab open() {
        return service().open();
    }

    /** From the UI thread: asks the laboratory on another thread, and waits for the answer with the window alive. */
    static <T> T ask(Function<Lab, T> question) {
        return Background.await(MESSAGES.get("waiting"), monitor -> question.apply(open()));
    }

    /** As {@link #ask}, for work without a result. */
    static void change(Consumer<Lab> work) {
        ask(lab -> {
            work.accept(lab);
            return true;
        });
    }

    /** From the UI thread: does work with the service on another thread, and waits for it. */
    static void await(Runnable work) {
        Background.await(MESSAGES.get("waiting"), monitor -> {
            work.run();
            return true;
        });
    }

    /** Reads something afresh in order to edit it. */
    static <T> Edit<T> edit(Function<Lab, T> read) {
        return ask(lab -> new Edit<>(lab.revision(), read.apply(lab)));
    }

    /** Calls something whenever the workbench has changed a register, for as long as a widget lives. */
    static void follow(Widget owner, Runnable reader) {
        READERS.add(reader);
        owner.addListener(SWT.Dispose, event -> READERS.remove(reader));
    }

    /** Has the navigator and the open lists read the registers again. */
    static void changed() {
        Editors.refreshNavigator();
        ServerWatch.showState();
        List.copyOf(READERS).forEach(Runnable::run);
    }

    /** The editing domain of fields that belong to no document, such as a reason or a search. */
    static Edits loose() {
        return new Edits(EcoreFactory.eINSTANCE.createEObject());
    }
}
