package org.etalon.lab.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.lab.data.Keys;

/** Brings a database up to date with the numbered scripts in {@code migrations}. A released script never changes. */
public final class Migrations {

    /** In order; a database's version is the number that it has run. {@code %s} is the dialect, for what SQL lacks. */
    private static final List<String> SCRIPTS =
            List.of("001-tables.sql", "002-append-only.%s.sql", "003-control.sql", "004-lists.sql");

    public static final int LATEST = SCRIPTS.size();

    /** The first version that knows the laboratory's details and templates by their hashes. */
    public static final int CONTROLLED_FILES = 3;

    /** The first version that keeps what lists show of a device beside its document. */
    public static final int NAMEPLATES = 4;

    private Migrations() {}

    /** Runs the scripts that are due, within the caller's transaction, and gives the version that it found. */
    public static int run(Sql sql, String dialect) {
        sql.update("CREATE TABLE IF NOT EXISTS schema_version (version INTEGER PRIMARY KEY, applied TEXT NOT NULL)");
        int found = version(sql);
        for (int done = found; done < LATEST; done++) {
            // A statement ends with its line, so that a trigger's body can hold semicolons.
            for (String statement : script(SCRIPTS.get(done).formatted(dialect)).split(";\\R")) {
                sql.update(statement);
            }
            sql.insert("schema_version", done + 1, Instant.now());
        }
        return found;
    }

    public static int version(Sql sql) {
        return (int) sql.number("SELECT MAX(version) FROM schema_version");
    }

    /** How a schema differs from the one that the scripts make. Both give each object's definition by its name. */
    public static List<Text> compare(Map<String, String> expected, Map<String, String> found) {
        Messages messages = Messages.of(Migrations.class);
        List<Text> differences = new ArrayList<>();
        expected.forEach((name, definition) -> {
            String present = found.get(name);
            if (present == null) {
                differences.add(messages.text("schema.missing", name));
            } else if (!Keys.of(present).equals(Keys.of(definition))) {
                differences.add(messages.text("schema.altered", name));
            }
        });
        found.keySet().stream()
                .filter(name -> !expected.containsKey(name))
                .forEach(name -> differences.add(messages.text("schema.added", name)));
        return differences;
    }

    /** The text of a script in {@code migrations}. */
    public static String script(String name) {
        try (InputStream in = Migrations.class.getResourceAsStream("migrations/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
