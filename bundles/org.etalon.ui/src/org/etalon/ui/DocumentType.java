package org.etalon.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EPackage;
import org.etalon.base.Messages;
import org.etalon.base.file.FileNames;
import org.etalon.base.file.FileOperations;
import org.etalon.model.Documents;
import org.etalon.model.common.Document;
import org.etalon.ui.widgets.Icon;

/** A kind of file that the workbench edits. Extend it to say how one is made, imported or saved. */
public abstract class DocumentType {

    private static final Messages MESSAGES = Messages.of(DocumentType.class);

    private final Class<? extends Document> documentClass;
    private final String extension;
    private final String folder;
    private final String editorId;
    private final Icon icon;
    private final int order;

    /**
     * @param extension without the dot
     * @param folder the folder of the laboratory that holds such files
     * @param editorId of a {@link DocumentEditor}, declared in {@code org.eclipse.ui.editors}
     * @param order its place in the navigator: calibrations are 10, procedures 20, budgets 30
     */
    protected DocumentType(
            Class<? extends Document> documentClass,
            String extension,
            String folder,
            String editorId,
            Icon icon,
            int order) {
        this.documentClass = documentClass;
        this.extension = extension;
        this.folder = folder;
        this.editorId = editorId;
        this.icon = icon;
        this.order = order;
    }

    /** The navigator's heading, such as "Budgets". */
    public abstract String plural();

    /** The words of the New action, such as "New budget". */
    public abstract String newLabel();

    /** One short sentence for the welcome page on what such a document is for. */
    public abstract String purpose();

    /** A new document, after any questions to the user; empty if they cancel. */
    public abstract Optional<? extends Document> create();

    /** Refuses a document that is well-formed but lacks what its editor needs. */
    public void requireEditable(Document document) {}

    /** Nodes for what is built in, under the user's files. Called on a background thread. */
    public List<Node> builtIns() {
        return List.of();
    }

    /** A few words on a document, which the navigator shows and searches. Called on a background thread. */
    public String describe(Document document) {
        return "";
    }

    /** What an example is an example of, for the welcome page. Called on a background thread. */
    public String describeExample(Document document) {
        return describe(document);
    }

    /** What a document's tab says. A narrow tab keeps the start. */
    public String tabTitle(Document document, String name) {
        return name;
    }

    /** The name to propose when a document is first saved; empty for none. */
    public String proposeName(Document document) {
        return "";
    }

    /** Turns a fresh copy into a document of the user's own, for Duplicate. */
    public void prepareDuplicate(Document copy) {}

    /** The extensions of other formats that {@link #importFile} reads. */
    public List<String> importExtensions() {
        return List.of();
    }

    /** Reads another format. Called on a background thread. */
    public Document importFile(Path file) {
        throw MESSAGES.badInput("noImport", file);
    }

    /** The EMF packages of other bundles than the model's that the files use. */
    public EPackage[] packages() {
        return new EPackage[0];
    }

    /** Writes a file atomically. Called on a background thread. */
    public void save(Document document, Path file) {
        Documents.save(document, file);
    }

    /** Renames a file, or puts it among the deleted ones. The target does not exist. Called on a background thread. */
    public void move(Path file, Path target) throws IOException {
        FileOperations.move(file, target);
    }

    public final Class<? extends Document> documentClass() {
        return documentClass;
    }

    public final String extension() {
        return extension;
    }

    /** Where the present laboratory keeps such files. It may not exist yet. */
    public final Path folder() {
        return Settings.laboratory().resolve(folder);
    }

    public final String editorId() {
        return editorId;
    }

    public final Icon icon() {
        return icon;
    }

    public final int order() {
        return order;
    }

    /** A file's name without folder and extension. */
    public static String nameOf(Path file) {
        return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    }

    /** The path for a name that the user typed; refused if the name is unfit or taken. */
    public final Path freeFile(Path parent, String name) {
        if (name.isBlank() || name.startsWith(".")) {
            throw MESSAGES.badInput("badName");
        }
        String fileName = name.endsWith("." + extension) ? name : name + "." + extension;
        FileNames.requirePortable(fileName);
        Path file = parent.resolve(fileName);
        if (Files.exists(file)) {
            throw MESSAGES.badInput("taken", file.getFileName());
        }
        return file;
    }

    public static List<DocumentType> all() {
        return Contribution.collect(Contribution::documentTypes).stream()
                .sorted(Comparator.comparingInt(DocumentType::order))
                .toList();
    }

    public static Optional<DocumentType> of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return all().stream()
                .filter(type -> name.endsWith("." + type.extension))
                .findFirst();
    }

    public static DocumentType of(Document document) {
        return all().stream()
                .filter(type -> type.documentClass.isInstance(document))
                .findFirst()
                .orElseThrow(
                        () -> MESSAGES.badInput("unknownType", document.eClass().getName()));
    }
}
