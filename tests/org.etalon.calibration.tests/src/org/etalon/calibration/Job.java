package org.etalon.calibration;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.etalon.base.Language;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.ErrorBound;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Standard;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Procedure;
import org.etalon.testing.Folders;

/** A record for a test to fill in: a new one of a procedure under {@code procedures}, or one under {@code faults}. */
final class Job {

    static final Path FOLDER = Folders.repository().resolve("tests/org.etalon.calibration.tests");

    final CalibrationRecord record;
    final RecordSetup setup;

    private Job(CalibrationRecord record) {
        this.record = record;
        this.setup = RecordSetup.of(record);
    }

    static Job of(String procedure, String range) {
        Job job = new Job(Records.create(
                Documents.load(FOLDER.resolve("procedures/" + procedure + ".procedure"), Procedure.class)));
        job.setup.range(range);
        return job;
    }

    static Job stored(String name) {
        return new Job(Records.load(FOLDER.resolve("faults/" + name + ".calibration")));
    }

    Points item() {
        return Records.steps(record.getProcedure(), Points.class).getFirst();
    }

    Plan plan() {
        return Plan.of(record, item(), Phase.AS_FOUND);
    }

    List<Reading> readings() {
        return record.getMeasurements().getFirst().getReadings();
    }

    /** Adds a series. Each cell is "point indication" or "point before-tap indication"; the reference is the point. */
    Job series(int number, String cells) {
        for (String cell : cells.split(", ")) {
            String[] figures = cell.split(" ");
            Reading reading = add(figures[0], Stroke.NONE, figures[0], figures[figures.length - 1]);
            reading.setSeries(number);
            if (figures.length == 3) {
                Records.setValue(reading, "before-tap", new BigDecimal(figures[1]), false);
            }
        }
        return this;
    }

    /** Adds a reading without a series; - is no figure. */
    Reading add(String point, Stroke stroke, String reference, String indication) {
        Reading reading = CalibrationFactory.eINSTANCE.createReading();
        reading.setPoint(new BigDecimal(point));
        reading.setStroke(stroke);
        reading.setReference(reference.equals("-") ? null : new BigDecimal(reference));
        reading.setIndication(indication.equals("-") ? null : new BigDecimal(indication));
        readings().add(reading);
        return reading;
    }

    /** Replaces the readings with those of a table under {@code faults}, in its order. */
    Job table(String name) throws IOException {
        readings().clear();
        Files.readAllLines(FOLDER.resolve("faults/" + name + ".csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .forEach(cells -> add(cells[1], Stroke.get(cells[2]), cells[3], cells[4]));
        return this;
    }

    /** Gives a measurand's standard a permissible error, in the unit of the readings. */
    Standard standard(String measurand, String percentOfReading, String absolute) {
        ErrorBound bound = CalibrationFactory.eINSTANCE.createErrorBound();
        bound.setPercentOfReading(new BigDecimal(percentOfReading));
        bound.setAbsolute(new BigDecimal(absolute));
        Standard standard = Records.standard(record, Records.measurand(record.getProcedure(), measurand))
                .orElseThrow();
        standard.setAccuracy(bound);
        return standard;
    }

    Evaluation evaluate() {
        return Evaluator.evaluate(record);
    }

    /** A point's own result as found; with no point, the whole item's. */
    Figure figure(String point, String quantity) {
        return evaluate().figures().stream()
                .filter(figure -> figure.quantity().equals(quantity) && figure.stroke() == Stroke.NONE)
                .filter(figure -> Objects.toString(figure.point(), "").equals(point))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No such result; findings: " + findings()));
    }

    Uncertainty uncertainty(String point) {
        return Objects.requireNonNull(
                figure(point, "error").uncertainty(), () -> findings().toString());
    }

    List<String> findings() {
        return Example.words(evaluate().findings());
    }

    List<String> refusals() {
        return Example.words(evaluate().refusals());
    }

    List<String> lacking() {
        return evaluate().conclusion().lacking().stream()
                .map(text -> text.in(Language.EN))
                .toList();
    }
}
