package org.etalon.lab.validation;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.math.BigDecimal;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Specification;
import org.etalon.calibration.Tolerance;
import org.etalon.calibration.Uncertainty;
import org.etalon.lab.data.Keys;
import org.etalon.model.Documents;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Stroke;
import org.etalon.validation.Basis;
import org.etalon.validation.Comparison;
import org.etalon.validation.ValidationCase;
import org.etalon.validation.ValidationSuite;

/**
 * A specification's worked examples, from its {@code validation/cases.json}. Their records hold no procedure: it is
 * the installed one that is put to the test.
 */
record WorkedExamples(Specification specification) implements ValidationSuite {

    private static final Messages MESSAGES = Messages.of(WorkedExamples.class);
    private static final String FOLDER = "validation/";
    private static final String CASES = FOLDER + "cases.json";
    private static final int FORMAT_VERSION = 1;

    @Override
    public Text title() {
        return Labels.text(specification.procedure().getLabel(), specification.name());
    }

    @Override
    public List<ValidationCase> cases() {
        Optional<URL> url = specification.resource(CASES);
        if (url.isEmpty()) {
            return List.of();
        }
        try (Reader reader = new InputStreamReader(url.get().openStream(), StandardCharsets.UTF_8)) {
            JsonObject json = JsonParser.parseReader(reader).getAsJsonObject();
            if (field(json, "formatVersion").getAsInt() > FORMAT_VERSION) {
                throw MESSAGES.badInput("newer", CASES);
            }
            return objects(json, "cases")
                    .map(one -> new ValidationCase(
                            field(one, "id").getAsString(),
                            words(field(one, "title")),
                            words(field(one, "source")),
                            () -> compute(one)))
                    .toList();
        } catch (IOException e) {
            throw BadInputException.unreadable(Path.of(CASES), e);
        } catch (JsonParseException e) {
            throw new BadInputException(Text.of(e.getMessage()), e).at(CASES);
        }
    }

    private List<Comparison> compute(JsonObject one) {
        String name = FOLDER + field(one, "record").getAsString();
        URL url = specification.resource(name).orElseThrow(() -> MESSAGES.badInput("noRecord", name));
        try (InputStream in = url.openStream()) {
            CalibrationRecord record = Documents.read(in, name, CalibrationRecord.class);
            record.setProcedure(specification.procedure());
            Evaluation evaluation = Evaluator.evaluate(record).requireSound();
            return objects(one, "expected")
                    .map(expected -> compare(expected, evaluation))
                    .toList();
        } catch (IOException e) {
            throw BadInputException.unreadable(Path.of(name), e);
        }
    }

    private static Comparison compare(JsonObject expected, Evaluation evaluation) {
        String which = field(expected, "figure").getAsString();
        Basis basis = Basis.named(field(expected, "basis").getAsString());
        JsonElement value = field(expected, "value");
        if (which.equals("verdict")) {
            String verdict = evaluation
                    .verdict()
                    .map(known -> known.name().toLowerCase(Locale.ROOT))
                    .orElse("none");
            return Comparison.of(MESSAGES.text("figure.verdict"), value.getAsString(), verdict, basis);
        }
        Figure figure = evaluation.figures().stream()
                .filter(candidate -> isMeant(candidate, expected))
                .findFirst()
                .orElseThrow(() -> MESSAGES.badInput("noResult", expected));
        Uncertainty uncertainty = figure.uncertainty();
        Tolerance tolerance = figure.tolerance();
        Object actual = switch (which) {
            case "value" -> figure.value();
            case "printed" -> figure.reported();
            case "u" -> uncertainty == null ? Double.NaN : uncertainty.standard();
            case "U" -> uncertainty == null ? Double.NaN : uncertainty.expanded();
            case "printedU" -> uncertainty == null ? "" : uncertainty.reported();
            case "limit" -> tolerance == null ? Double.NaN : tolerance.limit();
            default -> throw MESSAGES.badInput("unknownFigure", CASES, which);
        };
        Text what = MESSAGES.text("figure." + which, name(figure));
        Text label = figure.printedUnit().isEmpty() ? what : Text.list(List.of(what, Text.of(figure.printedUnit())));
        return actual instanceof Double number
                ? Comparison.of(
                        label,
                        value.getAsDouble(),
                        number,
                        field(expected, "tolerance").getAsDouble(),
                        basis)
                : Comparison.of(label, value.getAsString(), actual.toString(), basis);
    }

    private static boolean isMeant(Figure figure, JsonObject expected) {
        BigDecimal point = figure.point();
        return figure.item().getName().equals(field(expected, "item").getAsString())
                && figure.quantity().equals(field(expected, "quantity").getAsString())
                && (expected.has("point")
                        ? point != null && point.compareTo(expected.get("point").getAsBigDecimal()) == 0
                        : point == null)
                && figure.stroke()
                        == (expected.has("stroke")
                                ? Stroke.get(expected.get("stroke").getAsString())
                                : Stroke.NONE)
                && figure.phase()
                        == (expected.has("phase")
                                ? Phase.get(expected.get("phase").getAsString())
                                : Phase.AS_FOUND);
    }

    private static Text name(Figure figure) {
        String place = (Keys.text(figure.point())
                        + (figure.stroke() == Stroke.NONE ? "" : figure.stroke() == Stroke.UP ? " ↑" : " ↓"))
                .strip();
        Text name = place.isEmpty() ? figure.label() : MESSAGES.text("atPoint", figure.label(), place);
        return figure.phase() == Phase.AS_LEFT ? MESSAGES.text("asLeft", name) : name;
    }

    private static Stream<JsonObject> objects(JsonObject parent, String name) {
        return field(parent, name).getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject);
    }

    private static JsonElement field(JsonObject parent, String name) {
        return Optional.ofNullable(parent.get(name)).orElseThrow(() -> MESSAGES.badInput("noField", CASES, name));
    }

    /** A string, or an object with one for each language. */
    private static Text words(JsonElement json) {
        if (json instanceof JsonObject languages) {
            String english = field(languages, Language.EN.code()).getAsString();
            return language -> languages.has(language.code())
                    ? languages.get(language.code()).getAsString()
                    : english;
        }
        return Text.of(json.getAsString());
    }
}
