package org.etalon.ui.driver;

import static org.etalon.driver.Literals.given;
import static org.etalon.ui.driver.DriverEditor.words;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.driver.Field;
import org.etalon.driver.Probe;
import org.etalon.driver.Samples;
import org.etalon.driver.Span;
import org.etalon.driver.model.Command;
import org.etalon.driver.model.DriverPackage;
import org.etalon.driver.model.Sample;
import org.etalon.instrument.Amount;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.connection.Address;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** Sends the chosen command, shows its reply, and lets the user mark what is where in it. */
final class ReplyCard {

    private static final Messages MESSAGES = DriverEditor.MESSAGES;

    private final DriverEditor editor;
    private final Supplier<Optional<Command>> chosen;
    private final Composite card;
    private final Background sender;
    private final StyledText reply;
    private final Banner banner;
    private final Grid<Sample> samples;
    private Optional<Command> shown = Optional.empty();

    ReplyCard(Composite parent, DriverEditor editor, Supplier<Optional<Command>> chosen) {
        this.editor = editor;
        this.chosen = chosen;
        card = Widgets.card(
                parent,
                words("reply.title"),
                new UserAction(words("send"), Icon.RUN, () -> chosen.get().isPresent(), this::send),
                editor.change("sample.keep", Icon.ADD, () -> chosen.get().isPresent(), this::keep));
        sender = new Background(card);
        banner = new Banner(card);
        reply = Form.fill(new StyledText(card, SWT.BORDER | SWT.SINGLE), words("reply"));
        reply.setFont(Fonts.monospace());
        reply.setMargins(6, 6, 6, 6);
        reply.setKeyBinding(SWT.MOD1 | 'A', ST.SELECT_ALL);
        Bound.attach(reply, this::follow);
        Widgets.dynamic(card, () -> chosen.get().map(Command::getPurpose), this::createMarks);
        Widgets.live(card, this::meaning).setForeground(Palette.MUTED);
        samples = new Grid<Sample>(
                        card,
                        editor.edits(),
                        () -> chosen.get()
                                .<List<Sample>>map(Command::getSamples)
                                .orElse(List.of()))
                .columns(
                        Column.<Sample>of(words("sample"), 230, DriverPackage.Literals.SAMPLE__REPLY)
                                .icon(sample -> editor.mark(sample) == null ? Icon.OK : null)
                                .mark(editor::mark),
                        Column.of(words("sample.meaning"), 330, DriverPackage.Literals.SAMPLE__MEANING))
                .whenEmpty(words("samples.none"))
                .menu(this::sampleActions)
                .height(2);
        samples.onSelect(sample -> reply.setText(given(sample.getReply())));
        reply.addModifyListener(event -> refresh());
    }

    void refresh() {
        Bound.refreshAll(card);
    }

    private void createMarks(Composite parent) {
        chosen.get().ifPresent(command -> {
            List<Field> fields = Samples.fieldsOf(command.getPurpose()).stream()
                    .filter(field -> field != Field.NUMBER)
                    .toList();
            Composite row = Widgets.row(parent, fields.size() + 1);
            Widgets.label(row, words("mark"));
            for (Field field : fields) {
                Widgets.button(row, editor.change("field." + field.key(), Icon.EDIT, () -> true, () -> mark(field)))
                        .setImage(null);
            }
        });
    }

    private List<UserAction> sampleActions() {
        return List.of(
                editor.change("sample.accept", Icon.OK, () -> samples.selected().isPresent(), () -> {
                    Sample sample = samples.selected().orElseThrow();
                    sample.setMeaning(Samples.meaning((Command) sample.eContainer(), given(sample.getReply())));
                }),
                editor.removing("sample.remove", samples::selected));
    }

    /** Shows the first sample of a newly chosen command, and colours the fields. */
    private void follow() {
        if (!chosen.get().equals(shown)) {
            shown = chosen.get();
            banner.hide();
            sender.cancel();
            reply.setText(shown.stream()
                    .flatMap(command -> command.getSamples().stream())
                    .findFirst()
                    .map(sample -> given(sample.getReply()))
                    .orElse(""));
        }
        reply.setStyleRanges(shown.stream()
                .flatMap(command -> Samples.spans(command, reply.getText()).stream())
                .map(span -> new StyleRange(span.start(), span.end() - span.start(), Palette.INK, tint(span), SWT.BOLD))
                .toArray(StyleRange[]::new));
    }

    private static Color tint(Span span) {
        return switch (span.name()) {
            case "value", "target", "model" -> Palette.ACCENT_TINT;
            case "unit", "serial" -> Palette.GOOD_TINT;
            case "number", "text" -> Palette.LINE;
            default -> Palette.WARNING_TINT;
        };
    }

    private String meaning() {
        Optional<Command> command = chosen.get();
        if (command.isEmpty() || reply.getText().isBlank()) {
            return words("reply.hint");
        }
        try {
            List<Span> spans = Samples.spans(command.get(), reply.getText());
            if (spans.isEmpty() && !given(command.get().getReply()).contains("{")) {
                return words("mark.hint");
            }
            String meaning = Samples.meaning(command.get(), reply.getText().strip());
            return spans.isEmpty()
                    ? meaning
                    : spans.stream()
                            .map(span -> name(span) + " " + span.in(reply.getText()))
                            .collect(Collectors.joining("  ·  "));
        } catch (BadInputException e) {
            return e.getMessage();
        }
    }

    private static String name(Span span) {
        boolean field = Stream.of(Field.values()).anyMatch(one -> one.key().equals(span.name()));
        return words("span", field ? words("field." + span.name()) : span.name());
    }

    private void send() {
        editor.settle();
        Probe probe = new Probe(chosen.get().orElseThrow());
        Address address = editor.port().address().orElseThrow(() -> MESSAGES.badInput("send.simulator"));
        Map<String, String> settings = editor.port().settings();
        banner.hide();
        sender.start(
                words("send"),
                0,
                progress -> {
                    try {
                        return probe.send(address, settings);
                    } catch (InstrumentException e) {
                        throw new BadInputException(e.text(), e);
                    }
                },
                answer -> {
                    reply.setText(answer.orElse(""));
                    if (answer.isEmpty() || answer.get().contains("\\x")) {
                        banner.show(Mark.warning(words(answer.isEmpty() ? "send.silent" : "send.noise")));
                    }
                },
                refusal -> banner.show(Mark.error(refusal.getMessage())));
    }

    private void keep() {
        if (reply.getText().isBlank()) {
            throw MESSAGES.badInput("reply.hint");
        }
        Samples.keep(
                chosen.get().orElseThrow(),
                Objects.requireNonNull(Values.string(reply.getText())).strip());
        Samples.pinMeanings(editor.document());
    }

    /** A new mark changes what the samples mean, on purpose. */
    private void mark(Field field) {
        Command command = chosen.get().orElseThrow();
        Point selection = reply.getSelection();
        boolean number = field == Field.TEXT && reply.getSelectionText().strip().matches(Amount.NUMBER);
        Samples.mark(command, reply.getText(), selection.x, selection.y, number ? Field.NUMBER : field);
        command.getSamples().forEach(sample -> sample.setMeaning(null));
        keep();
        reply.setSelection(selection.y);
    }
}
