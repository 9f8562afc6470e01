package org.etalon.instrument;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.connection.Gases;
import org.etalon.instrument.contract.Replay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The frames and the tables' lines are captures from hardware, published with the alicatlib project. The flags, the
 * further columns and the reply to R122 are added by the same rules.
 */
class AlicatTest extends DriverTest {

    private static final String CONTROLLER = "A +014.62 +021.89 +000.00 +000.00 +078.95     N2";
    private static final String OLD_CONTROLLER = "A +014.52 +021.50 +0000.1 +0000.2 0116.3      N2";

    private static final String PRESSURE = "002 Abs Press                  s decimal     7/2 010 02 PSIA";
    private static final String TEMPERATURE = "003 Flow Temp                  s decimal     7/2 002 02 `C";
    private static final String VOLUME = "004 Volu Flow                  s decimal     7/2 012 02 CCM";
    private static final String MASS = "005 Mass Flow                  s decimal     7/2 012 02 SCCM";
    private static final String SET_POINT = "037 Mass Flow Setpt            s decimal     7/2 012 02 SCCM";

    private static final String OLD_TABLE = """
            A  D00 NAME_______ TYPE_____ MinVal_  MaxVal_  UNITS__
            A  D01 Unit ID     char         A         Z         na
            A  D02 Pressure    signed    +000.00  +160.00     PSIA
            A  D03 Temperature signed    -010.00  +050.00        C
            A  D04 Volumetric  signed    +0000.0  +0500.0      CCM
            A  D05 Mass        signed    +0000.0  +0500.0     SCCM
            A  D06 SetPoint    signed    +0000.0  +0500.0     SCCM
            A  D07 Gas         string        Air       D2       na
            A  D08 Error       string         na      ADC       na
            """.replace('\n', '\r');

    AlicatTest() {
        super("alicat", "19200-8N1");
    }

    private static String table(String... columns) {
        List<String> rows = new ArrayList<>(List.of(
                "ID_ NAME______________________ TYPE_______ WIDTH NOTES___________________",
                "700 Unit ID                    string          1"));
        rows.addAll(List.of(columns));
        rows.add("703 Gas                        string          6");
        rows.add("701 *Error                     string          3 ADC");
        return IntStream.range(0, rows.size())
                .mapToObj(i -> "A D%02d %s\r".formatted(i, rows.get(i)))
                .collect(Collectors.joining());
    }

    private Replay captured(String... settings) {
        return replay(settings)
                .on("A??D*", table(PRESSURE, TEMPERATURE, VOLUME, MASS, SET_POINT))
                .on("A", CONTROLLER + "\r")
                .on("ADCU 5", "A 12 SCCM\r")
                .on("AFPF 5", "A +500.00 12 SCCM\r");
    }

    private Replay old(String... settings) {
        return replay(settings).on("A??D*", OLD_TABLE).on("A", OLD_CONTROLLER + "\r");
    }

    @Test
    void identifies() throws InstrumentException {
        Instrument device = captured().on("A??M*", """
                A  M00 ALICAT SCIENTIFIC\r\
                A  M04 Model Number MC-500SCCM-D\r\
                A  M05 Serial Number 521641\r\
                A  M07 Date Calibrated   03/02/2025\r\
                A  M09 Software Revision 10v20.0-R24\r""").connect();
        assertThat(device.identity()).isEqualTo(new Identity("Alicat", "MC-500SCCM-D", "521641", "10v20.0-R24"));
        assertThat(device).isInstanceOf(Controller.class);
        assertThat(device.range().orElseThrow()).hasToString("0 mL/min … 500.00 mL/min");
        assertThat(device.gas()).contains("N2");
        assertThat(device.isSimulated()).isFalse();
    }

    @Test
    void readsAMeter() throws InstrumentException {
        Instrument meter = captured()
                .on("A??D*", table(PRESSURE, TEMPERATURE, VOLUME, MASS))
                .on("A", "A +14.633 +022.97 -00.034 -00.034    Air\r")
                .connect();
        assertThat(meter).isNotInstanceOf(Controller.class);
        assertThat(meter.read())
                .isEqualTo(new Indication(Amount.of("-0.034", "mL/min"), Basis.STANDARD_FLOW, Status.READY));
    }

    @Test
    void takesColumnsUnitsAndRangeFromTheTableOfOldFirmware() throws InstrumentException {
        Instrument mass = old("firmware", "5v12").connect();
        assertThat(mass.read())
                .isEqualTo(new Indication(Amount.of("0.2", "mL/min"), Basis.STANDARD_FLOW, Status.READY));
        assertThat(mass.range().orElseThrow()).hasToString("0 mL/min … 500.0 mL/min");
        Replay padded = old("firmware", "GP", "flow", "actual")
                .on("A", "\0A +014.52\b +021.50 +0000.1 +0000.2 0116.3      N2\r");
        assertThat(padded.connect().read())
                .isEqualTo(new Indication(Amount.of("0.1", "mL/min"), Basis.ACTUAL_FLOW, Status.READY));
    }

    @Test
    void findsTheFlowWhereverItsColumnIs() throws InstrumentException {
        String gauge = "006 Ga Press                   s decimal     7/2 010 02 PSIG";
        String barometer = "015 Baro Press                 s decimal     7/2 010 02 PSIA";
        Replay wider = captured()
                .on("A??D*", table(PRESSURE, gauge, barometer, TEMPERATURE, VOLUME, MASS))
                .on("A", "A +014.62 +000.02 +014.60 +021.89 +101.10 +099.50     N2\r");
        assertThat(wider.connect().read().amount()).hasToString("99.50 mL/min");
        Replay reordered = captured()
                .on("A??D*", table(MASS, SET_POINT, PRESSURE, TEMPERATURE))
                .on("A", "A +099.50 +100.00 +014.62 +021.89     N2\r");
        assertThat(reordered.connect().read().amount()).hasToString("99.50 mL/min");
    }

    @Test
    void noticesColumnsThatChangeWhileItIsConnected() throws InstrumentException {
        Replay replay = captured();
        Instrument device = replay.connect();
        replay.on("A??D*", table(MASS, PRESSURE)).on("A", "A +099.50 +014.62     N2\r");
        assertThat(device.read().amount()).hasToString("99.50 mL/min");
    }

    @Test
    void aFlowThatIsNarrowerThanItsColumnHasLostAByte() throws InstrumentException {
        Replay replay = captured().on("A", "A +014.62 +021.89 +178.00 +17.95 +178.95     N2\r");
        assertFails(Problem.GARBLED, "+17.95", replay.connect()::read);
    }

    @ParameterizedTest
    @CsvSource({"LCK, READY", "HLD LCK, READY", "MOV, OVER_RANGE", "LCK VOV, OVER_RANGE", "ADC, FAULT", "GTA, FAULT"})
    void flagsFollowTheGas(String flags, Status status) throws InstrumentException {
        Instrument device = captured().on("A", CONTROLLER + " " + flags + "\r").connect();
        assertThat(device.read().status()).isEqualTo(status);
        assertThat(device.gas()).contains("N2");
    }

    /** DCU exists from 10v05, LS and LV from 9v00, and FPF is rejected by 5v12. */
    @ParameterizedTest
    @CsvSource({
        "GP, DCU|LS|LV|FPF|VE",
        "5v12, DCU|LS|LV|FPF",
        "7v09, DCU|LS|LV",
        "8v17, DCU|LS|LV|VE",
        "10v04, DCU|R122"
    })
    void sendsNoCommandThatTheFirmwareLacks(String firmware, String lacking) throws InstrumentException {
        Replay replay = replay("firmware", firmware);
        Controller controller = (Controller) replay.connect();
        controller.control(Amount.of("75", "L/min"));
        assertThat(controller.read().amount().doubleIn("L/min")).isEqualTo(75);
        controller.vent();
        assertThat(controller.isVented()).isTrue();
        assertThat(replay.sent()).noneMatch(command -> command.matches("A(" + lacking + ").*"));
    }

    @Test
    void isNotReadyUntilItsOwnTargetIsReached() throws InstrumentException {
        Replay replay = captured().on("AS78.94", CONTROLLER + "\r").on("ALS", "A +078.94 +078.94 12 SCCM\r");
        Controller controller = (Controller) replay.connect();
        controller.control(Amount.of("0.07894", "L/min"));
        assertThat(controller.read().status()).isEqualTo(Status.NOT_READY);
        assertThat(controller.isVented()).isFalse();
    }

    @Test
    void noticesASetPointThatIsIgnored() throws InstrumentException {
        Replay replay = captured().on("AS0", CONTROLLER + "\r").on("ALS", "A +078.94 +078.94 12 SCCM\r");
        assertFails(Problem.REFUSED, "stayed at 78.94", ((Controller) replay.connect())::vent);
        Replay analog = old("firmware", "5v12").on("AS0", OLD_CONTROLLER + "\r");
        assertFails(Problem.REFUSED, "stayed at 116.3", ((Controller) analog.connect())::vent);
    }

    @ParameterizedTest
    @CsvSource({"10v20, ALV, A 34", "8v30, AR122, A   122 = 34"})
    void sendsNoFlowToADeviceThatControlsPressure(String firmware, String request, String reply)
            throws InstrumentException {
        Replay replay = captured("firmware", firmware).on(request, reply + "\r");
        Controller controller = (Controller) replay.connect();
        assertFails(Problem.UNUSABLE, "mass flow", () -> controller.control(Amount.of("100", "mL/min")));
        assertThat(replay.sent()).noneMatch(command -> command.startsWith("AS"));
    }

    @ParameterizedTest
    @CsvSource({
        "N2, 氮气, false",
        "N2, Air, true",
        "Air, 干燥空气, false",
        "CO2, CO₂, false",
        "O2, nitrogen, true",
        "MyMix, Air, false"
    })
    void aGasIsHeldAgainstAMedium(String gas, String medium, boolean differ) {
        assertThat(Gases.differ(gas, medium)).isEqualTo(differ);
    }
}
