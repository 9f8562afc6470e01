package org.etalon.instrument.connection;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.etalon.instrument.InstrumentException;

/**
 * One instrument on a GPIB bus, behind an adapter that speaks Prologix's commands. Lines that start with {@code ++} are
 * for the adapter, and all others go to the addressed instrument, which talks only when it is told to.
 */
final class GpibLink implements Link {

    /** Opens links to one address on the bus. */
    record Through(Opener adapter, int address) implements Opener {

        @Override
        public Link open() throws InstrumentException {
            return new GpibLink(adapter.open(), address);
        }

        @Override
        public boolean isSerial() {
            return false;
        }

        @Override
        public Object turn() {
            return adapter.turn();
        }
    }

    private static final char ESCAPE = 0x1B;

    /** The longest that the adapter waits for an instrument. */
    private static final Duration ADAPTER_TIMEOUT = Duration.ofSeconds(3);

    /**
     * Saving is off, or each change of address would wear the adapter's EEPROM. Reading after each command is off, or a
     * command without a reply would leave an error in the instrument. A reply that ends with EOI alone gets an LF.
     */
    private static final String SET_UP = """
            ++savecfg 0
            ++mode 1
            ++auto 0
            ++eoi 1
            ++eot_enable 1
            ++eot_char 10
            ++read_tmo_ms 3000
            """;

    private final Link adapter;
    private final int address;
    private boolean setUp;
    private boolean listening;

    private GpibLink(Link adapter, int address) {
        this.adapter = adapter;
        this.address = address;
    }

    /** The address goes with every command, since a neighbour may have changed it. */
    @Override
    public void write(byte[] bytes) throws IOException {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        String command = text.replaceFirst("[\r\n]+\\z", "");
        int terminator = switch (text.substring(command.length())) {
            case "\r\n" -> 0;
            case "\r" -> 1;
            case "\n" -> 2;
            default -> 3;
        };
        String escaped = command.replaceAll("[+\r\n" + ESCAPE + "]", ESCAPE + "$0");
        send((setUp ? "" : SET_UP) + "++addr " + address + "\n++eos " + terminator + "\n" + escaped + "\n");
        setUp = true;
        listening = false;
    }

    @Override
    public byte[] read(Duration wait) throws IOException, InterruptedException {
        if (wait.isZero()) {
            return adapter.read(wait);
        }
        if (!listening) {
            send("++read eoi\n");
        }
        boolean outlasts = wait.compareTo(ADAPTER_TIMEOUT) > 0;
        byte[] bytes = adapter.read(outlasts ? ADAPTER_TIMEOUT : wait);
        listening = bytes.length > 0 || !outlasts;
        return bytes;
    }

    private void send(String lines) throws IOException {
        adapter.write(lines.getBytes(StandardCharsets.ISO_8859_1));
    }

    @Override
    public void close() {
        adapter.close();
    }
}
