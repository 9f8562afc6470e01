package org.etalon.base.file;

import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.etalon.base.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Linux never refuses because a file is open, so the operations here throw what Java throws on Windows. */
class FileOperationsTest {

    private final List<Duration> pauses = new ArrayList<>();

    @TempDir
    Path folder = Path.of("");

    @Test
    void aScannerThatLetsGoIsNotNoticed() throws IOException {
        Path file = Files.createFile(folder.resolve("record"));

        FileOperations.patiently(
                file,
                () -> {
                    if (pauses.size() < 3) {
                        throw new AccessDeniedException(file.toString());
                    }
                    Files.delete(file);
                },
                pauses::add);

        assertThat(file).doesNotExist();
    }

    @Test
    void aFileThatStaysOpenIsNamedWithWhatToDo() throws IOException {
        assertThat(refusal(new AccessDeniedException("draft")))
                .contains("certificate.pdf", "another program has it open", "Close it there");
        assertThat(pauses.stream().mapToLong(Duration::toMillis).sum()).isBetween(2000L, 3000L);
    }

    @Test
    void theSystemsOwnReasonIsKept() throws IOException {
        assertThat(refusal(new FileSystemException("draft", null, "It is being used by another process.\r\n")))
                .contains("another process. If another program has it open");
    }

    @Test
    void whatWaitingCannotMendFailsAtOnce() throws IOException {
        assertThat(refusal(new NoSuchFileException("draft"))).contains("no such file");
        assertThat(pauses).isEmpty();
    }

    @Test
    void aLockKeepsOutASecondOneButLeavesTheContentFree() throws IOException {
        Path file = Files.writeString(folder.resolve("record.run"), "step 3");
        try (FileChannel first = FileChannel.open(file, WRITE);
                FileChannel second = FileChannel.open(file, WRITE)) {
            assertThat(FileOperations.tryLock(first)).isTrue();
            assertThat(FileOperations.tryLock(second)).isFalse();
            assertThat(second.tryLock(0, 65_536, false)).isNotNull();
        }
    }

    private String refusal(FileSystemException failure) throws IOException {
        Path file = Files.createFile(folder.resolve("certificate.pdf"));
        try {
            FileOperations.patiently(
                    file,
                    () -> {
                        throw failure;
                    },
                    pauses::add);
            return "";
        } catch (IOException e) {
            return BadInputException.unwritable(file, e).getMessage();
        }
    }
}
