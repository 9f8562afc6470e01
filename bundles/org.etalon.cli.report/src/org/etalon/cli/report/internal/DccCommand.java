package org.etalon.cli.report.internal;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.cli.TextTable;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Unit;
import org.etalon.report.dcc.DccCertificate;
import org.etalon.report.dcc.DccColumn;
import org.etalon.report.dcc.DccReader;
import org.etalon.report.dcc.DccTable;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** {@code etalon dcc}. */
@CommandLine.Command(name = "dcc", description = "Show what Etalon reads in a Digital Calibration Certificate.")
public final class DccCommand implements Command {

    private static final Messages MESSAGES = Messages.of(DccCommand.class);

    @Parameters(paramLabel = "FILE", description = "A DCC of version 3.1 to 3.3.")
    private Path file = Path.of("");

    @Override
    public void run(Invocation invocation) {
        DccCertificate certificate = DccReader.read(file);
        invocation
                .out()
                .println(MESSAGES.get(
                        "dcc.heading", certificate.number(), certificate.laboratory(), certificate.calibrated()));
        certificate
                .items()
                .forEach(item -> invocation
                        .out()
                        .println(Stream.of(
                                        item.name().get(), item.manufacturer().get(), item.model(), item.serialNumber())
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining(", "))));
        List<DccTable> corrections = certificate.correctionTables();
        for (DccTable table : certificate.tables()) {
            invocation.out().println();
            invocation
                    .out()
                    .println(
                            corrections.contains(table)
                                    ? MESSAGES.get("dcc.corrections", table.name(), corrections.indexOf(table) + 1)
                                    : table.name().get());
            text(table).print(invocation.out());
        }
        invocation.report(certificate.signature().stream()
                .map(found -> Finding.warning(found.message(), null))
                .toList());
    }

    private static TextTable text(DccTable table) {
        List<String> headings = new ArrayList<>();
        List<List<BigDecimal>> columns = new ArrayList<>();
        for (DccColumn column : table.columns()) {
            DccColumn.Form form = column.form();
            String unit = form.unit().map(Unit::symbol).orElse(form.unitName());
            headings.add(column.name().get() + (unit.isEmpty() ? "" : " (" + unit + ")"));
            columns.add(form.values());
            if (!form.uncertainties().isEmpty()) {
                headings.addAll(List.of("U", "k"));
                columns.addAll(List.of(form.uncertainties(), form.coverageFactors()));
            }
        }
        TextTable text = new TextTable(headings.toArray(String[]::new));
        IntStream.range(0, columns.stream().mapToInt(List::size).max().orElse(0))
                .forEach(row -> text.row(columns.stream()
                        .map(column -> row < column.size() ? Numbers.text(column.get(row)) : "")
                        .toArray(String[]::new)));
        return text;
    }
}
