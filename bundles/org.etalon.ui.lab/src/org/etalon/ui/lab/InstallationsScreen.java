package org.etalon.ui.lab;

import java.time.LocalDate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.tables.Listings;
import org.etalon.model.evidence.EvidenceFactory;
import org.etalon.model.evidence.EvidencePackage.Literals;
import org.etalon.model.evidence.StandardInstallation;
import org.etalon.ui.Screen;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The register of measurement standards as they are approved for verification. */
final class InstallationsScreen {

    private static final Messages MESSAGES = Messages.of(InstallationsScreen.class);

    private InstallationsScreen() {}

    static Screen screen() {
        return new Screen(MESSAGES.get("installations"), Icon.STANDARD, InstallationsScreen::create);
    }

    static Register<StandardInstallation> register() {
        return Register.whole(
                        MESSAGES.get("installations"),
                        Listings.installations(),
                        lab -> lab.installations().all())
                .marking(
                        "validUntil",
                        entry -> entry.getValidUntil().isBefore(LocalDate.now())
                                ? StandardsScreen.mark(StandardEntry.Validity.EXPIRED)
                                : null);
    }

    private static void create(Composite parent) {
        Register<StandardInstallation> register = register();
        UserAction edit = register.action(MESSAGES.get("edit"), Icon.EDIT, entry -> edit(entry.getId()));
        Composite card = Widgets.grow(Widgets.card(
                parent,
                MESSAGES.get("installations"),
                new UserAction(MESSAGES.get("new"), Icon.ADD, () -> edit("")),
                edit,
                register.export()));
        register.createSearch(card, "");
        register.createGrid(card, MESSAGES.get("installations.empty")).onOpen(entry -> edit.run());
    }

    private static void edit(String id) {
        Labs.Edit<StandardInstallation> edit = Labs.edit(
                lab -> lab.installations().find(id).orElseGet(EvidenceFactory.eINSTANCE::createStandardInstallation));
        StandardInstallation draft = EcoreUtil.copy(edit.value());
        FormDialog dialog = new FormDialog(MESSAGES.get("installation"), 620) {
            @Override
            protected void create(Composite body) {
                Form form = new Form(body, edit(draft));
                if (id.isEmpty()) {
                    form.field(MESSAGES.get("standard.id"), draft, Literals.STANDARD_INSTALLATION__ID);
                } else {
                    form.output(MESSAGES.get("standard.id"), draft::getId);
                }
                form.field(MESSAGES.get("name"), draft, Literals.STANDARD_INSTALLATION__NAME);
                form.field(MESSAGES.get("installation.range"), draft, Literals.STANDARD_INSTALLATION__RANGE);
                form.field(MESSAGES.get("installation.accuracy"), draft, Literals.STANDARD_INSTALLATION__ACCURACY);
                form.field(
                        MESSAGES.get("installation.certificate"),
                        draft,
                        Literals.STANDARD_INSTALLATION__CERTIFICATE_NUMBER);
                form.field(MESSAGES.get("dcc.validUntil"), draft, Literals.STANDARD_INSTALLATION__VALID_UNTIL);
            }

            @Override
            protected void accept() {
                StandardInstallation entry = EcoreUtil.copy(draft);
                edit.save(lab -> {
                    if (id.isEmpty()
                            && lab.installations()
                                    .find(Keys.text(entry.getId()))
                                    .isPresent()) {
                        throw MESSAGES.badInput("standard.taken", entry.getId());
                    }
                    lab.installations().put(entry, "");
                });
            }
        };
        if (dialog.ask()) {
            Labs.changed();
        }
    }
}
