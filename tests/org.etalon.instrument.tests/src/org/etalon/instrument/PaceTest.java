package org.etalon.instrument;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.bench.Bench;
import org.etalon.instrument.bench.Faults;
import org.etalon.instrument.bench.SensorModel;
import org.etalon.instrument.connection.Timeline;
import org.etalon.instrument.contract.Replay;
import org.etalon.instrument.simulation.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The replies are those of the PACE SCPI manual, K0472, and of published logs. */
class PaceTest extends DriverTest {

    PaceTest() {
        super("pace", "9600-8N1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *IDN GE Druck,PACE5000,2765613,DK0367  v03.02.11     | GE Druck PACE5000 #2765613
            *IDN GE Druck,PACE6000,3086601,DK0388  v02.02.05     | GE Druck PACE6000 #3086601
            *IDN GE Druck,Pace5000 User Interface,3213201,02.00.07 | GE Druck Pace5000 User Interface #3213201
            """)
    void identifies(String reply, String identity) throws InstrumentException {
        assertThat(replay().on("*IDN?", reply + "\n").connect().identity()).hasToString(identity);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "\r\n"})
    void readsWhateverEndsTheLine(String end) throws InstrumentException {
        Instrument pace = replay().on(":SENS:PRES:INL?", ":SENS:PRES:INL 990.0527344, 1" + end)
                .on(":OUTP:STAT?", ":OUTP:STAT 1" + end)
                .on(":SENS:PRES:RANG?", ":SENS:PRES:RANG \"3.50barg\"" + end)
                .connect();
        assertThat(pace.read()).isEqualTo(new Indication(Amount.of("990.0527344", "mbar"), Basis.GAUGE, Status.READY));
        assertThat(pace.range().orElseThrow()).hasToString("-1 bar … 3.50 bar");
    }

    @Test
    void theInLimitsFlagCountsOnlyWhileControlling() throws InstrumentException {
        Instrument pace = replay().on(":SENS:PRES:INL?", ":SENS:PRES:INL 990.0527344, 0\n")
                .on(":OUTP:STAT?", ":OUTP:STAT 1\n", ":OUTP:STAT 0\n")
                .connect();
        assertThat(pace.read().status()).isEqualTo(Status.NOT_READY);
        assertThat(pace.read().status()).isEqualTo(Status.READY);
    }

    @Test
    void takesBasisAndOverRangeFromTheRangesName() throws InstrumentException {
        Replay replay =
                replay().on(":UNIT:PRES?", ":UNIT:PRES BAR\n").on(":SENS:PRES:INL?", ":SENS:PRES:INL 8.5000000, 1\n");
        Instrument pace =
                replay.on(":SENS:PRES:RANG?", ":SENS:PRES:RANG \"8.00bara\"\n").connect();
        assertThat(pace.read())
                .isEqualTo(new Indication(Amount.of("8.5000000", "bar"), Basis.ABSOLUTE, Status.OVER_RANGE));
    }

    @Test
    void theBarometerIsAbsoluteAndIsNeverControlledBy() throws InstrumentException {
        Replay replay = replay().on(":SENS:PRES:RANG?", ":SENS:PRES:RANG \"BAROMETER\"\n")
                .on(":SOUR:PRES:RANG?", ":SOUR:PRES:RANG \"3.50barg\"\n")
                .on(":SENS:PRES:INL?", ":SENS:PRES:INL 998.1520000, 0\n");
        Controller pace = (Controller) replay.connect();
        assertThat(pace.read())
                .isEqualTo(new Indication(Amount.of("998.1520000", "mbar"), Basis.ABSOLUTE, Status.READY));
        assertFails(
                Problem.UNUSABLE,
                "\"BAROMETER\" but controls on \"3.50barg\"",
                () -> pace.control(Amount.of("1", "bar")));
        assertThat(replay.sent()).allMatch(command -> command.endsWith("?"));
    }

    @Test
    void aVentThatWaitsForThePanelIsReported() throws InstrumentException {
        String vent = ":SOUR:PRES:LEV:IMM:AMPL:VENT";
        Controller pace = (Controller) replay().on(vent + "?", vent + " 3\n").connect();
        assertFails(Problem.UNUSABLE, "front panel", () -> pace.control(Amount.of("1", "bar")));
    }

    /** As the gepace library writes them. */
    @Test
    void theSimulatorTakesChainedCommandsInTheirLongForms() {
        Bench bench = new Bench(Timeline.virtual(Instant.EPOCH), Duration.ZERO, 1);
        Simulator simulator = driver().simulator(
                        bench.connect(SensorModel.ideal(Kind.PRESSURE), new Faults()),
                        new Settings(driver().settings(), Map.of()));
        String commands = ":SOUR1:PRES:LEV:IMM:AMPL 500;:OUTPut1:STATe 1;:SOUR1:PRES:LEV:IMM:AMPL?;:SYSTem:ERRor?\n";
        assertThat(simulator.answer(commands.getBytes(StandardCharsets.US_ASCII)))
                .asString()
                .isEqualTo(":SOUR:PRES:LEV:IMM:AMPL 500.0000000;:SYST:ERR 0, No error\n");
        assertThat(bench.line(Kind.PRESSURE).value()).isEqualTo(50_000);
    }

    @Test
    void controlsInTheInstrumentsUnitWithoutOvershoot() throws InstrumentException {
        Replay replay =
                replay().on(":UNIT:PRES?", ":UNIT:PRES BAR\n").on(":SOUR:PRES?", ":SOUR:PRES:LEV:IMM:AMPL 0.5000000\n");
        Controller pace = (Controller) replay.connect();
        pace.control(Amount.of("50", "kPa"));
        pace.vent();
        assertThat(replay.sent())
                .containsSubsequence(
                        ":SOUR:PRES:SLEW:OVER 0",
                        ":SOUR:PRES 0.5",
                        ":OUTP:STAT 1",
                        ":OUTP:STAT 0",
                        ":SOUR:PRES:LEV:IMM:AMPL:VENT 1");
    }

    @Test
    void aTargetThatWasRefusedOrLostIsNeverSwitchedOn() throws InstrumentException {
        Replay refusing = replay();
        Controller pace = (Controller) refusing.connect();
        assertFails(
                Problem.REFUSED, "-222, Data out of range; Parameter 1", () -> pace.control(Amount.of("99", "bar")));
        Replay deaf = replay().on(":SOUR:PRES 500", "");
        assertFails(
                Problem.REFUSED, "did not carry", () -> ((Controller) deaf.connect()).control(Amount.of("0.5", "bar")));
        assertThat(refusing.sent()).doesNotContain(":OUTP:STAT 1");
        assertThat(deaf.sent()).doesNotContain(":OUTP:STAT 1");
    }

    @Test
    void anOldErrorIsNotBlamedOnANewCommand() throws InstrumentException {
        Replay replay = replay().on(
                        ":SYST:ERR?",
                        ":SYST:ERR -114,\"Header suffix out of range\"\n",
                        ":SYST:ERR -113,\"Undefined header\"\n",
                        ":SYST:ERR 0, No error\n");
        Controller pace = (Controller) replay.connect();
        pace.vent();
        assertThat(pace.isVented()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0, false", "1, false", "2, true", "3, false"})
    void onlyAFinishedVentCounts(int state, boolean vented) throws InstrumentException {
        String vent = ":SOUR:PRES:LEV:IMM:AMPL:VENT";
        assertThat(((Controller) replay().on(vent + "?", vent + " " + state + "\n")
                                .connect())
                        .isVented())
                .isEqualTo(vented);
    }

    @Test
    void addressesTheSecondModule() throws InstrumentException {
        Instrument pace = replay("module", "2")
                .on(":SENS2:PRES:INL?", ":SENS2:PRES:INL 3616.9282227, 1\n")
                .connect();
        assertThat(pace.read().amount()).hasToString("3616.9282227 mbar");
    }
}
