package org.etalon.instrument.connection;

import java.io.IOException;
import java.time.Duration;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.instrument.Driver;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.SerialLine;
import org.etalon.instrument.Settings;

/** One port with several instruments on it: an RS-485 line, or a GPIB adapter. It is open while any of them uses it. */
final class SharedPort implements Link.Opener {

    private final Link.Opener port;
    private final String description;
    private @Nullable Link link;
    private int users;

    /** @param description of all that those who share the port must agree on */
    private SharedPort(Link.Opener port, String description) {
        this.port = port;
        this.description = description;
    }

    static SharedPort of(Setup setup, Driver driver) {
        LinkOptions options = LinkOptions.of(driver, setup.checkedSettings(driver));
        String adapter = options.gpib().isPresent() ? ", GPIB" : "";
        return switch (setup.address()) {
            case Address.Serial serial -> {
                SerialLine line = serial.line().orElseGet(() -> options.line(driver));
                yield new SharedPort(
                        () -> SerialPorts.open(serial.device(), line, options.keyed()),
                        serial + ", " + line + (options.keyed() ? ", rts=keyed" : "") + adapter);
            }
            case Address.Tcp tcp -> new SharedPort(new TcpLink.To(tcp), tcp + adapter);
        };
    }

    /** How one instrument is reached through this port. */
    Link.Opener to(Driver driver, Settings settings) {
        OptionalInt gpib = LinkOptions.of(driver, settings).gpib();
        return gpib.isPresent() ? new GpibLink.Through(this, gpib.getAsInt()) : this;
    }

    /** Refuses a port that is set up differently: one cable cannot run at two baud rates. */
    void requireSameAs(SharedPort other) {
        if (!description.equals(other.description)) {
            throw Messages.of(SharedPort.class).badInput("port.shared", description, other.description);
        }
    }

    @Override
    public synchronized Link open() throws InstrumentException {
        Link open = link;
        if (open == null) {
            open = port.open();
            link = open;
            users = 0;
        }
        users++;
        return new Share(open);
    }

    @Override
    public boolean isSerial() {
        return port.isSerial();
    }

    /** A broken link is closed at once, so that each user opens a new one when it next fails. */
    private synchronized void release(Link used, boolean broken) {
        if (used == link && (broken || --users == 0)) {
            link = null;
            used.close();
        }
    }

    private final class Share implements Link {

        private final Link used;
        private boolean broken;

        Share(Link used) {
            this.used = used;
        }

        @Override
        public void write(byte[] bytes) throws IOException {
            try {
                used.write(bytes);
            } catch (IOException e) {
                broken = true;
                throw e;
            }
        }

        @Override
        public byte[] read(Duration wait) throws IOException, InterruptedException {
            try {
                return used.read(wait);
            } catch (IOException e) {
                broken = true;
                throw e;
            }
        }

        @Override
        public void close() {
            release(used, broken);
        }
    }
}
