package org.etalon.ui.lab;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.lab.data.DocumentKind;
import org.etalon.lab.register.Profile;
import org.etalon.model.calibration.CalibrationPackage.Literals;
import org.etalon.model.calibration.Laboratory;
import org.etalon.report.certificate.LaboratorySettings;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** Who the laboratory is, and how it numbers and words its certificates. */
final class ProfileDialog extends FormDialog {

    private static final Messages MESSAGES = Messages.of(ProfileDialog.class);

    /** The profile as it was when the dialog opened. */
    private record Stored(Laboratory details, List<NumberingFields> numberings, Language language, boolean control) {}

    private final Labs.Edit<Stored> edit = Labs.edit(lab -> new Stored(
            lab.profile().details(),
            Stream.of(DocumentKind.values())
                    .map(kind -> new NumberingFields(lab.profile(), kind))
                    .toList(),
            lab.profile().language(),
            lab.profile().controlsProcedures()));
    private final Laboratory draft = edit.value().details();
    private Language language = edit.value().language();
    private boolean control = edit.value().control();

    private ProfileDialog() {
        super(MESSAGES.get("profile"), 860);
    }

    static UserAction action() {
        return new UserAction(MESSAGES.get("profile.edit"), Icon.SETTINGS, () -> {
            if (new ProfileDialog().ask()) {
                Labs.changed();
            }
        });
    }

    @Override
    protected void create(Composite body) {
        Edits edits = edit(draft);
        Form form = new Form(body, edits);
        form.bilingual(MESSAGES.get("name"), draft, Literals.LABORATORY__NAME);
        form.bilingual(MESSAGES.get("address"), draft, Literals.LABORATORY__ADDRESS);
        form.bilingual(MESSAGES.get("profile.authorization"), draft, Literals.LABORATORY__AUTHORIZATION);
        form.field(MESSAGES.get("contact"), draft, Literals.LABORATORY__CONTACT);
        form.field(MESSAGES.get("profile.country"), draft::getCountry, text -> draft.setCountry(Profile.country(text)))
                .hint(MESSAGES.get("profile.countryHint"));
        Composite logo = Widgets.row(form.caption(MESSAGES.get("profile.logo")), 2);
        Widgets.live(
                logo,
                () -> draft.getLogo() == null
                        ? MESSAGES.get("profile.noLogo")
                        : MESSAGES.get("profile.logoSize", Math.ceilDiv(draft.getLogo().length, 1024)));
        Widgets.toolbar(
                logo,
                new UserAction(
                        MESSAGES.get("profile.chooseLogo"),
                        Icon.IMPORT,
                        () -> Dialogs.openFile(MESSAGES.get("profile.logo"), "png", "jpg", "jpeg")
                                .ifPresent(
                                        file -> edits.change("", () -> draft.setLogo(LaboratorySettings.logo(file))))),
                new UserAction(
                        MESSAGES.get("remove"),
                        Icon.REMOVE,
                        () -> draft.getLogo() != null,
                        () -> edits.change("", () -> draft.setLogo(null))));
        Form cover = new Form(body, edits, 3);
        cover.field(MESSAGES.get("profile.authorizationNumber"), draft, Literals.LABORATORY__AUTHORIZATION_NUMBER);
        cover.field(MESSAGES.get("profile.telephone"), draft, Literals.LABORATORY__TELEPHONE);
        cover.field(MESSAGES.get("profile.fax"), draft, Literals.LABORATORY__FAX);
        cover.field(MESSAGES.get("profile.postcode"), draft, Literals.LABORATORY__POSTCODE);
        cover.field(MESSAGES.get("profile.email"), draft, Literals.LABORATORY__EMAIL);
        Languages.choice(cover, () -> language, chosen -> language = chosen);
        Widgets.note(body, MESSAGES.get("profile.patternNote"));
        Form numbers = new Form(body, edits, 3);
        edit.value().numberings().forEach(fields -> fields.in(numbers, body));
        new Form(body, edits).check(MESSAGES.get("profile.control"), () -> control, chosen -> control = chosen);
    }

    @Override
    protected void accept() {
        Laboratory details = EcoreUtil.copy(draft);
        edit.save(lab -> {
            Profile profile = lab.profile();
            edit.value().numberings().forEach(fields -> fields.save(profile));
            profile.setDetails(details);
            profile.setLanguage(language);
            profile.setControlsProcedures(control);
        });
    }
}
