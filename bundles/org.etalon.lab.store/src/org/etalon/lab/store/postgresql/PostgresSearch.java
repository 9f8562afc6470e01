package org.etalon.lab.store.postgresql;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.etalon.lab.store.Sql;
import org.etalon.lab.store.TextSearch;

/**
 * Finds words among millions of certificates. A common word fills the list from the latest certificates alone, and a
 * rare one is looked up in an index: of trigrams where it has any, and else of characters and their pairs. An index gives
 * its matches in no order, so it is asked for one span of certificates at a time, until the list is full.
 */
final class PostgresSearch implements TextSearch {

    /** So many keys are read in a few milliseconds. */
    private static final int LATEST = 30_000;

    /** As the indexes of {@code rules.postgresql.sql} have it. */
    private static final int SPAN = 32_768;

    /** Whether other characters make trigrams depends on the database's locale. */
    private static final Pattern TRIGRAM = Pattern.compile("[a-z0-9]{3}");

    @Override
    public List<Long> latest(Sql sql, List<String> words, int limit) {
        if (words.isEmpty()) {
            return SCAN.latest(sql, words, limit);
        }
        long older = sql.number("SELECT MAX(certificate) FROM certificate_search") - LATEST;
        List<Long> found = new ArrayList<>(find(sql, words, older, limit));
        if (found.size() < limit && older > 0) {
            // Starting workers and compiling take longer than the search.
            sql.update("SET LOCAL max_parallel_workers_per_gather = 0; SET LOCAL jit = off");
            for (long span = older / SPAN; span >= 0 && found.size() < limit; span--) {
                found.addAll(lookUp(sql, words, span, older, limit - found.size()));
            }
        }
        return found;
    }

    private static List<Long> find(Sql sql, List<String> words, long after, int limit) {
        List<Object> values = new ArrayList<>(List.of(after));
        values.addAll(words);
        values.add(limit);
        return positions(
                sql,
                "certificate > ?" + " AND strpos(search_key, ?) > 0".repeat(words.size()) + " ORDER BY certificate",
                values);
    }

    private static List<Long> lookUp(Sql sql, List<String> words, long span, long last, int limit) {
        StringBuilder condition =
                new StringBuilder("ARRAY[certificate / " + SPAN + "] @> ARRAY[?] AND certificate + 0 <= ?");
        List<Object> values = new ArrayList<>(List.of(span, last));
        for (String word : words) {
            if (TRIGRAM.matcher(word).find()) {
                condition.append(" AND search_key LIKE ? ESCAPE '!'");
                values.add(Sql.containing(word));
            } else {
                List<String> pieces = pieces(word);
                condition
                        .append(" AND strpos(search_key, ?) > 0 AND pieces_of(search_key) COLLATE \"C\" @> ARRAY[?")
                        .append(", ?".repeat(pieces.size() - 1))
                        .append("]::text[]");
                values.add(word);
                values.addAll(pieces);
            }
        }
        values.add(limit);
        // The sums keep the planner from reading backwards through all keys, in the hope of early matches.
        return positions(sql, condition + " ORDER BY certificate + 0", values);
    }

    private static List<Long> positions(Sql sql, String conditionAndOrder, List<Object> values) {
        return sql.list(
                "SELECT certificate FROM certificate_search WHERE " + conditionAndOrder + " DESC LIMIT ?",
                row -> row.getLong(1),
                values.toArray());
    }

    /** A word's pairs of neighbours, or its only character. */
    private static List<String> pieces(String word) {
        int[] characters = word.codePoints().toArray();
        return characters.length == 1
                ? List.of(word)
                : IntStream.range(0, characters.length - 1)
                        .mapToObj(at -> new String(characters, at, 2))
                        .toList();
    }
}
