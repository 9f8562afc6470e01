package org.etalon.lab.store;

import java.util.List;
import java.util.stream.Stream;

/** How a store finds words in the search keys of its certificates. */
@FunctionalInterface
public interface TextSearch {

    /** Reads the keys from the latest on, until it has found enough. */
    TextSearch SCAN = (sql, words, limit) -> sql.list(
            "SELECT certificate FROM certificate_search WHERE 1 = 1"
                    + " AND search_key LIKE ? ESCAPE '!'".repeat(words.size())
                    + " ORDER BY certificate DESC LIMIT ?",
            row -> row.getLong(1),
            Stream.concat(words.stream().map(Sql::containing), Stream.of(limit)).toArray());

    /** The positions of the latest certificates whose keys hold every word, the latest first. */
    List<Long> latest(Sql sql, List<String> words, int limit);
}
