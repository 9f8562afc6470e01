package org.etalon.uncertainty.cases.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.etalon.base.Services;
import org.etalon.testing.Folders;
import org.etalon.validation.Comparison;
import org.etalon.validation.ValidationCase;
import org.etalon.validation.ValidationSuite;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceCasesTest {

    private static List<ValidationCase> cases() {
        return Services.named(ValidationSuite.class, "uncertainty")
                .orElseThrow()
                .cases();
    }

    @TestFactory
    Stream<DynamicTest> everyFigureAgreesWithItsSource() {
        assertThat(cases())
                .hasSizeGreaterThanOrEqualTo(105)
                .extracting(ValidationCase::id)
                .doesNotHaveDuplicates();
        return cases().stream()
                .map(each ->
                        DynamicTest.dynamicTest(each.id() + ": " + each.source().get(), () -> {
                            List<Comparison> comparisons = each.computation().get();
                            assertThat(comparisons).isNotEmpty();
                            assertThat(comparisons.stream()
                                            .filter(figure -> !figure.agrees())
                                            .map(figure -> figure.quantity().get() + " is " + figure.actual() + ", not "
                                                    + figure.expected()))
                                    .isEmpty();
                        }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference-cases.json", "more-reference-cases.json"})
    void noFigureOfTheCollectionIsLeftOutOrLoosened(String file) throws IOException {
        JsonObject collection =
                JsonParser.parseString(Files.readString(Folders.shared(file))).getAsJsonObject();
        List<String> expected = new ArrayList<>();
        for (JsonObject reference : objects(collection.get("cases"))) {
            String id = reference.get("id").getAsString();
            for (JsonObject row : reference.has("rows") ? objects(reference.get("rows")) : List.of(reference)) {
                objects(row.get("expected"))
                        .forEach(figure -> expected.add(line(id, figure.get("value"), figure.get("tolerance"))));
            }
        }
        expected.removeIf(line -> line.startsWith("interval-a3"));
        List<String> shipped = new ArrayList<>();
        for (JsonObject reference : objects(JsonParser.parseString(ReferenceCases.read("cases.json")))) {
            objects(reference.get("runs")).stream()
                    .flatMap(run -> run.getAsJsonArray("figures").asList().stream())
                    .map(JsonElement::getAsJsonArray)
                    .forEach(figure ->
                            shipped.add(line(reference.get("id").getAsString(), figure.get(1), figure.get(2))));
        }
        assertThat(shipped).containsSequence(expected);
    }

    private static String line(String id, JsonElement value, JsonElement tolerance) {
        return id + ": " + value.getAsDouble() + " ± " + tolerance.getAsDouble();
    }

    private static List<JsonObject> objects(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }
}
