package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.calibration.AccreditedScope;
import org.etalon.calibration.CheckEvaluation;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Laboratory;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Phase;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Procedure;

/** One evaluation of one record, from the procedure's own soundness to the last item. */
public final class RecordEvaluator {

    private final CalibrationRecord record;
    private final @Nullable Laboratory laboratory;
    private final Findings findings = new Findings();
    private final List<CheckEvaluation> checks = new ArrayList<>();
    private final List<ItemEvaluation> items = new ArrayList<>();
    private final List<ItemEvaluation> due = new ArrayList<>();
    private final Map<Measurand, MeasurandScope> scopes = new HashMap<>();
    private final Map<Measurand, EquipmentReview> reviews = new HashMap<>();
    private final Map<Item, MeasuredItem> asFound = new HashMap<>();

    public RecordEvaluator(CalibrationRecord record, @Nullable Laboratory laboratory) {
        this.laboratory = laboratory;
        this.record = record;
    }

    public Evaluation evaluate() {
        Procedure procedure = record.getProcedure();
        if (procedure == null) {
            findings.refuse(MESSAGES.text("record.noProcedure"), record);
        } else {
            new ProcedureCheck(procedure, findings).run();
            if (findings.refusals().isEmpty()) {
                evaluate(procedure);
            }
        }
        return new Evaluation(
                record,
                List.copyOf(checks),
                List.copyOf(items),
                findings.all(),
                findings.deviations(),
                findings.refusals(),
                Conclusions.of(record, checks, due, findings));
    }

    private void evaluate(Procedure procedure) {
        requireItemsForAllReadings(procedure);
        for (Measurand measurand : procedure.getMeasurands()) {
            findings.attempt(Names.of(measurand), record, () -> {
                        MeasurandScope scope = new MeasurandScope(record, measurand);
                        reviews.put(measurand, new EquipmentReview(scope, scope.standardScale(), findings));
                        return scope;
                    })
                    .ifPresent(scope -> scopes.put(measurand, scope));
        }
        new RecordReview(record, findings).run();
        checks.addAll(new CheckEvaluator(record, findings).evaluate());
        AccreditedScope accredited;
        try {
            accredited = AccreditedScope.of(laboratory, record);
        } catch (BadInputException e) {
            findings.refuse(e.text(), laboratory);
            return;
        }
        for (Phase phase : Records.phases(record)) {
            for (Item item : Records.steps(procedure, Item.class)) {
                MeasurandScope scope = scopes.get(Records.measurand(procedure, item.getMeasurand()));
                if (scope != null
                        && scope.characteristic()
                                .output()
                                .map(scopes::containsKey)
                                .orElse(true)) {
                    findings.attempt(
                                    Names.of(item, phase),
                                    item,
                                    () -> new MeasuredItem(scope, item, phase, asFound.get(item), accredited, findings))
                            .ifPresent(this::evaluate);
                }
            }
        }
    }

    private void evaluate(MeasuredItem measured) {
        Item item = measured.item();
        asFound.putIfAbsent(item, measured);
        boolean isDue = findings.require(measured.name(), item, () -> Provisos.allow(record, item))
                .orElse(true);
        if (isDue && measured.readings().sound()) {
            measured.coverage().run();
        } else if (!measured.readings().points().isEmpty()) {
            findings.note(MESSAGES.text("item.notDue", measured.name()), item);
        }
        MeasurandScope scope = measured.scope();
        List<EquipmentReview> equipment = Stream.concat(
                        Stream.of(scope.measurand()), scope.characteristic().output().stream())
                .filter(measurand -> !Records.isTotal(measurand))
                .<EquipmentReview>map(reviews::get)
                .toList();
        ItemEvaluation evaluation = new ItemEvaluator(measured, findings).evaluate(equipment);
        items.add(evaluation);
        // A formula cautions again at every reading; once is enough.
        scope.cautions().stream()
                .findFirst()
                .ifPresent(caution -> findings.deviate(MESSAGES.text("at", measured.name(), caution), item));
        scope.cautions().clear();
        if (isDue) {
            due.add(evaluation);
        }
    }

    /** Readings that no item takes up would vanish from the results without a word. */
    private void requireItemsForAllReadings(Procedure procedure) {
        List<String> known =
                Records.steps(procedure, Item.class).stream().map(Item::getName).toList();
        Set<List<Object>> seen = new HashSet<>();
        for (Measurement measurement : record.getMeasurements()) {
            String name = Objects.toString(measurement.getItem(), "");
            boolean first = seen.add(List.of(name, measurement.getPhase()));
            if (measurement.getReadings().isEmpty()) {
                continue;
            }
            if (!known.contains(name)) {
                findings.refuse(MESSAGES.text("record.unknownItem", name, String.join(", ", known)), measurement);
            } else if (!first) {
                findings.refuse(MESSAGES.text("record.repeatedItem", name), measurement);
            }
        }
    }
}
