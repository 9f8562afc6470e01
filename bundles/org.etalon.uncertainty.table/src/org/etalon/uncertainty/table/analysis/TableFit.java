package org.etalon.uncertainty.table.analysis;

import static org.etalon.uncertainty.table.analysis.Digits.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.table.Sheet;
import org.etalon.uncertainty.fit.Curve;
import org.etalon.uncertainty.fit.Fit;
import org.etalon.uncertainty.fit.PointUncertainties;
import org.etalon.uncertainty.fit.Prediction;

/**
 * A curve that was fitted to a table, with its figures as text.
 *
 * @param k the coverage factor of the predictions
 */
public record TableFit(FitPoints points, Fit fit, List<Prediction> predictions, double k, List<Finding> findings) {
    static final Messages MESSAGES = Messages.of(TableFit.class);

    /** Correlated coefficients that are rounded to their own uncertainties no longer give the curve. */
    private static final int COEFFICIENT_DIGITS = 10;

    /** @throws BadInputException naming the table, and the row where one is at fault */
    public static TableFit of(Sheet sheet, FitRequest request) {
        FitPoints points;
        try {
            points = new FitPoints(sheet.table(), request);
        } catch (BadInputException e) {
            throw sheet.explaining(e);
        }
        Abscissa abscissa = points.abscissa();
        Curve curve = new Curve(
                request.degree(),
                request.throughZero(),
                request.origin().isEmpty() ? 0 : abscissa.parse(request.origin()));
        List<Finding> findings = new ArrayList<>(points.notes());
        Optional<PointUncertainties> stated = uncertainties(points, request, findings);
        Fit fit;
        try {
            fit = stated.map(known -> Fit.generalised(curve, points.abscissae(), points.ordinates(), known))
                    .orElseGet(() -> Fit.of(curve, points.abscissae(), points.ordinates()));
        } catch (BadInputException e) {
            throw e.at(sheet.place());
        }
        findings.addAll(fit.findings());
        List<Prediction> predictions = request.predictAt().stream()
                .map(x -> fit.predict(abscissa.parse(x)))
                .toList();
        predictions.stream()
                .filter(Prediction::extrapolated)
                .map(each -> Finding.warning(MESSAGES.text("fit.extrapolated", abscissa.text(each.x())), null))
                .forEach(findings::add);
        return new TableFit(points, fit, predictions, fit.coverageFactor(request.coverage()), findings);
    }

    private static Optional<PointUncertainties> uncertainties(
            FitPoints points, FitRequest request, List<Finding> notes) {
        Optional<double[]> u = points.uncertaintiesOfY();
        return request.covariance()
                .map(matrix -> CovarianceTable.read(matrix, points.ordinates().length, u, notes))
                .or(() -> u.map(each -> PointUncertainties.correlated(
                        each, request.correlation().orElse(0))))
                .map(ofY -> points.uncertaintiesOfX().map(ofY::withX).orElse(ofY));
    }

    /** The powers that have a coefficient. */
    public Stream<Integer> powers() {
        return IntStream.rangeClosed(fit.curve().lowestPower(), fit.curve().degree())
                .boxed();
    }

    /** The curve's equation, and what its variables are. */
    public List<String> model() {
        return List.of(
                "y = " + powers().map(this::term).collect(Collectors.joining(" + ")),
                MESSAGES.get("fit.variables", xTitle(), points.y().label()));
    }

    /** What x is. */
    public String xTitle() {
        Abscissa abscissa = points.abscissa();
        return abscissa.epoch().isPresent()
                ? MESSAGES.get("fit.years", points.x().label(), abscissa.text(0))
                : points.x().label();
    }

    /** A heading, and a row for each coefficient with its uncertainty and its correlations. */
    public List<List<String>> coefficientRows() {
        Stream<String> heading = Stream.concat(
                Stream.of(MESSAGES.get("heading.coefficient"), MESSAGES.get("heading.value"), "u"),
                powers().map(power -> "r(a" + power + ")"));
        Stream<Stream<String>> rows = powers().map(power -> Stream.concat(
                Stream.of(
                        "a" + power,
                        Numbers.text(fit.coefficient(power), COEFFICIENT_DIGITS),
                        brief(fit.standardUncertainty(power))),
                powers().map(other ->
                        Rounding.halfEven(fit.correlation(power, other), 3).toPlainString())));
        return Stream.concat(Stream.of(heading), rows).map(Stream::toList).toList();
    }

    /** How many points there are, and how well the curve fits them. */
    public List<String> statistics() {
        List<String> lines = new ArrayList<>();
        lines.add(MESSAGES.get("fit.points", points.ordinates().length, fit.residualDof()));
        fit.residualDeviation()
                .ifPresent(s ->
                        lines.add(MESSAGES.get("fit.deviation", Digits.withUnit(brief(s), points.unit(points.y())))));
        fit.chiSquared().ifPresent(chi -> lines.add("χ² = " + brief(chi)));
        return lines;
    }

    /** A heading, and a row for each prediction. */
    public List<List<String>> predictionRows() {
        return Stream.concat(
                        Stream.of(List.of("x", "y", "u", "k", "U")),
                        predictions.stream()
                                .map(each -> List.of(
                                        points.abscissa().text(each.x()),
                                        Digits.beside(each.value(), each.standardUncertainty()),
                                        Numbers.text(each.standardUncertainty(), 3),
                                        Numbers.text(k, 3),
                                        Numbers.text(k * each.standardUncertainty(), 3))))
                .toList();
    }

    private String term(int power) {
        double origin = fit.curve().origin();
        String x = origin == 0 ? "x" : "(x " + (origin < 0 ? "+ " : "- ") + Numbers.text(Math.abs(origin)) + ")";
        return "a" + power + (power == 0 ? "" : " * " + x) + (power > 1 ? "^" + power : "");
    }
}
