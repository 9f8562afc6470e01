package org.etalon.lab.register;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.etalon.calibration.Records;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.SavedRecord;
import org.etalon.lab.service.LabService;
import org.etalon.lab.work.Stage;
import org.etalon.lab.work.WorkList;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;

/**
 * Times what the work list reads for each of its pages, without the painting. The list has been seen before, as on
 * any morning, but the virtual machine has just started.
 */
public final class WorkPages {

    private static final int OPEN = 200;
    private static final int RUNS = 11;

    /** As many as the workbench asks for. */
    private static final int ROWS = 1001;

    private WorkPages() {}

    /** With a record as the second argument, it adds the records to an {@link Archive}; without, it measures. */
    public static void main(String[] arguments) {
        Lab lab = LabService.of(Path.of(arguments[0])).existing();
        if (arguments.length > 1) {
            fill(lab, Records.load(Path.of(arguments[1])));
            return;
        }
        WorkList list = new WorkList(lab);
        System.out.printf("%-30s %7s %7s %7s %7s%n", "ms", "rows", "first", "median", "worst");
        time("to do", OPEN, () -> list.find(Set.of(Stage.DRAFT), "", ROWS));
        time("issued", ROWS, () -> list.find(Set.of(Stage.ISSUED), "", ROWS));
        time("all: a serial number", 5, () -> list.find(Set.of(Stage.values()), "sn-012345", ROWS));
        time("devices due", ROWS, () -> lab.devices().due(lab.today().plusYears(2), "", ROWS));
    }

    private static void fill(Lab lab, CalibrationRecord record) {
        lab.database().change(transaction -> {
            for (int i = 0; i < Archive.CERTIFICATES; i++) {
                String path = "calibrations/issued-" + i + ".calibration";
                transaction.files().put(new SavedRecord(path, Status.ISSUED, Digest.ofFields(i), "N" + i), new byte[0]);
            }
        });
        for (int i = 0; i < OPEN; i++) {
            record.getDevice().setSerialNumber("OPEN-" + i);
            lab.drafts().add(record, "open-" + i);
        }
        long start = System.nanoTime();
        new WorkList(lab).find(Set.of(Stage.DRAFT), "", ROWS);
        System.out.printf("%d open records, never seen before: %d ms%n", OPEN, (System.nanoTime() - start) / 1_000_000);
    }

    /** A fast wrong answer is no result. */
    private static void time(String name, int rows, Supplier<List<?>> page) {
        double[] millis = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            int found = page.get().size();
            millis[run] = (System.nanoTime() - start) / 1e6;
            if (found != rows) {
                throw new IllegalStateException(name + " gave " + found + " rows, not " + rows);
            }
        }
        double first = millis[0];
        Arrays.sort(millis);
        System.out.printf("%-30s %7d %7.0f %7.0f %7.0f%n", name, rows, first, millis[RUNS / 2], millis[RUNS - 1]);
    }
}
