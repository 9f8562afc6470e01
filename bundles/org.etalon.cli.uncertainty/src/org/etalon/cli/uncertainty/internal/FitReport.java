package org.etalon.cli.uncertainty.internal;

import static org.etalon.cli.uncertainty.internal.Figures.array;
import static org.etalon.cli.uncertainty.internal.Figures.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.cli.Invocation;
import org.etalon.cli.TextTable;
import org.etalon.uncertainty.fit.Fit;
import org.etalon.uncertainty.fit.Prediction;
import org.etalon.uncertainty.table.analysis.Abscissa;
import org.etalon.uncertainty.table.analysis.TableFit;

/** What {@code etalon fit} prints. */
record FitReport(TableFit result, Fit fit) {

    FitReport(TableFit result) {
        this(result, result.fit());
    }

    void print(PrintWriter out) {
        result.model().forEach(out::println);
        print(result.coefficientRows(), out);
        out.println();
        result.statistics().forEach(out::println);
        if (!result.predictions().isEmpty()) {
            print(result.predictionRows(), out);
        }
    }

    private static void print(List<List<String>> rows, PrintWriter out) {
        TextTable table = new TextTable(rows.getFirst().toArray(String[]::new));
        rows.stream().skip(1).forEach(row -> table.row(row.toArray(String[]::new)));
        out.println();
        table.print(out);
    }

    /** All but the residuals, of which there may be a million. */
    JsonObject toJson() {
        JsonObject root = new JsonObject();
        root.addProperty("degree", fit.curve().degree());
        root.add("origin", json(fit.curve().origin()));
        root.addProperty("originDate", date(0));
        root.addProperty("points", result.points().ordinates().length);
        root.add("coefficients", array(result.powers().map(this::coefficient)));
        root.add("covariance", matrix(fit::covariance));
        root.add("correlation", matrix(fit::correlation));
        root.add("dof", json(fit.dof()));
        root.add("residualDeviation", json(fit.residualDeviation()));
        root.add("chiSquared", json(fit.chiSquared()));
        root.add("predictions", array(result.predictions().stream().map(this::prediction)));

        root.add("findings", Invocation.json(result.findings()));
        return root;
    }

    /** Null unless the x values are dates. */
    private @Nullable String date(double x) {
        Abscissa abscissa = result.points().abscissa();
        return abscissa.epoch().isPresent() ? abscissa.text(x) : null;
    }

    private JsonObject coefficient(int power) {
        JsonObject object = new JsonObject();
        object.addProperty("power", power);
        object.add("value", json(fit.coefficient(power)));
        object.add("u", json(fit.standardUncertainty(power)));
        return object;
    }

    private JsonArray matrix(ToDoubleBiFunction<Integer, Integer> element) {
        return array(result.powers()
                .map(row -> array(result.powers().map(column -> json(element.applyAsDouble(row, column))))));
    }

    private JsonObject prediction(Prediction prediction) {
        JsonObject object = new JsonObject();
        object.add("x", json(prediction.x()));
        object.addProperty("date", date(prediction.x()));
        object.add("value", json(prediction.value()));
        object.add("u", json(prediction.standardUncertainty()));
        object.add("k", json(result.k()));
        object.add("U", json(result.k() * prediction.standardUncertainty()));
        return object;
    }
}
