package org.etalon.ui.lab;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.etalon.base.Messages;
import org.etalon.lab.register.LabFolder;
import org.etalon.lab.register.Profile;
import org.etalon.model.calibration.CalibrationPackage.Literals;
import org.etalon.model.calibration.Laboratory;
import org.etalon.report.certificate.LaboratorySettings;
import org.etalon.ui.Editors;
import org.etalon.ui.Screen;
import org.etalon.ui.Settings;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The page of a laboratory that has not been used yet: where it is kept, and who it is. */
final class FirstStart {

    private static final Messages MESSAGES = Messages.of(FirstStart.class);

    private FirstStart() {}

    /** The work list, once there is a laboratory to have one. */
    static Screen home() {
        LabFolder folder = Labs.service().folder();
        return folder.isUsed() || folder.server().isPresent()
                ? WorkScreen.screen()
                : new Screen(MESSAGES.get("first"), Icon.SETTINGS, FirstStart::create);
    }

    private static void create(Composite parent) {
        Composite page = Widgets.scrolled(parent);
        Widgets.label(page, MESSAGES.get("first.heading")).setFont(Fonts.heading());
        Widgets.note(page, MESSAGES.get("first.note"));
        Composite places = Widgets.columns(page, 2);
        Composite folder = Widgets.card(
                places,
                MESSAGES.get("first.folder"),
                new UserAction(
                        MESSAGES.get("first.otherFolder"),
                        Icon.FOLDER,
                        () -> !Settings.isLaboratoryFixed(),
                        Editors::chooseLaboratory));
        Widgets.note(folder, MESSAGES.get("first.folder.note", Settings.laboratory()));
        Widgets.note(
                Widgets.card(places, MESSAGES.get("first.server"), ServerDialog.choose()),
                MESSAGES.get("first.server.note"));
        createDetails(Widgets.card(page, MESSAGES.get("first.details")));
    }

    private static void createDetails(Composite card) {
        Laboratory details = LaboratorySettings.load(Settings.laboratory());
        Edits edits = new Edits(details);
        Form form = new Form(card, edits);
        form.bilingual(MESSAGES.get("name"), details, Literals.LABORATORY__NAME);
        form.bilingual(MESSAGES.get("address"), details, Literals.LABORATORY__ADDRESS);
        form.field(MESSAGES.get("contact"), details, Literals.LABORATORY__CONTACT);
        form.field(
                        MESSAGES.get("profile.country"),
                        details::getCountry,
                        text -> details.setCountry(Profile.country(text)))
                .hint(MESSAGES.get("profile.countryHint"));
        Widgets.note(card, MESSAGES.get("first.details.note"));
        Widgets.button(card, new UserAction(MESSAGES.get("first.start"), Icon.OK, () -> {
            Bound.requireGood(card);
            start(details);
        }));
    }

    private static void start(Laboratory details) {
        if (details.getName() == null || details.getAddress() == null) {
            throw MESSAGES.badInput("first.lacking");
        }
        IEditorPart page = Editors.page().getActiveEditor();
        Laboratory copy = EcoreUtil.copy(details);
        Labs.change(lab -> lab.profile().setDetails(copy));
        Labs.changed();
        Editors.page().closeEditor(page, false);
        Editors.open(WorkScreen.screen());
    }
}
