package org.etalon.ui.instrument;

import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.AtomicFile;
import org.etalon.base.Messages;
import org.etalon.instrument.connection.WireEvent;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;

/** The latest bytes to and from instruments. Any thread may add to it. */
public final class WireLog {

    private static final Messages MESSAGES = Messages.of(WireLog.class);
    private static final int MOST = 5000;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm:ss.SSS").withZone(ZoneId.systemDefault());

    private final Deque<WireEvent> events = new ArrayDeque<>();

    public synchronized void add(WireEvent event) {
        events.addFirst(event);
        if (events.size() > MOST) {
            events.removeLast();
        }
    }

    public synchronized void clear() {
        events.clear();
    }

    /** The latest first. */
    private synchronized List<WireEvent> events() {
        return List.copyOf(events);
    }

    public void createGrid(Composite parent) {
        new Grid<WireEvent>(parent, this::events)
                .columns(
                        new Column<WireEvent>(MESSAGES.get("wire.time"), 110, event -> TIME.format(event.time())),
                        new Column<WireEvent>(MESSAGES.get("instrument"), 130, WireEvent::instrument),
                        new Column<WireEvent>(
                                MESSAGES.get("wire.direction"),
                                95,
                                event ->
                                        MESSAGES.get("wire." + event.direction().name())),
                        new Column<WireEvent>(MESSAGES.get("wire.bytes"), 260, WireEvent::text))
                .whenEmpty(MESSAGES.get("wire.none"))
                .menu(() -> List.of(new UserAction(MESSAGES.get("wire.save"), Icon.SAVE, this::save)));
    }

    private void save() {
        String text = events().reversed().stream().map(event -> event + "\n").collect(Collectors.joining());
        Dialogs.export(
                MESSAGES.get("wire.save"),
                "wire",
                file -> AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8))),
                "log");
    }
}
