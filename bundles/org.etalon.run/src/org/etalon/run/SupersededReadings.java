package org.etalon.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.file.FileOperations;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;

/** Keeps the readings that a repeat or a restart takes out of a record, as a readings table beside it. */
final class SupersededReadings {

    private SupersededReadings() {}

    static void append(Path record, List<Reading> readings) {
        Path file = file(record);
        StringBuilder table =
                new StringBuilder(Files.exists(file) ? "" : "item,point,stroke,reference,indication,time\n");
        for (Reading reading : readings) {
            // A spreadsheet must not take an item's name for a formula.
            String item = String.valueOf(((Measurement) reading.eContainer()).getItem())
                    .replaceAll("^[-=+@]|[,\"\\p{Cntrl}]", "_");
            table.append(String.join(
                            ",",
                            item,
                            number(reading.getPoint()),
                            reading.getStroke() == Stroke.NONE
                                    ? ""
                                    : reading.getStroke().getLiteral(),
                            number(reading.getReference()),
                            number(reading.getIndication()),
                            Objects.toString(reading.getTime(), "")))
                    .append('\n');
        }
        try {
            FileOperations.patiently(
                    file,
                    () -> Files.writeString(
                            file,
                            table,
                            StandardOpenOption.CREATE,
                            StandardOpenOption.APPEND,
                            StandardOpenOption.SYNC));
        } catch (IOException e) {
            throw BadInputException.unwritable(file, e);
        }
    }

    private static String number(@Nullable BigDecimal number) {
        return number == null ? "" : number.toPlainString();
    }

    static Path file(Path record) {
        return record.resolveSibling(record.getFileName() + ".superseded.csv");
    }
}
