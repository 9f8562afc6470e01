package org.etalon.cli.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code -o} may name. */
class DestinationTest {

    @TempDir
    Path folder = Path.of("");

    private List<Path> files(String output, @Nullable String format, String records) {
        List<Path> sources = Stream.of(records.split(" ")).map(folder::resolve).toList();
        return Destination.of(folder + "/" + output, format, sources.size()).files(sources, "-raw");
    }

    @ParameterizedTest
    @CsvSource({
        "c.PDF,,a.calibration,c.PDF",
        "out,,a.b.calibration,out/a.b-raw.pdf",
        "v1.2/,DOCX,a.calibration,v1.2/a-raw.docx"
    })
    void aFileKeepsItsNameAndAFolderTakesTheRecords(
            String output, @Nullable String format, String record, String file) {
        assertThat(files(output, format, record)).containsExactly(folder.resolve(file));
    }

    @ParameterizedTest
    @CsvSource({
        "c.doc,,a,must end in",
        "out,rtf,a,use pdf",
        "c.pdf,html,a,does not end in .html",
        "c.pdf,,a b,is one file",
        "out,,x/a y/A,would both be printed",
        "a.xml,,a.xml,the record itself",
        "absent/c.pdf,,a,folder does not exist"
    })
    void whatCannotBeMeantIsRefused(String output, @Nullable String format, String records, String cause) {
        assertThatThrownBy(() -> files(output, format, records))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFileThatCannotBeReplacedStopsTheBatchBeforeAnyIsWritten() throws IOException {
        Path taken = Files.createDirectory(folder.resolve("b.pdf"));

        try (Spool batch = new Spool()) {
            batch.add(folder.resolve("a.pdf"), new byte[] {1});
            assertThatThrownBy(() -> batch.add(taken, new byte[] {2})).hasMessageContaining("cannot be replaced");
        }

        assertThat(folder.toFile().list()).containsExactly("b.pdf");
    }
}
