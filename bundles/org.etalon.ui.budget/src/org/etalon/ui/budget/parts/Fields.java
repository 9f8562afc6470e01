package org.etalon.ui.budget.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.model.budget.UnitSource;
import org.etalon.quantity.Unit;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.TextField;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** The fields and the actions that both editors need beyond those of {@link Form}. */
public final class Fields {

    /** The units that lists offer. Any other that Etalon knows can be typed. */
    public static final List<String> UNITS = List.of(
            "Pa", "hPa", "kPa", "MPa", "mbar", "bar", "psi", "mmH2O", "mmHg", "L/min", "mL/min", "m³/h", "kg/h", "kg/s",
            "°C", "K", "%", "%RH", "ppm", "m", "mm", "kg", "g", "kg/m³", "m/s²", "s", "min", "h", "V", "mA", "mV/V",
            "Hz");

    private static final Messages MESSAGES = Messages.of(Fields.class);

    /** GTK complains of a lower one. */
    private static final int LEAST_TEXT_AREA = 46;

    private Fields() {}

    /** A unit as typed, or null for none. One that Etalon does not know is refused. */
    public static @Nullable String unit(String text) {
        Unit.parse(text);
        return Values.string(text.strip());
    }

    /** In a procedure: whether something keeps the unit that is written, or takes one of the record's. */
    public static void unitSource(Form form, EObject owner, EAttribute unitOf) {
        form.choice(
                        MESSAGES.get("unitOf"),
                        UnitSource.VALUES,
                        Fields::name,
                        () -> (UnitSource) owner.eGet(unitOf),
                        source -> owner.eSet(unitOf, source))
                .setToolTipText(MESSAGES.get("unitOf.tip"));
    }

    /** Like {@link #unitSource}, as a column. */
    public static <R extends EObject> Column<R> unitSourceColumn(EAttribute unitOf) {
        return Column.<R, UnitSource>choice(
                        MESSAGES.get("unitOf"),
                        120,
                        UnitSource.VALUES,
                        Fields::name,
                        row -> (UnitSource) row.eGet(unitOf),
                        (row, source) -> row.eSet(unitOf, source))
                .tip(row -> MESSAGES.get("unitOf.tip"));
    }

    private static String name(UnitSource source) {
        return MESSAGES.get("unitOf." + source.name());
    }

    /** A column of units. */
    public static <R extends EObject> Column<R> unitColumn(EAttribute unit) {
        return Column.<R>of(MESSAGES.get("unit"), 70, unit)
                .edit((row, text) -> row.eSet(unit, unit(text)))
                .suggest(row -> UNITS);
    }

    /**
     * A name that other parts refer to. It is taken when the user leaves the field: on the way to "p_s", the name "p"
     * would capture whatever refers to that.
     */
    public static Text name(
            Composite parent, Edits edits, String label, Supplier<String> getter, Consumer<String> rename) {
        Text text = Form.fill(new Text(parent, SWT.BORDER), label);
        Bound bound = new Bound() {
            private String shown = "";

            @Override
            public void refresh() {
                String name = Values.text(getter.get());
                if (!name.equals(shown)) {
                    shown = name;
                    text.setText(name);
                }
                text.setEditable(!edits.isReadOnly());
            }

            @Override
            public void settle() {
                String typed = text.getText();
                if (!typed.equals(shown)) {
                    text.setText(shown);
                    try {
                        edits.change(label, () -> rename.accept(Values.text(Values.string(typed.strip()))));
                    } catch (BadInputException e) {
                        StatusLine.error(e.at(label).getMessage());
                    }
                }
            }
        };
        text.addListener(SWT.FocusOut, event -> bound.settle());
        text.addListener(SWT.DefaultSelection, event -> bound.settle());
        Bound.attach(text, bound);
        bound.refresh();
        return text;
    }

    /** A label's two languages, one under the other, for narrow forms. */
    public static void label(Form form, Edits edits, String caption, EObject owner, EReference label) {
        Composite both = Widgets.row(form.caption(caption), 1);
        ((GridLayout) both.getLayout()).verticalSpacing = 3;
        for (Language language : languages()) {
            words(new Text(both, SWT.BORDER), edits, caption, owner, label, language)
                    .hint(languageName(language));
        }
    }

    /** Like {@link #label}, for whole sentences. Such a box shows no hint, so its caption names the language. Chinese needs a line less. */
    public static void paragraph(Form form, Edits edits, String caption, EObject owner, EReference label, int lines) {
        for (Language language : languages()) {
            String words =
                    language == Language.current() ? caption : MESSAGES.get("inLanguage", languageName(language));
            Text text = new Text(TextFrame.create(form.caption(words)), SWT.MULTI | SWT.WRAP);
            TextFrame.surround(text, () -> false);
            words(text, edits, caption, owner, label, language);
            ((GridData) text.getLayoutData()).heightHint = Math.max(
                    LEAST_TEXT_AREA, (language == Language.ZH ? lines - 1 : lines) * (text.getLineHeight() + 1));
            text.addListener(
                    SWT.Traverse,
                    event -> event.doit |=
                            event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        }
    }

    private static TextField words(
            Text text, Edits edits, String caption, EObject owner, EReference label, Language language) {
        Form.fill(text, caption + " (" + languageName(language) + ")");
        return new TextField(
                        text,
                        edits,
                        caption,
                        () -> words(owner, label, language),
                        typed -> Values.setLabel(owner, label, language, typed))
                .tip(languageName(language));
    }

    /** The user's own language first. */
    private static List<Language> languages() {
        return Language.current() == Language.EN
                ? List.of(Language.EN, Language.ZH)
                : List.of(Language.ZH, Language.EN);
    }

    /** A column for one language of a label. */
    public static <R extends EObject> Column<R> labelColumn(int width, EReference label, Language language) {
        return new Column<R>(languageName(language), width, row -> words(row, label, language))
                .edit((row, text) -> Values.setLabel(row, label, language, text));
    }

    public static String languageName(Language language) {
        return MESSAGES.get("language." + language.code());
    }

    private static @Nullable String words(EObject owner, EReference reference, Language language) {
        return owner.eGet(reference) instanceof org.etalon.model.common.Label label
                ? (language == Language.ZH ? label.getZh() : label.getEn())
                : null;
    }

    /** An action that is one undoable step, and that a read-only document does not offer. */
    public static UserAction action(Edits edits, String label, Icon icon, Runnable change) {
        return new UserAction(label, icon, () -> !edits.isReadOnly(), () -> edits.change(label, change));
    }

    /** For fields whose values belong to no document: their undo stack is one that nobody sees. */
    public static Edits scratch() {
        return new Edits(EcoreFactory.eINSTANCE.createEObject());
    }

    /** A heading within a card. */
    public static void heading(Composite parent, Supplier<String> words) {
        Label heading = Widgets.live(parent, words);
        heading.setFont(Fonts.bold());
        heading.setForeground(Palette.BRAND);
    }

    /** A card of a fixed width and the full height, whose content scrolls. */
    public static Composite sidebar(Composite parent, int width) {
        Composite card = Widgets.card(parent, "");
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(width, SWT.DEFAULT)
                .applyTo(card);
        return Widgets.scrolled(card);
    }

    /** Keeps a grid's cursor on a selection that other controls change too. */
    public static <R> void link(Grid<R> grid, Supplier<Optional<R>> selection, Consumer<R> select) {
        new GridLink<>(grid, selection, select);
    }

    /** A tinted strip with an icon and words, which it returns. */
    public static Label strip(Composite parent, Icon icon, Color tint, String words) {
        Composite strip = Widgets.row(parent, 2);
        strip.setBackground(tint);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 6)
                .spacing(8, 0)
                .applyTo(strip);
        Widgets.label(strip, "").setImage(icon.image());
        Label note = Widgets.note(strip, words);
        note.setForeground(Palette.INK);
        return note;
    }
}
