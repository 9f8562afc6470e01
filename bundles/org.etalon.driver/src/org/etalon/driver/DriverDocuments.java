package org.etalon.driver;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.etalon.base.BadInputException;
import org.etalon.driver.model.DriverDocument;
import org.etalon.driver.model.DriverPackage;
import org.etalon.model.Documents;

/** Reads {@code .driver} files. */
public final class DriverDocuments {

    public static final String EXTENSION = "driver";

    private static final int MOST_KILOBYTES = 256;

    private DriverDocuments() {}

    /** @throws BadInputException naming the file, the place and the cause */
    public static DeclaredDriver load(Path file) {
        // Opening a pipe would wait for ever.
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw DriverCheck.MESSAGES.badInput("file.irregular", file);
        }
        DriverDocument document;
        try (InputStream in = Files.newInputStream(file)) {
            document = read(in, file.toString());
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
        try {
            return new DeclaredDriver(document);
        } catch (BadInputException e) {
            throw e.at(file);
        }
    }

    /** Reads a document, which need not be a working driver. */
    static DriverDocument read(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(MOST_KILOBYTES * 1024 + 1);
        if (bytes.length > MOST_KILOBYTES * 1024) {
            throw DriverCheck.MESSAGES.badInput("file.large", name, MOST_KILOBYTES);
        }
        try {
            return Documents.read(new ByteArrayInputStream(bytes), name, DriverDocument.class, DriverPackage.eINSTANCE);
        } catch (UnsupportedEncodingException e) {
            throw DriverCheck.MESSAGES.badInput("file.encoding", name, e.getMessage());
        }
    }
}
