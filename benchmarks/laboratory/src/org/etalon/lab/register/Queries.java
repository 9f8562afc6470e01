package org.etalon.lab.register;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.etalon.lab.service.LabService;

/** Times the calls that the workbench and {@code etalon lab} make on an {@link Archive}, each with its own connection. */
public final class Queries {

    private static final int RUNS = 11;

    /** As many as the workbench asks for. */
    static final int ROWS = 1001;

    private Queries() {}

    public static void main(String[] arguments) {
        Lab lab = LabService.of(Path.of(arguments[0])).existing();
        CertificateRegister register = lab.certificates();
        LocalDate from = LocalDate.of(2024, 1, 1);
        LocalDate to = LocalDate.of(2024, 12, 31);
        heading();
        time("search: the latest", ROWS, () -> register.search("", ROWS));
        time("search: a number", 1, () -> register.search("2016-000017", ROWS));
        time("search: a serial number", 5, () -> register.search("sn-012345", ROWS));
        time("search: three words", 50, () -> register.search("委托 gauge sn-01234", ROWS));
        time("search: no match", 0, () -> register.search("nothing", ROWS));
        time("recall: one of 20 standards, one year", 501, () -> register.recall("P-7", from, to));
        time("recall: one of 20 standards, ten years", 5000, () -> register.recall("P-7", null, null));
        time("recall: a standard that all used, one year", 10_019, () -> register.recall("BAROMETER", from, to));
        time(
                "recall: a standard that all used, ten years",
                Archive.CERTIFICATES,
                () -> register.recall("BAROMETER", null, null));
        time("devices: a serial number", 1, () -> lab.devices().search("sn-012345", ROWS));
        time(
                "devices: the history of one and of its model",
                5,
                () -> lab.devices().history(12_345).calibrations());
    }

    static void heading() {
        System.out.printf("%-46s %7s %7s %7s %7s %7s%n", "ms", "rows", "first", "median", "worst", "CPU");
    }

    /** The expected rows follow from how the archive is made. A fast wrong answer is no result. */
    static void time(String name, int rows, Supplier<List<?>> query) {
        double[] millis = new double[RUNS];
        double[] cpu = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            long cpuStart = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            int found = query.get().size();
            millis[run] = (System.nanoTime() - start) / 1e6;
            cpu[run] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpuStart) / 1e6;
            if (found != rows) {
                throw new IllegalStateException(name + " gave " + found + " rows, not " + rows);
            }
        }
        double first = millis[0];
        Arrays.sort(millis);
        Arrays.sort(cpu);
        System.out.printf(
                "%-46s %7d %7.0f %7.0f %7.0f %7.0f%n",
                name, rows, first, millis[RUNS / 2], millis[RUNS - 1], cpu[RUNS / 2]);
    }
}
