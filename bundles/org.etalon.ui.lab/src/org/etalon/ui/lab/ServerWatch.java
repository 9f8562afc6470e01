package org.etalon.ui.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.lab.data.UnreachableException;
import org.etalon.lab.register.Synchronizer;
import org.etalon.lab.service.LabService;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Editors;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.StatusLine;

/** Keeps the window in step with the laboratory's server, and says who is signed in and when the server is away. */
final class ServerWatch {

    private static final Messages MESSAGES = Messages.of(ServerWatch.class);
    private static final int PAUSE_MILLISECONDS = 3000;

    /** A file that the server will not take is told of once. */
    private List<String> told = List.of();

    /** The revision that the lists show; 0 after a failure, so that they are read again. */
    private long shown;

    private ServerWatch() {}

    static void start() {
        Background.onUi(new ServerWatch()::schedule);
    }

    static void showState() {
        LabService service = Labs.service();
        StatusLine.pin(
                ServerWatch.class,
                service.outage()
                        .map(text -> Mark.warning(MESSAGES.get("server.away")))
                        .or(() -> service.login().map(login -> Mark.info(MESSAGES.get("signIn.as", login))))
                        .or(() ->
                                service.folder().server().map(address -> Mark.warning(MESSAGES.get("signIn.nobody")))));
    }

    private void schedule() {
        Display.getCurrent().timerExec(PAUSE_MILLISECONDS, this::look);
    }

    private void look() {
        if (PlatformUI.getWorkbench().isClosing()) {
            return;
        }
        showState();
        LabService service = Labs.service();
        if (service.folder().server().isEmpty()
                || service.login().isEmpty() && service.outage().isEmpty()) {
            schedule();
            return;
        }
        List<Path> inUse = Editors.all().stream()
                .filter(DocumentEditor::isDirty)
                .flatMap(editor -> editor.file().stream())
                .toList();
        // Not a job: it would show in the status line every few seconds while the server is away.
        Thread.ofPlatform().daemon().name("Laboratory server").start(() -> {
            try {
                Synchronizer.Outcome outcome = synchronize(service, inUse);
                Background.onUi(() -> show(outcome));
            } finally {
                Background.onUi(this::schedule);
            }
        });
    }

    private static Synchronizer.Outcome synchronize(LabService service, List<Path> inUse) {
        try {
            return service.synchronize(inUse);
        } catch (UnreachableException shownAsState) {
            return new Synchronizer.Outcome(0, List.of());
        } catch (BadInputException e) {
            return new Synchronizer.Outcome(0, List.of(Finding.error(e.text(), null)));
        }
    }

    private void show(Synchronizer.Outcome outcome) {
        showState();
        if (outcome.revision() > 0 && outcome.revision() != shown) {
            Labs.changed();
        }
        shown = outcome.revision();
        List<String> warnings = new ArrayList<>();
        for (Finding finding : outcome.findings()) {
            if (finding.severity() == Finding.Severity.INFO) {
                StatusLine.info(finding.message().get());
            } else {
                warnings.add(finding.message().get());
            }
        }
        String news =
                warnings.stream().filter(warning -> !told.contains(warning)).collect(Collectors.joining("\n"));
        told = warnings;
        if (!news.isEmpty()) {
            Dialogs.inform(news);
        }
    }
}
