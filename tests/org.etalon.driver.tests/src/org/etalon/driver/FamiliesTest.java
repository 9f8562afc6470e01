package org.etalon.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Stream;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Controller;
import org.etalon.instrument.Identity;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.contract.Replay;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The families that Etalon ships as documents. */
class FamiliesTest {

    private static Replay replay(String family, String... settings) {
        return new Replay(Drivers.named(family), settings.length == 0 ? Map.of() : Map.of(settings[0], settings[1]));
    }

    @TestFactory
    Stream<DynamicTest> everyChannelKeepsTheContract() {
        return Stream.concat(
                        Stream.of("const", "const811", "dmm", "mensor", "molbox")
                                .map(family -> (DeclaredDriver) Drivers.named(family)),
                        Stream.of(Fixture.driver()))
                .flatMap(driver -> driver.contracts().entrySet().stream()
                        .map(contract -> DynamicTest.dynamicTest(
                                driver.family() + " " + contract.getKey(), contract.getValue()::verify)));
    }

    @ParameterizedTest
    @CsvSource({
        "current, MEAS:CURR:DC?, +1.20003400E-02, 0.0120003400 A",
        "current, MEAS:CURR:DC?, 4.00012E-003, 0.00400012 A",
        "voltage, MEAS:VOLT:DC?, -4.99871200E+00, -4.99871200 V",
        "frequency, MEAS:FREQ?, +1.00002500E+03, 1000.02500 Hz",
        "contact, MEAS:CONT?, +2.31000000E-01, 1 contact",
        "contact, MEAS:CONT?, +9.90000000E+37, 0 contact"
    })
    void aMultimeterKeepsItsDigits(String function, String request, String reply, String amount)
            throws InstrumentException {
        Indication read = replay("dmm", "function", function)
                .on(request, reply + "\r\n")
                .connect()
                .read();
        assertThat(read.amount()).hasToString(amount);
        assertThat(read.isReady()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"+9.90000000E+37", "-9.9E37", "9.91E+37"})
    void anOverloadIsNoReading(String reply) throws InstrumentException {
        assertThat(replay("dmm")
                        .on("MEAS:CURR:DC?", reply + "\n")
                        .connect()
                        .read()
                        .status())
                .isEqualTo(Status.OVER_RANGE);
    }

    /** Another function would open the current loop. */
    @Test
    void aMultimeterIsNeverSwitchedToReadEverything() throws InstrumentException {
        Replay replay = replay("dmm");
        assertThat(replay.connect().readAll()).containsOnlyKeys("current");
        assertThat(replay.sent()).noneMatch(command -> command.contains("VOLT"));
    }

    @Test
    void aRealIdentityIsNotTakenForTheSimulators() throws InstrumentException {
        Instrument meter =
                replay("dmm").on("*IDN?", "HEWLETT-PACKARD,34401A,0,11-5-2\n").connect();
        assertThat(meter.identity()).isEqualTo(new Identity("HEWLETT-PACKARD", "34401A", "0", "11-5-2"));
        assertThat(meter.isSimulated()).isFalse();
    }

    /** The first reply is printed in the molbox RFM's manual, and the others follow its rules for the status. */
    @ParameterizedTest
    @CsvSource({
        "'R   0.00001 sccm', READY",
        "R a 0.00001 sccm, READY",
        "R b 0.00001 sccm, NOT_READY",
        "'NR  0.00001 sccm', NOT_READY",
        "NRP 0.00001 sccm, OVER_RANGE"
    })
    void aMolboxThatIsBusyIsNotReady(String reply, Status status) throws InstrumentException {
        assertThat(replay("molbox").on("FR", reply + "\r\n").connect().read())
                .isEqualTo(new Indication(Amount.of("0.00001", "mL/min"), Basis.STANDARD_FLOW, status));
    }

    @Test
    void aMolboxThatRefusesItsUnconfirmedIdentityCommandsStillReads() throws InstrumentException {
        Instrument molbox = replay("molbox")
                .on("VER", "ERR# 9\r\n")
                .on("SN", "")
                .on("FR", "R   1.5 slm\r\n")
                .connect();
        assertThat(molbox.identity()).hasToString("Fluke molbox");
        assertThat(molbox.read().amount()).hasToString("1.5 L/min");
        assertThat(molbox.isSimulated()).isFalse();
    }

    @Test
    void aMensorWithAnErrorInItsQueueStillGivesItsData() throws InstrumentException {
        Replay replay = replay("mensor", "channel", "B")
                .on("B?", "E+1.01325E+02\r\n")
                .on("Units?", "EKPA\r\n")
                .on("Ptype?", " ABSOLUTE\r\n");
        assertThat(replay.connect().read())
                .isEqualTo(new Indication(Amount.of("101.325", "kPa"), Basis.ABSOLUTE, Status.READY));
    }

    @Test
    void aMensorIsNotSwitchedOnAtATargetThatItDidNotTake() throws InstrumentException {
        Replay replay = replay("mensor").on("Setpt?", "E+7.00000E+02\r\n");
        Controller mensor = (Controller) replay.connect();
        assertThatThrownBy(() -> mensor.control(Amount.of("1", "bar"))).hasMessageContaining("did not carry");
        assertThat(replay.sent()).contains("Setpt 100").doesNotContain("Mode CONTROL");
    }

    @Test
    void aControllerThatSaysVentIsNotVentedWhileItsLineIsUnderPressure() throws InstrumentException {
        Replay replay = replay("mensor").on("Mode?", " VENT\r\n").on("A?", " +3.50000E+02\r\n");
        assertThat(((Controller) replay.connect()).isVented()).isFalse();
    }

    @Test
    void aGaugeAnswersAtItsOwnAddressOnly() throws InstrumentException {
        assertThat(replay("const")
                        .on("255:R:MRMD:1", "1:F:MRMD:1.23456:kPa\0")
                        .connect()
                        .read()
                        .amount())
                .hasToString("1.23456 kPa");
        Instrument second = replay("const", "address", "2")
                .on("002:R:MRMD:1", "001:F:MRMD:1.23456:kPa\0")
                .connect();
        assertThatThrownBy(second::read).hasMessageContaining("makes no sense");
    }

    @ParameterizedTest
    @CsvSource({"001:F:MRMD:1.2:mPa, '\"mPa\" for {unit}'", "001:E:MRMD:1018, no such command"})
    void anUnknownUnitAndAnErrorAreNamed(String reply, String words) throws InstrumentException {
        assertThatThrownBy(replay("const").on("255:R:MRMD:1", reply + "\0").connect()::read)
                .hasMessageContaining(words);
    }
}
