package org.etalon.ui.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.report.stationery.Sentences;
import org.etalon.report.stationery.Stationery;
import org.etalon.ui.Screen;
import org.etalon.ui.Settings;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The laboratory's seal, accreditation marks, signatures and standard sentences, with no template to edit. */
final class StationeryScreen {

    private static final Messages MESSAGES = Messages.of(StationeryScreen.class);

    private final Composite page;

    private StationeryScreen(Composite parent) {
        page = Widgets.scrolled(parent);
        Composite pictures = Widgets.card(page, MESSAGES.get("pictures"));
        Widgets.note(pictures, MESSAGES.get("pictures.note"));
        Composite rows = Widgets.row(pictures, 4);
        picture(rows, MESSAGES.get("seal"), Stationery.SEAL);
        Stationery.MARKS.forEach(name -> picture(rows, MESSAGES.get("mark", Stationery.MARKS.indexOf(name) + 1), name));
        Composite signatures = Widgets.card(
                page,
                MESSAGES.get("signatures"),
                new UserAction(MESSAGES.get("signatures.add"), Icon.ADD, this::addSignature));
        Widgets.note(signatures, MESSAGES.get("signatures.note"));
        Widgets.dynamic(signatures, () -> stationery().signatories(), body -> {
            Composite people = Widgets.row(body, 4);
            stationery().signatories().forEach(person -> picture(people, person, Stationery.signatureOf(person)));
        });
        for (Language language : Form.ownFirst()) {
            sentences(language);
        }
    }

    static Screen screen() {
        return new Screen(MESSAGES.get("stationery"), Icon.EDIT, StationeryScreen::new);
    }

    private static Stationery stationery() {
        return new Stationery(Settings.laboratory());
    }

    private void picture(Composite rows, String label, String name) {
        Widgets.label(rows, label);
        Widgets.live(rows, () -> MESSAGES.get(stationery().has(name) ? "picture.set" : "picture.none"));
        Widgets.button(rows, new UserAction(MESSAGES.get("picture.choose"), Icon.IMPORT, () -> choose(label, name)));
        Widgets.button(
                rows,
                new UserAction(
                        MESSAGES.get("picture.remove"),
                        Icon.REMOVE,
                        () -> stationery().has(name),
                        () -> change(() -> stationery().remove(name))));
    }

    private void choose(String label, String name) {
        Dialogs.openFile(label, "png", "jpg", "jpeg")
                .ifPresent(file -> change(() -> stationery().set(name, file)));
    }

    private void addSignature() {
        List<String> people = new ArrayList<>();
        Dialogs.askText(MESSAGES.get("signatures"), MESSAGES.get("signatures.name"), "", people::add);
        people.stream()
                .filter(person -> !person.isBlank())
                .forEach(person -> choose(person, Stationery.signatureOf(person)));
    }

    private void sentences(Language language) {
        Composite card =
                Widgets.card(page, MESSAGES.get("sentences", language.locale().getDisplayLanguage(language.locale())));
        Widgets.note(card, MESSAGES.get("sentences.note"));
        Form form = new Form(card, ReportContribution.loose());
        Supplier<Sentences> sentences = () -> new Sentences(Settings.laboratory(), language);
        for (String key : Sentences.KEYS) {
            String[] parts = key.split("@");
            String label = MESSAGES.get("sentence." + parts[0]);
            form.text(
                    parts.length > 1 ? MESSAGES.get("sentence.verification", label) : label,
                    () -> sentences.get().get(key),
                    typed -> change(() -> sentences.get().set(key, typed)));
        }
    }

    /** The register notes each change, and may have to be waited for. */
    private void change(Runnable work) {
        Background.await(MESSAGES.get("stationery"), monitor -> {
            work.run();
            return true;
        });
        Bound.refreshAll(page);
    }
}
