package org.etalon.instrument.hart.internal;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import org.etalon.instrument.Framing;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.Kind;
import org.etalon.instrument.Settings;
import org.etalon.instrument.simulation.SimulatedBench;
import org.etalon.instrument.simulation.SimulatedSensor;
import org.etalon.instrument.simulation.Simulator;

/**
 * A pressure transmitter in kPa, whose second variable is its temperature. Its loop current is the bench's; where the
 * bench has none, it follows the pressure over the sensor's range.
 */
final class TransmitterSimulator implements Simulator {

    /** The device number spells SIM. */
    private static final byte[] LONG_ADDRESS = HexFormat.of().parseHex("260653494D");

    private static final byte[] HART_5 = HexFormat.of().parseHex("FE260605050101080053494D");
    private static final byte[] HART_7 = HexFormat.of().parseHex("FE260605070101080053494D05020001000026002601");
    private static final byte KILOPASCAL = 12;
    private static final byte CELSIUS = 32;
    private static final byte NOT_IMPLEMENTED = 64;

    private final SimulatedBench bench;
    private final Settings settings;
    private final int pollingAddress;

    TransmitterSimulator(SimulatedBench bench, Settings settings) {
        this.bench = bench;
        this.settings = settings;
        pollingAddress = settings.integer("address");
    }

    @Override
    public Framing requests() {
        return Frame::length;
    }

    @Override
    public byte[] answer(byte[] request) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        if (settings.find("echo").filter("on"::equals).isPresent()) {
            line.writeBytes(request);
        }
        Frame.decode(request)
                .filter(this::isForMe)
                .ifPresent(frame -> line.writeBytes(reply(frame).encode(5)));
        return line.toByteArray();
    }

    private boolean isForMe(Frame frame) {
        byte[] address = frame.address().clone();
        address[0] &= 0x3F;
        return frame.isRequest()
                && (address.length == 1
                        ? address[0] == pollingAddress && frame.command() == 0
                        : Arrays.equals(address, LONG_ADDRESS));
    }

    private Frame reply(Frame request) {
        SimulatedSensor sensor = bench.sensor(Kind.PRESSURE);
        float pressure = sensor.indication("kPa").floatValue();
        double lower = sensor.range().lower().doubleIn("kPa");
        float share = (float) ((pressure - lower) / (sensor.range().upper().doubleIn("kPa") - lower));
        float loop = bench.sensor(Kind.CURRENT).indication("mA").floatValue();
        float current = loop == 0 ? 4 + 16 * share : loop;
        Status status = loop == 0 ? sensor.status() : bench.sensor(Kind.CURRENT).status();
        ByteBuffer data = ByteBuffer.allocate(32).put((byte) 0).put((byte) (status == Status.OVER_RANGE ? 1 : 0));
        switch (request.command()) {
            case 0 -> data.put(settings.find("revision").filter("7"::equals).isPresent() ? HART_7 : HART_5);
            case 1 -> data.put(KILOPASCAL).putFloat(pressure);
            case 2 -> data.putFloat(current).putFloat(100 * (current - 4) / 16);
            case 3 ->
                data.putFloat(current)
                        .put(KILOPASCAL)
                        .putFloat(pressure)
                        .put(CELSIUS)
                        .putFloat(
                                bench.sensor(Kind.TEMPERATURE).indication("°C").floatValue());
            default -> data.put(0, NOT_IMPLEMENTED);
        }
        int delimiter = request.delimiter() & Frame.LONG_ADDRESS | Frame.REPLY;
        return new Frame(delimiter, request.address(), request.command(), Arrays.copyOf(data.array(), data.position()));
    }
}
