package org.etalon.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etalon.model.common.Document;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The files under {@code fixtures} are what each format version wrote. Add to them; never change them. */
class StoredFormatsTest {

    private static final Path FIXTURES = Folders.repository().resolve("tests/org.etalon.model.tests/fixtures");

    /** Format 2 keeps this on the device, and marks the parameter as the device's class. */
    private static final String CLASS_SETTING = "<parameters name=\"class\" value=\"0.1\"/>";

    static List<Path> fixtures() throws IOException {
        try (Stream<Path> files = Files.walk(FIXTURES)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void opensWhole(Path file) throws IOException {
        String saved = new String(Documents.bytes(Documents.load(file, Document.class)), StandardCharsets.UTF_8);
        String stored = Files.readString(file);
        if (stored.contains(CLASS_SETTING)) {
            stored = stored.replace(CLASS_SETTING, "");
            assertThat(saved).contains(" accuracyClass=\"0.1\"");
            saved = saved.replace(" accuracyClass=\"0.1\"", "");
        }
        assertThat(values(saved.replace(" accuracyClass=\"true\"", "")))
                .isNotEmpty()
                .isEqualTo(values(stored));
    }

    @Test
    void thePresentFormatHasFixtures() {
        assertThat(FIXTURES.resolve("format-" + Documents.FORMAT_VERSION)).isNotEmptyDirectory();
    }

    /** Every attribute and every piece of text, in order, whatever the line breaks between them. */
    private static List<String> values(String xml) {
        return Pattern.compile("\\w+=\"[^\"]*\"|>[^<\\s][^<]*<")
                .matcher(xml)
                .results()
                .map(MatchResult::group)
                .filter(value -> !value.startsWith("formatVersion="))
                .toList();
    }
}
