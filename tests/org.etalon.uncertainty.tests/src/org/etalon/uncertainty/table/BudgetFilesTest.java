package org.etalon.uncertainty.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.etalon.base.Language;
import org.etalon.model.Documents;
import org.etalon.model.budget.Budget;
import org.etalon.table.ReadOptions;
import org.etalon.uncertainty.gum.Gum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BudgetFilesTest {

    private static final String HEADING = "quantity,formula,value,unit,distribution,size,taken from,note,reference\n";

    @TempDir
    Path folder = Path.of("");

    private Path table(String name, String rows) throws IOException {
        return Files.writeString(folder.resolve(name), HEADING + rows);
    }

    private static Budget read(Path file) {
        return BudgetFiles.read(file, ReadOptions.DETECT).budget();
    }

    private Budget difference() throws IOException {
        table("room.csv", "b,x,,hPa\nx,,1000,hPa,normal,5,,From its certificate,EXAMPLE-1\n");
        table("up.csv", "p,g + b,,hPa\ng,,500,hPa,normal,3\nb,,,,,,room.csv#b\n");
        table("down.csv", "p,g + b,,hPa\ng,,200,hPa,normal,4\nb,,,,,,room.csv#b\n");
        return read(table("all.csv", "d,a - z,,hPa\na,,,,,,up.csv#p\nz,,,,,,down.csv#p\n"));
    }

    /** The room's barometer cancels, which leaves √(3² + 4²). */
    @ParameterizedTest
    @CsvSource({"copy.budget", "copy.csv", "copy.xlsx"})
    void aCopyHoldsAllThatItBuildsOn(String name) throws IOException {
        Path copy = Files.createDirectory(folder.resolve("elsewhere")).resolve(name);
        if (name.endsWith(".budget")) {
            Documents.save(difference(), copy);
        } else {
            BudgetTable.write(difference(), copy);
        }
        Budget again = read(copy);

        assertThat(Gum.evaluate(again).requireValid().outputs().getFirst().standardUncertainty())
                .isCloseTo(5, within(1e-12));
        assertThat(again.getIncluded()
                        .get(1)
                        .getInputs()
                        .getFirst()
                        .getComponents()
                        .getFirst()
                        .getLabel()
                        .getReference())
                .isEqualTo("EXAMPLE-1");
    }

    @Test
    void theAssessorsSheetHasEveryFigureOfASource() throws IOException {
        AssessorSheet.write(Gum.evaluate(difference()), Language.EN, folder.resolve("sheet.csv"));

        assertThat(Files.readString(folder.resolve("sheet.csv")))
                .contains("a = up.p", "Included budget: room", "From its certificate,EXAMPLE-1")
                .containsPattern("down.g,200,hPa,[^,]*,B,normal,4,1,4,-1,4,∞,64.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            self.csv#y ; builds on itself
            absent.csv#y ; absent.csv
            /etc/other.csv#y ; relative to the folder
            room.csv#q ; It has: b, x
            room.csv ; names no quantity
            """)
    void aBadLinkNamesItsRow(String link, String cause) throws IOException {
        table("room.csv", "b,x,,hPa\nx,,1000,hPa,normal,5\n");
        Path file = table("self.csv", "y,a,,hPa\na,,,,,," + link + "\n");

        assertThatThrownBy(() -> read(file)).hasMessageContaining("row 3").hasMessageContaining(cause);
    }
}
