package org.etalon.instrument.connection;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.SerialLine;

/** This computer's serial ports, through jSerialComm. */
public final class SerialPorts {

    /** A port that the system lists. */
    public record Port(String device, String description) {}

    private static final boolean WINDOWS = File.separatorChar == '\\';

    /** COM9 comes before COM10. */
    static final Comparator<String> BY_NUMBER = Comparator.<String, String>comparing(
                    device -> device.replaceFirst("\\d+$", ""))
            .thenComparingInt(String::length)
            .thenComparing(Comparator.naturalOrder());

    private static final int POLL_MILLIS = 100;
    private static final int WRITE_MILLIS = 2000;

    /** For a port that this very process has open, jSerialComm reports on every system that there is no such file. */
    private static final Set<String> OPEN = ConcurrentHashMap.newKeySet();

    static {
        // jSerialComm closes every port when Java exits; the bench must be vented before that.
        SerialPort.addShutdownHook(ExitTasks.hook());
    }

    private SerialPorts() {}

    public static List<Port> list() {
        return Stream.of(SerialPort.getCommPorts())
                .map(port -> new Port(
                        WINDOWS ? port.getSystemPortName() : port.getSystemPortPath(), port.getPortDescription()))
                .sorted(Comparator.comparing(Port::device, BY_NUMBER))
                .toList();
    }

    public static Link open(String device, SerialLine line) throws InstrumentException {
        return open(device, line, false);
    }

    /** @param keyed whether RTS is raised only to send */
    static Link open(String device, SerialLine line, boolean keyed) throws InstrumentException {
        SerialPort port = configured(device, line);
        String name = identity(port.getSystemPortPath(), WINDOWS);
        if (!OPEN.add(name)) {
            throw failure(Problem.PORT_BUSY, device, 0);
        }
        if (!port.openPort(0)) {
            OPEN.remove(name);
            throw failure(problem(port.getLastErrorCode(), WINDOWS), device, port.getLastErrorCode());
        }
        Link link = new SerialLink(port, () -> OPEN.remove(name));
        KeyedLink.Key rts = sending -> {
            if (sending) {
                port.setRTS();
            } else {
                port.clearRTS();
            }
        };
        return keyed ? new KeyedLink(link, rts, line, Timeline.real()) : link;
    }

    /** One name for all spellings of a port: Windows takes com3, COM3 and its device path alike. */
    static String identity(String path, boolean windows) {
        return windows ? path.substring(path.lastIndexOf('\\') + 1).toUpperCase(Locale.ROOT) : path;
    }

    static SerialPort configured(String device, SerialLine line) throws InstrumentException {
        try {
            // Given a path that is not there, jSerialComm would try the same name under /dev: another instrument.
            String path = WINDOWS ? device : Path.of(device).toRealPath().toString();
            SerialPort port = SerialPort.getCommPort(path);
            int parity = switch (line.parity()) {
                case 'E' -> SerialPort.EVEN_PARITY;
                case 'O' -> SerialPort.ODD_PARITY;
                default -> SerialPort.NO_PARITY;
            };
            int stopBits = line.stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT;
            port.setComPortParameters(line.baud(), line.dataBits(), stopBits, parity);
            port.setComPortTimeouts(
                    SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING,
                    POLL_MILLIS,
                    WRITE_MILLIS);
            return port;
        } catch (AccessDeniedException e) {
            throw failure(Problem.PORT_FORBIDDEN, device, 0);
        } catch (IOException | InvalidPathException | SerialPortInvalidPortException e) {
            throw failure(Problem.PORT_MISSING, device, 0);
        }
    }

    /** Reads errno, or on Windows GetLastError, where "access denied" means that another program has the port. */
    static Problem problem(int code, boolean windows) {
        if (windows) {
            return switch (code) {
                case 2, 3 -> Problem.PORT_MISSING;
                case 5, 32 -> Problem.PORT_BUSY;
                default -> Problem.UNREACHABLE;
            };
        }
        return switch (code) {
            case 2, 6, 19 -> Problem.PORT_MISSING;
            case 1, 13 -> Problem.PORT_FORBIDDEN;
            case 0, 11, 16, 35 -> Problem.PORT_BUSY;
            default -> Problem.UNREACHABLE;
        };
    }

    private static InstrumentException failure(Problem problem, String device, int code) {
        return new InstrumentException(
                problem, Messages.of(SerialPorts.class).text("serial." + problem, device, Integer.toString(code)));
    }
}
