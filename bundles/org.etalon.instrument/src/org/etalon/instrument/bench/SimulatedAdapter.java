package org.etalon.instrument.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.etalon.base.Messages;
import org.etalon.instrument.connection.FrameBuffer;
import org.etalon.instrument.connection.LinkOptions;

/** A Prologix-style GPIB controller with simulated instruments on its bus. */
final class SimulatedAdapter implements FarEnd {

    private static final int ESCAPE = 0x1B;
    private static final List<String> TERMINATORS = List.of("\r\n", "\r", "\n", "");

    private final Map<String, FarEnd> bus = new HashMap<>();
    private final Map<String, List<SimulatedInstrument.Piece>> unread = new HashMap<>();
    private final Map<String, String> configuration = new HashMap<>(Map.of("addr", "0", "auto", "0", "eos", "0"));
    private final StringBuilder line = new StringBuilder();
    private boolean escaped;
    private boolean forAdapter;

    SimulatedAdapter(List<SimulatedInstrument> instruments) {
        for (SimulatedInstrument instrument : instruments) {
            OptionalInt address = instrument.linkOptions().gpib();
            if (address.isEmpty() || bus.put(Integer.toString(address.getAsInt()), FarEnd.of(instrument)) != null) {
                throw Messages.of(LinkOptions.class).badInput("gpib.addresses");
            }
        }
    }

    @Override
    public List<SimulatedInstrument.Piece> hear(byte[] bytes) throws IOException {
        List<SimulatedInstrument.Piece> pieces = new ArrayList<>();
        for (byte b : bytes) {
            if (escaped || (b != ESCAPE && b != '+' && b != '\r' && b != '\n')) {
                line.append((char) Byte.toUnsignedInt(b));
            } else if (b == '+') {
                forAdapter |= line.isEmpty();
            } else if (b != ESCAPE && !line.isEmpty()) {
                pieces.addAll(forAdapter ? obey(line.toString().split(" ", 2)) : pass(line.toString()));
                line.setLength(0);
                forAdapter = false;
            }
            escaped = !escaped && b == ESCAPE;
            line.setLength(Math.min(line.length(), FrameBuffer.LIMIT));
        }
        return pieces;
    }

    private List<SimulatedInstrument.Piece> obey(String[] command) {
        if ("read".equals(command[0])) {
            return read();
        }
        if (command.length == 2) {
            configuration.replace(command[0], command[1].strip());
        }
        return List.of();
    }

    /** As on a real bus, a new command makes an instrument forget a reply that nobody read. */
    private List<SimulatedInstrument.Piece> pass(String command) throws IOException {
        FarEnd instrument = bus.get(configuration.get("addr"));
        if (instrument != null) {
            String terminator = TERMINATORS.get(Math.max(0, "0123".indexOf(configuration.get("eos"))));
            unread.put(
                    configuration.get("addr"),
                    instrument.hear((command + terminator).getBytes(StandardCharsets.ISO_8859_1)));
        }
        return "1".equals(configuration.get("auto")) ? read() : List.of();
    }

    private List<SimulatedInstrument.Piece> read() {
        return Objects.requireNonNullElse(unread.remove(configuration.get("addr")), List.of());
    }
}
