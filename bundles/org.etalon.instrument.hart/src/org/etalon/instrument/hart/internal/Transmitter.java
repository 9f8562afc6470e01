package org.etalon.instrument.hart.internal;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Identity;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.Transport;
import org.etalon.instrument.UnitNames;

/** One device, found by its polling address and then reached by its long address. */
final class Transmitter implements Instrument {

    /** Until the device has told how many preamble bytes it needs. */
    static final int FIRST_PREAMBLE = 10;

    private static final UnitNames UNITS = new UnitNames("""
            1=inH2O(20°C) 2=inHg 4=mmH2O(20°C) 5=mmHg 6=psi 7=bar 8=mbar 10=kgf/cm2 11=Pa 12=kPa 13=Torr 14=atm 145=inH2O(60°F)
            237=MPa 238=inH2O(4°C) 239=mmH2O(4°C) 32=°C 33=°F 35=K 36=mV 39=mA 57=% 58=V""");
    private static final List<String> VARIABLES = List.of("primary", "secondary", "tertiary", "quaternary");
    private static final int LINE_ERROR = 0x80;
    private static final int UPDATE_FAILURE = 8;
    private static final int BUSY = 32;
    private static final int MALFUNCTION = 0x80;
    private static final int CURRENT_FIXED = 0x08;
    private static final int CURRENT_SATURATED = 0x04;
    private static final int OTHER_OUT_OF_LIMITS = 0x02;
    private static final int PRIMARY_OUT_OF_LIMITS = 0x01;
    private static final int ROSEMOUNT = 0x26;

    /** The simulator's device number, which spells SIM. */
    private static final int SIMULATOR = 0x53_494D;

    private record Reply(int code, int device, ByteBuffer data) {

        Status status(int overRange, int fault) {
            if ((device & (MALFUNCTION | fault)) != 0) {
                return Status.FAULT;
            }
            if ((device & overRange) != 0) {
                return Status.OVER_RANGE;
            }
            return code == UPDATE_FAILURE ? Status.NOT_READY : Status.READY;
        }

        int unsigned(int index) {
            return Byte.toUnsignedInt(data.get(index));
        }
    }

    private final Transport transport;
    private final String value;
    private final byte[] address;
    private final int preambles;
    private final Identity identity;

    Transmitter(Transport transport, int pollingAddress, String value) throws InstrumentException {
        this.transport = transport;
        this.value = value;
        Reply who = ask(Frame.poll(pollingAddress), FIRST_PREAMBLE, 12);
        ByteBuffer data = who.data();
        address = new byte[] {
            (byte) (Frame.PRIMARY_MASTER | data.get(1) & 0x3F), data.get(2), data.get(9), data.get(10), data.get(11)
        };
        preambles = Math.clamp(who.unsigned(3), 5, 20);
        boolean hart7 = who.unsigned(4) >= 7 && data.limit() >= 19;
        int maker = hart7 ? data.getChar(17) : who.unsigned(1);
        int number = data.getInt(8) & 0xFF_FFFF;
        boolean simulated = number == SIMULATOR && maker == ROSEMOUNT && who.unsigned(6) == 1;
        identity = new Identity(
                maker == ROSEMOUNT ? "Rosemount" : String.format("HART 0x%02X", maker),
                String.format("0x%02X", hart7 ? (int) data.getChar(1) : who.unsigned(2)),
                simulated ? "SIM-6" : Integer.toString(number),
                Integer.toString(who.unsigned(6)));
    }

    @Override
    public Identity identity() {
        return identity;
    }

    @Override
    public Indication read() throws InstrumentException {
        if ("primary".equals(value)) {
            return variable(ask(1, 5), 0, PRIMARY_OUT_OF_LIMITS);
        }
        Reply reply = ask(2, 8);
        return "current".equals(value)
                ? current(reply)
                : indication(reply, 4, "%", reply.status(PRIMARY_OUT_OF_LIMITS, 0));
    }

    /** Command 3, whose reply ends after the last variable that the device has. */
    @Override
    public Map<String, Indication> readAll() throws InstrumentException {
        Reply reply = ask(3, 9);
        Map<String, Indication> all = new LinkedHashMap<>();
        all.put(VARIABLES.getFirst(), variable(reply, 4, PRIMARY_OUT_OF_LIMITS));
        for (int i = 1, at = 9; i < VARIABLES.size() && at + 5 <= reply.data().limit(); i++, at += 5) {
            if (UNITS.find(Integer.toString(reply.unsigned(at))).isPresent()
                    && Float.isFinite(reply.data().getFloat(at + 1))) {
                all.put(VARIABLES.get(i), variable(reply, at, OTHER_OUT_OF_LIMITS));
            }
        }
        if (Float.isFinite(reply.data().getFloat(0))) {
            all.put("current", current(reply));
        }
        return all;
    }

    private static Indication variable(Reply reply, int at, int overRange) throws InstrumentException {
        return indication(reply, at + 1, UNITS.unit(Integer.toString(reply.unsigned(at))), reply.status(overRange, 0));
    }

    private static Indication current(Reply reply) throws InstrumentException {
        return indication(reply, 0, "mA", reply.status(PRIMARY_OUT_OF_LIMITS | CURRENT_SATURATED, CURRENT_FIXED));
    }

    private static Indication indication(Reply reply, int at, String unit, Status status) throws InstrumentException {
        return new Indication(Amount.of(reply.data().getFloat(at), unit), Basis.UNSTATED, status);
    }

    private Reply ask(int command, int length) throws InstrumentException {
        return ask(new Frame(Frame.LONG_ADDRESS | Frame.REQUEST, address, command, new byte[0]), preambles, length);
    }

    private Reply ask(Frame request, int preambleCount, int length) throws InstrumentException {
        return transport.exchange(request.encode(preambleCount), bytes -> {
            Frame frame = Frame.decode(bytes).orElseThrow(() -> new IllegalArgumentException("Wrong check byte"));
            if (!frame.answers(request)) {
                return Optional.empty();
            }
            byte[] data = frame.data();
            int code = Byte.toUnsignedInt(data[0]);
            if ((code & LINE_ERROR) != 0 || code == BUSY) {
                throw new InstrumentException(
                        Problem.GARBLED, HartDriver.MESSAGES.text(code == BUSY ? "busy" : "line.error"));
            }
            if (code != 0 && code != UPDATE_FAILURE) {
                throw InstrumentException.refused(
                        "HART " + request.command(), HartDriver.MESSAGES.text("response", code));
            }
            Objects.checkFromIndexSize(2, length, data.length);
            return Optional.of(new Reply(
                    code,
                    Byte.toUnsignedInt(data[1]),
                    ByteBuffer.wrap(data, 2, data.length - 2).slice()));
        });
    }
}
