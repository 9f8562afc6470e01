package org.etalon.launcher;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What the Windows launcher lends to Java. It registers the native methods, and says in the property {@code
 * etalon.launcher} whether it is the {@code window} or the {@code console} program.
 */
final class Windows {

    private static final String LAUNCHER = System.getProperty("etalon.launcher", "");
    private static final int STANDARD_OUTPUT = -11;
    private static final int STANDARD_ERROR = -12;

    private Windows() {}

    /** A console is given characters and not bytes, since no code page has both Chinese and signs such as ³. */
    static void useConsole() {
        if (LAUNCHER.equals("console")) {
            if (isConsole(STANDARD_OUTPUT)) {
                System.setOut(new PrintStream(new Console(STANDARD_OUTPUT), true, StandardCharsets.UTF_8));
            }
            if (isConsole(STANDARD_ERROR)) {
                System.setErr(new PrintStream(new Console(STANDARD_ERROR), true, StandardCharsets.UTF_8));
            }
        }
    }

    /** Says why Etalon did not start, where the user sees it: the windowed program has no standard error. */
    static void report(String message) {
        if (LAUNCHER.equals("window")) {
            showMessage(message);
        } else {
            System.err.println(message);
        }
    }

    private static native boolean isConsole(int stream);

    private static native void writeConsole(int stream, String text);

    private static native void showMessage(String text);

    /** Turns UTF-8 back into characters. A character whose bytes come in two writes waits for its rest. */
    @NonNullByDefault({})
    private static final class Console extends OutputStream {

        private final int stream;
        private final CharsetDecoder decoder =
                StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
        private ByteBuffer waiting = ByteBuffer.allocate(0);

        Console(int stream) {
            this.stream = stream;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            waiting = ByteBuffer.allocate(waiting.remaining() + length)
                    .put(waiting)
                    .put(bytes, offset, length)
                    .flip();
            CharBuffer text = CharBuffer.allocate(waiting.remaining());
            decoder.decode(waiting, text, false);
            writeConsole(stream, text.flip().toString());
        }
    }
}
