package org.etalon.table;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells Chinese and Western text from that of other code pages, whose bytes are mostly valid in one of the two and
 * would be read as nonsense.
 */
final class CodePages {
    static final Charset CHINESE = Charset.forName("GB18030");
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int SAMPLE = 16 * 1024;
    private static final int QUOTED = 12;
    private static final int FIRST_GB2312_BYTE = 0xA1;
    private static final List<String> OTHERS = List.of("windows-1251", "windows-31j", "EUC-KR", "Big5", "GB18030");

    /** Korean takes the same bytes as the commonest Chinese characters. These are a tenth of its syllables. */
    private static final String COMMON_HANGUL = """
            가각간감값강개거검게격결경계고공과관교구국군권그근금급기김나날남내너년노논뉴는니다단담당대더데도동되된드들등디\
            라락래량러레력련로록료류률르른를름리린림마만매명모목무문물미민바박반발방배백번범법변별보복본부분불비사산상생서\
            석선설성세센소속수순스습승시식신실심아안압액야약양어업없에여역연열영예오온외요용우운원월위유율으은을음의이인일\
            입있자작장재저적전점정제조종주준중지진질짜차참책체초최추축출측치크타태터토트특파판편평포표품프피하학한할함합항\
            해행현형호화확환회효후""";

    private CodePages() {}

    /** The first lines that hold more than ASCII. */
    static byte[] sample(byte[] bytes) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        int start = 0;
        boolean wanted = false;
        for (int i = 0; i < bytes.length && sample.size() < SAMPLE; i++) {
            wanted |= bytes[i] < 0;
            if (bytes[i] == '\n' || bytes[i] == '\r' || i == bytes.length - 1) {
                sample.write(bytes, start, wanted ? i + 1 - start : 0);
                start = i + 1;
                wanted = false;
            }
        }
        return sample.toByteArray();
    }

    /** Common Chinese characters take two high bytes; a Western accent or degree sign is mostly one alone. */
    static boolean looksChinese(byte[] bytes) {
        int common = 0;
        int other = 0;
        for (int i = 0; i < bytes.length - 1; i++) {
            if (bytes[i] < 0) {
                boolean inWord = i > 0 && i + 2 < bytes.length && isLetter(bytes[i - 1]) && isLetter(bytes[i + 2]);
                if (isCommonChinese(bytes[i] & 0xFF, bytes[i + 1] & 0xFF) && !inWord) {
                    common++;
                } else {
                    other++;
                }
                // The second half of a four-byte character is not another one.
                i += bytes[i + 1] >= '0' && bytes[i + 1] <= '9' ? 3 : 1;
            }
        }
        return common >= 3 * other && common > 0 && !looksKorean(bytes) && !looksCyrillic(bytes);
    }

    /** The symbols and the first level of GB 2312. Its second level shares its bytes with small Cyrillic letters. */
    private static boolean isCommonChinese(int lead, int trail) {
        boolean symbol = lead >= FIRST_GB2312_BYTE && lead <= 0xA3 || lead == 0xA6;
        return trail >= FIRST_GB2312_BYTE && (symbol || lead >= 0xB0 && lead <= 0xD7);
    }

    private static boolean looksKorean(byte[] bytes) {
        int[] letters = letters(bytes, Charset.forName("EUC-KR"));
        long common =
                IntStream.of(letters).filter(c -> COMMON_HANGUL.indexOf(c) >= 0).count();
        return common >= 2 && common * 3 >= letters.length * 2L;
    }

    /** A heading in capitals, which alone can pass for common Chinese characters. */
    private static boolean looksCyrillic(byte[] bytes) {
        int[] letters = letters(bytes, Charset.forName("windows-1251"));
        return letters.length >= 8
                && IntStream.range(0, bytes.length).allMatch(i -> bytes[i] >= 0 || (bytes[i] & 0xE0) == 0xC0);
    }

    /** Western words have an accent here and there; other scripts fill whole words with high bytes. */
    static boolean looksWestern(byte[] bytes) {
        int high = 0;
        int crowded = 0;
        int rare = 0;
        for (int i = 0, run = 0; i <= bytes.length; i++) {
            if (i < bytes.length && bytes[i] < 0) {
                run++;
                // These begin the Japanese syllables and most kanji, and are ƒ, † and the like in the West.
                rare += (bytes[i] & 0xFF) >= 0x81 && (bytes[i] & 0xFF) <= 0x90 ? 1 : 0;
            } else {
                high += run;
                crowded += run > 2 ? run : 0;
                run = 0;
            }
        }
        return crowded * 2 < high && (rare < 2 || rare * 4 < high);
    }

    /** The other code pages that the bytes are valid in, each with how the first words would read. */
    static String candidates(byte[] bytes) {
        return OTHERS.stream()
                .filter(Charset::isSupported)
                .flatMap(name -> {
                    String text = new String(bytes, Charset.forName(name));
                    String words = text.replaceAll("\\p{ASCII}+", " ").strip();
                    return text.indexOf('\uFFFD') >= 0
                            ? Stream.empty()
                            : Stream.of(name + " (" + words.substring(0, Math.min(words.length(), QUOTED)) + ")");
                })
                .collect(Collectors.joining(", "));
    }

    private static int[] letters(byte[] bytes, Charset charset) {
        return new String(bytes, charset)
                .codePoints()
                .filter(c -> c > Byte.MAX_VALUE && (Character.isLetter(c) || c == '\uFFFD'))
                .distinct()
                .toArray();
    }

    private static boolean isLetter(byte b) {
        return b > 0 && Character.isLetter(b);
    }
}
