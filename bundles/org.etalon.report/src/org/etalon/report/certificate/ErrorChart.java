package org.etalon.report.certificate;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Figure;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.PointEvaluation;
import org.etalon.calibration.Tolerance;
import org.etalon.calibration.Uncertainty;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.ResultScope;
import org.etalon.report.Axis;
import org.etalon.report.Chart;
import org.etalon.report.Plot;

/** An item's errors against its points, with their uncertainties and the limits. */
final class ErrorChart {

    private static final Messages MESSAGES = Messages.of(ErrorChart.class);

    private ErrorChart() {}

    /** Empty unless there are errors at two points or more. */
    static Optional<Chart> of(CalibrationRecord record, ItemEvaluation item) {
        List<Figure> errors = errors(item, Stroke.NONE);
        if (errors.size() < 2) {
            return Optional.empty();
        }
        Cells cells = Cells.of(record);
        Figure first = errors.getFirst();
        Plot plot = new Plot(
                Axis.linear(title(Wording.of(record).text("point"), Statements.pointUnit(item))),
                Axis.linear(title(first.label(), first.printedUnit())));
        boolean byStroke = first.result().getScope() == ResultScope.STROKE
                && !errors(item, Stroke.UP).isEmpty();
        for (Stroke stroke : byStroke ? List.of(Stroke.UP, Stroke.DOWN) : List.of(Stroke.NONE)) {
            List<Figure> figures = errors(item, stroke);
            Text name = stroke == Stroke.NONE ? first.label() : Wording.stroke(item, stroke);
            plot.points(
                    cells.stated(first).isPresent() ? MESSAGES.text("withBars", name) : name,
                    points(figures),
                    column(figures, Figure::value),
                    column(
                            figures,
                            figure -> cells.stated(figure)
                                    .map(Uncertainty::expanded)
                                    .orElse(0.0)));
        }
        if (errors.stream().anyMatch(figure -> figure.tolerance() != null)) {
            plot.dashed(
                    Wording.limit(first),
                    bothSides(points(errors), points(errors)),
                    bothSides(bounds(errors, Tolerance::upper), bounds(errors, Tolerance::lower)));
        }
        return Optional.of(plot);
    }

    /** One series draws both sides, with a gap between them. */
    private static double[] bothSides(double[] upper, double[] lower) {
        return Stream.of(upper, new double[] {Double.NaN}, lower)
                .flatMapToDouble(DoubleStream::of)
                .toArray();
    }

    private static double[] bounds(List<Figure> figures, ToDoubleFunction<Tolerance> side) {
        return column(
                figures,
                figure -> figure.tolerance() instanceof Tolerance known && Double.isFinite(side.applyAsDouble(known))
                        ? side.applyAsDouble(known)
                        : Double.NaN);
    }

    private static List<Figure> errors(ItemEvaluation item, Stroke stroke) {
        String quantity = charted(item);
        return item.points().stream()
                .sorted(Comparator.comparing(PointEvaluation::point))
                .flatMap(point -> point.figure(quantity, stroke).stream())
                .toList();
    }

    /** An item without errors shows the first result that has an uncertainty, such as a transfer coefficient. */
    private static String charted(ItemEvaluation item) {
        List<Figure> figures = item.points().stream()
                .flatMap(point -> point.figures().stream())
                .toList();
        return figures.stream().anyMatch(figure -> "error".equals(figure.quantity()))
                ? "error"
                : figures.stream()
                        .filter(figure -> figure.uncertainty() != null)
                        .map(Figure::quantity)
                        .findFirst()
                        .orElse("error");
    }

    private static double[] points(List<Figure> figures) {
        return column(figures, figure -> Objects.requireNonNull(figure.point()).doubleValue());
    }

    private static double[] column(List<Figure> figures, ToDoubleFunction<Figure> value) {
        return figures.stream().mapToDouble(value).toArray();
    }

    private static Text title(Text name, String unit) {
        return language -> name.in(language) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }
}
