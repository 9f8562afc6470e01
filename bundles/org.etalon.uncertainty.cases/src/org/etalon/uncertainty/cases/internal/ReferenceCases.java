package org.etalon.uncertainty.cases.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.validation.Basis;
import org.etalon.validation.Comparison;
import org.etalon.validation.ValidationCase;
import org.etalon.validation.ValidationSuite;

/** The cases of {@code cases/cases.json}. */
public final class ReferenceCases implements ValidationSuite {

    @Override
    public Text title() {
        return Messages.of(ReferenceCases.class).text("title");
    }

    @Override
    public List<ValidationCase> cases() {
        return JsonParser.parseString(read("cases.json")).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(each -> new ValidationCase(
                        each.get("id").getAsString(),
                        language -> each.getAsJsonObject("title")
                                .get(language.code())
                                .getAsString(),
                        Text.of(each.get("source").getAsString()),
                        () -> compare(each)))
                .toList();
    }

    private static List<Comparison> compare(JsonObject reference) {
        List<Comparison> comparisons = new ArrayList<>();
        for (JsonElement element : reference.getAsJsonArray("runs")) {
            JsonObject run = element.getAsJsonObject();
            boolean simulated = run.getAsJsonArray("figures").asList().stream()
                    .anyMatch(figure ->
                            figure.getAsJsonArray().get(0).getAsString().startsWith("MC"));
            Map<String, Double> actual = new Calculation(run.getAsJsonObject("given"), simulated)
                    .of(reference.get("kind").getAsString());
            String label = run.has("label") ? run.get("label").getAsString() + ": " : "";
            for (JsonElement each : run.getAsJsonArray("figures")) {
                JsonArray figure = each.getAsJsonArray();
                String name = figure.get(0).getAsString();
                comparisons.add(Comparison.of(
                        Text.of(label + name),
                        figure.get(1).getAsDouble(),
                        actual.getOrDefault(name, Double.NaN),
                        figure.get(2).getAsDouble(),
                        Basis.named(figure.get(3).getAsString())));
            }
        }
        return comparisons;
    }

    static String read(String name) {
        try (InputStream in = ReferenceCases.class.getResourceAsStream("/cases/" + name)) {
            if (in == null) {
                throw new IOException("The installation lacks cases/" + name);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
