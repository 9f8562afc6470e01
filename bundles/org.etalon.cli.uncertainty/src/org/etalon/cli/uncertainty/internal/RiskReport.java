package org.etalon.cli.uncertainty.internal;

import static org.etalon.cli.uncertainty.internal.Figures.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import org.etalon.cli.TextTable;
import org.etalon.uncertainty.decision.Decision;
import org.etalon.uncertainty.decision.GlobalRisk;
import org.etalon.uncertainty.decision.Limits;
import org.etalon.uncertainty.decision.Population;
import org.etalon.uncertainty.table.analysis.RiskStudy;

/** What {@code etalon risk} prints. */
record RiskReport(RiskStudy study) {

    void print(PrintWriter out) {
        TextTable table = Figures.table("quantity", "value");
        study.rows().forEach(row -> table.row(row.toArray(String[]::new)));
        out.println(study.rule().statement().get());
        out.println();
        table.print(out);
    }

    JsonObject toJson() {
        JsonObject root = new JsonObject();
        root.addProperty("rule", study.rule().statement().get());
        root.add("tolerance", limits(study.tolerance()));
        root.add("acceptance", study.acceptance().map(RiskReport::limits).orElse(JsonNull.INSTANCE));
        root.add("u", json(study.u()));
        root.add("U", json(study.k() * study.u()));
        root.add(
                "relativeU",
                study.error().relative() == 0
                        ? JsonNull.INSTANCE
                        : json(study.error().relative()));
        root.add("dof", json(study.error().dof()));
        root.add("tur", json(study.tolerance().testUncertaintyRatio(study.k() * study.u())));
        root.add("pfaAtAcceptanceLimit", json(study.worstSpecificRisk()));
        root.add("specific", study.value().map(this::specific).orElse(JsonNull.INSTANCE));
        root.add("global", study.population().map(this::global).orElse(JsonNull.INSTANCE));
        return root;
    }

    private static JsonElement limits(Limits limits) {
        JsonObject object = new JsonObject();
        object.add("lower", json(limits.lower()));
        object.add("upper", json(limits.upper()));
        return object;
    }

    private JsonElement specific(double measured) {
        Decision decision = study.decision().orElseThrow();
        JsonObject object = new JsonObject();
        object.add("value", json(measured));
        object.addProperty("accepted", decision.accepted());
        object.add("conformance", json(study.error().probabilityWithin(study.tolerance(), measured)));
        object.add("risk", json(decision.risk()));
        return object;
    }

    private JsonElement global(Population items) {
        GlobalRisk risk = study.globalRisk().orElseThrow();
        JsonObject object = new JsonObject();
        object.add("processMean", json(items.mean()));
        object.add("processSd", json(items.standardDeviation()));
        object.add("inTolerance", json(risk.inTolerance()));
        object.add("accepted", json(risk.accepted()));
        object.add("pfa", json(risk.falseAccept()));
        object.add("pfaConditional", json(risk.conditionalFalseAccept()));
        object.add("pfr", json(risk.falseReject()));
        return object;
    }
}
