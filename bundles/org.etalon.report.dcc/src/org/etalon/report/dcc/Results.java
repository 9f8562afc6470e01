package org.etalon.report.dcc;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.CheckEvaluation;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.model.Labels;
import org.etalon.model.calibration.Phase;
import org.etalon.model.procedure.Item;
import org.etalon.report.certificate.Certificate;

/** The measurement results of a DCC: one for the checks, and one for each item. */
record Results(Certificate certificate) {

    static final String NOMINAL = "basic_calibrationValue";
    static final String REFERENCE = "basic_referenceValue";
    static final String INDICATION = "basic_measuredValue";
    static final String ERROR = "basic_measurementError";

    /** What an error in percent of span is a share of. */
    static final String SPAN = "etalon_span";

    private static final Messages MESSAGES = Messages.of(Results.class);

    void addTo(Tag list) {
        checks(list);
        Map<Item, List<ItemEvaluation>> items = certificate.evaluation().items().stream()
                .filter(item -> !item.figures().isEmpty()
                        || item.points().stream()
                                .anyMatch(point -> !point.figures().isEmpty()))
                .collect(Collectors.groupingBy(ItemEvaluation::item, LinkedHashMap::new, Collectors.toList()));
        boolean adjusted =
                items.values().stream().anyMatch(phases -> phases.getLast().phase() == Phase.AS_LEFT);
        items.values().forEach(phases -> item(list.add("measurementResult"), phases, adjusted));
    }

    private void checks(Tag list) {
        List<CheckEvaluation> checks = certificate.evaluation().checks().stream()
                .filter(check -> !check.check().isPrecondition())
                .toList();
        if (checks.isEmpty()) {
            return;
        }
        Tag measurement = list.add("measurementResult").words("name", MESSAGES.text("checks"));
        new Circumstances(certificate).addTo(measurement);
        Tag results = measurement.add("results");
        for (CheckEvaluation check : checks) {
            results.add("result")
                    .refType("etalon_check")
                    .words(
                            "name",
                            Labels.text(check.check().getLabel(), check.check().getName()))
                    .anyWords("description", Labels.text(check.check().getRequirement()))
                    .add("data")
                    .words("text", MESSAGES.text("check." + check.outcome().getLiteral()))
                    .anyWords("text", Text.of(check.remark()));
        }
    }

    /** As PTB does it: the results as found stand in the condition of the adjustment, and those as left are the results. */
    private void item(Tag measurement, List<ItemEvaluation> phases, boolean adjusted) {
        ItemEvaluation last = phases.getLast();
        Tag conditions = new Circumstances(certificate).addTo(measurement.words("name", last.label()));
        if (adjusted) {
            ItemEvaluation first = phases.getFirst();
            Text phase = MESSAGES.text(first.phase().getLiteral());
            Tag data = conditions
                    .add("influenceCondition")
                    .refType("basic_adjustment")
                    .words("name", phase)
                    .with("status", first.phase() == Phase.AS_LEFT ? "afterAdjustment" : "beforeAdjustment")
                    .add("data");
            if (first == last) {
                data.words("text", phase);
            } else {
                new ItemResults(certificate, first).addAsLists(data);
            }
        }
        new ItemResults(certificate, last).addAsResults(measurement.add("results"));
    }
}
