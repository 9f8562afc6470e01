package org.etalon.instrument.connection;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.etalon.base.Messages;
import org.etalon.instrument.Dialect;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Transport;

/** Turns a driver's text into bytes and back. */
record DialectTransport(
        Conversation conversation,
        Dialect dialect,
        Duration timeout,
        boolean isSerial,
        Confirmation confirmation,
        boolean confirms)
        implements Transport {

    DialectTransport(Conversation conversation, Dialect dialect, Duration timeout, boolean isSerial) {
        this(conversation, dialect, timeout, isSerial, new Confirmation(), false);
    }

    @Override
    public void send(String command) throws InstrumentException {
        conversation.tell(encode(command));
    }

    @Override
    public <T> T query(String command, Parser<String, T> parser) throws InstrumentException {
        byte[] request = encode(command);
        InstrumentException.Step<Confirmation.Reply<T>> ask = () -> exchange(request, frame -> {
            String line = decode(frame);
            return line.isEmpty()
                    ? Optional.empty()
                    : parser.parse(line).map(meaning -> new Confirmation.Reply<>(line, meaning));
        });
        return (confirms ? confirmation.confirm(command, ask) : ask.run()).meaning();
    }

    @Override
    public Transport confirmed() {
        return new DialectTransport(conversation, dialect, timeout, isSerial, confirmation, true);
    }

    @Override
    public <T> Optional<T> ifKnown(InstrumentException.Step<T> step) throws InstrumentException {
        return conversation.ifKnown(step);
    }

    @Override
    public boolean sendBlind(List<String> commands) {
        return conversation.tellBlind(commands.stream().map(this::encode).toList());
    }

    @Override
    public <T> T exchange(byte[] request, Parser<byte[], T> parser) throws InstrumentException {
        return conversation.ask(request, timeout, parser);
    }

    @Override
    public Transport within(Duration other) {
        return new DialectTransport(conversation, dialect, other, isSerial, confirmation, confirms);
    }

    @Override
    public void resynchronise() {
        conversation.loseStep();
    }

    @Override
    public void pause(Duration duration) throws InstrumentException {
        conversation.pause(duration);
    }

    private byte[] encode(String command) {
        return encode(command, dialect);
    }

    /** A line break in a user's text would start a second command. */
    static byte[] encode(String command, Dialect dialect) {
        if (!command.chars().allMatch(DialectTransport::isPrintable)) {
            throw Messages.of(DialectTransport.class).badInput("command.invalid", command);
        }
        return (command + dialect.terminator()).getBytes(StandardCharsets.US_ASCII);
    }

    /** Noise is never stripped: it may have taken the place of a digit. */
    private String decode(byte[] frame) throws InstrumentException {
        StringBuilder line = new StringBuilder(frame.length);
        for (int i = 0; i < frame.length; i++) {
            int c = frame[i];
            boolean terminator = c == '\r' || c == '\n' || (c == 0 && i == frame.length - 1);
            if (isPrintable(c) || c == '\t') {
                line.append((char) c);
            } else if (!terminator && dialect.padding().indexOf(c) < 0) {
                throw InstrumentException.garbled(WireEvent.show(frame));
            }
        }
        return line.toString().strip();
    }

    private static boolean isPrintable(int c) {
        return c >= ' ' && c < 0x7F;
    }
}
