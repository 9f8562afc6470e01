package org.etalon.ui.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etalon.ui.driver.DriverEditor.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.eclipse.swt.custom.StyledText;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.driver.DeclaredDriver;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Indication;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.instrument.bench.Bench;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.bench.SimulatorServer;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.connection.SavedInstruments;
import org.etalon.instrument.connection.Session;
import org.etalon.instrument.connection.Setup;
import org.etalon.instrument.connection.Timeline;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Editors;
import org.etalon.ui.instrument.LivePanel;
import org.etalon.ui.testing.GridDriver;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.etalon.ui.widgets.FormDialog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The manual's walk-through, from a gauge's manual page to a reading, and the editor's other ways. */
@ExtendWith(InWorkbench.class)
class DriverEditorPicturesTest {

    private static final Messages LIVE = Messages.of(LivePanel.class);

    @ParameterizedTest
    @EnumSource
    void theWalkThroughEndsInAFamilyThatReadsTheGauge(Language language) throws IOException, InstrumentException {
        String family = "pg-100-" + language.code();
        try (ExampleGauge gauge = new ExampleGauge()) {
            Pictures.in(language, () -> walkThrough(gauge, family, language));
            gauge.show("P=-0.512 KPA;S");
            try (Session session = Session.open(Setup.parse(family + ",tcp=" + gauge.address()), event -> {})) {
                assertThat(session.instrument().read())
                        .isEqualTo(new Indication(
                                Amount.of("-0.512", "kPa"), Indication.Basis.GAUGE, Indication.Status.READY));
                assertThat(session.isSimulated()).isFalse();
                gauge.show("P= +7.000 KPA;U");
                assertThat(session.instrument().read().status()).isEqualTo(Indication.Status.NOT_READY);
            }
        }
        Path file = org.etalon.ui.Settings.laboratory().resolve("drivers/" + family + ".driver");
        assertThat(file).content().contains("meaning=\"value=101.325 unit=kPa status=ready\"");
        Files.delete(file);
    }

    private static void walkThrough(ExampleGauge gauge, String family, Language language) {
        Ui.menu("File", "New driver");
        DriverEditor editor = Ui.editor(DriverEditor.class);
        Ui.type(words("family"), family);
        Ui.grid(words("kind"))
                .type(0, words("basis"), Indication.Basis.GAUGE.text().get());
        Pictures.editor("driver-instrument." + language.code());
        Ui.page(words("page.commands"));
        Ui.choose(words("way"), words("way.NETWORK"));
        Ui.type(words("address"), gauge.address());
        Ui.grid(words("request")).type(0, words("request"), "RP?");
        Ui.click(words("send"));
        Ui.await("the reply", () -> reply().getText().equals("P= +101.325 KPA;S"));
        mark("+101.325", "value");
        mark("KPA", "unit");
        mark("S", "status");
        assertThat(Ui.grid(words("request")).text(0, words("shape"))).isEqualTo("P= {value} {unit};{status}");
        assertThat(Ui.call(editor::findings)).hasSize(1);
        GridDriver table = Ui.grid(words("word.meaning"));
        table.type(0, words("word.meaning"), Indication.Status.READY.text().get());
        Ui.click(words("word.add"));
        Ui.pick(words("field.status"));
        table.enter("U")
                .type(
                        1,
                        words("word.meaning"),
                        Indication.Status.NOT_READY.text().get());
        assertThat(Ui.call(editor::findings)).isEmpty();
        Pictures.editor("driver-commands." + language.code());
        Ui.page(words("page.trial"));
        gauge.show("P= +250.118 KPA;S");
        Ui.click(LIVE.get("test"));
        Ui.awaitWords("250.118 kPa");
        Ui.awaitWords(LIVE.get("answered"));
        Pictures.editor("driver-trial." + language.code());
        Ui.page(words("page.contract"));
        Ui.click(words("contract.run"));
        Ui.awaitWords(words("contract.allKept", 19));
        Pictures.editor("driver-contract." + language.code());
        Ui.click(Messages.of(DocumentEditor.class).get("save"));
        Ui.click(Messages.of(FormDialog.class).get("ok"));
        Ui.await("the file", () -> editor.file().isPresent());
    }

    @Test
    void aReplyFromTheManualNeedsNoInstrumentAndAWrongMarkChangesNothing() {
        Ui.menu("File", "New driver");
        DriverEditor editor = Ui.editor(DriverEditor.class);
        Ui.type("Short name", "pace");
        assertThat(Ui.call(editor::findings))
                .anyMatch(finding -> finding.message().get().contains("installed already"));
        Ui.type("Short name", "mine");
        Ui.page("Commands");
        Ui.grid("Request").type(0, "Request", "VAL?");
        Ui.click("Send");
        Ui.awaitWords("Give the port");
        Ui.click("Close");
        Ui.run(() -> reply().setText("-12.50,bar"));
        mark("12.50", "value");
        Ui.awaitWords("Select the number with its sign");
        Ui.click("Close");
        assertThat(Ui.grid("Request").text(0, "Shape of the reply")).isEmpty();
        mark("-12.50", "value");
        mark("bar", "unit");
        assertThat(Ui.grid("Sample").text(0, "Must be read as")).isEqualTo("value=-12.50 unit=bar");
        Ui.page("Try it");
        Ui.choose("Connection", "Simulator");
        Ui.click("Test connection");
        Ui.awaitWords("0.0050000 bar");
        Ui.run(editor::undo);
        assertThat(Ui.call(() -> editor.document().getUnits())).isEmpty();
    }

    @Test
    void aBuiltInDriverOpensWithoutErrorsAndItsDuplicateIsAnotherFamily() {
        Ui.run(() -> Editors.openBuiltIn(((DeclaredDriver) Drivers.named("mensor")).document(), "mensor"));
        assertThat(Ui.call(Ui.editor(DriverEditor.class)::findings)).isEmpty();
        Ui.page("Commands");
        Pictures.window("driver-mensor.en");
        Ui.click("Duplicate");
        assertThat(Ui.text("Short name")).isEqualTo("mensor-copy");
    }

    @Test
    void findChoosesTheFamilyAndTheConversationIsSavedAndReplayed(@TempDir Path folder) throws InstrumentException {
        Bench bench = new Bench(Timeline.real(), Duration.ZERO, 1);
        bench.line(Kind.PRESSURE).set(5000);
        try (SimulatorServer server =
                SimulatorServer.onLoopback(new SimulatedInstrument(Drivers.named("qrpt"), bench), 0)) {
            Ui.menu("Tools", "Instruments");
            Ui.click("Add…");
            Ui.type("Name", "Unknown");
            Ui.choose("Connection", "Network (TCP)");
            Ui.type("Address", server.address().toString());
            Ui.click("Find");
            Ui.awaitWords("Found Fluke / DHI");
            Pictures.window("instrument-find.en");
            Ui.click("OK");
            assertThat(SavedInstruments.ofUser().all().get("Unknown").family()).isEqualTo("qrpt");
            Ui.click("Vent");
            Ui.awaitWords("answered");
            assertThat(bench.line(Kind.PRESSURE).isVented()).isTrue();
            Pictures.window("instrument-vented.en");
        }
        SavedInstruments.ofUser().remove("Unknown");
        Path file = folder.resolve("vent.conversation");
        Ui.chooseFile(file);
        Ui.click("Save the conversation…");
        Ui.await("the file", () -> Files.exists(file));
        Ui.chooseFile(file);
        Ui.menu("Tools", "Replay a conversation…");
        Ui.awaitWords("makes the same of these replies");
        assertThat(Ui.grid("Call").texts("Call")).containsSubsequence("connect", "vent", "read", "isVented");
        Ui.click("OK");
    }

    private static StyledText reply() {
        return Ui.controls(StyledText.class).findFirst().orElseThrow();
    }

    private static void mark(String part, String field) {
        Ui.run(() -> reply().setSelectionRange(reply().getText().lastIndexOf(part), part.length()));
        Ui.click(words("field." + field));
    }
}
