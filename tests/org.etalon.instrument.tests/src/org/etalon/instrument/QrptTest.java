package org.etalon.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Map;
import org.etalon.base.BadInputException;
import org.etalon.instrument.Adjustable.Coefficients;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.contract.Replay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The replies are those printed in the RPM4, PPC3, PPC4 and PPCH-G operation manuals, unless a test says otherwise. */
class QrptTest extends DriverTest {

    private static final String RPM4 = "DH INSTRUMENTS, INC RPM4 us A350K/BG15K Ver1.00 \r\n";

    QrptTest() {
        super("qrpt", "2400-7E1");
    }

    @Test
    void tellsAMonitorFromAController() throws InstrumentException {
        Instrument monitor = replay().on("VER", RPM4).on("SN", "321\r\n").connect();
        assertThat(monitor.identity()).isEqualTo(new Identity("DH INSTRUMENTS, INC", "RPM4", "321", "1.00"));
        assertThat(monitor).isNotInstanceOf(Controller.class);
        Instrument controller = replay().on("VER", "DH INSTRUMENTS, INC PPC4 us A1000/A0015 Ver2.00 \r\n")
                .connect();
        assertThat(controller.identity().model()).isEqualTo("PPC4");
        assertThat(controller).isInstanceOf(Controller.class);
    }

    @Test
    void greetsAModelThatDoesNotAnswerClsOrKnowMsgfmt() throws InstrumentException {
        Replay replay = replay().on("*CLS", "").on("MSGFMT? 0", "ERR# 9\r\n").on("SN", "ERR# 9\r\n");
        assertThat(replay.connect().read().isReady()).isTrue();
    }

    /** The first row is printed; the others vary it by the manuals' rules. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            R      1936.72 kPa a | 1936.72 kPa | ABSOLUTE     | READY
            R 1936.72 kPaa       | 1936.72 kPa | ABSOLUTE     | READY
            NR      -0.500 psi g | -0.500 psi  | GAUGE        | NOT_READY
            OL     2000.00 kPa d | 2000.00 kPa | DIFFERENTIAL | OVER_RANGE
            UL     2000.00 kPa g | 2000.00 kPa | GAUGE        | OVER_RANGE
            OP      29.920 inHga | 29.920 inHg | ABSOLUTE     | OVER_RANGE
            ER        0.00 Pa g  | 0.00 Pa     | GAUGE        | FAULT
            XY        1.00 MPa g | 1.00 MPa    | GAUGE        | NOT_READY
            """)
    void readsPressureWithModeAndStatus(String reply, String amount, Basis basis, Status status)
            throws InstrumentException {
        Indication read = replay().on("PR", reply + "\r\n").connect().read();
        assertThat(read.amount()).hasToString(amount);
        assertThat(read.basis()).isEqualTo(basis);
        assertThat(read.status()).isEqualTo(status);
    }

    /** The last two rows are built from the PPC4 manual's list of six fields. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            R,2306.265 kPaa,0.011 kPa/s,97.000 kPa a          | 2306.265 kPa; 0.011 kPa/s; 97.000 kPa
            R,2306.265 kPaa,0.011 kPa/s                       | 2306.265 kPa; 0.011 kPa/s
            R,2306.265 kPaa,0.011 kPa/s,97.000 kPaa           | 2306.265 kPa; 0.011 kPa/s; 97.000 kPa
            R,23.0626 MPa a,0.011 MPa/s, 0.097001 MPa a       | 23.0626 MPa; 0.011 MPa/s; 0.097001 MPa
            R,2306.265 kPa a,0.011 kPa/s,97.000 kPa a         | 2306.265 kPa; 0.011 kPa/s; 97.000 kPa
            R,100.000 kPa a,0.001 kPa/s,97.000 kPa a,32,0.01 kPa | 100.000 kPa; 0.001 kPa/s; 97.000 kPa
            R,100.000 kPa a,0.001 kPa/s,NONE,32,0.01 kPa      | 100.000 kPa; 0.001 kPa/s
            """)
    void readsRateAndBarometer(String reply, String amounts) throws InstrumentException {
        Map<String, Indication> all =
                replay().on("PRR", reply + "\r\n").connect().readAll();
        assertThat(all.values().stream().map(value -> value.amount().toString()))
                .containsExactly(amounts.split("; "));
    }

    @Test
    void convertsWaterColumnsByTheInstrumentsOwnFactors() throws InstrumentException {
        Replay replay = replay().on("PR", "R       10.000 inWag\r\n")
                .on("UNIT", "inWag, 4\r\n", "inWag, 4\r\n", "inWaa, 60\r\n");
        Instrument instrument = replay.connect();
        // The RPM4 manual's table: 4.014649E-03 and 4.018429E-03 inWa to the pascal.
        assertThat(instrument.read().amount().doubleIn("Pa")).isCloseTo(10 / 4.014649e-3, within(0.001));
        assertThat(instrument.read().amount().doubleIn("Pa")).isCloseTo(10 / 4.018429e-3, within(0.001));
        ((Controller) instrument).control(Amount.of("1", "kPa"));
        assertThat(replay.sent()).contains("PS=4.018429");
    }

    @Test
    void refusesAUnitThatItDoesNotKnow() throws InstrumentException {
        assertFails(
                Problem.UNUSABLE,
                "USER",
                replay().on("PR", "R       10.000 USERg\r\n").connect()::read);
    }

    @ParameterizedTest
    @CsvSource({"ERR# 6, 6", "ERR#10, 10", "ERR #46, 46"})
    void reportsAnErrorWithTheInstrumentsOwnText(String reply, int code) throws InstrumentException {
        Replay replay = replay().on("PR", reply + "\r\n").on("ERR", "Argument cannot be negative\r\n");
        assertFails(Problem.REFUSED, "ERR# " + code + ", Argument cannot be negative", replay.connect()::read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            500.00 kPa, G, IL  | 0 kPa … 500.00 kPa
            100.00, psi, A, IH | 0 psi … 100.00 psi
            """)
    void readsTheAutoRange(String reply, String range) throws InstrumentException {
        assertThat(replay().on("ARANGE", reply + "\r\n").connect().range().orElseThrow())
                .hasToString(range);
    }

    @ParameterizedTest
    @CsvSource({"classic, MSGFMT? 0, PS=150, VENT=1, AUTOZERO=RUN", "enhanced, MSGFMT? 1, PS 150, VENT 1, AUTOZERO RUN"
    })
    void speaksBothFormats(String format, String choose, String aim, String vent, String zero)
            throws InstrumentException {
        Replay replay = replay("format", format);
        Controller controller = (Controller) replay.connect();
        controller.control(Amount.of("1.5", "bar"));
        assertThat(controller.read().amount().doubleIn("kPa")).isEqualTo(150);
        controller.vent();
        ((Zeroable) controller).zero();
        assertThat(replay.sent()).containsSubsequence("*CLS", choose, "ABORT", aim, vent, zero);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PPC3", "PPC4", "PPCH", "PPCH-G", "RPM4", "E-DWT"})
    void everyModelReadsAndKeepsCoefficients(String model) throws InstrumentException {
        Adjustable sensor = (Adjustable)
                replay("model", model, "sensor", "hi", "mode", "absolute").connect();
        assertThat(sensor.identity().model()).isEqualTo(model);
        assertThat(sensor instanceof Controller).isEqualTo(model.startsWith("PPC"));
        sensor.adjust(sensor.coefficients(), coefficients("10", "1.001", "20260131"));
        assertThat(sensor.read().amount().doubleIn("Pa")).isCloseTo(101_325 * 1.001 + 10, within(0.01));
    }

    @Test
    void theReplyToVentIsTheValveAndNoEcho() throws InstrumentException {
        Controller controller = (Controller) replay().on("VENT=1", "VENT=0\r\n")
                .on("VENT", "VENT=0\r\n", "VENT=1\r\n")
                .connect();
        controller.vent();
        assertThat(controller.isVented()).isFalse();
        assertThat(controller.isVented()).isTrue();
    }

    @Test
    void writesCoefficientsAsTheManualDoesAndKeepsTheGaugeOnlyFlag() throws InstrumentException {
        String written = " 2.10 Pa, 1.000021, 20011201, 1\r\n";
        String before = " 0.00 Pa, 1.000000, 19800101, 1\r\n";
        Replay replay = replay("sensor", "lo")
                .on("PCAL:IL", "ERR# 10\r\n")
                .on("PCAL:LO", before, before, before, written)
                .on("PCAL:LO=2.1, 1.000021, 20011201, 1", written);
        Adjustable sensor = (Adjustable) replay.connect();
        assertThat(sensor.adjust(sensor.coefficients(), coefficients("2.1", "1.000021", "20011201")))
                .isEqualTo(coefficients("2.10", "1.000021", "20011201"));
        assertThat(replay.sent()).contains("PCAL:LO=2.1, 1.000021, 20011201, 1");
    }

    @Test
    void writesNothingOverCoefficientsThatWereNotConfirmed() throws InstrumentException {
        Replay replay = replay("sensor", "hi").on("VER", RPM4).on("PCAL1", " 2.10 Pa, 1.000021, 20011201\r\n");
        Adjustable sensor = (Adjustable) replay.connect();
        assertFails(
                Problem.UNUSABLE,
                "Nothing was written",
                () -> sensor.adjust(coefficients("0.00", "1.000000", "19800101"), coefficients("1", "1", "20260131")));
        assertThatThrownBy(() -> sensor.adjust(sensor.coefficients(), coefficients("1", "1", "2026\rRESET")))
                .isInstanceOf(BadInputException.class);
        assertThat(replay.sent()).noneMatch(command -> command.startsWith("PCAL1="));
    }

    /** What is left of the manual's "R      1936.72 kPa a" when a byte with bad parity is dropped. */
    @ParameterizedTest
    @ValueSource(strings = {"R      136.72 kPa a", "R      193672 kPa a", "R      1936.72 Pa a"})
    void aReadingThatIsNotTwentyCharactersLongIsRefused(String damaged) throws InstrumentException {
        assertFails(
                Problem.GARBLED, damaged, replay().on("PR", damaged + "\r\n").connect()::read);
        Replay once = replay().on("VER", RPM4).on("PR", damaged + "\r\n", "R      1936.72 kPa a\r\n");
        assertThat(once.connect().read().amount()).hasToString("1936.72 kPa");
    }

    @Test
    void anUnpaddedReadingIsAskedForTwiceAndAnRpm4NeverSendsOne() throws InstrumentException {
        String[] replies = {"R 136.72 kPa a\r\n", "R 1936.72 kPa a\r\n"};
        assertThat(replay().on("PR", replies).connect().read().amount()).hasToString("1936.72 kPa");
        assertFails(
                Problem.GARBLED,
                "R 1936.72",
                replay().on("VER", RPM4).on("PR", replies).connect()::read);
    }

    @Test
    void zeroingInAbsoluteModeSendsTheReferenceOrNothing() throws InstrumentException {
        Replay replay = replay("mode", "absolute");
        Zeroable sensor = (Zeroable) replay.connect();
        assertFails(Problem.UNUSABLE, "--reference", sensor::zero);
        assertThat(replay.sent()).noneMatch(command -> command.contains("RUN"));
        sensor.zero(Amount.of("972.83", "hPa"));
        assertThat(replay.sent()).contains("AUTOZERO=RUN, 97283");
        assertThat(sensor.read().amount().doubleIn("Pa")).isEqualTo(97_283);
    }

    private static Coefficients coefficients(String adder, String multiplier, String date) {
        return new Coefficients(new BigDecimal(adder), new BigDecimal(multiplier), date);
    }
}
