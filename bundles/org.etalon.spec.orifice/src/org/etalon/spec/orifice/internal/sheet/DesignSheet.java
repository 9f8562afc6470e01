package org.etalon.spec.orifice.internal.sheet;

import static org.etalon.spec.orifice.internal.sheet.DesignTables.MESSAGES;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.etalon.base.Text;
import org.etalon.quantity.Numbers;
import org.etalon.report.Axis;
import org.etalon.report.Outline;
import org.etalon.report.Plot;
import org.etalon.spec.orifice.internal.design.Calculation;
import org.etalon.spec.orifice.internal.design.Designs;
import org.etalon.spec.orifice.internal.design.Field;
import org.etalon.spec.orifice.internal.design.Installation;
import org.etalon.spec.orifice.internal.design.Performance;
import org.etalon.spec.orifice.model.Fitting;
import org.etalon.spec.orifice.model.OrificeDesign;
import org.etalon.spec.orifice.model.OrificePackage.Literals;

/** The design sheet (设计计算书): what was given, what follows from it, and the curve of U against flow. */
public final class DesignSheet {

    private DesignSheet() {}

    /** The sheet with the budget at a share of the full flow. */
    public static Outline of(OrificeDesign design, Calculation calculation, double share) {
        Outline sheet = new Outline(MESSAGES.text("title")).subtitle(MESSAGES.text("standards"));
        if (design.isExampleData()) {
            sheet.paragraph(MESSAGES.text("example"));
        }
        for (EReference part : Literals.ORIFICE_DESIGN.getEReferences()) {
            addGiven(sheet, design, part);
        }
        List<TitledTable> tables = new DesignTables(calculation).all(share);
        add(sheet, tables.getFirst());
        calculation
                .performance()
                .ifPresent(performance -> sheet.heading(curveTitle(performance)).chart(plot(performance)));
        tables.stream().skip(1).forEach(table -> add(sheet, table));
        sheet.heading(MESSAGES.text("remarks"));
        calculation.findings().forEach(finding -> sheet.paragraph(MESSAGES.text("finding", finding.message())));
        sheet.paragraph(MESSAGES.text("limits"));
        if (calculation.installation().sides().stream()
                .anyMatch(side -> side.stretch() == Installation.Stretch.BETWEEN_FITTINGS)) {
            sheet.paragraph(MESSAGES.text("inSeries"));
        }
        List<Text> unchecked = calculation.installation().unchecked().stream()
                .map(Field::label)
                .toList();
        if (!unchecked.isEmpty()) {
            sheet.paragraph(MESSAGES.text("unchecked", Text.list(unchecked)));
        }
        calculation.performance().ifPresent(performance -> sheet.paragraph(MESSAGES.text("method")));
        return sheet.signatures(MESSAGES.text("designed"), MESSAGES.text("checked"));
    }

    private static void add(Outline sheet, TitledTable table) {
        sheet.heading(table.title()).table(table.headings(), table.rows());
    }

    private static void addGiven(Outline sheet, OrificeDesign design, EReference part) {
        List<EAttribute> given = part.getEReferenceType().getEAttributes().stream()
                .filter(attribute -> Designs.applies(design, attribute)
                        && Designs.get(design, attribute) != Fitting.NONE
                        && !value(design, attribute).get().isBlank())
                .toList();
        if (!given.isEmpty()) {
            sheet.heading(Designs.label(part));
            given.forEach(attribute -> sheet.fact(Designs.label(attribute), value(design, attribute)));
        }
    }

    private static Text value(OrificeDesign design, EAttribute attribute) {
        Object value = Designs.get(design, attribute);
        if (value instanceof Enumerator choice) {
            return Designs.label(choice);
        }
        String typed = Objects.toString(value, "").strip();
        return Text.of(Field.of(attribute)
                .filter(field -> Numbers.tryParse(typed).isPresent())
                .map(field -> typed + " " + field.unit())
                .orElse(typed));
    }

    private static Text curveTitle(Performance performance) {
        return performance.changeOver().isPresent()
                ? MESSAGES.text(
                        "curveOfTwo",
                        Numbers.text(100 * performance.changeOver().getAsDouble(), 4))
                : MESSAGES.text("curve");
    }

    private static Plot plot(Performance performance) {
        FlowPlot shown = FlowPlot.of(performance);
        Plot plot = new Plot(
                Axis.logarithmic(FlowPlot.FLOW_AXIS).between(shown.from(), 100),
                Axis.linear(FlowPlot.UNCERTAINTY_AXIS).between(0, shown.ceiling()));
        shown.curves().forEach(line -> plot.line(line.name(), line.flows(), line.uncertainties()));
        shown.promise().ifPresent(line -> plot.dashed(line.name(), line.flows(), line.uncertainties()));
        performance
                .changeOver()
                .ifPresent(share -> plot.mark(100 * share, Text.of(Numbers.text(100 * share, 4) + " %")));
        return plot;
    }
}
