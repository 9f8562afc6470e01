package org.etalon.ui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.model.Documents;
import org.etalon.model.common.Document;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.DocumentType;
import org.etalon.ui.Editors;
import org.etalon.ui.Settings;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;

/** New, open, import, duplicate, rename and delete. */
final class DocumentActions {

    private static final Messages MESSAGES = Messages.of(DocumentActions.class);

    private DocumentActions() {}

    static List<UserAction> create() {
        return DocumentType.all().stream().map(DocumentActions::create).toList();
    }

    static UserAction create(DocumentType type) {
        return new UserAction(type.newLabel(), type.icon(), () -> Editors.create(type));
    }

    static UserAction open() {
        return new UserAction(
                MESSAGES.get("open"),
                Icon.FOLDER,
                () -> Dialogs.openFile(
                                MESSAGES.get("open"),
                                DocumentType.all().stream()
                                        .map(DocumentType::extension)
                                        .toArray(String[]::new))
                        .ifPresent(Editors::open));
    }

    static UserAction importing() {
        return new UserAction(MESSAGES.get("import"), Icon.IMPORT, () -> importFile(DocumentType.all()));
    }

    static UserAction importing(DocumentType type) {
        return new UserAction(MESSAGES.get("import"), Icon.IMPORT, () -> importFile(List.of(type)));
    }

    /** Opens a copy of a file from elsewhere; saving puts it into the laboratory. */
    private static void importFile(List<DocumentType> types) {
        String[] extensions = types.stream()
                .flatMap(type -> Stream.concat(Stream.of(type.extension()), type.importExtensions().stream()))
                .distinct()
                .toArray(String[]::new);
        Dialogs.openFile(MESSAGES.get("import"), extensions)
                .ifPresent(file -> Background.run(
                        MESSAGES.get("importing", file.getFileName()),
                        monitor -> read(file, types),
                        document -> Editors.openNew(document, DocumentType.nameOf(file))));
    }

    /** Writes a copy of what is being edited to any folder, as for sending it to someone. */
    static void export(DocumentEditor<?> editor) {
        Document copy = EcoreUtil.copy(editor.document());
        DocumentType type = DocumentType.of(copy);
        Dialogs.export(MESSAGES.get("export"), editor.name(), file -> type.save(copy, file), type.extension());
    }

    private static Document read(Path file, List<DocumentType> types) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return DocumentType.of(file)
                .map(type -> load(type, file))
                .orElseGet(() -> types.stream()
                        .filter(type ->
                                type.importExtensions().stream().anyMatch(extension -> name.endsWith("." + extension)))
                        .findFirst()
                        .orElseThrow(() -> MESSAGES.badInput("noImport", file))
                        .importFile(file));
    }

    static Document load(DocumentType type, Path file) {
        return Documents.load(file, type.documentClass(), type.packages());
    }

    static List<UserAction> on(DocumentType type, Path file) {
        return List.of(
                new UserAction(
                        MESSAGES.get("duplicate"),
                        Icon.DUPLICATE,
                        () -> Background.run(
                                MESSAGES.get("duplicate"),
                                monitor -> load(type, file),
                                document -> Editors.duplicate(document, DocumentType.nameOf(file)))),
                new UserAction(
                        MESSAGES.get("rename"),
                        Icon.EDIT,
                        () -> Dialogs.askText(
                                MESSAGES.get("rename"),
                                MESSAGES.get("newName"),
                                DocumentType.nameOf(file),
                                name -> rename(type, file, name))),
                new UserAction(MESSAGES.get("delete"), Icon.REMOVE, () -> delete(type, file)));
    }

    private static void rename(DocumentType type, Path file, String name) {
        if (!name.equals(DocumentType.nameOf(file))) {
            Path target = type.freeFile(file.getParent(), name);
            Optional<DocumentEditor<?>> editor = Editors.editing(file);
            if (editor.filter(open -> !open.isSaveAsAllowed()).isPresent()) {
                throw MESSAGES.badInput("inUse", file.getFileName());
            }
            move(type, file, target);
            editor.ifPresent(
                    open -> ((DocumentInput) open.getEditorInput()).open().movedTo(target));
        }
    }

    /** Nothing is erased: the file goes to the laboratory's {@code deleted} folder. */
    private static void delete(DocumentType type, Path file) {
        Path bin = Settings.laboratory().resolve("deleted");
        if (Dialogs.confirm(MESSAGES.get("deleteQuestion", file.getFileName(), bin), MESSAGES.get("deleteVerb"))
                && Editors.editing(file)
                        .map(editor -> Editors.page().closeEditor(editor, true))
                        .orElse(true)) {
            Path target = bin.resolve(file.getFileName());
            for (int n = 2; Files.exists(target); n++) {
                target = bin.resolve(DocumentType.nameOf(file) + " " + n + "." + type.extension());
            }
            move(type, file, target);
        }
    }

    private static void move(DocumentType type, Path file, Path target) {
        Background.await(MESSAGES.get("moving", file.getFileName()), monitor -> {
            try {
                Files.createDirectories(target.getParent());
                type.move(file, target);
                return target;
            } catch (IOException e) {
                throw BadInputException.unwritable(target, e);
            }
        });
        Editors.refreshNavigator();
    }
}
