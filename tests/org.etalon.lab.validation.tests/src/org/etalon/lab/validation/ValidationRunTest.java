package org.etalon.lab.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.etalon.base.Text;
import org.etalon.calibration.Records;
import org.etalon.calibration.Specification;
import org.etalon.model.Documents;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Procedure;
import org.etalon.testing.Folders;
import org.etalon.validation.Basis;
import org.etalon.validation.Comparison;
import org.etalon.validation.ValidationCase;
import org.etalon.validation.ValidationSuite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A validation must be able to fail. */
class ValidationRunTest {

    private static final Text WORDS = Text.of("words");

    private static ValidationRun run(ValidationSuite suite) {
        return ValidationRun.of(Map.of("suite", () -> suite), id -> {});
    }

    private static ValidationRun run(Supplier<List<Comparison>> computation) {
        return run(new ValidationSuite() {
            @Override
            public Text title() {
                return WORDS;
            }

            @Override
            public List<ValidationCase> cases() {
                return List.of(new ValidationCase("case", WORDS, WORDS, computation));
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"1.25, true", "0.75, true", "1.26, false", "NaN, false", "Infinity, false"})
    void aFigureAgreesWithinItsTolerance(double actual, boolean passed) {
        assertThat(run(() -> List.of(Comparison.of(WORDS, 1, actual, 0.25, Basis.EXACT)))
                        .passed())
                .isEqualTo(passed);
    }

    @Test
    void aCaseFailsIfItThrowsComparesNothingOrPrintsOtherDigits() {
        assertThat(run(List::of).passed()).isFalse();
        assertThat(run(() -> List.of(Comparison.of(WORDS, "3.0", "3", Basis.PUBLISHED)))
                        .passed())
                .isFalse();
        ValidationRun thrown = run(() -> {
            throw new NoClassDefFoundError("gone");
        });
        assertThat(thrown.passed()).isFalse();
        assertThat(Objects.requireNonNull(thrown.cases().getFirst().fault()).get())
                .contains("gone");
        assertThat(ValidationRun.of(Map.of(), id -> {}).passed()).isFalse();
    }

    @Test
    void workedExamplesTestTheInstalledProcedure() {
        assertThat(run(new WorkedExamples(mask(procedure -> {}))).cases())
                .hasSize(2)
                .allMatch(ValidationRun.Case::passed);

        ValidationRun changed = run(new WorkedExamples(mask(procedure -> Records.steps(procedure, Item.class)
                .getFirst()
                .getResults()
                .getLast()
                .setFormula("2 * mean(indication) / mean(reference)"))));
        assertThat(changed.cases())
                .filteredOn(one -> !one.passed())
                .extracting(ValidationRun.Case::id)
                .containsExactly("mask-flow");
    }

    private static Specification mask(Consumer<Procedure> change) {
        Path bundle = Folders.repository().resolve("bundles/org.etalon.spec.mask");
        return new Specification() {
            @Override
            public String name() {
                return "mask";
            }

            @Override
            public Procedure procedure() {
                Procedure procedure = Documents.load(bundle.resolve("mask.procedure"), Procedure.class);
                change.accept(procedure);
                return procedure;
            }

            @Override
            public Optional<URL> resource(String path) {
                try {
                    return Optional.of(bundle.resolve(path).toUri().toURL());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }
}
