package org.etalon.spec.qrpt.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.cli.TextTable;
import org.etalon.report.certificate.LaboratorySettings;
import org.etalon.spec.qrpt.internal.sheet.UncertaintySheet;
import org.etalon.spec.qrpt.internal.sheet.UncertaintyTable;
import org.etalon.spec.qrpt.internal.uncertainty.Configuration;
import org.etalon.spec.qrpt.internal.uncertainty.PressureUncertainty;
import org.etalon.spec.qrpt.internal.uncertainty.ProductTerms;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code etalon qrpt}. */
@CommandLine.Command(
        name = "qrpt",
        sortOptions = false,
        abbreviateSynopsis = true,
        subcommands = {SensorsCommand.class, BudgetCommand.class},
        description = "Give the uncertainty (k = 2) of a PPC3, PPC4, PPCH, PPCH-G, RPM4 or E-DWT.",
        footer = "%n--sensor, --class and --mode are needed. Bare numbers are in SI units.")
public final class QrptCommand implements Command {

    static final Messages MESSAGES = Messages.of(QrptCommand.class);

    @Mixin
    private SetupOptions setup = new SetupOptions();

    @Option(
            names = "--pressure",
            paramLabel = "PRESSURE",
            description = "The reading, such as 50kPa (default: the whole range).")
    private @Nullable String pressure;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write a sheet with the plot: .pdf, .docx or .html.")
    private @Nullable Path output;

    @Option(names = "--lang", paramLabel = "zh|en", description = "The sheet's language (default: your own).")
    private Language language = Language.current();

    @Option(names = "--json", description = "Print JSON, with unrounded numbers in Pa.")
    private boolean json;

    @Override
    public void run(Invocation invocation) {
        Configuration configuration = setup.configuration();
        String reading = pressure;
        List<PressureUncertainty> points =
                reading == null ? configuration.curve(10) : List.of(at(configuration, reading));
        List<Finding> findings = reading == null
                ? configuration.findingsOverRange()
                : configuration.findings(points.getFirst().pressure());
        Path target = output;
        if (target != null) {
            UncertaintySheet.of(configuration, points)
                    .laboratory(LaboratorySettings.load(invocation.laboratory()))
                    .report(language)
                    .write(target);
        }
        if (json) {
            JsonObject result = reading == null ? json(points) : json(points.getFirst());
            result.add("terms", json(configuration.terms()));
            result.add("findings", Invocation.json(findings));
            invocation.print(result);
            return;
        }
        if (target == null) {
            print(configuration, points, invocation.out());
        }
        invocation.report(findings);
    }

    private static PressureUncertainty at(Configuration configuration, String reading) {
        try {
            return configuration.at(reading);
        } catch (BadInputException e) {
            throw e.at("--pressure");
        }
    }

    private static void print(Configuration configuration, List<PressureUncertainty> points, PrintWriter out) {
        out.println(MESSAGES.get("described", configuration.name(), configuration.specification()));
        UncertaintyTable figures = new UncertaintyTable(configuration, points);
        TextTable table =
                new TextTable(figures.headings().stream().map(Text::get).toArray(String[]::new));
        figures.rows().forEach(row -> table.row(row.toArray(String[]::new)));
        table.print(out);
    }

    private static JsonObject json(List<PressureUncertainty> points) {
        JsonArray curve = new JsonArray();
        points.forEach(point -> curve.add(json(point)));
        JsonObject json = new JsonObject();
        json.add("curve", curve);
        return json;
    }

    private static JsonObject json(ProductTerms terms) {
        JsonObject json = new JsonObject();
        json.addProperty("relative", terms.zeroed().ofReading());
        json.addProperty("threshold", terms.zeroed().threshold());
        json.addProperty("scaleFactor", terms.scaleFactor());
        return json;
    }

    private static JsonObject json(PressureUncertainty point) {
        JsonObject json = new JsonObject();
        json.addProperty("product", point.product());
        json.addProperty("measured", point.measured());
        json.addProperty(
                "delivered",
                point.delivered().isPresent() ? Double.valueOf(point.delivered().getAsDouble()) : null);
        json.addProperty("pressure", point.pressure());
        return json;
    }
}
