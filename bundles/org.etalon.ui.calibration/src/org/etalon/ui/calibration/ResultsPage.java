package org.etalon.ui.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.calibration.Figure;
import org.etalon.calibration.PointEvaluation;
import org.etalon.calibration.Uncertainty;
import org.etalon.model.calibration.Stroke;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.ui.Editors;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;
import org.etalon.uncertainty.gum.Contribution;

/** Every result of a section with its U and its limit, the error chart, and the budget of the selected result. */
final class ResultsPage extends SectionPage {

    private static final Messages MESSAGES = Messages.of(ResultsPage.class);

    ResultsPage(CalibrationEditor editor) {
        super(MESSAGES.get("results"), editor);
    }

    @Override
    void create(Composite parent, Section section) {
        SashForm across = Widgets.split(parent, SWT.HORIZONTAL);
        List<Column<Figure>> columns = new ArrayList<>(List.of(
                new Column<Figure>(
                                section.pointTitle(),
                                70,
                                figure -> figure.point() == null ? MESSAGES.get("whole") : figure.point())
                        .right(),
                new Column<Figure>(MESSAGES.get("result"), 130, ResultsPage::name)
                        .indent(figure -> figure.stroke() == Stroke.NONE ? 0 : 1),
                new Column<Figure>(MESSAGES.get("value"), 76, FigureText::value)
                        .right()
                        .mark(FigureText::mark),
                new Column<Figure>("U", 44, FigureText::uncertainty).right().tip(ResultsPage::floor),
                new Column<Figure>(MESSAGES.get("limit"), 56, FigureText::limit).right()));
        if (editor.document().getProcedure().getDecisionRule() != null) {
            columns.add(new Column<Figure>(MESSAGES.get("verdict"), 76, FigureText::verdict).icon(FigureText::icon));
        }
        Grid<Figure> grid = new Grid<Figure>(across, editor.edits(), () -> figures(section))
                .columns(columns)
                .strong(figure -> figure.point() == null)
                .whenEmpty(MESSAGES.get("noResults"));
        SashForm down = Widgets.split(across, SWT.VERTICAL);
        new ResultChart(Widgets.row(down, 1), () -> editor.evaluation(section), grid::selected);
        Composite budget = Widgets.row(down, 1);
        Supplier<Optional<Figure>> chosen = () -> grid.selected()
                .or(() -> grid.rows().stream().<Figure>map(figure -> figure).findFirst());
        createBudget(budget, chosen);
        grid.onSelect(figure -> Bound.refreshAll(down));
        Widgets.divide(down, "recordResults.down", 46, 54);
        Widgets.divide(across, "recordResults.across", 60, 40);
    }

    /** The whole item's results first; a stroke's follow their point's. */
    private List<Figure> figures(Section section) {
        List<Figure> figures = new ArrayList<>();
        editor.evaluation(section).ifPresent(item -> {
            figures.addAll(item.figures());
            for (PointEvaluation point : item.points()) {
                point.figures().stream()
                        .sorted(Comparator.<Figure>comparingInt(
                                        figure -> item.item().getResults().indexOf(figure.result()))
                                .thenComparing(Figure::stroke))
                        .forEach(figures::add);
            }
        });
        return figures;
    }

    private static String floor(Figure figure) {
        Uncertainty uncertainty = figure.uncertainty();
        return uncertainty != null && uncertainty.isRaised()
                ? MESSAGES.get("raised", Numbers.text(uncertainty.calculated(), 3), figure.printedUnit())
                : "";
    }

    private static String name(Figure figure) {
        return figure.stroke() == Stroke.NONE
                ? figure.label().get()
                : MESSAGES.get("stroke." + figure.stroke().name());
    }

    private void createBudget(Composite parent, Supplier<Optional<Figure>> chosen) {
        Supplier<Optional<Uncertainty>> uncertainty = () -> chosen.get().map(Figure::uncertainty);
        ((GridLayout) parent.getLayout()).verticalSpacing = 2;
        Composite head = Widgets.row(parent, 2);
        Widgets.live(head, () -> chosen.get().map(ResultsPage::summary).orElse(""))
                .setFont(Fonts.bold());
        Widgets.toolbar(
                head,
                new UserAction(
                        MESSAGES.get("openBudget"),
                        Icon.BUDGET,
                        () -> uncertainty.get().isPresent(),
                        () -> Editors.openNew(
                                EcoreUtil.copy(uncertainty.get().orElseThrow().budget()),
                                MESSAGES.get("budgetOf", editor.name()))));
        new Grid<Contribution>(
                        parent,
                        () -> uncertainty
                                .get()
                                .map(known -> known.estimate().contributions())
                                .orElse(List.of()))
                .columns(
                        new Column<Contribution>(
                                MESSAGES.get("input"), 50, part -> part.input().name()),
                        new Column<Contribution>(
                                        MESSAGES.get("component"),
                                        170,
                                        part -> part.component().label())
                                .tip(part -> part.component().label().get() + " · "
                                        + part.component().shapeName().get()),
                        new Column<Contribution>(
                                        "u",
                                        80,
                                        part -> (Numbers.text(part.component().standardUncertainty(), 3) + " "
                                                        + part.input()
                                                                .unit()
                                                                .difference()
                                                                .symbol())
                                                .strip())
                                .right(),
                        new Column<Contribution>(
                                        "c",
                                        50,
                                        part -> part.sensitivity().isPresent()
                                                ? Numbers.text(
                                                        part.sensitivity().getAsDouble(), 3)
                                                : "")
                                .right(),
                        new Column<Contribution>(
                                        MESSAGES.get("share"),
                                        100,
                                        part -> part.counts()
                                                ? Rounding.halfEven(100 * part.share(), 1) + " %"
                                                : MESSAGES.get("notCounted"))
                                .right()
                                .bar(Contribution::share))
                .whenEmpty(MESSAGES.get("noBudget"));
    }

    private static String summary(Figure figure) {
        Uncertainty uncertainty = figure.uncertainty();
        return uncertainty == null
                ? ""
                : MESSAGES.get(
                        uncertainty.isRaised() ? "summary.raised" : "summary",
                        Numbers.text(uncertainty.standard(), 3),
                        Numbers.text(uncertainty.coverageFactor(), 3),
                        uncertainty.reported(),
                        figure.printedUnit());
    }
}
