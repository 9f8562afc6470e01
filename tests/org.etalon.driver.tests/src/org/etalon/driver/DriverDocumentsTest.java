package org.etalon.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.driver.model.Command;
import org.etalon.driver.model.DriverDocument;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.contract.Replay;
import org.etalon.model.Documents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files: the fixture of format 1, damaged and hostile ones, and the folders. */
class DriverDocumentsTest {

    @TempDir
    Path folder = Path.of("");

    @Test
    void formatOneOpensWholeAndIsSavedAsFormatOne() throws InstrumentException {
        DeclaredDriver driver = Fixture.driver();
        String saved = new String(Documents.bytes(driver.document()), StandardCharsets.UTF_8);
        assertThat(saved).contains("formatVersion=\"1\"");
        assertThat(EcoreUtil.equals(Fixture.read(saved), driver.document())).isTrue();
        Replay replay = new Replay(driver, Map.of("address", "12", "filter", "slow"))
                .on("#12P", "=12 +14.696 psia WAIT T=20\n")
                .on("#12T", "=12 {21.5}\n")
                .on("#12R", "=12 R 0.2\n");
        Instrument instrument = replay.connect();
        assertThat(instrument.readAll().values())
                .containsExactly(
                        new Indication(
                                Amount.of("14.696", "psi"), Indication.Basis.ABSOLUTE, Indication.Status.NOT_READY),
                        Indication.of(Amount.of("21.5", "°C")),
                        Indication.of(Amount.of("1", "contact")));
        assertThat(replay.sent()).contains("#12FILTER slow");
        assertThat(instrument.isSimulated()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            formatVersion="1"       | formatVersion="2"             | newer
            <driver:DriverDocument  | <!DOCTYPE x [<!ENTITY e "e">]><driver:DriverDocument | DOCTYPE
            <units text="bar"       | <script/><units text="bar"    | script
            kind="pressure"         | kind="weight"                 | weight
            family="pc-2"           | family="../x"                 | "../x" needs a name
            {address}Z"             | {address}Z&#13;RESET"         | one line of ASCII
            choices="fast slow"     | choices="fast slow;RESET"     | because they go into commands
            initial="7"             | initial="7;RESET"             | default of the setting "address"
            {address}T"             | {address}T{text}"             | {text} cannot stand in this request
            R {value}               | R {valeu}                     | Command 5, "#{address}R": {valeu} is neither
            R {value}               | R {value                      | brace
            R {value}               | R {text}{value}               | where {text} ends
            R {value}               | R {number}                    | exactly one reading command
            value=1.2500            | value=12.500                  | should mean "value=12.500
            unit="psi"              | unit="L/min"                  | which unit the word "psi" means
            unit="°C"               | unit=""                       | needs a unit of temperature
            purpose="vent"          | purpose="zero"                | needs a vent command
            timeout="500"           | timeout="999999"              | 50 to 30000 ms
            prefixes="*"            | prefixes="-"                  | may belong to the value
            ={address} E{number}    | {text}                        | needs some fixed text
            channel="room"          | channel="rom"                 | no channel "rom"
            """)
    void aDamagedFileIsRefusedWithItsNameAndTheCause(String from, String to, String cause) throws IOException {
        assertThat(Fixture.text()).contains(from);
        Path file =
                Files.writeString(folder.resolve("bad.driver"), Fixture.text().replace(from, to));
        assertThatThrownBy(() -> DriverDocuments.load(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("bad.driver", cause);
    }

    @Test
    void theLimitsAreNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("big.driver"), Fixture.text() + " ".repeat(300_000));
        assertThatThrownBy(() -> DriverDocuments.load(file)).hasMessageContaining("256 KB");
        DriverDocument many = Fixture.driver().document();
        Command zero = many.getCommands().getLast();
        Stream.generate(() -> EcoreUtil.copy(zero)).limit(200).forEach(many.getCommands()::add);
        assertThatThrownBy(() -> new DeclaredDriver(many)).hasMessageContaining("200 commands");
        assertThatThrownBy(() -> new DeclaredDriver(Fixture.read(Fixture.text().replace("STOP", "S".repeat(300)))))
                .hasMessageContaining("250 characters");
    }

    @ParameterizedTest
    @ValueSource(strings = {"7;RESET", "7\rRESET", "7 8", "-7", "100"})
    void aSettingCannotSmuggleInACommand(String address) {
        assertThatThrownBy(() -> new Replay(Fixture.driver(), Map.of("address", address)))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void aFolderGivesItsSoundDriversAndTheReasonsForTheRest() throws IOException {
        Path user = Files.createDirectory(folder.resolve("user"));
        Path laboratory = Files.createDirectory(folder.resolve("laboratory"));
        Files.copy(Fixture.FILE, user.resolve("mine.driver"));
        Files.copy(Fixture.FILE, laboratory.resolve("ours.DRIVER"));
        Files.writeString(user.resolve("torn.driver"), Fixture.text().substring(0, 700));
        Files.writeString(user.resolve("pace.driver"), Fixture.text().replace("pc-2", "pace"));
        Files.createDirectory(user.resolve("folder.driver"));
        FolderDrivers drivers = new FolderDrivers();
        List<Path> folders = List.of(user, laboratory, folder.resolve("absent"));
        assertThat(outcomes(drivers, folders))
                .satisfiesExactly(
                        outcome -> assertThat(outcome).contains("not an ordinary file"),
                        outcome -> assertThat(outcome).isEqualTo("pc-2"),
                        outcome -> assertThat(outcome).contains("\"pace\" is installed already"),
                        outcome -> assertThat(outcome).contains("torn.driver", "line"));
        Files.writeString(laboratory.resolve("ours.DRIVER"), Fixture.text().replace("STOP", "HALT NOW"));
        assertThat(outcomes(drivers, folders))
                .doesNotContain("pc-2")
                .anyMatch(outcome -> outcome.contains("mine.driver and " + laboratory));
    }

    private static List<String> outcomes(FolderDrivers drivers, List<Path> folders) {
        return drivers.entries(folders).stream()
                .map(entry -> entry.problem().map(Text::get).orElse(entry.family()))
                .toList();
    }
}
