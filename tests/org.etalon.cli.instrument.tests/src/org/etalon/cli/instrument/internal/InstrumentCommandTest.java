package org.etalon.cli.instrument.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etalon.testing.Processes.etalon;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.bench.Fault;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.connection.SavedInstruments;
import org.etalon.testing.Folders;
import org.etalon.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstrumentCommandTest {

    @Test
    void coefficientsAreWrittenOnlyWithTheSerialNumber() throws InstrumentException {
        try (Rack rack = new Rack()) {
            String command =
                    "instrument coefficients qrpt --set sensor=hi --adder 2.1 --multiplier 1.000021 --date 20260131 --tcp "
                            + rack.tcp(rack.instrument("qrpt"));
            Outcome unconfirmed = etalon((Object[]) command.split(" "));
            assertThat(unconfirmed.exitCode()).isEqualTo(2);
            assertThat(unconfirmed.err()).contains("Nothing was written", "--confirm SIM-1");
            assertThat(etalon((Object[]) (command + " --confirm SIM-1").split(" "))
                            .success())
                    .containsPattern("found +0.00 +1.000000 +19800101")
                    .containsPattern("written +2.10 +1.000021 +20260131");
        }
    }

    @Test
    void aSavedControllerIsVentedByItsName() throws InstrumentException {
        try (Rack rack = new Rack()) {
            rack.pressure().set(500);
            etalon("instrument", "save", "pace", "--tcp", rack.tcp(rack.instrument("pace")), "--as", "bench 1")
                    .success();
            etalon("instrument", "vent", "bench 1").success();
            assertThat(rack.pressure().isVented()).isTrue();
            etalon("instrument", "remove", "bench 1").success();
            assertThat(SavedInstruments.ofUser().all()).doesNotContainKey("bench 1");
        }
    }

    @Test
    void aControllerWhoseRepliesAreLostIsVentedBlind() throws InstrumentException {
        try (Rack rack = new Rack()) {
            rack.pressure().set(500);
            SimulatedInstrument controller = rack.instrument("qrpt");
            controller.faults().every(Fault.MUTE, 1);
            Outcome outcome = etalon("instrument", "vent", "qrpt", "--tcp", rack.tcp(controller));
            assertThat(outcome.exitCode()).isEqualTo(3);
            assertThat(outcome.err()).contains("No reply", "sent without a reply");
            assertThat(rack.pressure().isVented()).isTrue();
        }
    }

    /** 250 kPa is a quarter of the transmitter's range: 4 mA + 16 mA / 4. */
    @Test
    void aLaboratorysDriverFileReadsOverGpibAndItsConversationReplays(@TempDir Path laboratory) throws IOException {
        Path drivers = Files.createDirectory(laboratory.resolve("drivers"));
        String dmm = Files.readString(Folders.repository().resolve("bundles/org.etalon.instrument.dmm/dmm.driver"));
        Files.writeString(drivers.resolve("ours.driver"), dmm.replace("family=\"dmm\"", "family=\"our-meter\""));
        Files.writeString(drivers.resolve("torn.driver"), dmm.substring(0, 500));
        Outcome list = etalon("instrument", "drivers", "--lab", laboratory);
        assertThat(list.success()).contains("our-meter");
        assertThat(list.err()).contains("torn.driver");
        Path file = laboratory.resolve("meter.conversation");
        try (Running bench = Running.etalon(
                "simulate",
                "pace",
                "--tcp",
                0,
                "--set",
                "gpib=16",
                "--beside",
                "dmm,gpib=22",
                "--value",
                "250kPa",
                "--transmitter",
                "0..1MPa:4..20mA")) {
            String address = bench.await("dmm 127.0.0.1:").split(" ")[1];
            assertThat(etalon(
                                    "read",
                                    "our-meter",
                                    "--lab",
                                    laboratory,
                                    "--tcp",
                                    address,
                                    "--gpib",
                                    22,
                                    "--record",
                                    file)
                            .success())
                    .containsPattern("current +0.00800000+ +A");
        }
        Files.writeString(file, Files.readString(file).replace("= 0.008", "= 0.009"));
        Outcome replayed = etalon("instrument", "replay", file, "--lab", laboratory);
        assertThat(replayed.exitCode()).isEqualTo(3);
        assertThat(replayed.out()).containsPattern("connect .* the same").containsPattern("read +0.009.* 0.008");
    }
}
