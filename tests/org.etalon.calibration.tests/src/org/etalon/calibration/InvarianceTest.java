package org.etalon.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.quantity.Unit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must not change a result, tried on readings drawn from fixed seeds. */
class InvarianceTest {

    private static final List<String> UNITS = List.of("Pa", "kPa", "MPa", "mbar", "psi", "mmHg");

    static IntStream seeds() {
        return IntStream.rangeClosed(1, 12);
    }

    /** Six series whose indications scatter by a few digits. */
    private static Job drawn(Random random) {
        Job job = SeriesTest.gauge("A", 6);
        job.readings()
                .forEach(reading -> reading.setIndication(
                        reading.getIndication().add(BigDecimal.valueOf(random.nextInt(-30, 30), 4))));
        return job;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOrderOfNumberedReadings(int seed) {
        Random random = new Random(seed);
        Job job = drawn(random);
        Evaluation before = job.evaluate();
        List<Reading> shuffled = new ArrayList<>(job.readings());
        Collections.shuffle(shuffled, random);
        job.readings().clear();
        job.readings().addAll(shuffled);

        assertSame(before, job.evaluate(), 1);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theLayoutOfReadingsWithoutNumbers(int seed) {
        Job job = drawn(new Random(seed));
        Evaluation before = job.evaluate();
        for (Reading reading : job.readings()) {
            reading.setStroke(reading.getSeries() % 2 == 1 ? Stroke.UP : Stroke.DOWN);
            reading.setSeries(0);
        }
        List<Comparator<Reading>> layouts = List.of(
                (a, b) -> 0,
                Comparator.comparing(Reading::getPoint),
                Comparator.comparing(Reading::getStroke),
                Comparator.comparing(Reading::getStroke).reversed(),
                Comparator.comparing(Reading::getStroke).thenComparing(Reading::getPoint),
                Comparator.comparing(Reading::getPoint).reversed().thenComparing(Reading::getStroke));
        List<Reading> sorted = job.readings().stream()
                .sorted(layouts.get(seed % layouts.size()))
                .toList();
        job.readings().clear();
        job.readings().addAll(sorted);

        assertSame(before, job.evaluate(), 1);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theUnitOfTheRecord(int seed) {
        Job job = drawn(new Random(seed));
        Evaluation before = job.evaluate();
        Unit bar = Unit.parse("bar");
        Unit unit = Unit.parse(UNITS.get(seed % UNITS.size()));
        RecordSetup.of(job.record)
                .range("0.." + bar.convert(BigDecimal.TEN, unit).toPlainString() + unit);
        for (Reading reading : job.readings()) {
            reading.setPoint(bar.convert(reading.getPoint(), unit));
            reading.setReference(bar.convert(reading.getReference(), unit));
            reading.setIndication(bar.convert(reading.getIndication(), unit));
        }

        assertSame(before, job.evaluate(), bar.to(unit).factor());
        assertThat(job.evaluate().figures()).allMatch(figure -> figure.unit().equals(unit.symbol()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void savingAndLoading(int seed) throws IOException {
        Job job = drawn(new Random(seed));
        CalibrationRecord loaded = Documents.read(
                new ByteArrayInputStream(Documents.bytes(job.record)), "record", CalibrationRecord.class);

        assertSame(job.evaluate(), Evaluator.evaluate(loaded), 1);
    }

    private static void assertSame(Evaluation expected, Evaluation actual, double factor) {
        assertThat(actual.figures()).hasSize(31).hasSameSizeAs(expected.figures());
        assertThat(actual.verdict()).isPresent().isEqualTo(expected.verdict());
        for (int i = 0; i < expected.figures().size(); i++) {
            Figure one = expected.figures().get(i);
            Figure other = actual.figures().get(i);
            assertThat(other.value() / factor)
                    .as("%s at %s", one.quantity(), one.point())
                    .isCloseTo(one.value(), within(1e-11));
            assertThat(expanded(other) / factor).isCloseTo(expanded(one), within(1e-11));
            assertThat(other.verdict()).isEqualTo(one.verdict());
        }
    }

    private static double expanded(Figure figure) {
        Uncertainty uncertainty = figure.uncertainty();
        return uncertainty == null ? 0 : uncertainty.expanded();
    }
}
