package org.etalon.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openpdf.text.pdf.BaseFont;

/** Font folders laid out as other systems have them. */
class FontFilesTest {

    @TempDir
    Path folder = Path.of("");

    private FontFiles system(String names) throws IOException {
        for (String name : names.split(";")) {
            Path file = folder.resolve("system").resolve(name);
            Files.createDirectories(file.getParent());
            Files.createFile(file);
        }
        return new FontFiles(List.of(folder.resolve("absent"), folder.resolve("system")), folder.resolve("own"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ARIAL.TTF;simhei.ttf;seguisym.ttf",
                "Supplemental/Arial.ttf;Supplemental/Arial Unicode.ttf;Apple Symbols.ttf"
            })
    void windowsAndMacOsHaveLatinChineseAndSymbols(String names) throws IOException {
        assertThat(system(names + ";other.ttf").stack())
                .containsExactlyElementsOf(Stream.of(names.split(";"))
                        .map(folder.resolve("system")::resolve)
                        .toList());
    }

    @Test
    void withoutAnyFontTheMessageNamesThePackages() {
        assertThatThrownBy(() -> system("other.ttf").stack()).hasMessageContaining("fonts-droid-fallback");
    }

    /** An English Windows has Chinese in collections only. This one's table directory follows the font, which so keeps its offsets. */
    @Test
    void theFirstFaceOfACollectionServes() throws IOException {
        byte[] font = Files.readAllBytes(Fonts.get().having('校').orElseThrow());
        ByteBuffer collection = ByteBuffer.allocate(2 * font.length)
                .put(font)
                .put(font)
                .putInt(0, 0x74746366)
                .putInt(4, 0x10000)
                .putInt(8, 1)
                .putInt(12, font.length);
        Files.write(Files.createDirectory(folder.resolve("system")).resolve("msyh.ttc"), collection.array());

        Path face = system("arial.ttf").stack().getLast();

        assertThat(BaseFont.createFont(face.toString(), BaseFont.IDENTITY_H, BaseFont.EMBEDDED)
                        .charExists('校'))
                .isTrue();
        assertThat(face).startsWith(folder.resolve("cache"));
        assertThat(system("times.ttf").stack().getLast()).isEqualTo(face);
    }

    @Test
    void aDamagedCollectionIsNamed() {
        assertThatThrownBy(() -> system("msyh.ttc").stack())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("msyh.ttc");
    }
}
