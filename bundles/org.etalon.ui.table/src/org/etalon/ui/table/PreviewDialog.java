package org.etalon.ui.table;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.table.ReadOptions;
import org.etalon.table.Sheet;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.Widgets;

/** Shows a table and what would be imported from it, anew at every change. Only what is shown can be accepted. */
abstract class PreviewDialog<T> extends FormDialog {
    static final Messages MESSAGES = Messages.of(PreviewDialog.class);

    private static final int WIDTH = 980;
    private static final int TYPING_PAUSE = 200;
    private static final int NOTE_LINES = 4;

    private record Controls(OptionsPanel options, Preview file, Banner banner, Text notes, Background background) {}

    /** A table that was read, and either what it yields or why it yields nothing. */
    private record Attempt<T>(List<Sheet> sheets, Optional<T> result, String refusal) {}

    private final TableSource source;
    private @Nullable Controls controls;
    private Optional<T> result = Optional.empty();

    PreviewDialog(String title, TableSource source) {
        super(MESSAGES.get("title", title, source.name()), WIDTH);
        this.source = source;
    }

    /** Adds controls above the previews. They call {@link #update} when they change. */
    void createSettings(Composite parent) {}

    /** Makes the place of the previews, and returns the one of the file. */
    Preview createPreviews(Composite parent) {
        return new Preview(parent, MESSAGES.get("preview.file", Preview.ROWS));
    }

    /** What to do with the sheets, on another thread, by the settings as they are now. */
    abstract Function<List<Sheet>, T> reader();

    /** Shows what was read, and returns what there is to say about it: first a summary. */
    abstract List<Finding> show(List<Sheet> sheets, Optional<T> read);

    final Optional<T> result() {
        return ask() ? result : Optional.empty();
    }

    @Override
    protected final void create(Composite body) {
        OptionsPanel options = new OptionsPanel(body, this::update);
        createSettings(body);
        Preview file = createPreviews(body);
        Banner banner = new Banner(body);
        Text notes = Form.fill(
                new Text(body, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL),
                MESSAGES.get("notes"));
        ((GridData) notes.getLayoutData()).heightHint = NOTE_LINES * notes.getLineHeight();
        Widgets.show(notes, false);
        controls = new Controls(options, file, banner, notes, new Background(body));
    }

    @Override
    @NonNullByDefault({})
    protected final Control createContents(Composite parent) {
        Control contents = super.createContents(parent);
        update();
        return contents;
    }

    @Override
    protected final String okLabel() {
        return MESSAGES.get("import");
    }

    final void update() {
        Controls now = Objects.requireNonNull(controls);
        offer(Optional.empty());
        now.banner().show(Mark.info(MESSAGES.get("reading")));
        ReadOptions options = now.options().options();
        Function<List<Sheet>, T> reader = reader();
        now.background()
                .start(
                        MESSAGES.get("reading"),
                        TYPING_PAUSE,
                        monitor -> attempt(options, reader),
                        attempt -> finish(now, attempt),
                        refusal -> finish(now, new Attempt<>(List.of(), Optional.empty(), refusal.getMessage())));
    }

    private Attempt<T> attempt(ReadOptions options, Function<List<Sheet>, T> reader) {
        List<Sheet> sheets = source.read(options);
        try {
            return new Attempt<>(sheets, Optional.of(reader.apply(sheets)), "");
        } catch (BadInputException e) {
            return new Attempt<>(sheets, Optional.empty(), e.getMessage());
        }
    }

    private void finish(Controls now, Attempt<T> attempt) {
        now.options().offer(attempt.sheets());
        attempt.sheets().stream().findFirst().ifPresentOrElse(now.file()::show, now.file()::clear);
        List<Finding> notes = show(attempt.sheets(), attempt.result());
        now.banner().show(attempt.result().isEmpty() ? Mark.error(attempt.refusal()) : mark(notes));
        List<String> lines = attempt.result().isEmpty()
                ? List.of()
                : notes.stream()
                        .skip(1)
                        .sorted(Comparator.comparing(Finding::severity).reversed())
                        .map(note -> note.message().get())
                        .toList();
        now.notes().setText(String.join(Text.DELIMITER, lines));
        Widgets.show(now.notes(), !lines.isEmpty());
        offer(attempt.result());
        Widgets.reflow(getShell());
    }

    /** The summary, as grave as the gravest of the notes after it. */
    private static Mark mark(List<Finding> findings) {
        String summary = findings.getFirst().message().get();
        return new Mark(
                findings.stream()
                        .map(Finding::severity)
                        .max(Comparator.naturalOrder())
                        .orElseThrow(),
                findings.size() > 1 ? summary + " " + MESSAGES.get("more", findings.size() - 1) : summary);
    }

    private void offer(Optional<T> read) {
        result = read;
        Button button = getButton(OK);
        button.setEnabled(read.isPresent());
    }
}
