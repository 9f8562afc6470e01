package org.etalon.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.table.TableWriter;
import org.etalon.testing.Folders;
import org.etalon.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is past a limit is refused by name, in a heap far too small to hold it. */
@NonNullByDefault({})
class SmallHeapTest {
    @TempDir
    Path folder;

    @Test
    void tooManyBytes() throws IOException {
        Path file = folder.resolve("t.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(2L << 30);
        }
        assertThat(refusal(file)).contains("limit of 100 MB");
    }

    @Test
    void tooManyRows() throws IOException {
        Path file = Files.writeString(
                folder.resolve("t.csv"),
                "item,point,stroke,reference,indication\n" + "flow-inhale,85,,84.84,85.0\n".repeat(1_100_000));
        assertThat(refusal(file)).contains("limit of 1000000 rows");
    }

    @Test
    void aWorkbookThatExpands() throws IOException {
        Path sound = folder.resolve("sound.xlsx");
        TableWriter.write(sound, "Data", List.of(List.of("item")));
        Path file = folder.resolve("t.xlsx");
        byte[] megabyte = "<row></row>     ".repeat(65_536).getBytes(UTF_8);
        try (ZipFile parts = new ZipFile(sound.toFile());
                ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            for (ZipEntry part : Collections.list(parts.entries())) {
                zip.putNextEntry(new ZipEntry(part.getName()));
                parts.getInputStream(part).transferTo(zip);
                for (int i = 0; i < 601 && part.getName().endsWith("sheet1.xml"); i++) {
                    zip.write(megabyte);
                }
            }
        }
        assertThat(refusal(file)).contains("unpacks to more than the limit of 600 MB");
    }

    @Test
    void aTableWithinTheLimitsThatDoesNotFit() throws IOException {
        Path file = Files.writeString(
                folder.resolve("t.csv"),
                "item,point,stroke,reference,indication\n" + "flow-inhale,85,,84.84,85.0\n".repeat(900_000));
        assertThat(refusal(file)).contains("t.csv", "MB of memory");
    }

    @Test
    void aTableThatFitsButWhoseReadingsDoNot() throws IOException {
        Path file = Files.writeString(
                folder.resolve("t.csv"),
                "item,point,stroke,reference,indication\n" + "flow-inhale,85,,84.84,85.0\n".repeat(350_000));
        assertThat(refusal(file)).contains("t.csv", "MB of memory");
    }

    /** Java ends at once if any thread runs out of memory, so a refusal proves that none did. */
    private String refusal(Path table) {
        Path output = folder.resolve("new.calibration");
        ProcessBuilder builder = Processes.etalonBuilder(
                "import", Folders.example("mask.calibration"), "--readings", table, "-o", output);
        builder.environment().put("ETALON_JAVA_OPTIONS", "-Xmx96m -XX:+ExitOnOutOfMemoryError");
        String message = Processes.run(builder).refusal();
        assertThat(output).doesNotExist();
        return message;
    }
}
