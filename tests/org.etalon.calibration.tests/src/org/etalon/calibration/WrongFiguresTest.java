package org.etalon.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.etalon.model.calibration.Reading;
import org.etalon.model.common.CommonFactory;
import org.etalon.model.common.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records of format 1 that once gave a wrong figure. All are example data. */
class WrongFiguresTest {

    @ParameterizedTest
    @ValueSource(strings = {"cycles-full", "cycles-one-missing"})
    void pairsStrokesByTheirCycle(String table) throws IOException {
        assertThat(Job.stored("base-red-oil")
                        .table(table)
                        .figure("40", "hysteresis")
                        .value())
                .isCloseTo(0.4, within(1e-9));
    }

    @Test
    void neverPairsTwoCyclesWhicheverReadingIsMissing() throws IOException {
        for (int missing = 0; missing < 48; missing++) {
            Job job = Job.stored("base-red-oil").table("cycles-full");
            job.readings().remove(missing);

            assertThat(job.figure("40", "hysteresis").value())
                    .as("without reading %d", missing)
                    .isCloseTo(0.4, within(1e-9));
        }
    }

    @Test
    void keepsTheCyclesWhenAWholeStrokeIsMissing() throws IOException {
        Job job = Job.stored("base-red-oil").table("cycles-full");
        job.readings().subList(8, 16).clear();

        assertThat(job.figure("40", "hysteresis").value()).isCloseTo(0.4, within(1e-9));
    }

    @Test
    void saysSoWhenTheOrderDoesNotTellTheCycle() throws IOException {
        Job job = Job.stored("base-red-oil").table("cycles-one-missing");
        List<Reading> byPoint = job.readings().stream()
                .sorted(Comparator.comparing(Reading::getPoint))
                .toList();
        job.readings().clear();
        job.readings().addAll(byPoint);

        assertThat(job.findings()).anyMatch(text -> text.contains("the strokes at 40 Pa cannot be paired"));
        assertThat(job.evaluate().figures())
                .noneMatch(figure ->
                        figure.quantity().equals("hysteresis") && "40".equals(Objects.toString(figure.point())));
    }

    @Test
    void pointsOutASeriesThatPairedStrokesLeaveOut() throws IOException {
        Job job = Job.stored("dkd-one-cycle").table("dkd-sequence-B");
        assertThat(job.findings()).anyMatch(text -> text.contains("series 3 is not planned"));

        job.item().getResults().get(2).setFormula("range(rising.deviation)");
        assertThat(job.figure("2", "repeatability").value()).isCloseTo(0.001, within(1e-9));
    }

    @Test
    void takesFirstAndLastByTime() throws IOException {
        assertThat(Job.stored("dkd-one-cycle")
                        .table("dkd-sequence-B")
                        .figure("", "f0")
                        .value())
                .isCloseTo(0.003, within(1e-12));

        Job job = Job.stored("dkd-one-cycle");
        assertThat(job.figure("", "f0").value()).isCloseTo(0.001, within(1e-12));

        job.readings().get(5).setTime(Instant.parse("2026-12-24T19:00:00Z"));
        assertThat(job.figure("", "f0").value()).isCloseTo(2.004, within(1e-12));
    }

    @Test
    void hasOneClass() {
        Job job = Job.stored("dkd-one-cycle");
        assertThat(Records.accuracyClass(job.record)).contains("0.025");
        assertThat(Objects.requireNonNull(job.figure("", "error").tolerance()).limit())
                .isCloseTo(0.0025, within(1e-15));

        Setting second = CommonFactory.eINSTANCE.createSetting();
        second.setName("class");
        second.setValue("0.1");
        job.record.getParameters().add(second);
        assertThat(job.refusals()).singleElement().asString().contains("0.025", "0.1");
    }

    @Test
    void takesTheFactorFarthestFromOneForTheWorst() {
        assertThat(Job.stored("meter-factor").figure("", "MF").value()).isCloseTo(0.98040, within(5e-6));
    }

    @Test
    void takesThePointThatFailsForTheItem() {
        Job job = Job.stored("base-red-oil");
        job.readings().stream()
                .filter(reading -> reading.getIndication().toPlainString().equals("37.2"))
                .forEach(reading -> reading.setIndication(new BigDecimal("36.0")));

        assertThat(job.figure("", "error").value()).isCloseTo((36.0 + 36.0 + 37.6) / 3 - 40, within(1e-9));
    }

    @Test
    void understandsAKindByItsLabelAndRefusesAnyOther() {
        Example mask = new Example("mask");
        for (String kind : List.of("digital-gauge", "数字压力计", "digital pressure gauge")) {
            mask.standard("pressure").setKind(kind);
            assertThat(mask.evaluate().checks())
                    .anyMatch(check -> check.check().getName().equals("annual-stability"));
        }

        mask.standard("pressure").setKind("digital");
        assertThat(mask.refusals()).singleElement().asString().contains("no kind \"digital\"", "digital-gauge");
    }

    @Test
    void doesNotCountTheSettingOfAPointAsScatter() {
        Example mask = new Example("mask");
        mask.record.getStudies().clear();
        double setAlike = mask.read("pressure-inhale", "500 500.0 501 up", "500 500.0 502 down")
                .uncertainty("pressure-inhale", "500")
                .standard();
        mask.read("pressure-inhale", "500 498.0 499 up", "500 502.0 504 down");

        assertThat(mask.uncertainty("pressure-inhale", "500").standard()).isCloseTo(setAlike, within(1e-9));
        assertThat(mask.findings()).anyMatch(text -> text.contains("the scatter of the errors"));
    }
}
