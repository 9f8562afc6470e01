package org.etalon.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.etalon.calibration.Records;
import org.etalon.instrument.InstrumentException;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Origin;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Role;
import org.etalon.model.calibration.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pause, repeat and resume, and what a run does to the files that it finds. */
class ControlTest {

    @Test
    void pauseHoldsThePointUntilResumed(@TempDir Path folder) throws Exception {
        Witness witness = new Witness();
        CompletableFuture<Run> paused = new CompletableFuture<>();
        witness.after(3, run -> {
            run.pause();
            paused.complete(run);
        });
        FutureTask<Run.End> task = new FutureTask<>(() -> witness.execute(Examples.oneItem(), folder.resolve("out")));
        Thread thread = Thread.ofPlatform().start(task);
        Run run = paused.get(1, TimeUnit.MINUTES);
        while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
            Thread.sleep(10);
        }
        assertThat(witness.line().value()).isEqualTo(500);
        assertThat(Examples.readings(run.record())).hasSize(3);
        assertThatThrownBy(() -> new Witness().execute(Examples.oneItem(), folder.resolve("out")))
                .hasMessageContaining("Another run");
        run.resume();
        assertThat(task.get(1, TimeUnit.MINUTES)).isEqualTo(Run.End.FINISHED);
    }

    @Test
    void aRepeatedPointIsApproachedAfreshAndItsOldReadingIsKeptAside(@TempDir Path folder) throws Exception {
        Witness witness = new Witness().after(7, run -> run.repeat(Run.Repeat.PRESENT_POINT));
        witness.execute(Examples.oneItem(), folder.resolve("out"));
        assertThat(Examples.places(Records.load(folder.resolve("out")))).isEqualTo(Examples.allPlaces());
        assertThat(witness.readings).hasSize(11);
        assertThat(witness.setPoints).containsSubsequence(1000, 750, 1000, 750, 500);
        assertThat(Files.readString(folder.resolve("out.superseded.csv")))
                .matches("item,point,stroke,reference,indication,time\npressure-exhale,750,down,7[\\d.]+,750,\\S+\n");
    }

    @ParameterizedTest
    @CsvSource({"PRESENT_POINT, 10, 0", "LAST_READ, 11, 250"})
    void aRepeatOnTheWayToAPointDiscardsAnotherOnlyIfAskedTo(
            Run.Repeat which, int taken, int discarded, @TempDir Path folder) throws InstrumentException {
        List<Integer> superseded = new ArrayList<>();
        Witness witness = new Witness() {
            @Override
            public void superseded(int device, String item, Phase phase, Reading reading) {
                superseded.add(reading.getPoint().intValue());
            }
        };
        witness.onActivity = words -> {
            if (words.equals("Waiting for 500 Pa to be stable")) {
                witness.onActivity = later -> {};
                witness.run().repeat(which);
            }
        };

        witness.execute(Examples.oneItem(), folder.resolve("out"));

        assertThat(witness.readings).hasSize(taken);
        assertThat(superseded).isEqualTo(discarded == 0 ? List.of() : List.of(discarded));
        assertThat(witness.setPoints).startsWith(0, 0, 250, 500, 0);
        assertThat(Examples.places(Records.load(folder.resolve("out")))).isEqualTo(Examples.allPlaces());
    }

    @Test
    void liveValuesGoOnThroughALeakHold() throws InstrumentException {
        List<Double> held = new ArrayList<>();
        Witness witness = new Witness() {
            @Override
            public void live(Role role, Instant time, BigDecimal value, String unit) {
                if (role == Role.REFERENCE
                        && !activities.isEmpty()
                        && activities.getLast().contains("source shut off")) {
                    held.add(value.doubleValue());
                }
            }
        };

        Run.dry(Examples.load("red-oil"), witness.simulation.leak(0.02), witness);

        assertThat(held).hasSizeGreaterThan(2).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(held.getLast()).isLessThan(580);
    }

    @Test
    void liveValuesGoOnThroughAPause(@TempDir Path folder) throws InstrumentException {
        List<BigDecimal> paused = new ArrayList<>();
        Witness witness = new Witness() {
            @Override
            public void live(Role role, Instant time, BigDecimal value, String unit) {
                if (run().isPaused() && paused.add(value) && paused.size() == 2) {
                    run().resume();
                }
            }
        };

        witness.after(3, Run::pause).execute(Examples.oneItem(), folder.resolve("out"));

        assertThat(paused)
                .hasSize(2)
                .allSatisfy(value -> assertThat(value.doubleValue()).isCloseTo(500, within(0.5)));
    }

    @Test
    void theLastReadingOfAnItemCanBeRepeated(@TempDir Path folder) throws InstrumentException {
        Witness witness = new Witness().after(10, run -> run.repeat(Run.Repeat.PRESENT_POINT));
        witness.execute(Examples.oneItem(), folder.resolve("out"));
        assertThat(witness.readings).hasSize(11);
    }

    @Test
    void aRunAbortedAfterEveryFifthReadingStillEndsComplete(@TempDir Path folder) throws InstrumentException {
        Path output = folder.resolve("out");
        int runs = 1;
        while (new Witness().after(5, Run::abort).execute(Examples.load("mask"), output) == Run.End.ABORTED) {
            assertThat(Examples.readings(Records.load(output))).hasSize(5 * runs++);
        }
        assertThat(Examples.places(Records.load(output)))
                .isEqualTo(Examples.places(Run.dry(Examples.load("mask"), new Simulation(), new Witness())));
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    @Test
    void aTimedSeriesThatIsResumedTooLateStartsAgain(@TempDir Path folder) throws Exception {
        Path output = folder.resolve("out");
        new Witness().after(20, Run::abort).execute(Examples.load("respirator"), output);
        Witness later = new Witness();
        later.simulation.bench().time().sleep(Duration.ofDays(1));
        later.execute(Examples.load("respirator"), output);
        assertThat(later.warnings).anyMatch(warning -> warning.contains("series starts again"));
        assertThat(later.readings.stream()
                        .limit(5)
                        .map(reading -> reading.getPoint().intValue()))
                .containsExactly(0, 15, 30, 45, 60);
        assertThat(Files.readAllLines(folder.resolve("out.superseded.csv"))).hasSize(1 + 2);
    }

    @Test
    void anotherDevicesRunIsNotResumed(@TempDir Path folder) throws InstrumentException {
        new Witness().after(2, Run::abort).execute(Examples.oneItem(), folder.resolve("out"));
        CalibrationRecord other = Examples.oneItem();
        other.getDevice().setSerialNumber("another");
        assertThatThrownBy(() -> new Witness().execute(other, folder.resolve("out")))
                .hasMessageContaining("unfinished run of another device");
    }

    @Test
    void theFirstFormatOfABookmarkResumesAndANewerOneIsLeftAlone(@TempDir Path folder) throws Exception {
        Path output = folder.resolve("out");
        new Witness().after(2, Run::abort).execute(Examples.oneItem(), output);
        Path bookmark = Files.writeString(folder.resolve("out.run"), "etalon-run-2 {}");
        assertThatThrownBy(() -> new Witness().execute(Examples.oneItem(), output))
                .hasMessageContaining("not from this version");
        assertThat(bookmark).hasContent("etalon-run-2 {}");
        Files.writeString(bookmark, "etalon-run-1 000000 etalon run --simulate\n");
        Witness resumed = new Witness();
        resumed.execute(Examples.oneItem(), output);
        assertThat(resumed.readings).hasSize(8);
    }

    @Test
    void realReadingsAreReplacedOnlyOnRequestAndThenKeptAside(@TempDir Path folder) throws Exception {
        Path output = folder.resolve("out");
        CalibrationRecord typed = Run.dry(Examples.oneItem(), new Simulation(), new Witness());
        Examples.readings(typed).forEach(reading -> reading.setOrigin(Origin.TYPED));
        Documents.save(typed, output);
        String before = Files.readString(output);
        assertThatThrownBy(() -> new Witness().execute(typed, output)).hasMessageContaining("--restart");
        assertThat(Files.readString(output)).isEqualTo(before);
        new Witness()
                .execute(
                        typed,
                        new RunOptions(
                                Optional.of(output), Set.of(), Optional.empty(), true, Optional.of(new Simulation())),
                        Operator.NOBODY);
        assertThat(Files.readAllLines(folder.resolve("out.superseded.csv"))).hasSize(1 + 10);
    }

    @Test
    void anIssuedRecordTakesNoReadingsAndItsDryRunIsNotThatCertificate(@TempDir Path folder)
            throws InstrumentException {
        CalibrationRecord issued = Examples.oneItem();
        issued.setStatus(Status.ISSUED);
        assertThatThrownBy(() -> new Witness().execute(issued, RunOptions.to(folder.resolve("out")), Operator.NOBODY))
                .hasMessageContaining("reviewed or issued");
        CalibrationRecord dry = Run.dry(issued, new Simulation(), new Witness());
        assertThat(dry.getStatus()).isEqualTo(Status.DRAFT);
        assertThat(dry.getCertificateNumber()).isNull();
    }

    @Test
    void oneItemBringsItsLeadInAndLeavesTheOthersReadings(@TempDir Path folder) throws InstrumentException {
        RunOptions options = new RunOptions(
                Optional.of(folder.resolve("out")),
                Set.of("pressure-inhale"),
                Optional.empty(),
                false,
                Optional.of(new Simulation()));
        Run run = new Run(Examples.load("mask"), options, Operator.NOBODY, new Witness());
        run.execute();
        assertThat(run.steps()).hasSize(3);
        assertThat(run.record().getMeasurements().stream()
                        .map(done -> done.getReadings().getFirst().getOrigin()))
                .containsExactly(Origin.EXAMPLE, Origin.EXAMPLE, Origin.SIMULATED, Origin.EXAMPLE);
    }
}
