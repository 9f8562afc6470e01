package org.etalon.driver;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.etalon.driver.model.DriverDocument;
import org.etalon.testing.Folders;

/** The document of format 1 that uses every feature. The file stays as it is. */
final class Fixture {

    static final Path FILE = Folders.repository().resolve("tests/org.etalon.driver.tests/fixtures/format-1.driver");

    private Fixture() {}

    static String text() {
        try {
            return Files.readString(FILE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static DriverDocument read(String text) {
        try {
            return DriverDocuments.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "test.driver");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static DeclaredDriver driver() {
        return DriverDocuments.load(FILE);
    }
}
