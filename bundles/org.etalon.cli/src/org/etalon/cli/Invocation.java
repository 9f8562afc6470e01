package org.etalon.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.etalon.base.Finding;
import org.etalon.base.Messages;

/**
 * What a command is handed.
 *
 * @param out for results
 * @param err for progress and diagnostics
 * @param laboratory the laboratory folder, which need not exist yet
 */
public record Invocation(PrintWriter out, PrintWriter err, Path laboratory) {

    private static final Messages MESSAGES = Messages.of(Invocation.class);

    /** Prints a result as JSON, with its nulls. NaN and infinity are refused. */
    public void print(JsonElement json) {
        gson().toJson(json, out);
        out.println();
    }

    /** Prints an object with one more member: finite numbers, too many to be held as JSON elements. */
    public void print(JsonObject json, String name, double[] series) {
        Gson gson = gson();
        try {
            JsonWriter writer = gson.newJsonWriter(out).beginObject();
            for (String member : json.keySet()) {
                gson.toJson(json.get(member), writer.name(member));
            }
            writer.name(name).beginArray();
            for (double number : series) {
                writer.value(number + 0.0);
            }
            writer.endArray().endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }

    private static Gson gson() {
        return new GsonBuilder()
                .serializeNulls()
                .disableHtmlEscaping()
                .setStrictness(Strictness.STRICT)
                .setPrettyPrinting()
                .create();
    }

    /** Prints findings, a line each, as diagnostics. */
    public void report(List<Finding> findings) {
        out.flush();
        findings.forEach(finding -> err.println(MESSAGES.get(severity(finding), finding.message())));
    }

    /** Findings as every command's JSON gives them. */
    public static JsonArray json(List<Finding> findings) {
        JsonArray array = new JsonArray();
        for (Finding finding : findings) {
            JsonObject object = new JsonObject();
            object.addProperty("severity", severity(finding));
            object.addProperty("message", finding.message().get());
            array.add(object);
        }
        return array;
    }

    private static String severity(Finding finding) {
        return finding.severity().name().toLowerCase(Locale.ROOT);
    }
}
