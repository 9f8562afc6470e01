package org.etalon.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Editors;
import org.etalon.ui.internal.ScreenEditor;
import org.etalon.ui.widgets.Dialogs;

/**
 * Finds the page of the manual for what is in front. A package names the pages of its dialogs, screens, views, editors
 * and editors' pages in a {@code manual.properties} beside its classes. A key is the simple name of a top-level class, or
 * {@code *} for all others. A value is a page's path under {@code docs}, with no language and no extension, as in
 * {@code RunPage = guide/run}.
 */
final class Topics {

    private static final String CONTENTS = "guide/README";

    private Topics() {}

    /** A part that names no page, such as a question, leaves that to the part behind it. */
    static String inFront() {
        return parts().stream().flatMap(part -> of(part).stream()).findFirst().orElse(CONTENTS);
    }

    /** From the front to the back. */
    private static List<Object> parts() {
        List<Object> parts = new ArrayList<>();
        for (Composite shell = Dialogs.shell(); shell != null; shell = shell.getParent()) {
            if (shell.getData() instanceof Window dialog) {
                parts.add(dialog);
            }
        }
        IWorkbenchPart active = Editors.page().getActivePart();
        if (active instanceof ScreenEditor editor && editor.getEditorInput() instanceof ScreenEditor.Input input) {
            parts.add(input.screen().content());
        } else if (active instanceof DocumentEditor<?> editor) {
            parts.addAll(List.of(editor.frontPage(), editor));
        } else if (active != null) {
            parts.add(active);
        }
        return parts;
    }

    /** A lambda or an anonymous class counts as the class in which it is written. */
    private static Optional<String> of(Object part) {
        Class<?> type = part.getClass().getNestHost();
        Properties pages = new Properties();
        try (InputStream in = type.getResourceAsStream("manual.properties")) {
            if (in != null) {
                pages.load(in);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Optional.ofNullable(pages.getProperty(type.getSimpleName(), pages.getProperty("*")));
    }
}
