package org.etalon.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Records;
import org.etalon.calibration.Specification;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.VerificationKind;
import org.etalon.model.common.Label;
import org.etalon.model.procedure.Procedure;
import org.etalon.testing.Folders;
import org.etalon.testing.Processes;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is installed must work from end to end, and have its example, its cases and its page. */
class EverySpecificationTest {

    static Stream<String> names() {
        return Specification.all().stream().map(Specification::name);
    }

    @ParameterizedTest
    @MethodSource("names")
    void goesFromNewThroughADryRunToItsCertificate(String name, @TempDir Path folder) {
        Commands etalon = new Commands(folder);
        etalon.run("new " + name + " new.calibration").success();
        CalibrationRecord example = Records.load(example(name));
        describeAsTheExample(folder.resolve("new.calibration"), EcoreUtil.copy(example));
        etalon.run("run new.calibration --simulate -o dry.calibration").success();

        JsonObject evaluation = etalon.json("evaluate dry.calibration");
        assertThat(evaluation.getAsJsonArray("lacking")).isEmpty();
        assertThat(Commands.rows(evaluation, "results"))
                .anyMatch(result -> result.get("quantity").getAsString().equals("error")
                        && !result.get("U").isJsonNull());
        Procedure procedure = Specification.named(name).procedure();
        assertThat(Commands.verdict(evaluation))
                .as(evaluation.get("findings").toString())
                .isEqualTo(procedure.getDecisionRule() == null ? "none" : "pass");

        etalon.run("certificate dry.calibration --lang en -o dry.pdf").success();
        assertThat(Processes.pdfText(folder.resolve("dry.pdf")).replaceAll("\\s", ""))
                .contains(example.getDevice().getSerialNumber(), "simulat");
    }

    @ParameterizedTest
    @MethodSource("names")
    void itsExampleIsSoundAndHoldsThePresentProcedure(String name, @TempDir Path folder) {
        JsonObject evaluation = new Commands(folder).json("evaluate", example(name));
        assertThat(evaluation.getAsJsonArray("objections")).isEmpty();
        assertThat(evaluation.getAsJsonArray("lacking")).isEmpty();
        assertThat(Commands.verdict(evaluation)).isNotEqualTo("fail");
        Procedure installed = Specification.named(name).procedure();
        installed.setFormatVersion(0);
        assertThat(EcoreUtil.equals(installed, Records.load(example(name)).getProcedure()))
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("names")
    void hasCasesAPageAndBothLanguages(String name) {
        Specification specification = Specification.named(name);
        assertThat(specification.resource("validation/cases.json")).isPresent();
        assertThat(Folders.repository().resolve("docs/specifications/" + name + ".md"))
                .exists();
        assertThat(Evaluator.check(specification.procedure())).isEmpty();
        specification.procedure().eAllContents().forEachRemaining(part -> {
            if (part instanceof Label label) {
                assertThat(label.getEn()).as(label.getZh()).isNotBlank();
                assertThat(label.getZh()).as(label.getEn()).isNotBlank();
            }
        });
    }

    private static Path example(String name) {
        return Folders.example(name + ".calibration");
    }

    /** What a technician enters before the first reading. */
    private static void describeAsTheExample(Path file, CalibrationRecord example) {
        CalibrationRecord record = Records.load(file);
        record.setDevice(example.getDevice());
        record.setCalibrated(example.getCalibrated());
        record.setVerificationKind(VerificationKind.INITIAL);
        ECollections.setEList(record.getStandards(), List.copyOf(example.getStandards()));
        ECollections.setEList(record.getChoices(), List.copyOf(example.getChoices()));
        ECollections.setEList(record.getStudies(), List.copyOf(example.getStudies()));
        Documents.save(record, file);
    }
}
