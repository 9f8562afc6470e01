package org.etalon.ui.instrument.run;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.quantity.Numbers;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/**
 * Puts a run's questions to the operator, with the keyboard ready for the answer. It stays for a moment after an
 * answer, so that whoever types the next reading at once loses none of its digits.
 */
final class Prompt implements Bound {

    private static final Messages MESSAGES = Messages.of(Prompt.class);
    private static final Duration LINGER = Duration.ofSeconds(2);

    private final Runner runner;
    private final Composite box;
    private final Label words;
    private final Composite answers;
    private Optional<Question> shown = Optional.empty();
    private Optional<Question.Kind> kind = Optional.empty();
    private Instant answered = Instant.EPOCH;

    Prompt(Composite parent, Runner runner) {
        this.runner = runner;
        box = Widgets.row(parent, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 8)
                .spacing(10, 4)
                .applyTo(box);
        words = Widgets.note(box, "");
        words.setForeground(Palette.INK);
        words.setFont(Fonts.heading());
        answers = Widgets.row(box, 4);
        GridDataFactory.swtDefaults().applyTo(answers);
        Widgets.show(box, false);
        Bound.attach(box, this);
    }

    @Override
    public void refresh() {
        Optional<Question> now = runner.state.question();
        if (!now.equals(shown)) {
            shown = now;
            answered = Instant.now();
            Widgets.setText(words, now.map(Question::words).orElse("…"));
            now.ifPresent(this::ask);
        }
        if (now.isEmpty() && (!runner.isRunning() || answered.plus(LINGER).isBefore(Instant.now()))) {
            kind = Optional.empty();
            releaseFocus();
            Widgets.show(box, false);
        }
    }

    /** Left to itself the focus would pass to Pause, and the operator's next Enter would press that. */
    private void releaseFocus() {
        if (Stream.of(answers.getChildren()).anyMatch(Control::isFocusControl)) {
            box.getParent().forceFocus();
        }
    }

    private void ask(Question question) {
        // Names and readings share one field, so that nothing typed ahead is lost between them.
        Question.Kind layout = question.kind() == Question.Kind.NAMES ? Question.Kind.READING : question.kind();
        if (!kind.equals(Optional.of(layout))) {
            kind = Optional.of(layout);
            Color tint = question.kind() == Question.Kind.RETRY ? Palette.ERROR_TINT : Palette.WARNING_TINT;
            List.of(box, words, answers).forEach(control -> control.setBackground(tint));
            releaseFocus();
            Widgets.clear(answers);
            switch (layout) {
                case CHECK -> either("ask.satisfactory", Icon.OK, "ask.unsatisfactory");
                case RETRY -> either("ask.retry", Icon.REFRESH, "ask.giveUp");
                case READING -> reading();
                default -> button("ask.done", Icon.OK, () -> answer(true));
            }
        }
        Bound.refreshAll(answers);
        Widgets.show(box, true);
        Widgets.reflow(box);
        // The keyboard is not taken from someone who is typing in another editor.
        Control first = answers.getChildren()[0];
        if (first.isVisible() && !first.isFocusControl()) {
            first.setFocus();
        }
    }

    private void answer(Object value) {
        shown.ifPresent(question -> question.answer().complete(value));
        Bound.refreshAll(box);
    }

    private void button(String key, Icon icon, Runnable work) {
        Widgets.button(answers, new UserAction(MESSAGES.get(key), icon, work));
    }

    private void either(String yes, Icon icon, String no) {
        button(yes, icon, () -> answer(true));
        button(no, Icon.ERROR, () -> answer(false));
    }

    private void reading() {
        Text text = Form.fill(new Text(answers, SWT.BORDER | SWT.RIGHT), MESSAGES.get("ask.reading"));
        ((GridData) text.getLayoutData()).widthHint = 100;
        Label unit = Widgets.label(answers, "");
        text.addModifyListener(event -> text.setBackground(null));
        text.addListener(SWT.DefaultSelection, event -> take(text));
        button("ask.record", Icon.OK, () -> take(text));
        Button other = Widgets.button(answers, new UserAction("=", Icon.DUPLICATE, () -> {
            answer(true);
            text.setFocus();
        }));
        GridDataFactory.swtDefaults().applyTo(other);
        Bound.attach(
                unit,
                () -> shown.ifPresent(question -> {
                    Widgets.setText(unit, question.unit());
                    other.setText("= " + question.otherwise());
                    Widgets.show(other, !question.otherwise().isEmpty());
                }));
    }

    private void take(Text text) {
        try {
            if (shown.filter(question -> !question.answer().isDone()).isEmpty()) {
                throw MESSAGES.badInput("ask.early");
            }
            boolean accepted = Set.of("=", "＝").contains(text.getText().strip())
                    && !shown.get().otherwise().isEmpty();
            boolean names = shown.get().kind() == Question.Kind.NAMES;
            if (names && text.getText().isBlank()) {
                return;
            }
            Object value = accepted ? Boolean.TRUE : names ? text.getText().strip() : Numbers.parse(text.getText());
            text.setText("");
            answer(value);
        } catch (BadInputException e) {
            text.setBackground(Palette.ERROR_TINT);
            text.selectAll();
            text.getDisplay().beep();
            StatusLine.error(e.getMessage());
        }
    }
}
