package org.etalon.piston.internal;

import static org.etalon.piston.internal.gauge.Entry.MESSAGES;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.cli.Invocation;
import org.etalon.cli.TextTable;
import org.etalon.piston.internal.gauge.Entry;
import org.etalon.piston.internal.gauge.LoadSheet;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.gum.Estimate;

/** Lines of a load sheet, as text and as JSON. Until the bench has been read, a line has its masses and no pressure. */
final class LoadTable {

    private record Load(LoadSheet.Line line, String masses, boolean complete, Optional<Estimate> pressure) {}

    private final LoadSheet sheet;
    private final List<Load> loads = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    LoadTable(LoadSheet sheet, List<LoadSheet.Line> lines) {
        this.sheet = sheet;
        List<Entry> unread = sheet.gauge().readings().stream()
                .filter(entry -> lines.stream()
                        .anyMatch(
                                line -> !line.awaitsLoad() && line.value(entry).isEmpty()))
                .toList();
        if (!unread.isEmpty()) {
            findings.add(Finding.warning(
                    MESSAGES.text(
                            "unread",
                            String.join(", ", unread.stream().map(Entry::key).toList())),
                    null));
        }
        Set<Quantity> unloaded = new HashSet<>();
        for (LoadSheet.Line line : lines) {
            if (line.hasOwnReference()) {
                findings.add(Finding.info(
                        MESSAGES.text(
                                "ownReference", line.setPoint(), line.reading().getReference()),
                        null));
            } else if (line.awaitsLoad()) {
                if (unloaded.add(line.setPoint())) {
                    findings.add(Finding.info(MESSAGES.text("unloaded", line.setPoint()), null));
                }
            } else {
                loads.add(load(line, unread.isEmpty()));
            }
        }
    }

    List<Finding> findings() {
        return findings;
    }

    void print(PrintWriter out) {
        String unit = sheet.unit().symbol();
        TextTable table = new TextTable(
                MESSAGES.get("inUnit", MESSAGES.text("setPoint"), unit),
                MESSAGES.get("series"),
                Entry.MASSES.label().get(),
                Entry.TRIM.heading().get(),
                MESSAGES.get("inUnit", MESSAGES.text("term.pressure"), unit),
                MESSAGES.get("inUnit", "U", sheet.unit().difference().symbol()));
        for (Load load : loads) {
            table.row(
                    load.line.setPoint().value().toPlainString(),
                    String.valueOf(load.line.reading().getSeries()),
                    load.masses,
                    load.line.value(Entry.TRIM),
                    load.complete
                            ? sheet.gauge()
                                    .reference(load.line.inputs(), sheet.unit())
                                    .toPlainString()
                            : "",
                    load.pressure
                            .map(known -> Rounding.significant(inUnit(known.expandedUncertainty()), 2)
                                    .toPlainString())
                            .orElse(""));
        }
        table.print(out);
    }

    JsonObject json() {
        JsonArray rows = new JsonArray();
        for (Load load : loads) {
            JsonObject row = new JsonObject();
            row.addProperty("point", load.line.setPoint().value());
            row.addProperty("series", load.line.reading().getSeries());
            row.addProperty("masses", load.masses);
            row.addProperty("trim", load.line.value(Entry.TRIM));
            row.addProperty("pressure", figure(load, Estimate::value));
            row.addProperty("u", figure(load, Estimate::standardUncertainty));
            row.addProperty("U", figure(load, Estimate::expandedUncertainty));
            rows.add(row);
        }
        JsonObject json = new JsonObject();
        json.addProperty("unit", sheet.unit().symbol());
        json.add("loads", rows);
        json.add("findings", Invocation.json(findings));
        return json;
    }

    private Load load(LoadSheet.Line line, boolean complete) {
        try {
            return new Load(
                    line,
                    line.value(Entry.MASSES),
                    complete,
                    complete ? sheet.gauge().pressure(line.inputs()) : Optional.empty());
        } catch (BadInputException e) {
            throw MESSAGES.badInput("at", line.setPoint(), e.text());
        }
    }

    private @Nullable Double figure(Load load, Function<Estimate, Double> which) {
        return load.complete ? Double.valueOf(inUnit(load.pressure.map(which).orElse(0.0))) : null;
    }

    private double inUnit(double pascals) {
        return Unit.PASCAL.convert(pascals, sheet.unit().difference());
    }
}
