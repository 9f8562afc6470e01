package org.etalon.lab.data;

import java.nio.charset.StandardCharsets;
import java.text.Collator;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * The order of a list by one of its fields, as people expect it: 9 before 10, whatever the case, and Chinese by pinyin.
 *
 * @param <F> what names a field
 */
public record Sorting<F>(F field, boolean descending) {

    /** Where each character stands in the alphabet. A collator is too slow to be asked for each row of an archive. */
    private static final Map<Character, String> WEIGHTS = new ConcurrentHashMap<>();

    private record Keyed<T>(String key, T row) {}

    /** The first of some rows in this order. Rows with the same text keep the order that they have. */
    public <T> List<T> first(List<T> rows, Function<T, String> text, int limit) {
        Map<String, String> keys = new HashMap<>();
        Comparator<Keyed<T>> rising = Comparator.comparing(Keyed::key);
        return rows.stream()
                .map(row -> new Keyed<>(keys.computeIfAbsent(text.apply(row), Sorting::key), row))
                .sorted(descending ? rising.reversed() : rising)
                .limit(limit)
                .map(Keyed::row)
                .toList();
    }

    /** A number becomes its length and its digits. */
    private static String key(String text) {
        StringBuilder key = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int end = at;
            while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
                end++;
            }
            if (end == at) {
                char character = text.charAt(end++);
                if (character < 0x80) {
                    key.append(Character.toLowerCase(character));
                } else {
                    key.append(WEIGHTS.computeIfAbsent(character, Sorting::weight));
                }
            } else {
                while (at < end - 1 && text.charAt(at) == '0') {
                    at++;
                }
                key.append('0').append((char) (end - at)).append(text, at, end);
            }
            at = end;
        }
        return key.toString();
    }

    /** A letter with an accent stands with the plain one. */
    private static String weight(char character) {
        String own = String.valueOf(character);
        char plain = Normalizer.normalize(own, Normalizer.Form.NFKD).charAt(0);
        if (plain < 0x80) {
            return String.valueOf(Character.toLowerCase(plain));
        }
        byte[] place = Collator.getInstance(Locale.CHINA).getCollationKey(own).toByteArray();
        return (char) 0x80 + new String(place, StandardCharsets.ISO_8859_1);
    }
}
