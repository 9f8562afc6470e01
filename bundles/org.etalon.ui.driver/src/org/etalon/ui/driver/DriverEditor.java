package org.etalon.ui.driver;

import static org.etalon.driver.Literals.given;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.base.Services;
import org.etalon.driver.DeclaredDriver;
import org.etalon.driver.DriverCheck;
import org.etalon.driver.model.DriverDocument;
import org.etalon.instrument.Driver;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Page;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.UserAction;

/** Edits a driver: what the instrument is, its commands with their replies, and a trial of the whole. */
public final class DriverEditor extends DocumentEditor<DriverDocument> {

    static final Messages MESSAGES = Messages.of(DriverEditor.class);

    private final PortChoice port = new PortChoice(this);

    public DriverEditor() {
        super(DriverDocument.class);
    }

    static String words(String key, Object... arguments) {
        return MESSAGES.get(key, arguments);
    }

    @Override
    protected List<Page> pages() {
        return List.of(new InstrumentPage(this), new CommandsPage(this), new TrialPage(this), new ContractPage(this));
    }

    @Override
    protected List<Finding> evaluate() {
        List<Finding> findings = new ArrayList<>(DriverCheck.of(document()));
        String family = given(document().getFamily());
        if (Services.named(Driver.class, family)
                .filter(other -> !(other instanceof DeclaredDriver declared
                        && file().isEmpty()
                        && EcoreUtil.equals(declared.document(), document())))
                .isPresent()) {
            findings.add(Finding.error(MESSAGES.text("family.taken", family), document()));
        }
        return findings;
    }

    PortChoice port() {
        return port;
    }

    @Nullable
    Mark mark(Object place) {
        return Mark.at(place, findings());
    }

    /** A button that changes the document, in one step that can be undone. */
    UserAction change(String key, Icon icon, BooleanSupplier possible, Runnable change) {
        return new UserAction(words(key), icon, () -> !edits().isReadOnly() && possible.getAsBoolean(), () -> {
            settle();
            edits().change(words(key), change);
        });
    }

    /** A button that removes the row with the cursor from the document. */
    UserAction removing(String key, Supplier<Optional<? extends EObject>> selected) {
        return change(key, Icon.REMOVE, () -> true, () -> selected.get().ifPresent(EcoreUtil::remove));
    }
}
