package org.etalon.instrument.recording;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.function.UnaryOperator;
import org.etalon.instrument.connection.Link;
import org.etalon.instrument.connection.Timeline;

/** A cable in memory on which each request is answered at once, or never. */
public final class ScriptedLink implements Link {

    private final UnaryOperator<byte[]> script;
    private final Timeline time;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

    /** @param script gives the bytes that answer a request */
    public ScriptedLink(UnaryOperator<byte[]> script, Timeline time) {
        this.script = script;
        this.time = time;
    }

    @Override
    public void write(byte[] request) {
        pending.writeBytes(script.apply(request));
    }

    @Override
    public byte[] read(Duration wait) throws InterruptedException {
        byte[] bytes = pending.toByteArray();
        pending.reset();
        if (bytes.length == 0) {
            time.sleep(wait);
        }
        return bytes;
    }

    @Override
    public void close() {
        pending.reset();
    }
}
