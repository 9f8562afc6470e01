package org.etalon.spec.qrpt.internal.sheet;

import static org.etalon.spec.qrpt.internal.sheet.UncertaintyTable.MESSAGES;

import java.util.EnumSet;
import java.util.List;
import org.etalon.base.Text;
import org.etalon.quantity.Numbers;
import org.etalon.report.Axis;
import org.etalon.report.Outline;
import org.etalon.report.Plot;
import org.etalon.spec.qrpt.internal.uncertainty.Configuration;
import org.etalon.spec.qrpt.internal.uncertainty.PressureUncertainty;
import org.etalon.spec.qrpt.internal.uncertainty.ProductTerms;
import org.etalon.spec.qrpt.internal.uncertainty.QrptSetting;

/** The sheet of a configuration: its settings, and its uncertainties as a plot and as a table. */
public final class UncertaintySheet {

    private UncertaintySheet() {}

    /** The sheet, with any readings that the user asked about among the rows of its table. */
    public static Outline of(Configuration configuration, List<PressureUncertainty> asked) {
        Outline sheet = new Outline(MESSAGES.text("title")).subtitle(configuration.name());
        // The settings before these are in the subtitle.
        for (QrptSetting setting : EnumSet.range(QrptSetting.AUTORANGE, QrptSetting.UPDATE_TIME)) {
            String value = configuration.text(setting);
            if (!value.isEmpty()) {
                sheet.fact(setting.label(), setting.label(value));
            }
        }
        sheet.paragraph(MESSAGES.text("specification", configuration.specification()));
        ProductTerms terms = configuration.terms();
        sheet.paragraph(MESSAGES.text(
                "terms",
                Numbers.text(terms.zeroed().ofReading()),
                Numbers.text(terms.zeroed().threshold()),
                Numbers.text(terms.scaleFactor())));
        sheet.chart(plot(new PressurePlot(configuration)));
        UncertaintyTable table = UncertaintyTable.of(configuration, asked);
        sheet.table(
                table.headings(),
                table.rows().stream()
                        .map(row -> row.stream().map(Text::of).toList())
                        .toList());
        configuration
                .findingsOverRange()
                .forEach(finding -> sheet.paragraph(MESSAGES.text("finding", finding.message())));
        return sheet.paragraph(MESSAGES.text("conditions")).paragraph(MESSAGES.text("defaults"));
    }

    private static Plot plot(PressurePlot shown) {
        Plot plot = new Plot(
                Axis.linear(shown.pressureAxis()),
                Axis.linear(PressurePlot.UNCERTAINTY_AXIS).between(0, shown.ceiling()));
        // The product's line goes last and broken, since it often lies on the measured one.
        shown.kinds().stream()
                .filter(kind -> kind != Kind.PRODUCT)
                .forEach(kind -> plot.line(kind.label(), shown.pressures(), shown.uncertainties(kind)));
        return plot.dashed(Kind.PRODUCT.label(), shown.pressures(), shown.uncertainties(Kind.PRODUCT));
    }
}
