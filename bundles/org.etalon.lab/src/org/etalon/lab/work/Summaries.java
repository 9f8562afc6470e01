package org.etalon.lab.work;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import org.etalon.base.AtomicFile;
import org.etalon.base.BadInputException;
import org.etalon.base.UserFolders;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.Judgement;
import org.etalon.lab.data.Keys;
import org.etalon.lab.register.LabFolder;

/**
 * The lines of a laboratory's open records, kept in the user's folder. A verdict takes an evaluation, and the list
 * must open at once. Each line is filed under the hash of its record's last trail entry, so it is never out of date.
 * Nothing is signed on the strength of one.
 */
final class Summaries {

    /** What a line says besides its stage and its file. */
    record Summary(WorkItem.Job job, Judgement verdict, String remark) {}

    /** No document can hold this character. */
    private static final String SEPARATOR = "\u001f";

    private static final int FIELDS = 8;

    private final Path file;
    private final Properties lines = new Properties();
    private boolean changed;

    Summaries(LabFolder folder) {
        file = UserFolders.home().resolve("work-lists").resolve(Digest.ofFields(folder.root()) + ".properties");
        try (InputStream in = Files.newInputStream(file)) {
            lines.load(in);
        } catch (IOException | IllegalArgumentException absentOrDamaged) {
            lines.clear();
        }
    }

    Optional<Summary> get(String entry) {
        String[] fields = lines.getProperty(entry, "").split(SEPARATOR, -1);
        try {
            return fields.length != FIELDS
                    ? Optional.empty()
                    : Optional.of(new Summary(
                            new WorkItem.Job(
                                    fields[0],
                                    fields[1],
                                    fields[2],
                                    fields[3],
                                    fields[4].isEmpty() ? null : LocalDate.parse(fields[4]),
                                    fields[5]),
                            Judgement.valueOf(fields[6]),
                            fields[7]));
        } catch (DateTimeException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    Summary put(String entry, Summary summary) {
        WorkItem.Job job = summary.job();
        lines.setProperty(
                entry,
                String.join(
                        SEPARATOR,
                        job.serialNumber(),
                        job.device(),
                        job.customer(),
                        job.order(),
                        Keys.text(job.calibrated()),
                        job.person(),
                        summary.verdict().name(),
                        summary.remark()));
        changed = true;
        return summary;
    }

    /** Forgets all but some entries, and writes the file if anything has changed. */
    void keep(Set<String> entries) {
        if (lines.keySet().retainAll(entries) || changed) {
            try {
                Files.createDirectories(file.getParent());
                AtomicFile.write(file, out -> lines.store(out, null));
            } catch (IOException | BadInputException unwritable) {
                // The lines are made again next time.
            }
        }
    }
}
