package org.etalon.lab.work;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.lab.data.Judgement;
import org.etalon.lab.data.Keys;

/**
 * One line of the work list.
 *
 * @param file the record; once it is issued, the frozen one
 * @param certificate its number, or empty
 * @param remark what the reviewer said on sending it back, until it is submitted again; else empty
 */
public record WorkItem(Stage stage, Path file, String certificate, Job job, Judgement verdict, String remark) {

    /** Which device is calibrated for whom, when, and by whom. */
    public record Job(
            String serialNumber,
            String device,
            String customer,
            String order,
            @Nullable LocalDate calibrated,
            String person) {}

    boolean matches(List<String> words) {
        String key = Keys.of(String.join(
                " ",
                job.serialNumber(),
                job.device(),
                job.customer(),
                job.order(),
                job.person(),
                Keys.text(job.calibrated())));
        return words.stream().allMatch(key::contains);
    }
}
