package org.etalon.lab.register;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.calibration.Records;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.Status;
import org.junit.jupiter.api.Test;

/** Issuing in processes of their own, which are killed or race each other. */
class CrashTest extends LabFixture {

    private static final int KILLS = 100;

    @Test
    void aHundredKillsAtRandomMomentsLoseDoubleAndHalveNothing() throws Exception {
        Random random = new Random();
        // Follows this machine's speed, so that most kills fall between printing and the last file.
        double windowMillis = 100;
        Map<String, Integer> outcomes = new TreeMap<>();
        Path file = reviewed();
        for (int kill = 0; kill < KILLS; kill++) {
            int before = numbers().size();
            Process process = IssuingProcess.start(root, scratch);
            List<String> said;
            try (BufferedReader out = process.inputReader();
                    Writer in = process.outputWriter()) {
                in.write(file.getFileName() + "\n");
                in.flush();
                assertThat(List.of(out.readLine(), out.readLine())).containsExactly("ready", "printed");
                TimeUnit.MICROSECONDS.sleep((long) (1000 * windowMillis * random.nextDouble()));
                // Through the handle, the pipes stay open for what the process had yet said.
                process.toHandle().destroyForcibly();
                assertThat(process.waitFor()).as("killed, not ended").isNotZero();
                said = out.lines().toList();
            } finally {
                process.destroyForcibly();
            }
            boolean filesDue =
                    !lab.read(transaction -> transaction.files().promised()).isEmpty();
            windowMillis *= said.isEmpty() ? 1.05 : 0.75;

            assertWhole(LabService.of(root).open());
            try (Stream<Path> files = Files.walk(root)) {
                assertThat(files.filter(LabFolder::isScratch)).isEmpty();
            }
            boolean issued = Records.load(file).getStatus() == Status.ISSUED;
            assertThat(numbers()).hasSize(before + (issued ? 1 : 0));
            said.forEach(
                    line -> assertThat(line).isEqualTo("issued " + numbers().get(before)));
            outcomes.merge(
                    filesDue ? "after the commit" : issued ? "after the last file" : "before the commit",
                    1,
                    Integer::sum);
            if (issued) {
                file = reviewed();
            }
        }
        issue(file);
        assertWhole(lab);
        System.out.println("Kills: " + outcomes);
        assertThat(outcomes).containsKeys("before the commit", "after the commit");
    }

    @Test
    void threeProcessesAtOnceGiveUniqueNumbersWithoutGaps() throws Exception {
        List<Process> processes = new ArrayList<>();
        try {
            List<String> work = new ArrayList<>();
            for (int i = 0; i < 3; i++) {
                processes.add(IssuingProcess.start(root, scratch));
                work.add(Stream.generate(this::reviewed)
                        .limit(8)
                        .map(file -> file.getFileName() + "\n")
                        .collect(Collectors.joining()));
            }
            for (Process process : processes) {
                assertThat(process.inputReader().readLine()).isEqualTo("ready");
            }
            for (int i = 0; i < 3; i++) {
                try (Writer in = processes.get(i).outputWriter()) {
                    in.write(work.get(i));
                }
            }
            List<String> said = new ArrayList<>();
            for (Process process : processes) {
                process.inputReader()
                        .lines()
                        .filter(line -> line.startsWith("issued"))
                        .forEach(said::add);
                assertThat(process.waitFor()).isZero();
            }
            assertThat(said).hasSize(24).doesNotHaveDuplicates();
            assertThat(numbers()).hasSize(24);
            assertWhole(lab);
        } finally {
            processes.forEach(Process::destroyForcibly);
        }
    }
}
