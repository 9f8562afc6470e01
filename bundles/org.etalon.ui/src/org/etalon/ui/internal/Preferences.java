package org.etalon.ui.internal;

import java.util.List;
import java.util.Objects;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.ui.Contribution;
import org.etalon.ui.Editors;
import org.etalon.ui.Screen;
import org.etalon.ui.Settings;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The language and the laboratory folder, and whatever other bundles add. */
final class Preferences {

    private static final Messages MESSAGES = Messages.of(Preferences.class);
    private static final List<String> LANGUAGES = List.of("", Language.EN.code(), Language.ZH.code());

    private static final List<String> KEYED = List.of(
            "new",
            "open",
            "save",
            "close",
            "undo",
            "redo",
            "search",
            "nextFinding",
            "nextPage",
            "previousPage",
            "nextEditor",
            "manual");

    private Preferences() {}

    static Screen screen() {
        return new Screen(MESSAGES.get("preferences"), Icon.SETTINGS, Preferences::create);
    }

    private static void create(Composite parent) {
        Composite page = Widgets.scrolled(parent);
        Composite cards = Widgets.columns(page, 2);
        Composite language = Widgets.card(cards, MESSAGES.get("language"));
        Form.pick(
                language,
                MESSAGES.get("language"),
                List.of(MESSAGES.get("systemLanguage"), "English", "简体中文"),
                LANGUAGES.indexOf(Settings.get("language")),
                index -> Settings.set("language", LANGUAGES.get(index)));
        Widgets.note(language, MESSAGES.get("languageNote"));

        Composite folder = Widgets.card(
                cards,
                MESSAGES.get("folder"),
                new UserAction(
                        MESSAGES.get("change"),
                        Icon.FOLDER,
                        () -> !Settings.isLaboratoryFixed(),
                        Preferences::chooseFolder));
        Widgets.live(folder, () -> Settings.laboratory().toString());
        Widgets.note(folder, MESSAGES.get(Settings.isLaboratoryFixed() ? "folderFixed" : "folderNote"));
        Contribution.all().forEach(contribution -> contribution.preferences(page));
        createKeys(Widgets.card(page, MESSAGES.get("keys")));
    }

    private static void createKeys(Composite card) {
        IBindingService bindings = PlatformUI.getWorkbench().getService(IBindingService.class);
        Composite table = Widgets.columns(card, 4);
        ((GridLayout) table.getLayout()).verticalSpacing = 6;
        for (String command : KEYED) {
            Widgets.label(
                            table,
                            MESSAGES.get(command.equals("new") ? "newCalibration" : command)
                                    .replace("…", ""))
                    .setForeground(Palette.MUTED);
            Widgets.label(
                    table, Objects.toString(bindings.getBestActiveBindingFormattedFor("org.etalon.ui." + command), ""));
        }
        Widgets.note(card, MESSAGES.get("keysNote"));
    }

    private static void chooseFolder() {
        if (Editors.chooseLaboratory()) {
            Editors.open(screen());
        }
    }
}
