package org.etalon.report.internal;

import java.nio.ByteBuffer;

/**
 * BIRT asks a font for each half of a character beyond U+FFFF, and prints a question mark if it has no such half. The PDF
 * library then joins the halves itself, so a font need only claim them.
 */
final class Surrogates {

    private static final int CMAP = 0x636D6170;
    private static final int WINDOWS_FULL_UNICODE = 0x0003000A;
    private static final int FIRST_RARE_IDEOGRAPH = 0x20000;
    private static final int BEYOND_ALL_GLYPHS = 0x10000;
    private static final int HEADER = 16;
    private static final int GROUP = 12;

    private Surrogates() {}

    /**
     * A TrueType file whose map of characters has a further group for the surrogates (OpenType 1.9, "cmap", format 12). One
     * without rare ideographs stays as it is.
     */
    static byte[] claimedBy(byte[] font) {
        ByteBuffer file = ByteBuffer.wrap(font);
        for (int table = 12; table < 12 + 16 * file.getChar(4); table += 16) {
            int cmap = file.getInt(table + 8);
            for (int i = 0; file.getInt(table) == CMAP && i < file.getChar(cmap + 2); i++) {
                if (file.getInt(cmap + 4 + 8 * i) == WINDOWS_FULL_UNICODE) {
                    return extended(file, cmap, cmap + 8 + 8 * i);
                }
            }
        }
        return font;
    }

    private static byte[] extended(ByteBuffer file, int cmap, int pointer) {
        int map = cmap + file.getInt(pointer);
        int groups = file.getInt(map + 12);
        int length = HEADER + GROUP * groups;
        if (file.getChar(map) != 12 || file.getInt(map + length - 8) < FIRST_RARE_IDEOGRAPH) {
            return file.array();
        }
        int end = file.capacity();
        return ByteBuffer.allocate(end + length + GROUP)
                .put(file.array())
                .put(file.array(), map, length)
                .putInt(Character.MIN_SURROGATE)
                .putInt(Character.MAX_SURROGATE)
                .putInt(BEYOND_ALL_GLYPHS)
                .putInt(end + 4, length + GROUP)
                .putInt(end + 12, groups + 1)
                .putInt(pointer, end - cmap)
                .array();
    }
}
