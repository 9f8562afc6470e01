package org.etalon.lab.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.etalon.lab.data.CertificateLine;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.Sorting;

/** Searches and sorts the whole register of certificates, and reads only the rows that are asked for. */
public final class CertificateLists {

    private static final String LINES = CertificateTables.COLUMNS + ", c.calibrator FROM certificate c WHERE ";
    private static final Comparator<CertificateLine> LATEST_FIRST =
            Comparator.comparingLong(line -> -line.certificate().position());

    private record Value(long position, String text) {}

    private final Sql sql;
    private final TextSearch search;

    CertificateLists(Sql sql, TextSearch search) {
        this.sql = sql;
        this.search = search;
    }

    /** The latest certificates in whose number, customer, device, serial number, date or order every word occurs. */
    public List<CertificateLine> latest(List<String> words, int limit) {
        return at(search.latest(sql, words, limit));
    }

    /** The first of all those certificates in another order; among equals, the latest first. */
    public List<CertificateLine> sorted(List<String> words, Sorting<CertificateLine.Field> sorting, int limit) {
        // The fields are named as their columns are.
        String query = "SELECT ordinal, " + sorting.field().name() + " FROM certificate";
        Sql.Mapper<Value> value = row -> new Value(row.getLong(1), row.getString(2));
        List<Value> values = words.isEmpty()
                ? sql.list(query, value)
                : sql.among(query + " WHERE ordinal IN", value, search.latest(sql, words, Integer.MAX_VALUE));
        values.sort(Comparator.comparingLong(Value::position).reversed());
        return at(sorting.first(values, Value::text, limit).stream()
                .map(Value::position)
                .toList());
    }

    /** The certificates of the orders whose numbers have some {@linkplain Keys keys}, the latest first. */
    public List<CertificateLine> ofOrders(Set<String> keys) {
        List<String> spellings =
                sql.list("SELECT DISTINCT customer_order FROM certificate", row -> row.getString(1)).stream()
                        .filter(number -> keys.contains(Keys.of(number)))
                        .toList();
        return sql.among(LINES + "c.customer_order IN", CertificateLists::line, spellings).stream()
                .sorted(LATEST_FIRST)
                .toList();
    }

    private List<CertificateLine> at(List<Long> positions) {
        Map<Long, CertificateLine> lines = new HashMap<>();
        sql.among(LINES + "c.ordinal IN", CertificateLists::line, positions)
                .forEach(line -> lines.put(line.certificate().position(), line));
        return positions.stream()
                .flatMap(position -> Stream.ofNullable(lines.get(position)))
                .toList();
    }

    private static CertificateLine line(ResultSet row) throws SQLException {
        return new CertificateLine(CertificateTables.certificate(row), row.getString(14));
    }
}
