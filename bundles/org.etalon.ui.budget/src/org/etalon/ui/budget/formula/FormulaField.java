package org.etalon.ui.budget.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.VerifyEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.ui.budget.parts.Diagram;
import org.etalon.ui.budget.parts.TextFrame;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;
import org.etalon.uncertainty.formula.FormulaException;

/**
 * A formula that underlines its faults, completes names, and grows as it wraps. The model takes every keystroke, also
 * of a formula that is not finished, so that nothing typed is lost.
 */
public final class FormulaField implements Bound {

    private static final Messages MESSAGES = Messages.of(FormulaField.class);
    private static final Pattern FUNCTION_OR_UNIT =
            Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+(?=\\s*\\()|\\[[^\\]]*]");
    private static final int MOST_LINES = 4;

    private final Edits edits;
    private final String label;
    private final Supplier<String> getter;
    private final Consumer<String> setter;
    private final Supplier<Lexicon> lexicon;
    private final Composite frame;
    private final StyledText text;
    private final Completion completion;
    private Supplier<Optional<FormulaException>> evaluation = Optional::empty;
    private List<Lexicon.Fault> faults = List.of();
    private @Nullable String styled;
    private String hint = "";
    private String tip = MESSAGES.get("tip");
    private Object typist = new Object();
    private Optional<Lexicon.Fault> refusal = Optional.empty();
    private boolean busy;

    /** The setter gets null for an empty formula, and may refuse one with a {@link BadInputException}. */
    public FormulaField(
            Composite parent,
            Edits edits,
            String label,
            Supplier<String> getter,
            Consumer<String> setter,
            Supplier<Lexicon> lexicon) {
        this.edits = edits;
        this.label = label;
        this.getter = getter;
        this.setter = setter;
        this.lexicon = lexicon;
        frame = TextFrame.create(parent);
        text = Form.fill(new StyledText(frame, SWT.WRAP), label);
        text.setFont(Fonts.normal());
        text.setBackground(Palette.PAPER);
        text.setForeground(Palette.INK);
        text.setLeftMargin(1);
        ((GridData) text.getLayoutData()).heightHint = lineHeight();
        TextFrame.surround(text, () -> !faults.isEmpty());
        text.addListener(SWT.Traverse, this::traverse);
        completion = new Completion(text, lexicon);
        text.addVerifyKeyListener(this::verifyKey);
        text.addListener(SWT.Verify, event -> event.text = event.text.replaceAll("\\p{Cntrl}+", " "));
        text.addListener(SWT.Modify, event -> typed());
        text.addListener(SWT.Paint, event -> paintHint(event.gc));
        text.addListener(SWT.Resize, event -> Background.onUi(text, this::fitHeight));
        text.addListener(SWT.FocusOut, event -> settle());
        Bound.attach(frame, this);
        refresh();
    }

    /** A formula in a form, bound to an attribute. */
    public static FormulaField in(
            Form form, Edits edits, String label, EObject owner, EAttribute formula, Supplier<Lexicon> lexicon) {
        return new FormulaField(
                form.caption(label),
                edits,
                label,
                () -> (String) owner.eGet(formula),
                typed -> owner.eSet(formula, typed),
                lexicon);
    }

    /** Grey words in the empty field. */
    public FormulaField hint(String words) {
        hint = words;
        return this;
    }

    /** Words for the tool tip, before those on how formulas are typed. */
    public FormulaField tip(String words) {
        tip = words + "\n" + tip;
        styled = null;
        mark();
        return this;
    }

    /** Also marks what only an evaluation finds, such as units that do not match. */
    public FormulaField evaluatedBy(Supplier<Optional<FormulaException>> fault) {
        evaluation = fault;
        refresh();
        return this;
    }

    /** Lets the user type names that do not exist yet, and says what Enter does about them. */
    public FormulaField addsNamesBy(Runnable add) {
        completion.allowNewNames();
        text.addListener(SWT.DefaultSelection, event -> add.run());
        return this;
    }

    public StyledText control() {
        return text;
    }

    /** What is underlined now. */
    public List<Lexicon.Fault> faults() {
        return faults;
    }

    @Override
    public void refresh() {
        String formula = Values.text(getter.get());
        if (!busy
                && refusal.isEmpty()
                && !formula.equals(text.getText())
                && !(formula.isEmpty() && text.getText().isBlank())) {
            busy = true;
            text.setText(formula);
            text.setCaretOffset(text.getCharCount());
            busy = false;
            styled = null;
        }
        text.setEditable(!edits.isReadOnly());
        mark();
    }

    @Override
    public void settle() {
        refusal.ifPresent(refused -> {
            refusal = Optional.empty();
            edits.cancel(typist);
            StatusLine.error(label + ": " + refused.message());
            refresh();
        });
        typist = new Object();
    }

    private void typed() {
        if (!busy) {
            busy = true;
            try {
                edits.type(label, typist, () -> setter.accept(Values.string(text.getText())));
                refusal = Optional.empty();
            } catch (BadInputException e) {
                refusal = Optional.of(new Lexicon.Fault(0, text.getCharCount(), e.getMessage()));
            } finally {
                busy = false;
            }
            mark();
            Background.onUi(text, completion::follow);
        }
    }

    private void traverse(Event event) {
        if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            completion.close();
            event.doit = true;
        } else if (event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = !completion.isProposalPopupOpen();
        }
    }

    private void verifyKey(VerifyEvent key) {
        boolean enter = key.character == SWT.CR;
        if (completion.isProposalPopupOpen()) {
            key.doit = !enter && key.keyCode != SWT.ARROW_UP && key.keyCode != SWT.ARROW_DOWN;
        } else if (enter) {
            key.doit = false;
            settle();
            text.notifyListeners(SWT.DefaultSelection, new Event());
        }
        if (key.stateMask == SWT.MOD1 && key.keyCode == 'a') {
            text.selectAll();
        }
        key.doit &= key.stateMask != SWT.CTRL || key.keyCode != ' ';
    }

    private void mark() {
        String formula = text.getText();
        List<Lexicon.Fault> now = refusal.filter(any -> !formula.isEmpty())
                .map(List::of)
                .orElseGet(() -> lexicon.get().faults(formula));
        if (now.isEmpty() && !formula.isBlank()) {
            now =
                    evaluation
                            .get()
                            .map(fault -> new Lexicon.Fault(fault.offset(), fault.length(), fault.getMessage()))
                            .stream()
                            .toList();
        }
        if (formula.equals(styled) && now.equals(faults)) {
            return;
        }
        styled = formula;
        faults = now;
        if (text.getRanges().length > 0) {
            text.setStyleRange(null);
        }
        FUNCTION_OR_UNIT
                .matcher(formula)
                .results()
                .forEach(match -> text.setStyleRange(new StyleRange(
                        match.start(),
                        match.end() - match.start(),
                        match.group().startsWith("[") ? Palette.GOOD : Palette.ACCENT,
                        null)));
        faults.forEach(fault -> underline(fault, formula.length()));
        String words = faults.isEmpty() ? tip : faults.getFirst().message().replace("&", "&&");
        if (!words.equals(text.getToolTipText())) {
            text.setToolTipText(words);
        }
        frame.redraw();
        fitHeight();
    }

    /** What is missing at the end is marked on the last character. */
    private void underline(Lexicon.Fault fault, int length) {
        int start = Math.clamp(fault.offset(), 0, length - 1);
        StyleRange range =
                new StyleRange(start, Math.clamp(fault.length(), 1, length - start), Palette.ERROR, Palette.ERROR_TINT);
        range.underline = true;
        range.underlineStyle = SWT.UNDERLINE_SQUIGGLE;
        range.underlineColor = Palette.ERROR;
        text.setStyleRange(range);
    }

    private int lineHeight() {
        return text.getLineHeight() + 3;
    }

    private void fitHeight() {
        if (text.getSize().x > 0) {
            int wrapped = text.getLinePixel(text.getLineCount()) - text.getLinePixel(0);
            int lines = Math.clamp(Math.round((float) wrapped / text.getLineHeight()), 1, MOST_LINES);
            int height = lineHeight() + (lines - 1) * text.getLineHeight();
            GridData data = (GridData) text.getLayoutData();
            if (data.heightHint != height) {
                data.heightHint = height;
                Widgets.reflow(frame);
            }
        }
    }

    private void paintHint(GC gc) {
        if (text.getCharCount() == 0) {
            Diagram.write(gc, hint, Fonts.normal(), Palette.MUTED, 2, 0, text.getSize().x - 2);
        }
    }
}
