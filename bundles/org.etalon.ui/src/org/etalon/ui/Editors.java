package org.etalon.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.etalon.base.Messages;
import org.etalon.model.Documents;
import org.etalon.model.common.Document;
import org.etalon.ui.internal.DocumentInput;
import org.etalon.ui.internal.NavigatorView;
import org.etalon.ui.internal.OpenDocument;
import org.etalon.ui.internal.Recovery;
import org.etalon.ui.internal.ScreenEditor;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Dialogs;

/** Opens documents and screens in the window. For the UI thread. */
public final class Editors {

    private static final Messages MESSAGES = Messages.of(Editors.class);

    /** Smaller files open at once; larger ones are read in the background. */
    private static final long QUICK_BYTES = 300_000;

    private Editors() {}

    /** Opens a file, or brings its editor to the front. A file that cannot be read is refused with the reason. */
    public static void open(Path file) {
        Optional<DocumentEditor<?>> open = editing(file);
        if (open.isPresent()) {
            page().activate(open.get());
            return;
        }
        DocumentType type = typeOf(file);
        Consumer<OpenDocument> show = loaded -> {
            editing(file).ifPresentOrElse(page()::activate, () -> show(new DocumentInput(loaded)));
            Settings.remember(file);
        };
        if (file.toFile().length() <= QUICK_BYTES) {
            show.accept(OpenDocument.load(type, file));
        } else {
            Background.run(MESSAGES.get("opening", file.getFileName()), monitor -> OpenDocument.load(type, file), show);
        }
    }

    /** Opens a copy of a file, which is saved into the laboratory under a name of its own. */
    public static DocumentEditor<?> openExample(Path file) {
        DocumentType type = typeOf(file);
        Document example = Documents.load(file, type.documentClass(), type.packages());
        return show(new DocumentInput(OpenDocument.untitled(type, example, DocumentType.nameOf(file))));
    }

    /** Opens a document that has no file yet, as unsaved work. */
    public static DocumentEditor<?> openNew(Document document, String name) {
        DocumentType.of(document).requireEditable(document);
        DocumentEditor<?> editor =
                show(new DocumentInput(OpenDocument.untitled(DocumentType.of(document), document, name)));
        editor.edits().markUnsaved();
        return editor;
    }

    /** Shows a copy of something built in, read-only, with a button that duplicates it. */
    public static DocumentEditor<?> openBuiltIn(Document document, String name) {
        return show(new DocumentInput(OpenDocument.builtIn(DocumentType.of(document), EcoreUtil.copy(document), name)));
    }

    /** Makes a new document of a type and opens it. */
    public static void create(DocumentType type) {
        type.create().ifPresent(document -> openNew(document, MESSAGES.get("untitled")));
    }

    /** Opens an editable copy of a document, as unsaved work. */
    public static DocumentEditor<?> duplicate(Document document, String name) {
        Document copy = EcoreUtil.copy(document);
        DocumentType.of(document).prepareDuplicate(copy);
        return openNew(copy, MESSAGES.get("copyOf", name));
    }

    public static void open(Screen screen) {
        openEditor(new ScreenEditor.Input(screen), ScreenEditor.ID);
    }

    /** Has the navigator read the laboratory and ask the contributions again. */
    public static void refreshNavigator() {
        if (page().findView(NavigatorView.ID) instanceof NavigatorView navigator) {
            navigator.reload();
        }
    }

    /**
     * Turns to another laboratory, by its folder or its server's address. What is open belongs to the one that is being
     * left, and is closed first. False if the user chose to keep it open.
     */
    public static boolean switchLaboratory(String named) {
        boolean closed = page().closeAllEditors(true);
        if (closed) {
            Settings.set("laboratory", named);
            NavigatorView.forget();
            openHome();
        }
        return closed;
    }

    /** Asks for another laboratory folder, and turns to it. False if the user cancelled. */
    public static boolean chooseLaboratory() {
        DirectoryDialog dialog = new DirectoryDialog(Dialogs.shell());
        dialog.setText(MESSAGES.get("laboratoryFolder"));
        dialog.setFilterPath(Settings.laboratory().toString());
        String chosen = dialog.open();
        return chosen != null && switchLaboratory(chosen);
    }

    /** Opens the page that a contribution offers to start on. */
    public static void openHome() {
        Contribution.all().stream()
                .flatMap(contribution -> contribution.home().stream())
                .findFirst()
                .ifPresent(Editors::open);
    }

    /** The document editor in front. */
    public static Optional<DocumentEditor<?>> active() {
        return page().getActiveEditor() instanceof DocumentEditor<?> editor ? Optional.of(editor) : Optional.empty();
    }

    public static List<DocumentEditor<?>> all() {
        return Stream.of(page().getEditorReferences())
                .<DocumentEditor<?>>mapMulti((reference, editors) -> {
                    if (reference.getEditor(false) instanceof DocumentEditor<?> editor) {
                        editors.accept(editor);
                    }
                })
                .toList();
    }

    /** The editor that has a file open. */
    public static Optional<DocumentEditor<?>> editing(Path file) {
        return all().stream()
                .filter(editor -> editor.getEditorInput() instanceof DocumentInput input
                        && input.isWhole()
                        && input.open().isAt(file))
                .findFirst();
    }

    /** Opens what an Etalon that did not close properly has left unsaved. */
    public static void recover() {
        for (Path draft : Recovery.abandoned()) {
            Dialogs.guard(() -> show(new DocumentInput(Recovery.restore(draft, MESSAGES.get("recover")))));
        }
    }

    static DocumentEditor<?> show(DocumentInput input) {
        return (DocumentEditor<?>)
                openEditor(input, DocumentType.of(input.part()).editorId());
    }

    static void closeParts(OpenDocument open) {
        Background.onUi(() -> {
            if (!PlatformUI.getWorkbench().isClosing()) {
                all().stream()
                        .filter(editor -> ((DocumentInput) editor.getEditorInput()).open() == open)
                        .forEach(editor -> page().closeEditor(editor, false));
            }
        });
    }

    private static IEditorPart openEditor(IEditorInput input, String id) {
        try {
            return page().openEditor(input, id);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    private static DocumentType typeOf(Path file) {
        return DocumentType.of(file).orElseThrow(() -> MESSAGES.badInput("unknownType", file));
    }

    /** The page of the workbench's one window. */
    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }
}
