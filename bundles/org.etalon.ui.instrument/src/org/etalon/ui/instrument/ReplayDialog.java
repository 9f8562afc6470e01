package org.etalon.ui.instrument;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.recording.Playback;
import org.etalon.instrument.recording.Transcript;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** Shows what a driver now makes of a recorded conversation. */
final class ReplayDialog extends FormDialog {

    private static final Messages MESSAGES = Messages.of(ReplayDialog.class);

    private final List<Playback.Result> results;

    private ReplayDialog(Path file, List<Playback.Result> results) {
        super(file.getFileName().toString(), 760);
        this.results = results;
    }

    static UserAction action() {
        return new UserAction(
                MESSAGES.get("conversation.replay"),
                Icon.INSTRUMENT,
                () -> Dialogs.openFile(MESSAGES.get("conversation.replay"), Transcript.EXTENSION)
                        .ifPresent(file -> Background.run(
                                MESSAGES.get("conversation.replay"),
                                progress -> {
                                    Transcript transcript = Transcript.read(file);
                                    return Playback.play(Drivers.named(transcript.family()), transcript);
                                },
                                results -> new ReplayDialog(file, results).ask())));
    }

    @Override
    protected void create(Composite body) {
        long differing = results.stream().filter(result -> !result.agrees()).count();
        Widgets.note(
                body,
                MESSAGES.get(
                        differing == 0 ? "conversation.agrees" : "conversation.differs", differing, results.size()));
        new Grid<Playback.Result>(body, () -> results)
                .columns(
                        new Column<Playback.Result>(MESSAGES.get("conversation.call"), 130, Playback.Result::call)
                                .icon(result -> result.agrees() ? Icon.OK : Icon.ERROR),
                        new Column<>(MESSAGES.get("conversation.recorded"), 290, Playback.Result::recorded),
                        new Column<>(MESSAGES.get("conversation.now"), 290, Playback.Result::replayed))
                .height(10);
    }
}
