import com.example.acme.AcmeDriver;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import org.etalon.driver.DriverDocuments;
import org.etalon.instrument.Driver;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Settings;
import org.etalon.instrument.connection.Session;
import org.etalon.instrument.connection.Timeline;
import org.etalon.instrument.recording.ScriptedLink;

/**
 * The processor time of a reading by the example plug-in's Java driver, and by a document for the same gauge. The cable
 * is memory and the reply is ready-made, so that no port and no simulator hides the difference.
 */
public final class DeclaredCost {

    private static final int READINGS = 100_000;
    private static final int WARM_UP_ROUNDS = 10;
    private static final int ROUNDS = 15;
    private static final byte[] IDENTITY = "ACME,PG-1,4711,1.0\r\n".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] READING = "+1.0130 BAR OK\r\n".getBytes(StandardCharsets.US_ASCII);

    private DeclaredCost() {}

    public static void main(String[] arguments) throws InstrumentException {
        Instrument java = connect(new AcmeDriver());
        Instrument declared = connect(DriverDocuments.load(Path.of(arguments[0])));
        if (!java.read().equals(declared.read())) {
            throw new IllegalStateException("The two drivers disagree");
        }
        double[][] times = new double[2][ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            times[0][Math.max(0, round)] = microseconds(java);
            times[1][Math.max(0, round)] = microseconds(declared);
        }
        Arrays.stream(times).forEach(Arrays::sort);
        double ofJava = times[0][ROUNDS / 2];
        double ofDocument = times[1][ROUNDS / 2];
        System.out.printf(
                "A reading: Java %.2f µs, declared %.2f µs of processor time; ratio %.2f%n",
                ofJava, ofDocument, ofDocument / ofJava);
    }

    private static Instrument connect(Driver driver) throws InstrumentException {
        Timeline time = Timeline.real();
        ScriptedLink cable = new ScriptedLink(request -> request[0] == 'I' ? IDENTITY : READING, time);
        Settings settings = new Settings(driver.settings(), Map.of());
        return new Session("", driver, settings, () -> cable, time, event -> {}, Instant.MAX).instrument();
    }

    private static double microseconds(Instrument instrument) throws InstrumentException {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int i = 0; i < READINGS; i++) {
            if (!instrument.read().isReady()) {
                throw new IllegalStateException("Not ready");
            }
        }
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e3 / READINGS;
    }
}
