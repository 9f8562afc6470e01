package org.etalon.lab.register;

import java.nio.file.Path;
import java.util.Set;
import org.etalon.calibration.Records;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.SavedRecord;
import org.etalon.lab.service.LabService;
import org.etalon.lab.work.Stage;
import org.etalon.lab.work.WorkList;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;

/** Adds the records to an {@link Archive}: those of its certificates, 200 drafts, 100 submitted and 100 to be reviewed. */
public final class OpenWork {

    private static final int OPEN = 400;

    private OpenWork() {}

    /** The arguments are the laboratory and a record to copy. */
    public static void main(String[] arguments) {
        Lab lab = LabService.of(Path.of(arguments[0])).existing();
        CalibrationRecord record = Records.load(Path.of(arguments[1]));
        lab.database().change(transaction -> {
            for (int i = 0; i < Archive.CERTIFICATES; i++) {
                String path = "calibrations/issued-" + i + ".calibration";
                transaction.files().put(new SavedRecord(path, Status.ISSUED, Digest.ofFields(i), "N" + i), new byte[0]);
            }
        });
        WorkList list = new WorkList(lab);
        for (int i = 0; i < OPEN; i++) {
            record.getDevice().setSerialNumber("OPEN-" + i);
            Path file = lab.drafts().add(record, (i % 4 == 1 ? "reviewed-" : "open-") + i);
            if (i % 4 == 0) {
                list.submit(file);
            }
        }
        long start = System.nanoTime();
        list.find(Set.of(Stage.values()), "", OPEN);
        System.out.printf("%d open records, never seen before: %d ms%n", OPEN, (System.nanoTime() - start) / 1_000_000);
    }
}
