package org.etalon.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.AtomicFile;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.model.common.Document;
import org.etalon.model.internal.DocumentResource;
import org.etalon.model.internal.Formats;

/**
 * Reads and writes budgets, procedures, records and the documents that other bundles derive from {@link Document}.
 * A file is read whole or refused: nothing in it is skipped, and it never makes Etalon open another address.
 * One of an older format is migrated in memory; reading never writes.
 *
 * <p>Another bundle's package counts its own formats if it has an annotation with the source {@code urn:etalon:format}
 * and the detail {@code version}.
 */
public final class Documents {

    /** The format that is written, and the newest that is read. */
    public static final int FORMAT_VERSION = 2;

    private static final Messages MESSAGES = Messages.of(Documents.class);

    private Documents() {}

    /**
     * Reads a file. The document belongs to no resource, so an editor can add it to its own.
     *
     * @param packages the packages of other bundles that the file may use
     * @throws BadInputException naming the file, the line and the cause
     */
    public static <T extends Document> T load(Path file, Class<T> type, EPackage... packages) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString(), type, packages);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** As {@link #load}, from a stream that messages call {@code name}. */
    public static <T extends Document> T read(InputStream in, String name, Class<T> type, EPackage... packages)
            throws IOException {
        EObject root = new DocumentResource(packages).read(in, name);
        if (!type.isInstance(root)) {
            throw MESSAGES.badInput("wrongKind", name, root.eClass().getName(), type.getSimpleName());
        }
        T document = type.cast(root);
        Formats.migrate(document);
        return document;
    }

    /** Writes a file atomically. The document itself is not touched. */
    public static void save(Document document, Path file) {
        byte[] content;
        try {
            content = bytes(document);
        } catch (BadInputException e) {
            throw e.at(file);
        }
        AtomicFile.write(file, out -> out.write(content));
    }

    /** What {@link #save} writes: UTF-8 XML, the same for equal documents on every system. */
    public static byte[] bytes(Document document) {
        Document copy = EcoreUtil.copy(document);
        copy.setFormatVersion(Formats.newest(copy.eClass().getEPackage()));
        return new DocumentResource().write(copy);
    }
}
