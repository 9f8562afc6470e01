package org.etalon.ui.widgets;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.edit.Models;

/**
 * Labelled fields that edit the model through {@link Edits} and follow it on undo. Setters are called inside a
 * command, so they use the model's ordinary methods.
 */
public final class Form {

    private static final Messages MESSAGES = Messages.of(Form.class);

    private final Composite body;
    private final Edits edits;
    private int captionWidth;

    public Form(Composite parent, Edits edits) {
        this(parent, edits, 1);
    }

    /** A form with so many fields side by side. */
    public Form(Composite parent, Edits edits, int across) {
        this.edits = edits;
        body = Widgets.row(parent, 2 * across);
        GridLayoutFactory.fillDefaults().numColumns(2 * across).spacing(18, 5).applyTo(body);
    }

    /** Gives the labels at least so many points, so that the fields of several forms line up. */
    public Form captions(int width) {
        captionWidth = width;
        return this;
    }

    /** Writes a label and returns the composite in which to put a control of one's own beside it. */
    public Composite caption(String label) {
        Label caption = Widgets.label(body, label);
        caption.setForeground(Palette.MUTED);
        if (captionWidth > 0) {
            GridDataFactory.swtDefaults()
                    .hint(Math.max(captionWidth, caption.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                    .applyTo(caption);
        }
        return body;
    }

    /** A line of text that the setter parses; {@link Values} has the parsers. The getter gives any value. */
    public TextField field(String label, Supplier<?> getter, Consumer<String> setter) {
        return new TextField(fill(new Text(caption(label), SWT.BORDER), label), edits, label, getter, setter);
    }

    /** An attribute of text, a count, a decimal, decimals or a date. Findings at the owner lead to its first field. */
    public TextField field(String label, EObject owner, EAttribute attribute) {
        return attribute(label, attribute, () -> owner, () -> owner);
    }

    /** An attribute of the object in a single containment, which is made when it is first needed. */
    public TextField field(String label, EObject owner, EReference child, EAttribute attribute) {
        return attribute(label, attribute, () -> (EObject) owner.eGet(child), () -> Models.child(owner, child));
    }

    private TextField attribute(
            String label, EAttribute attribute, Supplier<@Nullable EObject> present, Supplier<EObject> made) {
        Supplier<?> getter = () -> {
            EObject owner = present.get();
            return owner == null ? null : owner.eGet(attribute);
        };
        Consumer<String> setter = text -> Values.set(made.get(), attribute, text);
        boolean date = attribute.getEAttributeType().getInstanceClass() == LocalDate.class;
        return (date ? date(label, getter, setter) : field(label, getter, setter))
                .place(place -> place == present.get());
    }

    public TextField text(String label, Supplier<String> getter, Consumer<String> setter) {
        return field(label, getter, text -> setter.accept(Values.string(text)));
    }

    public TextField decimal(String label, Supplier<BigDecimal> getter, Consumer<BigDecimal> setter) {
        return field(label, getter, text -> setter.accept(Values.decimal(text)));
    }

    /** Text of several lines. */
    public TextField lines(String label, int lines, Supplier<String> getter, Consumer<String> setter) {
        Text text = fill(new Text(caption(label), SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL), label);
        ((GridData) text.getLayoutData()).heightHint = lines * text.getLineHeight() + 4;
        text.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        return new TextField(text, edits, label, getter, typed -> setter.accept(Values.string(typed)));
    }

    /** Free text with a list of usual values, such as a unit. The setter gets the text as typed. */
    public TextField suggest(String label, List<String> usual, Supplier<?> getter, Consumer<String> setter) {
        Combo combo = fill(combo(caption(label), SWT.DROP_DOWN), label);
        combo.setItems(usual.toArray(String[]::new));
        return new TextField(combo, edits, label, getter, setter);
    }

    /** A label of the model: its English and its Chinese words, side by side. */
    public void bilingual(String label, EObject owner, EReference reference) {
        Composite pair = Widgets.columns(caption(label), 2);

        for (Language language : ownFirst()) {
            String name = MESSAGES.get(language == Language.ZH ? "chinese" : "english");
            Supplier<?> getter = () -> owner.eGet(reference) instanceof org.etalon.model.common.Label words
                    ? (language == Language.ZH ? words.getZh() : words.getEn())
                    : null;
            Text text = fill(new Text(pair, SWT.BORDER), label + " (" + name + ")");
            new TextField(text, edits, label, getter, typed -> Values.setLabel(owner, reference, language, typed))
                    .hint(name)
                    .tip(name);
        }
    }

    /** One of some options, which may change with the model and may include null. */
    public <T> Combo choice(
            String label, Supplier<List<T>> options, Function<T, String> name, Supplier<T> getter, Consumer<T> setter) {
        Combo combo = fill(combo(caption(label), SWT.READ_ONLY), label);
        Bound bound = () -> {
            List<T> offered = options.get();
            String[] names = offered.stream().map(name).toArray(String[]::new);
            if (!Arrays.equals(names, combo.getItems())) {
                combo.setItems(names);
            }
            int index = new ArrayList<>(offered).indexOf(getter.get());
            if (index < 0) {
                combo.deselectAll();
            } else if (index != combo.getSelectionIndex()) {
                combo.select(index);
            }
            combo.setEnabled(!edits.isReadOnly());
        };
        return bind(combo, label, bound, () -> setter.accept(options.get().get(combo.getSelectionIndex())));
    }

    public <T> Combo choice(
            String label, List<T> options, Function<T, String> name, Supplier<T> getter, Consumer<T> setter) {
        return choice(label, () -> options, name, getter, setter);
    }

    /** A check box, with its words beside it. */
    public Button check(String label, BooleanSupplier getter, Consumer<Boolean> setter) {
        Button box = new Button(body, SWT.CHECK);
        box.setText(label.replace("&", "&&"));
        box.setBackground(body.getBackground());
        box.setForeground(Palette.INK);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
        Bound bound = () -> {
            box.setSelection(getter.getAsBoolean());
            box.setEnabled(!edits.isReadOnly());
        };
        return bind(box, label, bound, () -> setter.accept(box.getSelection()));
    }

    /** A value that is shown and not edited. */
    public Label output(String label, Supplier<?> getter) {
        Label value = Widgets.live(caption(label), () -> Values.text(getter.get()));
        value.setData(Form.class.getName(), label);
        return value;
    }

    private <C extends Control> C bind(C control, String label, Bound bound, Runnable change) {
        control.addListener(SWT.Selection, event -> {
            Dialogs.guard(() -> edits.change(label, change));
            Bound.refreshAll(control);
        });
        Bound.attach(control, bound);
        bound.refresh();
        return control;
    }

    /** A date with a calendar beside it, which Alt+Down opens too. The setter parses it with {@link Values#date}. */
    public TextField date(String label, Supplier<?> getter, Consumer<String> setter) {
        Composite pair = Widgets.row(caption(label), 2);
        ((GridLayout) pair.getLayout()).horizontalSpacing = 2;
        Text text = fill(new Text(pair, SWT.BORDER), label);
        Runnable pick = () -> DatePicker.open(
                text,
                getter.get() instanceof LocalDate day ? day : LocalDate.now(),
                day -> text.setText(day.toString()));
        Widgets.tool(
                Widgets.toolbar(pair),
                new UserAction(
                        MESSAGES.get("calendar"), Icon.of(Icon.class, "calendar"), () -> !edits.isReadOnly(), pick));
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN && event.stateMask == SWT.ALT && !edits.isReadOnly()) {
                pick.run();
            }
        });
        pair.setTabList(new Control[] {text});
        return new TextField(text, edits, label, getter, setter).hint("YYYY-MM-DD");
    }

    /** A choice that is no part of a document, such as what to show. */
    public static Combo pick(Composite parent, String name, List<String> options, int chosen, IntConsumer choose) {
        Combo combo = fill(combo(parent, SWT.READ_ONLY), name);
        combo.setItems(options.toArray(String[]::new));
        combo.select(Math.max(0, chosen));
        combo.addListener(SWT.Selection, event -> choose.accept(combo.getSelectionIndex()));
        return combo;
    }

    /** A combo box that the wheel does not turn: whoever scrolls a page must not change its values. */
    public static Combo combo(Composite parent, int style) {
        Combo combo = new Combo(parent, style);
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        return combo;
    }

    /** Lets a control fill its cell, and names it for screen readers and tests. */
    public static <C extends Control> C fill(C control, String name) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(control);
        control.setData(Form.class.getName(), name);
        control.getAccessible()
                .addAccessibleListener(
                        org.eclipse.swt.accessibility.AccessibleListener.getNameAdapter(event -> event.result = name));
        return control;
    }

    /** The languages with the user's own first, since the first box gets the keyboard. */
    public static List<Language> ownFirst() {
        return Stream.concat(Stream.of(Language.current()), Stream.of(Language.values()))
                .distinct()
                .toList();
    }
}
