package org.etalon.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.base.BadInputException;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** One workbook of example data, as openpyxl wrote it and as LibreOffice saved it in each format. */
@NonNullByDefault({})
@ParameterizedClass
@ValueSource(strings = {"markup-openpyxl.xlsx", "markup.xlsx", "markup.xls", "markup.ods"})
class MarkupTest {
    @Parameter
    String name;

    private Path file() {
        return Folders.repository()
                .resolve("tests/org.etalon.table.tests/fixtures")
                .resolve(name);
    }

    @Test
    void readsWhatAPersonSees() {
        boolean calculated = !name.contains("openpyxl");
        assertThat(TableReader.read(file()).table(2, List.of()).rows())
                .map(row -> row.number() + ": " + row.cells())
                .containsExactly(
                        "3: [压力, 10, , 85.00, 1.5 %, 2026-03-05]",
                        "6: [压力, 40, , ]",
                        "7: [压力, 40, , " + (calculated ? "41" : "=B6+1") + "]",
                        "8: [压力, 60, , 100]",
                        "9: [压力, 70, , " + (calculated ? "#DIV/0!" : "=1/0") + ", 2.0 kPa]");
    }

    @Test
    void saysWhatItLeftOut() {
        assertThat(TableReader.read(file()).notes())
                .map(note -> note.message()
                        .get()
                        .replace(name + ", sheet Readings", name)
                        .replace(name + ": ", ""))
                .containsExactly(
                        "Hidden rows were left out: 4 (1 in all).",
                        "Hidden columns were left out: C.",
                        "Rows that are struck through were left out: 5 (1 in all).",
                        "What is struck through in these cells was left out: D6, D8 (2 in all).",
                        "Hidden worksheets were not read: Secret.",
                        "Only this worksheet was read. The others are: Notes.");
    }

    @Test
    void aHiddenWorksheetIsReadWhenItIsNamed() {
        for (String sheet : List.of("secret", "2")) {
            assertThat(TableReader.read(file(), new ReadOptions(null, null, null, null, sheet))
                            .name())
                    .isEqualTo("Secret");
        }
    }

    @Test
    void damageIsARefusalThatNamesTheFile(@TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(file());
        Random random = new Random(376);
        int refused = 0;
        for (int i = 0; i < 40; i++) {
            byte[] bytes = i % 4 == 0 ? Arrays.copyOf(whole, random.nextInt(8, whole.length)) : whole.clone();
            random.ints(6, 4, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
            try {
                TableReader.read(Files.write(folder.resolve(name), bytes));
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining(name);
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
