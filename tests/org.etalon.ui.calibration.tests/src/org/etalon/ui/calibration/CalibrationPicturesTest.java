package org.etalon.ui.calibration;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.bench.Bench;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.bench.SimulatorServer;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.connection.SavedInstruments;
import org.etalon.instrument.connection.Setup;
import org.etalon.instrument.connection.Timeline;
import org.etalon.testing.Folders;
import org.etalon.ui.Editors;
import org.etalon.ui.Settings;
import org.etalon.ui.instrument.WireLog;
import org.etalon.ui.instrument.run.Runner;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.etalon.ui.widgets.PdfView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Goes through every page in both languages. Nothing may be cut off, and nothing logged. */
@ExtendWith(InWorkbench.class)
class CalibrationPicturesTest {

    private static final Messages MESSAGES = Messages.of(CalibrationEditor.class);
    private static final Messages INSTRUMENTS = Messages.of(WireLog.class);

    /** No picture may show what other tests left behind. */
    @BeforeEach
    void tidyTheLaboratory() throws IOException {
        Path folder = Files.createDirectories(Settings.laboratory().resolve("calibrations"));
        Stream.of(folder.toFile().listFiles()).forEach(File::delete);
        Settings.set("recent", "");
        Ui.run(() -> Editors.page().closeAllEditors(false));
        Ui.run(Editors::refreshNavigator);
    }

    @ParameterizedTest
    @ValueSource(strings = {"respirator", "qrpt"})
    void theOtherLayoutsOfTheRecordForm(String example) {
        Ui.run(() -> Editors.openExample(Folders.example(example + ".calibration")));
        Ui.page("Standards");
        Pictures.editor(example + "-standards");
        Ui.page("Readings");
        List<Section> sections = Section.all(Ui.editor(CalibrationEditor.class).document());
        Ui.page(Ui.call(() -> sections.stream()
                .filter(Section::isTimed)
                .findFirst()
                .orElse(sections.getFirst())
                .title()));
        Pictures.editor(example + "-readings");
    }

    @ParameterizedTest
    @EnumSource
    void theEditorsPages(Language language) {
        Pictures.in(language, () -> {
            String suffix = "." + language.code();
            Ui.run(() -> Editors.openExample(Folders.example("mask.calibration")));
            for (String page : List.of("details", "standards", "conditions", "readings")) {
                Ui.page(MESSAGES.get(page));
                Pictures.editor(page + suffix);
            }
            Ui.page(Ui.call(() -> Section.all(Ui.editor(CalibrationEditor.class).document())
                    .get(2)
                    .title()));
            Pictures.editor("strokes" + suffix);

            Ui.page(MESSAGES.get("results"));
            Pictures.editor("results" + suffix);
            Ui.page(Messages.of(Runner.class).get("run"));
            Pictures.editor("run" + suffix);
            Ui.page(MESSAGES.get("certificate"));
            Ui.awaitWords(Messages.of(PdfView.class).get("pdf.pages", "#").split("#")[0]);
            Pictures.editor("certificate" + suffix);
        });
    }

    @ParameterizedTest
    @EnumSource
    void theScreensAndDialogs(Language language) {
        Pictures.in(language, () -> {
            String suffix = "." + language.code();
            Ui.menu("Help", "Welcome");
            Pictures.window("welcome" + suffix);
            Ui.menu("File", "New calibration");
            Pictures.window("new-calibration" + suffix);
            Ui.click(MESSAGES.get("create"));
            Pictures.window("empty" + suffix);
            Ui.menu("Tools", "Instruments");
            Ui.grid(INSTRUMENTS.get("name")).click(0, INSTRUMENTS.get("name"));
            Ui.click(INSTRUMENTS.get("watch"));
            Ui.await(
                    "some replies", () -> Ui.grid(INSTRUMENTS.get("wire.bytes")).rowCount() > 30);
            Pictures.editor("instruments" + suffix);
            Ui.click(INSTRUMENTS.get("add"));
            Pictures.window("add-instrument" + suffix);
            Ui.run(() -> Ui.front().close());
            Ui.menu("Tools", "Plug-ins");
            Pictures.editor("plugins" + suffix);
            Ui.menu("File", "Preferences");
            Pictures.editor("preferences" + suffix);
            Ui.menu("Help", "About Etalon");
            Pictures.window("about" + suffix);
            Ui.run(() -> Ui.front().close());
        });
    }

    @Test
    void theWindow() {
        Ui.run(() -> Editors.openExample(Folders.example("jjg882.calibration")));
        Ui.page("Readings");
        Pictures.window("calibration");
    }

    @Test
    void aRunUnderWay() throws InstrumentException {
        Bench bench = new Bench(Timeline.real(), Duration.ofMillis(400), 1);
        try (SimulatorServer server =
                SimulatorServer.onLoopback(new SimulatedInstrument(Drivers.named("pace"), bench), 0)) {
            Setup controller = new Setup("pace", server.address(), Map.of());
            SavedInstruments.ofUser().put("Simulated PACE", controller);
            CalibrationEditor editor = Ui.open(Examples.shortRun(), CalibrationEditor.class);
            Ui.page("Run");
            Ui.choose("Pressure: Controller", "Simulated PACE");
            Ui.choose("Pressure: Standard", "Simulated PACE");
            Ui.click("Start");
            Ui.page("Trend");
            RunPageTest.answer("Device at 0 Pa rising", "0");
            RunPageTest.doneUntil("Device at 500 Pa rising");
            Pictures.editor("running");
            Ui.click("Abort");
            Ui.await("the run to end", () -> !editor.isDirty());
        } finally {
            SavedInstruments.ofUser().remove("Simulated PACE");
        }
    }
}
