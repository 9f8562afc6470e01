package org.etalon.ui.budget;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.model.Documents;
import org.etalon.table.ReadOptions;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Ui;
import org.etalon.uncertainty.table.BudgetFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@NonNullByDefault({})
@ExtendWith(InWorkbench.class)
class SweepAndLinksTest {

    private static final String HEADING = "quantity,formula,value,unit,source,distribution,size,k\n";

    @TempDir
    Path folder;

    private BudgetEditor open(String rows) throws IOException {
        Path table = Files.writeString(folder.resolve("own.csv"), HEADING + rows);
        Documents.save(BudgetFiles.read(table, ReadOptions.DETECT).budget(), folder.resolve("own.budget"));
        return Ui.open(folder.resolve("own.budget"), BudgetEditor.class);
    }

    /** U = 2 √(3² + (0.04 x)²) is 6 at 0 and 10 at 100. */
    @Test
    void aSweepStatesTheCoveringLine() throws IOException {
        open("y,x,,Pa,,,,2\nx,,50,Pa,zero,normal,3,\nx,,,,gain,normal,4 %,\n");
        Ui.page("Sweep");
        Ui.type("From", "0");
        Ui.type("To", "100");
        Ui.awaitWords("U = (6.0 + 0.040 · |x / Pa|) Pa");

        Ui.type("To", "-1");
        Ui.awaitWords("from a lower value");
        assertThat(Ui.words()).doesNotContain("U = (6.0");
    }

    @Test
    void anInputIsTakenFromAnotherBudgetWhoseCopyIsRenewed() throws IOException {
        BudgetEditor editor = open("y,g + b,,hPa,,,,2\ng,,500,hPa,gauge,normal,3,\n");
        Path other =
                Files.writeString(folder.resolve("room.csv"), HEADING + "b,x,,hPa,,,,\nx,,1000,hPa,dial,normal,4,\n");
        Ui.page("Other budgets");
        Ui.chooseFile(other);
        Ui.click("Include budget");
        Ui.grid("Share").click(1, "Share");
        Ui.click("Use as input");
        Ui.awaitWords("y = (1500 ± 10) hPa");
        assertThat(Ui.grid("Share").texts("Share")).containsExactly("", "", "64.0 %");
        assertThat(Ui.canClick("Remove")).isFalse();

        Files.writeString(other, Files.readString(other).replace("1000", "990"));
        assertThat(Ui.words()).contains("1500");
        Ui.click("Renew");
        Ui.click("Renew");
        Ui.awaitWords("y = (1490 ± 10) hPa");
        assertThat(Ui.call(() -> editor.state().budget().getIncluded())).hasSize(1);
    }
}
