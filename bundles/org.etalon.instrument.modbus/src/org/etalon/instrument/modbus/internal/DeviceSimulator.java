package org.etalon.instrument.modbus.internal;

import com.ghgande.j2mod.modbus.Modbus;
import com.ghgande.j2mod.modbus.msg.ExceptionResponse;
import com.ghgande.j2mod.modbus.msg.ModbusResponse;
import com.ghgande.j2mod.modbus.msg.ReadInputRegistersResponse;
import com.ghgande.j2mod.modbus.msg.ReadMultipleRegistersResponse;
import com.ghgande.j2mod.modbus.procimg.Register;
import com.ghgande.j2mod.modbus.procimg.SimpleRegister;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.etalon.instrument.Framing;
import org.etalon.instrument.Kind;
import org.etalon.instrument.Settings;
import org.etalon.instrument.simulation.SimulatedBench;
import org.etalon.instrument.simulation.Simulator;

/** Serves a register map from the bench. It answers RTU and TCP requests, each in kind. */
final class DeviceSimulator implements Simulator {

    /** Five registers, which is more than any value or the marker takes. */
    static final byte[] SIGNATURE = "ETALON-SIM".getBytes(StandardCharsets.US_ASCII);

    static final int SIGNATURE_ADDRESS = 65_520;

    private static final int RTU_REQUEST = 8;
    private static final int MOST_REGISTERS = 125;

    private final SimulatedBench bench;
    private final List<Channel> channels;
    private final int unit;
    private final String order;

    DeviceSimulator(SimulatedBench bench, Settings settings) {
        this.bench = bench;
        channels = Channel.map(settings.text("map"));
        unit = settings.integer("unit");
        order = settings.text("order");
    }

    /** What is neither an RTU request of eight bytes nor a TCP request is taken whole, and so cannot block the line. */
    @Override
    public Framing requests() {
        return (bytes, size) -> {
            if (size < RTU_REQUEST) {
                return 0;
            }
            if (Envelope.RTU.unwrap(Arrays.copyOf(bytes, RTU_REQUEST)).isPresent()) {
                return RTU_REQUEST;
            }
            return bytes[2] == 0 && bytes[3] == 0 && bytes[4] == 0 && bytes[5] >= 2
                    ? Envelope.TCP.replyLength(bytes, size)
                    : size;
        };
    }

    @Override
    public byte[] answer(byte[] bytes) {
        Envelope envelope =
                bytes.length > RTU_REQUEST && Envelope.TCP.unwrap(bytes).isPresent() ? Envelope.TCP : Envelope.RTU;
        return envelope.unwrap(bytes)
                .filter(request -> request.unit() == unit)
                .map(request -> {
                    ModbusResponse response = respond(request);
                    response.setUnitID(unit);
                    response.setTransactionID(request.transaction());
                    return envelope.wrap(response);
                })
                .orElse(new byte[0]);
    }

    private ModbusResponse respond(Envelope.Message request) {
        int function = request.function();
        if (function != Modbus.READ_INPUT_REGISTERS && function != Modbus.READ_MULTIPLE_REGISTERS) {
            return new ExceptionResponse(function, Modbus.ILLEGAL_FUNCTION_EXCEPTION);
        }
        ByteBuffer data = ByteBuffer.wrap(request.data());
        int count = data.limit() == 4 ? data.getChar(2) : 0;
        if (count < 1 || count > MOST_REGISTERS) {
            return new ExceptionResponse(function, Modbus.ILLEGAL_VALUE_EXCEPTION);
        }
        Map<Integer, Register> table = table(function);
        Register[] registers = IntStream.range(0, count)
                .mapToObj(i -> Optional.ofNullable(table.get(data.getChar(0) + i)))
                .flatMap(Optional::stream)
                .toArray(Register[]::new);
        if (registers.length < count) {
            return new ExceptionResponse(function, Modbus.ILLEGAL_ADDRESS_EXCEPTION);
        }
        return function == Modbus.READ_INPUT_REGISTERS
                ? new ReadInputRegistersResponse(registers)
                : new ReadMultipleRegistersResponse(registers);
    }

    /** A value that the bench does not have, such as a total, stays at zero. */
    private Map<Integer, Register> table(int function) {
        Map<Integer, Register> table = new HashMap<>();
        if (function == Modbus.READ_INPUT_REGISTERS) {
            store(table, SIGNATURE_ADDRESS, SIGNATURE);
        }
        for (Channel channel : channels) {
            if (channel.function() == function) {
                BigDecimal value = Kind.of(channel.unit())
                        .map(kind -> bench.sensor(kind).indication(channel.unit()))
                        .orElse(BigDecimal.ZERO);
                store(table, channel.address(), channel.encode(value, order));
            }
        }
        return table;
    }

    private static void store(Map<Integer, Register> table, int address, byte[] bytes) {
        for (int i = 0; i < bytes.length; i += 2) {
            table.put(address + i / 2, new SimpleRegister(bytes[i], bytes[i + 1]));
        }
    }
}
