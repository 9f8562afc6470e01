package org.etalon.ui.lab;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.lab.register.Backup;
import org.etalon.lab.register.Restore;
import org.etalon.lab.register.Verifier;
import org.etalon.ui.Settings;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Dialogs;

/** Backs the laboratory up, and restores a backup beside it. */
final class Backups {

    private static final Messages MESSAGES = Messages.of(Backups.class);

    private Backups() {}

    static void write() {
        Dialogs.saveFile(MESSAGES.get("backup"), "etalon-" + LocalDate.now(), "zip")
                .ifPresent(file -> Background.run(
                        MESSAGES.get("writing", file.getFileName()),
                        monitor -> Backup.write(Labs.open(), file, monitor::isCanceled),
                        count -> Dialogs.inform(MESSAGES.get("backup.done", file, count))));
    }

    static void restore() {
        Dialogs.openFile(MESSAGES.get("restore"), "zip").ifPresent(file -> {
            List<Path> target = new ArrayList<>();
            Dialogs.askText(
                    MESSAGES.get("restore"),
                    MESSAGES.get("restore.where"),
                    Settings.laboratory() + "-" + LocalDate.now(),
                    text -> target.add(folder(text)));
            target.forEach(folder -> Background.run(
                    MESSAGES.get("restore"),
                    monitor -> Verifier.verify(Restore.into(folder, file), "", monitor::isCanceled),
                    result -> Dialogs.inform(MESSAGES.get("restore.done", folder, result.summary()))));
        });
    }

    private static Path folder(String text) {
        try {
            Path folder = Path.of(text);
            if (folder.isAbsolute() && Labs.service().folder().pathOf(folder).isEmpty()) {
                return folder;
            }
        } catch (InvalidPathException e) {
            throw new BadInputException(MESSAGES.text("restore.badFolder", text), e);
        }
        throw MESSAGES.badInput("restore.badFolder", text);
    }
}
