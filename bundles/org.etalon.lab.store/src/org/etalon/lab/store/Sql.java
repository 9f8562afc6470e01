package org.etalon.lab.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs statements on one connection. Values are always bound, never written into the SQL. */
public final class Sql {

    /** Makes a value of the row that a result set is at. */
    @FunctionalInterface
    public interface Mapper<T> {
        T map(ResultSet row) throws SQLException;
    }

    /** Carries a failure through the work's lambdas to the end of its transaction. */
    public static final class Failure extends RuntimeException {
        Failure(Exception cause) {
            super(cause.getMessage(), cause);
        }
    }

    private static final int BATCH_ROWS = 200;
    private static final int MOST_VALUES = 2000;

    private final Connection connection;

    public Sql(Connection connection) {
        this.connection = connection;
    }

    /** A LIKE pattern, for {@code ESCAPE '!'}, that finds the text anywhere. */
    public static String containing(String text) {
        return "%" + text.replaceAll("[!%_]", "!$0") + "%";
    }

    public void update(String statement, Object... values) {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            bind(prepared, values);
            prepared.execute();
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    /** Adds a row with a value for each of the table's columns. */
    public void insert(String table, Object... values) {
        update(insertion(table, values.length), values);
    }

    /** Adds the rows of a query to another database's table. */
    void copy(String query, Sql target, String table) {
        try (PreparedStatement reading = connection.prepareStatement(query)) {
            reading.setFetchSize(BATCH_ROWS);
            try (ResultSet rows = reading.executeQuery()) {
                int columns = rows.getMetaData().getColumnCount();
                try (PreparedStatement writing = target.connection.prepareStatement(insertion(table, columns))) {
                    for (long count = 1; rows.next(); count++) {
                        for (int i = 1; i <= columns; i++) {
                            writing.setObject(i, rows.getObject(i));
                        }
                        writing.addBatch();
                        if (count % BATCH_ROWS == 0) {
                            writing.executeBatch();
                        }
                    }
                    writing.executeBatch();
                }
            }
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    private static String insertion(String table, int columns) {
        return "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(columns - 1) + ")";
    }

    public <T> void each(String query, Mapper<T> mapper, Consumer<T> consumer, Object... values) {
        try (PreparedStatement prepared = connection.prepareStatement(query)) {
            bind(prepared, values);
            prepared.setFetchSize(BATCH_ROWS);
            try (ResultSet rows = prepared.executeQuery()) {
                while (rows.next()) {
                    consumer.accept(map(rows, mapper));
                }
            }
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    public <T> List<T> list(String query, Mapper<T> mapper, Object... values) {
        List<T> list = new ArrayList<>();
        each(query, mapper, list::add, values);
        return list;
    }

    /** The rows of a query that ends in {@code IN}, for any number of values, in no certain order. */
    <T> List<T> among(String query, Mapper<T> mapper, List<?> values) {
        List<T> rows = new ArrayList<>();
        for (int from = 0; from < values.size(); from += MOST_VALUES) {
            List<?> part = values.subList(from, Math.min(from + MOST_VALUES, values.size()));
            each(query + " (?" + ", ?".repeat(part.size() - 1) + ")", mapper, rows::add, part.toArray());
        }
        return rows;
    }

    public <T> Optional<T> first(String query, Mapper<T> mapper, Object... values) {
        return list(query, mapper, values).stream().findFirst();
    }

    /** The second column of each row, by the first. */
    public Map<String, String> pairs(String query, Object... values) {
        Map<String, String> pairs = new LinkedHashMap<>();
        each(
                query,
                row -> Map.entry(row.getString(1), row.getString(2)),
                pair -> pairs.put(pair.getKey(), pair.getValue()),
                values);
        return pairs;
    }

    /** The one number that a query gives; 0 for none or NULL. */
    public long number(String query, Object... values) {
        return first(query, row -> row.getLong(1), values).orElse(0L);
    }

    private static <T> T map(ResultSet row, Mapper<T> mapper) throws SQLException {
        try {
            return mapper.map(row);
        } catch (DateTimeException | IllegalArgumentException | NoSuchElementException notAsWritten) {
            throw new Failure(notAsWritten);
        }
    }

    private static void bind(PreparedStatement statement, Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            switch (values[i]) {
                case Boolean flag -> statement.setInt(i + 1, flag ? 1 : 0);
                case Number number -> statement.setLong(i + 1, number.longValue());
                default -> statement.setString(i + 1, values[i].toString());
            }
        }
    }
}
