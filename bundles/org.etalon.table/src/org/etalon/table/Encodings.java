package org.etalon.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds a text file's character set. Statistical detectors need sentences; a table of numbers has a few headings at
 * most, so this goes by which encodings the bytes can be, and by what their {@linkplain CodePages words look like}.
 */
final class Encodings {
    private static final int SAMPLE = 4096;

    /**
     * A file's character set.
     *
     * @param start the length of the byte-order mark
     * @param inferred whether the bytes would allow another code page
     */
    record Encoding(Charset charset, int start, boolean inferred) {}

    private Encodings() {}

    static Encoding of(byte[] bytes, @Nullable Charset stated) {
        Encoding known = marked(bytes);
        if (known == null) {
            Charset charset = stated != null ? stated : unmarkedUtf16(bytes);
            known = charset == null ? null : new Encoding(charset, 0, false);
        }
        if (known != null) {
            return checked(bytes, known);
        }
        if (isBinary(bytes)) {
            throw Problems.of("file.binary");
        }
        Encoding utf8 = new Encoding(StandardCharsets.UTF_8, 0, false);
        if (faultyLine(bytes, utf8) == 0) {
            return utf8;
        }
        Encoding chinese = new Encoding(CodePages.CHINESE, 0, true);
        byte[] words = CodePages.sample(bytes);
        if (CodePages.looksChinese(words) && faultyLine(bytes, chinese) == 0) {
            return chinese;
        }
        if (isDamagedUtf8(bytes)) {
            return checked(bytes, utf8);
        }
        if (!CodePages.looksWestern(words)) {
            throw Problems.of("encoding.unknown", CodePages.candidates(words));
        }
        return checked(bytes, new Encoding(CodePages.WESTERN, 0, true));
    }

    private static @Nullable Encoding marked(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return new Encoding(StandardCharsets.UTF_8, 3, false);
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return new Encoding(Charset.forName("UTF-32LE"), 4, false);
        }
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return new Encoding(StandardCharsets.UTF_16LE, 2, false);
        }
        if (startsWith(bytes, 0xFE, 0xFF)) {
            return new Encoding(StandardCharsets.UTF_16BE, 2, false);
        }
        return startsWith(bytes, 0x84, 0x31, 0x95, 0x33) ? new Encoding(Charset.forName("GB18030"), 4, false) : null;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** Digits and separators leave every second byte of UTF-16 zero. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most <= length / 6 || Math.min(zeros[0], zeros[1]) > most / 4) {
            return null;
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private static boolean isBinary(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        int controls = 0;
        for (int i = 0; i < length; i++) {
            controls += bytes[i] >= 0 && bytes[i] < ' ' && !Character.isWhitespace(bytes[i]) ? 1 : 0;
        }
        return controls > 2 + length / 20;
    }

    /** Windows-1252 text hardly ever holds a valid UTF-8 sequence. */
    private static boolean isDamagedUtf8(byte[] bytes) {
        String text = new String(Arrays.copyOf(bytes, Math.min(bytes.length, Limits.MEGABYTE)), StandardCharsets.UTF_8);
        long damaged = text.chars().filter(c -> c == '\uFFFD').count();
        long valid = text.chars().filter(c -> c > Byte.MAX_VALUE).count() - damaged;
        return valid > 0 && valid >= damaged;
    }

    private static Encoding checked(byte[] bytes, Encoding encoding) {
        int line = faultyLine(bytes, encoding);
        if (line > 0) {
            throw Problems.of("encoding.invalid", line, encoding.charset().name());
        }
        return encoding;
    }

    /** The first line that is not valid in the encoding, or 0. */
    private static int faultyLine(byte[] bytes, Encoding encoding) {
        CharsetDecoder decoder = encoding.charset().newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, encoding.start(), bytes.length - encoding.start());
        CharBuffer out = CharBuffer.allocate(SAMPLE);
        int line = 1;
        while (true) {
            CoderResult result = decoder.decode(in, out.clear(), true);
            for (int i = 0; i < out.position(); i++) {
                line += out.get(i) == '\n' ? 1 : 0;
            }
            if (!result.isOverflow()) {
                return result.isError() ? line : 0;
            }
        }
    }
}
