package org.etalon.ui.help;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.program.Program;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.ui.widgets.Dialogs;

/** The installed manual, which the system's browser shows. */
public final class Manual {

    private static final Messages MESSAGES = Messages.of(Manual.class);

    private Manual() {}

    /** Opens the page for what is in front, in the user's language. */
    public static void open() {
        open(Topics.inFront());
    }

    /** A topic is a whole page, because Windows drops the fragment from the address of a file that it opens. */
    private static void open(String topic) {
        Path page = Path.of(
                        System.getProperty("etalon.home", "."),
                        "manual",
                        Language.current().code(),
                        "docs",
                        topic + ".html")
                .toAbsolutePath();
        if (!Files.isRegularFile(page)) {
            Dialogs.inform(MESSAGES.get("missing", page));
        } else if (!Program.launch(page.toString())) {
            Dialogs.inform(MESSAGES.get("noBrowser", page));
        }
    }
}
