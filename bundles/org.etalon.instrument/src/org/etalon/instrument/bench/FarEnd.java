package org.etalon.instrument.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.etalon.instrument.connection.FrameBuffer;

/** What is at the other end of one simulated cable. */
@FunctionalInterface
interface FarEnd {

    /** Takes bytes as they come, and returns what is sent back; throws if the connection is to break. */
    List<SimulatedInstrument.Piece> hear(byte[] bytes) throws IOException;

    static FarEnd of(SimulatedInstrument instrument) {
        FrameBuffer requests = instrument.newBuffer();
        return bytes -> {
            List<SimulatedInstrument.Piece> pieces = new ArrayList<>();
            requests.add(bytes);
            for (Optional<byte[]> request = requests.next(); request.isPresent(); request = requests.next()) {
                pieces.addAll(instrument.respond(request.get()));
            }
            if (requests.isOverLimit()) {
                requests.clear();
            }
            return pieces;
        };
    }

    /** A GPIB adapter if the instruments have GPIB addresses, and otherwise a line on which each hears everything. */
    static FarEnd of(List<SimulatedInstrument> instruments) {
        if (instruments.stream().anyMatch(one -> one.linkOptions().gpib().isPresent())) {
            return new SimulatedAdapter(instruments);
        }
        List<FarEnd> listeners = instruments.stream().map(FarEnd::of).toList();
        return bytes -> {
            List<SimulatedInstrument.Piece> pieces = new ArrayList<>();
            for (FarEnd listener : listeners) {
                pieces.addAll(listener.hear(bytes));
            }
            return pieces;
        };
    }
}
