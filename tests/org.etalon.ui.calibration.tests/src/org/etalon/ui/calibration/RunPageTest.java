package org.etalon.ui.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.instrument.bench.Bench;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.bench.SimulatorServer;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.connection.SavedInstruments;
import org.etalon.instrument.connection.Timeline;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Reading;
import org.etalon.model.procedure.Points;
import org.etalon.ui.DocumentType;
import org.etalon.ui.Editors;
import org.etalon.ui.instrument.run.Runner;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ExtendWith(InWorkbench.class)
class RunPageTest {

    private final Path file = Examples.shortRun();

    @Test
    void aDryRunOpensItsResultAndLeavesTheRecordAlone() {
        CalibrationEditor source = open();
        Ui.click("Dry run");
        Ui.await("the result", () -> Editors.all().size() == 2);
        Ui.click("As measured");
        assertThat(Ui.grid("Origin").texts("Origin"))
                .containsExactly("Simulated", "Simulated", "Simulated", "Simulated");
        assertThat(Ui.call(source::isDirty)).isFalse();
        assertThat(Examples.readings(file)).isEmpty();
    }

    @Test
    void byHandEachReadingIsOnDiskAtOnceAndAnAbortedRunResumes() {
        CalibrationEditor editor = open();
        Ui.click("Start");
        answer("Standard at 0 Pa rising", "0.0");
        answer("Device at 0 Pa rising", "1");
        doneUntil("Standard at 500 Pa rising");
        assertThat(Examples.readings(file)).hasSize(1);

        Ui.menu("File", "Close");
        assertThat(Ui.words()).contains("A run is under way");
        Ui.click("Close");
        Ui.run(Editors::refreshNavigator);
        Ui.contextMenu(Ui.node(DocumentType.nameOf(file)), "Rename…");
        Ui.type("New name:", "elsewhere");
        Ui.click("OK");
        Ui.awaitWords("cannot be renamed");
        Ui.click("Cancel");
        Ui.click("Abort");
        Ui.awaitWords("The run was aborted");
        assertThat(Ui.call(() -> editor.document()
                        .getMeasurements()
                        .getFirst()
                        .getReadings()
                        .size()))
                .isEqualTo(1);

        Ui.click("Start");
        Ui.click("Resume it");
        answer("Standard at 500 Pa rising", "five hundred");
        answer("Standard at 500 Pa rising", "500.10");
        answer("Device at 500 Pa rising", "502");
        answer("Standard at 500 Pa falling", "499.9");
        answer("Device at 500 Pa falling", "503");
        answer("Standard at 0 Pa falling", "0.1");
        answer("Device at 0 Pa falling", "2");
        doneUntil("The run has finished");
        assertThat(Examples.readings(file).stream()
                        .map(reading -> reading.getReference() + " " + reading.getIndication()))
                .containsExactly("0.0 1", "500.10 502", "499.9 503", "0.1 2");
        assertThat(Ui.call(editor::isDirty)).isFalse();
    }

    @Test
    void aControllerHoldsItsPointThroughAPauseAndVentsOnAbort() throws InstrumentException {
        Bench bench = new Bench(Timeline.real(), Duration.ofMillis(100), 1);
        try (SimulatorServer server =
                SimulatorServer.onLoopback(new SimulatedInstrument(Drivers.named("pace"), bench), 0)) {
            open();
            Ui.click("Add…");
            Ui.type("Name", "Bench controller");
            Ui.choose("Family", Drivers.named("pace").name().get());
            Ui.choose("Connection", "Network (TCP)");
            Ui.type("Address", server.address().toString());
            Ui.click("OK");
            Ui.choose("Pressure: Controller", "Bench controller");
            Ui.choose("Pressure: Standard", "Bench controller");
            Ui.click("Start");
            answer("Device at 0 Pa rising", "0");
            doneUntil("Device at 500 Pa rising");
            Ui.click("Pause");
            Ui.awaitWords("Paused");
            assertThat(bench.line(Kind.PRESSURE).target()).isCloseTo(500, within(0.01));
            Ui.click("Start");

            Ui.click("Abort");
            Ui.awaitWords("The run was aborted");
            assertThat(bench.line(Kind.PRESSURE).isVented()).isTrue();
            assertThat(Examples.readings(file)).hasSize(1);
        } finally {
            SavedInstruments.ofUser().remove("Bench controller");
        }
    }

    @Test
    void twoGaugesShareTheStandardAndOneDropsOut() {
        Path second = Examples.shortRun();
        CalibrationRecord other = Examples.load(second);
        other.getDevice().setSerialNumber("EX-0002");
        Documents.save(other, second);
        Ui.run(() -> Runner.together(List.of(file, second)));

        Ui.click("Start");
        answer("Standard at 0 Pa rising", "=");
        answer("EX-0001: Device at 0 Pa rising", "1");
        answer("EX-0002: Device at 0 Pa rising", "0");
        answer("Standard at 500 Pa rising", "500.1");
        answer("EX-0001: Device at 500 Pa rising", "560");
        Ui.awaitWords("Line under pressure");
        Ui.awaitWords("Error, ±30");
        assertThat(Ui.words()).contains("2 of 4", "Rising", "59.9");
        Pictures.window("manifold");

        Ui.click("Repeat point");
        answer("Standard at 500 Pa rising", "500.0");
        answer("EX-0001: Device at 500 Pa rising", "501");
        doneUntil("EX-0002: Device at 500 Pa rising");
        assertThat(Ui.grid("Stroke").texts("Stroke")).containsExactly("↑ Rising", "Discarded", "↑ Rising", "↑ Rising");
        Ui.click("Drop out EX-0002");
        answer("Standard at 500 Pa falling", "=");
        answer("EX-0001: Device at 500 Pa falling", "502");
        answer("Standard at 0 Pa falling", "=");
        answer("EX-0001: Device at 0 Pa falling", "2");
        doneUntil("a device dropped out");

        assertThat(Examples.readings(file).stream()
                        .map(reading -> reading.getIndication().intValue()))
                .containsExactly(1, 501, 502, 2);
        assertThat(Examples.readings(second)).singleElement().matches(Reading::isReferenceTakenOver);
        Ui.await("no notice of pressure", () -> !Ui.words().contains("Line under pressure"));
    }

    @ParameterizedTest
    @EnumSource
    void trainingRunsASimulatedBenchInRealTime(Language language) {
        Messages words = Messages.of(Runner.class);
        CalibrationRecord record = Examples.load(file);
        ((Points) record.getProcedure().getSteps().getFirst()).setSetPoints(List.of(BigDecimal.valueOf(500)));
        Documents.save(record, file);
        Pictures.in(language, () -> {
            Ui.open(file, CalibrationEditor.class);
            Ui.page(words.get("run"));

            Ui.click(words.get("run.train"));
            Ui.awaitWords(words.get("run.pressurisedSimulated", ""));
            Pictures.window("training." + language.code());
            Ui.click(words.get("run.abort"));

            Ui.awaitWords(words.get("run.aborted"));
            assertThat(Examples.readings(file)).isEmpty();
        });
    }

    private CalibrationEditor open() {
        CalibrationEditor editor = Ui.open(file, CalibrationEditor.class);
        Ui.page("Run");
        return editor;
    }

    static void answer(String question, String reading) {
        doneUntil(question);
        Ui.type("Reading", reading);
        Ui.click("Record");
    }

    /** Carries out the instructions that come before some words. */
    static void doneUntil(String words) {
        while (true) {
            Ui.await(words, () -> Ui.words().contains(words) || Ui.canClick("Done"));
            if (Ui.words().contains(words)) {
                return;
            }
            // In one go on the UI thread, since the button may be on its way out.
            Ui.run(() -> Ui.controls(Button.class)
                    .filter(button -> button.getText().equals("Done"))
                    .findFirst()
                    .ifPresent(done -> done.notifyListeners(SWT.Selection, new Event())));
        }
    }
}
