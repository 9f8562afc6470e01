package org.etalon.ui.lab;

import java.time.LocalDate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.lab.data.Keys;
import org.etalon.lab.register.ScopeRegister;
import org.etalon.lab.tables.ScopeListing;
import org.etalon.model.calibration.CalibrationPackage;
import org.etalon.model.calibration.Laboratory;
import org.etalon.model.evidence.EvidenceFactory;
import org.etalon.model.evidence.EvidencePackage.Literals;
import org.etalon.model.evidence.ScopeEntry;
import org.etalon.ui.Screen;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The laboratory's accredited scope. */
final class ScopeScreen {

    private static final Messages MESSAGES = Messages.of(ScopeScreen.class);

    private ScopeScreen() {}

    static Screen screen() {
        return new Screen(MESSAGES.get("scope"), Icon.STANDARD, ScopeScreen::create);
    }

    private static void create(Composite parent) {
        Register<ScopeEntry> register =
                Register.whole(MESSAGES.get("scope"), ScopeListing.entries(), lab -> new ScopeRegister(lab).all());
        UserAction edit = register.action(MESSAGES.get("edit"), Icon.EDIT, entry -> edit(Keys.text(entry.getName())));
        Composite card = Widgets.grow(Widgets.card(
                parent,
                MESSAGES.get("scope"),
                new UserAction(MESSAGES.get("new"), Icon.ADD, () -> edit("")),
                edit,
                register.action(MESSAGES.get("scope.remove"), Icon.REMOVE, ScopeScreen::remove),
                new UserAction(MESSAGES.get("scope.until") + "…", Icon.LOCK, ScopeScreen::setUntil),
                register.export()));
        Widgets.note(card, MESSAGES.get("scope.note"));
        register.createSearch(card, "");
        register.createGrid(card, MESSAGES.get("scope.empty")).onOpen(entry -> edit.run());
    }

    private static void edit(String name) {
        Labs.Edit<ScopeEntry> edit = Labs.edit(
                lab -> new ScopeRegister(lab).find(name).orElseGet(EvidenceFactory.eINSTANCE::createScopeEntry));
        ScopeEntry draft = EcoreUtil.copy(edit.value());
        FormDialog dialog = new FormDialog(MESSAGES.get("scope"), 620) {
            @Override
            protected void create(Composite body) {
                Form form = new Form(body, edit(draft));
                if (name.isEmpty()) {
                    form.field(MESSAGES.get("name"), draft, Literals.SCOPE_ENTRY__NAME);
                } else {
                    form.output(MESSAGES.get("name"), draft::getName);
                }
                form.field(MESSAGES.get("scope.unit"), draft, Literals.SCOPE_ENTRY__UNIT)
                        .hint(MESSAGES.get("scope.unit.hint"));
                form.field(MESSAGES.get("scope.lower"), draft, Literals.SCOPE_ENTRY__LOWER);
                form.field(MESSAGES.get("scope.upper"), draft, Literals.SCOPE_ENTRY__UPPER);
                form.field(MESSAGES.get("scope.constant"), draft, Literals.SCOPE_ENTRY__CONSTANT)
                        .hint(MESSAGES.get("scope.size.hint"));
                form.field(MESSAGES.get("scope.percent"), draft, Literals.SCOPE_ENTRY__PERCENT_OF_VALUE);
                form.field(MESSAGES.get("scope.least"), draft, Literals.SCOPE_ENTRY__LEAST)
                        .hint(MESSAGES.get("scope.size.hint"));
                form.field(MESSAGES.get("scope.procedures"), draft, Literals.SCOPE_ENTRY__PROCEDURES)
                        .hint(MESSAGES.get("scope.procedures.hint"));
            }

            @Override
            protected void accept() {
                ScopeEntry entry = EcoreUtil.copy(draft);
                edit.save(lab -> {
                    ScopeRegister scope = new ScopeRegister(lab);
                    if (name.isEmpty() && scope.find(Keys.text(entry.getName())).isPresent()) {
                        throw MESSAGES.badInput("scope.taken", entry.getName());
                    }
                    scope.put(entry);
                });
            }
        };
        if (dialog.ask()) {
            Labs.changed();
        }
    }

    private static void remove(ScopeEntry entry) {
        String name = Keys.text(entry.getName());
        if (Dialogs.confirm(MESSAGES.get("scope.removeQuestion", name), MESSAGES.get("scope.remove"))) {
            Labs.change(lab -> new ScopeRegister(lab).remove(name));
            Labs.changed();
        }
    }

    private static void setUntil() {
        Labs.Edit<Laboratory> edit = Labs.edit(lab -> lab.profile().details());
        Laboratory draft = edit.value();
        FormDialog dialog = new FormDialog(MESSAGES.get("scope"), 420) {
            @Override
            protected void create(Composite body) {
                new Form(body, edit(draft))
                        .field(
                                MESSAGES.get("scope.until"),
                                draft,
                                CalibrationPackage.Literals.LABORATORY__ACCREDITED_UNTIL);
            }

            @Override
            protected void accept() {
                LocalDate day = draft.getAccreditedUntil();
                edit.save(lab -> new ScopeRegister(lab).setUntil(day));
            }
        };
        if (dialog.ask()) {
            Labs.changed();
        }
    }
}
