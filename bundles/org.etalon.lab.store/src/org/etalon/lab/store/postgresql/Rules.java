package org.etalon.lab.store.postgresql;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.etalon.base.Text;
import org.etalon.lab.store.Migrations;
import org.etalon.lab.store.Sql;

/** The server's own rules on who may write what, which hold for any client. They are in {@code rules.postgresql.sql}. */
final class Rules {

    /** The key of the advisory lock by which writers take turns: "Etalon" in ASCII. */
    static final long LOCK = 0x4574616C6F6EL;

    private static final Pattern FUNCTION = Pattern.compile("(?s)CREATE FUNCTION (\\w+).*?\\$\\$(.*?)\\$\\$");
    private static final Pattern TRIGGER = Pattern.compile("CREATE (?:CONSTRAINT )?TRIGGER (\\w+)");
    private static final String ENABLED = "O";

    private Rules() {}

    static boolean hasSchema(Sql sql) {
        return sql.number("SELECT COUNT(*) FROM pg_namespace WHERE nspname = 'etalon'") > 0;
    }

    static void install(Sql sql) {
        sql.update(Migrations.script("rules.postgresql.sql"));
    }

    /** The functions and triggers that were removed, changed, switched off or added. */
    static List<Text> damage(Sql sql) {
        String scripts =
                Migrations.script("002-append-only.postgresql.sql") + Migrations.script("rules.postgresql.sql");
        Map<String, String> expected = new LinkedHashMap<>();
        FUNCTION.matcher(scripts).results().forEach(function -> expected.put(function.group(1), function.group(2)));
        TRIGGER.matcher(scripts).results().forEach(trigger -> expected.put(trigger.group(1), ENABLED));
        expected.put("signing_secret", "row security");
        return Migrations.compare(
                expected,
                sql.pairs("SELECT proname, prosrc FROM pg_proc p WHERE pronamespace = 'etalon'::regnamespace"
                        + " AND NOT EXISTS (SELECT 1 FROM pg_depend WHERE objid = p.oid AND deptype = 'e')"
                        + " UNION ALL SELECT tgname, tgenabled::text FROM pg_trigger t JOIN pg_class c ON c.oid = t.tgrelid"
                        + " WHERE NOT tgisinternal AND relnamespace = 'etalon'::regnamespace"
                        + " UNION ALL SELECT relname, 'row security' FROM pg_class"
                        + " WHERE relrowsecurity AND relnamespace = 'etalon'::regnamespace"));
    }
}
