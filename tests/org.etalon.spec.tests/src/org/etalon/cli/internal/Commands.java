package org.etalon.cli.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.etalon.testing.Outcome;

/** Runs commands as the launcher does, but in this process, and with a laboratory folder of their own. */
record Commands(Path folder) {

    /** Each word is an argument; one that names a file is in the folder. */
    Outcome run(String line, Object... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Stream<String> words = Stream.of(line.split(" +"))
                .map(word -> word.matches(".*\\.(calibration|csv|pdf|budget)")
                        ? folder.resolve(word).toString()
                        : word);
        String[] arguments = Stream.concat(
                        words,
                        Stream.concat(Stream.of(more), Stream.of("--lab", folder.resolve("lab")))
                                .map(String::valueOf))
                .toArray(String[]::new);
        int code = new Dispatcher(new PrintWriter(out), new PrintWriter(err)).execute(arguments);
        return new Outcome(code, out.toString(), err.toString());
    }

    JsonObject json(String line, Object... more) {
        return JsonParser.parseString(run(line + " --json", more).success()).getAsJsonObject();
    }

    static List<JsonObject> rows(JsonObject json, String name) {
        return json.getAsJsonArray(name).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    static String verdict(JsonObject evaluation) {
        return evaluation.get("verdict").isJsonNull()
                ? "none"
                : evaluation.get("verdict").getAsString();
    }
}
