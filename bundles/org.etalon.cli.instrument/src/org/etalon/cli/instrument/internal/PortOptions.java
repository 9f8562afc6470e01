package org.etalon.cli.instrument.internal;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.cli.Invocation;
import org.etalon.instrument.SerialLine;
import org.etalon.instrument.connection.Address;
import org.etalon.instrument.connection.LinkOptions;
import org.etalon.instrument.connection.WireEvent;
import picocli.CommandLine.Option;

/** Names a port on the command line. */
final class PortOptions {

    @Option(names = "--serial", paramLabel = "DEVICE", description = "The serial port, such as COM3 or /dev/ttyUSB0.")
    private @Nullable String serial;

    @Option(
            names = "--tcp",
            paramLabel = "HOST:PORT",
            description = "The instrument, or its serial-to-Ethernet server.")
    private @Nullable String tcp;

    @Option(names = "--line", paramLabel = "9600-8N1", description = "The serial settings (default: the factory's).")
    private @Nullable String line;

    @Option(
            names = "--gpib",
            paramLabel = "ADDRESS",
            description = "The instrument's GPIB address, where the port is a Prologix-style adapter.")
    private @Nullable String gpib;

    @Option(names = "--wire", description = "Show what is sent and received, on standard error.")
    private boolean wire;

    boolean isGiven() {
        return serial != null || tcp != null || line != null;
    }

    Address address() {
        String device = serial;
        String host = tcp;
        if (device != null && host == null) {
            return new Address.Serial(device, Optional.<String>ofNullable(line).map(SerialLine::parse));
        }
        if (host != null && device == null && line == null) {
            return Address.Tcp.parse(host);
        }
        throw InstrumentOptions.MESSAGES.badInput("address");
    }

    Map<String, String> linkOptions() {
        String address = gpib;
        return address == null ? Map.of() : Map.of(LinkOptions.GPIB, address);
    }

    Consumer<WireEvent> log(Invocation invocation) {
        return wire ? invocation.err()::println : event -> {};
    }
}
