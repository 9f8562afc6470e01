package org.etalon.piston.internal;

import static org.etalon.piston.internal.gauge.Entry.MESSAGES;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.calibration.Records;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;
import org.etalon.piston.internal.gauge.Entry;
import org.etalon.piston.internal.gauge.LoadSheet;
import org.etalon.quantity.Quantity;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon piston}. */
@CommandLine.Command(
        name = "piston",
        sortOptions = false,
        description = "Say which masses to load on a record's piston gauge, and give the pressures.",
        footer = "%nThe record is not changed. To keep the references, write it anew with -o.")
public final class PistonCommand implements Command {

    @Parameters(paramLabel = "RECORD", description = "A record whose standard is a piston gauge.")
    private Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description =
                    "A reading for every load: piston-temperature, air-temperature, air-pressure, humidity, residual or height.")
    private Map<String, String> readings = new LinkedHashMap<>();

    @Option(
            names = "--loaded",
            paramLabel = "POINT=WEIGHTS",
            description = "The weights that were loaded at a set point, if not those proposed.")
    private Map<String, String> loaded = new LinkedHashMap<>();

    @Option(names = "--at", paramLabel = "POINT", description = "Only this set point of the record.")
    private @Nullable String at;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "A new file: the record with its references (.calibration), or with --at the budget (.budget).")
    private @Nullable Path output;

    @Option(names = "--json", description = "Print JSON, with unrounded numbers in the record's unit.")
    private boolean json;

    @Override
    public void run(Invocation invocation) {
        CalibrationRecord record = Records.load(file);
        LoadSheet sheet;
        try {
            sheet = new LoadSheet(record);
        } catch (BadInputException e) {
            throw e.at(file);
        }
        enter(sheet);
        String point = at;
        List<LoadSheet.Line> lines = point == null ? sheet.lines() : linesAt(sheet, point, "--at");
        LoadTable table = new LoadTable(sheet, lines);
        Path target = output;
        if (target != null) {
            write(record, sheet, lines, target);
        }
        if (json) {
            invocation.print(table.json());
        } else {
            table.print(invocation.out());
            invocation.report(table.findings());
        }
    }

    private void enter(LoadSheet sheet) {
        List<Entry> known = sheet.gauge().readings();
        readings.forEach((name, value) -> {
            Entry entry = known.stream()
                    .filter(one -> one.key().equals(name))
                    .findFirst()
                    .orElseThrow(() -> MESSAGES.badInput(
                                    "unknownEntry",
                                    name,
                                    String.join(
                                            ", ", known.stream().map(Entry::key).toList()))
                            .at("--set"));
            sheet.lines().forEach(line -> line.enter(entry, value));
        });
        loaded.forEach((point, weights) -> linesAt(sheet, point, "--loaded").forEach(line -> {
            // One load for a whole set value would make the switch change at the same pressure both ways.
            if (line.has(Entry.LAST_STEP)) {
                throw MESSAGES.badInput("unloaded", line.setPoint()).at("--loaded");
            }
            line.enter(Entry.MASSES, weights);
        }));
    }

    private static List<LoadSheet.Line> linesAt(LoadSheet sheet, String point, String option) {
        try {
            BigDecimal value =
                    Quantity.parse(point, sheet.unit()).to(sheet.unit()).value();
            List<LoadSheet.Line> lines = sheet.lines().stream()
                    .filter(line -> line.setPoint().value().compareTo(value) == 0)
                    .toList();
            if (lines.isEmpty()) {
                throw MESSAGES.badInput("noSuchPoint", point);
            }
            return lines;
        } catch (BadInputException e) {
            throw e.at(option);
        }
    }

    private void write(CalibrationRecord record, LoadSheet sheet, List<LoadSheet.Line> lines, Path target) {
        String name = target.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(at == null ? ".calibration" : ".budget")) {
            throw MESSAGES.badInput("outputKind");
        }
        if (Files.exists(target)) {
            throw MESSAGES.badInput("exists", target);
        }
        if (at != null) {
            Documents.save(sheet.gauge().budget(lines.getFirst().inputs()), target);
        } else if (record.getStatus() != Status.DRAFT) {
            throw MESSAGES.badInput("notADraft").at(file);
        } else {
            sheet.apply();
            Documents.save(record, target);
        }
    }
}
