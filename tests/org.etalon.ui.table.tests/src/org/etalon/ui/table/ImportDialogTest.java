package org.etalon.ui.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.readings.Readings;
import org.etalon.table.TableReader;
import org.etalon.testing.Folders;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@NonNullByDefault({})
@ExtendWith(InWorkbench.class)
class ImportDialogTest {
    @TempDir
    Path folder;

    private final CalibrationRecord record = Records.load(Folders.example("mask.calibration"));

    @Test
    void aLoggersColumnsAreMappedUnderThePreview() throws IOException {
        Ui.chooseFile(Files.writeString(
                folder.resolve("log.csv"),
                "Logger 7\nState,Target,Std,Dev\nidle,0,0,0\nrun,85,5.088,85.0\nrun,85,5.094,85.1\n"));
        CompletableFuture<Optional<Readings>> result = open(() -> ImportReadings.fromFile(record));
        Ui.awaitWords("is missing");
        assertThat(Ui.canClick("Import")).isFalse();

        Ui.choose("Item", "Exhalation flow");
        Ui.choose("Point", "B  Target");
        Ui.choose("Reference", "C  Std");
        Ui.type("Reference: unit", "m3/h");
        Ui.choose("Indication", "D  Dev");
        Ui.awaitWords("log.csv, row 3, column Std: The reference is zero");
        Ui.choose("Only rows where", "A  State");
        Ui.type("Value to compare with", "run");
        Ui.awaitWords("Exhalation flow: 2. They replace 12 in the record.");
        assertThat(Ui.call(() -> ((Table) Ui.field("To be imported")).getItem(1).getText(5)))
                .isEqualTo("85.1 L/min");
        Ui.click("Import");

        Readings readings = await(result).orElseThrow();
        assertThat(record.getMeasurements().get(1).getReadings()).hasSize(12);
        readings.applyTo(record);
        // 5.088 m³/h is 5088 L in 60 min.
        assertThat(record.getMeasurements().get(1).getReadings())
                .map(reading -> reading.getReference().doubleValue())
                .containsExactly(84.8, 84.9);
    }

    @Test
    void theDialogAsksWhatTheCommandAsksAndShowsItsNotes() throws IOException {
        Ui.chooseFile(Files.writeString(folder.resolve("two.csv"), """
                Reference (kPa),Gauge A up before tap,Gauge A up,Gauge A down,Gauge B up,Gauge B down,Operator
                400,390,400,410,380,390,Example
                800,800,810,820,790,800,Example
                """));
        CalibrationRecord dial = Records.load(Folders.example("jjg52.calibration"));
        CompletableFuture<Optional<Readings>> result = open(() -> ImportReadings.fromFile(dial));
        Ui.awaitWords("may be repeats of one reading");
        Ui.type("Ignore columns", "E, F");
        Ui.awaitWords("Notes below");
        assertThat(Ui.text("Notes")).contains("not used: Operator", "were read in kPa");
        assertThat(Ui.call(() -> ((Table) Ui.field("To be imported")).getItem(0).getText(6)))
                .isEqualTo("Before tap 0.390 MPa");
        Pictures.window("import");
        Ui.click("Import");
        assertThat(await(result).orElseThrow().series().getFirst().readings()).hasSize(4);
    }

    @Test
    void pastedCellsCanBeDeclined() {
        Ui.run(() -> {
            Clipboard clipboard = new Clipboard(Display.getCurrent());
            clipboard.setContents(
                    new Object[] {"吸气压力\n标准器测量值\t升压\t降压\n250\t250\t251\n"},
                    new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        });
        CompletableFuture<Optional<Readings>> result = open(() -> ImportReadings.fromClipboard(record));
        Ui.awaitWords("Inhalation pressure: 2.");
        Ui.click("Cancel");
        assertThat(await(result)).isEmpty();
    }

    @Test
    void anAmbiguousNumberIsSettledInTheDialog() throws IOException {
        Ui.chooseFile(Files.writeString(folder.resolve("t.csv"), "name;size\na;1,234\n"));
        CompletableFuture<Optional<BigDecimal>> result = open(() -> TableDialog.<BigDecimal>fromFile(
                "Sizes", sheet -> sheet.table().rows().getFirst().cell(1).decimal(), size -> "The size is " + size));
        Ui.awaitWords("\"1,234\" may be");
        Ui.choose("Decimal mark", "Comma (1.234,5)");
        Ui.awaitWords("The size is 1.234");
        Ui.click("Import");
        assertThat(await(result)).contains(new BigDecimal("1.234"));
    }

    @Test
    void exportsTheEmptyForm() {
        Path form = folder.resolve("form.xlsx");
        Ui.chooseFile(form);
        Ui.run(() -> ImportReadings.exportForm(record));
        Ui.awaitWords("The form is in");
        Ui.click("Close");
        assertThat(TableReader.read(form).rows())
                .map(row -> row.cell(0).text())
                .contains("Exhalation pressure [pressure-exhale]");
    }

    private static <T> CompletableFuture<T> open(Supplier<T> dialog) {
        CompletableFuture<T> result = new CompletableFuture<>();
        Ui.run(() -> result.complete(dialog.get()));
        return result;
    }

    private static <T> T await(CompletableFuture<T> result) {
        Ui.await("the dialog to close", result::isDone);
        return result.join();
    }
}
