package org.etalon.instrument.modbus.internal;

import com.ghgande.j2mod.modbus.Modbus;
import com.ghgande.j2mod.modbus.ModbusSlaveException;
import com.ghgande.j2mod.modbus.msg.ModbusRequest;
import com.ghgande.j2mod.modbus.msg.ReadInputRegistersRequest;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etalon.base.Text;
import org.etalon.instrument.Identity;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Settings;
import org.etalon.instrument.Transport;

/** One unit on the bus. Its reading is the first entry of its map. */
final class Device implements Instrument {

    private static final int DEVICE_BUSY = 6;

    private final Transport transport;
    private final Envelope envelope;
    private final List<Channel> channels;
    private final int unit;
    private final String order;
    private int transaction;

    Device(Transport transport, Envelope envelope, Settings settings) {
        this.transport = transport;
        this.envelope = envelope;
        channels = Channel.map(settings.text("map"));
        unit = settings.integer("unit");
        order = settings.text("order");
    }

    /** Registers say nothing of the device. */
    @Override
    public Identity identity() {
        return new Identity("Modbus " + envelope, "ID " + unit, "", "");
    }

    @Override
    public Indication read() throws InstrumentException {
        return read(channels.getFirst());
    }

    @Override
    public Map<String, Indication> readAll() throws InstrumentException {
        Map<String, Indication> all = new LinkedHashMap<>();
        for (Channel channel : channels) {
            all.put(channel.name(), read(channel));
        }
        return all;
    }

    private Indication read(Channel channel) throws InstrumentException {
        int words = channel.type().words;
        return channel.decode(
                registers(channel.request(unit, words), words, channel.name() + " @" + channel.address()), order);
    }

    /** Modbus has no serial number, so the simulator signs in input registers that are only ever read. */
    @Override
    public boolean isSimulated() throws InstrumentException {
        int words = DeviceSimulator.SIGNATURE.length / 2;
        ModbusRequest request = new ReadInputRegistersRequest(DeviceSimulator.SIGNATURE_ADDRESS, words);
        request.setUnitID(unit);
        return transport
                .ifKnown(() -> registers(request, words, ""))
                .filter(registers -> Arrays.equals(registers, DeviceSimulator.SIGNATURE))
                .isPresent();
    }

    private byte[] registers(ModbusRequest request, int words, String name) throws InstrumentException {
        transaction = envelope == Envelope.TCP ? transaction % Modbus.MAX_TRANSACTION_ID + 1 : 0;
        request.setTransactionID(transaction);
        return transport.exchange(envelope.wrap(request), bytes -> {
            Envelope.Message reply =
                    envelope.unwrap(bytes).orElseThrow(() -> new IllegalArgumentException("Damaged frame"));
            if (reply.transaction() != transaction) {
                return Optional.empty();
            }
            byte[] data = reply.data();
            if (reply.isException() && reply.unit() == unit && data[0] != DEVICE_BUSY) {
                Text reason = Text.of(data[0] + ", " + ModbusSlaveException.getMessage(data[0]));
                throw InstrumentException.refused(name, reason);
            }
            if (reply.unit() != unit
                    || reply.function() != request.getFunctionCode()
                    || data[0] != 2 * words
                    || data.length != 2 * words + 1) {
                throw new IllegalArgumentException("Not the registers asked for");
            }
            return Optional.of(Arrays.copyOfRange(data, 1, data.length));
        });
    }
}
