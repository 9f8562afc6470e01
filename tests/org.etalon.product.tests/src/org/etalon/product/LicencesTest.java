package org.etalon.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each system's installation carries the licences of what it ships, as THIRD-PARTY.md lists them. */
class LicencesTest {

    private static final Path PAGE = Folders.repository().resolve("THIRD-PARTY.md");
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    /** Shorter than any licence, and longer than a mere pointer to one. */
    private static final int SHORTEST_TEXT = 700;

    /** A row of the table of libraries. */
    private record Entry(List<String> prefixes, List<String> texts) {}

    /** The product under test, and those for the other systems, which the build leaves beside it. */
    static Stream<Path> installations() {
        Path others = Folders.product().resolve("../../..").normalize();
        return Stream.of(
                        Folders.product(),
                        others.resolve("win32/win32/x86_64"),
                        others.resolve("macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"))
                .filter(Files::isDirectory);
    }

    @ParameterizedTest
    @MethodSource("installations")
    void theListNamesExactlyTheLibraries(Path home) throws IOException {
        List<String> prefixes =
                entries().stream().flatMap(entry -> entry.prefixes().stream()).toList();
        List<String> libraries = libraries(home);

        assertThat(libraries.stream().filter(name -> prefixes.stream().noneMatch(name::startsWith)))
                .as("shipped, but not in THIRD-PARTY.md")
                .isEmpty();
        assertThat(prefixes.stream().filter(prefix -> libraries.stream().noneMatch(name -> name.startsWith(prefix))))
                .as("in THIRD-PARTY.md, but not shipped")
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("installations")
    void everyEntryHasItsText(Path home) throws IOException {
        for (Entry entry : entries()) {
            assertThat(entry.texts()).as("the texts of %s", entry.prefixes()).isNotEmpty();
            for (String text : entry.texts()) {
                Path file = home.resolve("licenses").resolve(text);
                assertThat(file).as("put it into releng/licenses").isRegularFile();
                assertThat(Files.size(file) >= SHORTEST_TEXT)
                        .as("%s is a whole text", text)
                        .isTrue();
            }
        }
    }

    /** Section 4 (d) of the Apache licence asks for this. */
    @ParameterizedTest
    @MethodSource("installations")
    void everyNoticeOfAJarIsPassedOn(Path home) throws IOException {
        List<Path> notices = new ArrayList<>();
        for (String library : libraries(home)) {
            if (library.endsWith(".jar")) {
                Path folder = home.resolve("licenses/bundles").resolve(library.substring(0, library.lastIndexOf('_')));
                try (ZipFile jar =
                        new ZipFile(home.resolve("plugins").resolve(library).toFile())) {
                    jar.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.contains("NOTICE") || name.equals("about.html"))
                            .forEach(name -> notices.add(folder.resolve(name)));
                }
            }
        }
        assertThat(notices).hasSizeGreaterThan(50);
        assertThat(notices.stream().filter(Files::notExists)).isEmpty();
    }

    @Test
    void noTextIsLeftOver() throws IOException {
        String page = Files.readString(PAGE);
        assertThat(names(Folders.repository().resolve("releng/licenses")))
                .isNotEmpty()
                .allMatch(name -> page.contains("`" + name + "`"), "named in THIRD-PARTY.md");
    }

    private static List<Entry> entries() throws IOException {
        return Files.readAllLines(PAGE).stream()
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.split("\\|"))
                .map(cells -> new Entry(quoted(cells[1]), quoted(cells[cells.length - 1])))
                .toList();
    }

    private static List<String> quoted(String cell) {
        return CODE.matcher(cell).results().map(code -> code.group(1)).toList();
    }

    private static List<String> libraries(Path home) throws IOException {
        return names(home.resolve("plugins")).stream()
                .filter(name -> !name.startsWith("org.etalon."))
                .toList();
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }
}
