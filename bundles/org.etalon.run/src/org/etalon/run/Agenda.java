package org.etalon.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Phase;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.Instruction;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.LeakTest;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Preload;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.ProcedureFactory;
import org.etalon.model.procedure.Step;
import org.etalon.model.procedure.Wait;
import org.etalon.model.procedure.Zero;

/** Picks and orders the steps of a run. */
final class Agenda {

    /**
     * A step in a phase.
     *
     * @param leakTests those that are made at the top of the step's first rising stroke
     */
    record Entry(Step step, Phase phase, List<LeakTest> leakTests) {

        /** Whether another device's entry is the same work, which is then done once for both. */
        boolean goesWith(Entry other) {
            return phase == other.phase
                    && step.eClass() == other.step.eClass()
                    && identity().equals(other.identity());
        }

        private String identity() {
            return switch (step) {
                case Points points -> points.getMeasurand() + " " + points.getName() + " " + points.isSwitching();
                case Item item -> item.getMeasurand() + " " + item.getName();
                case Zero zero -> Objects.toString(zero.getMeasurand());
                case Preload preload -> Objects.toString(preload.getMeasurand());
                case LeakTest leak -> Objects.toString(leak.getMeasurand());
                default -> title().in(Language.EN);
            };
        }

        Text title() {
            Text title = switch (step) {
                case Wait wait -> Labels.text(wait.getLabel(), Run.MESSAGES.get("step.wait"));
                case Zero zero -> Labels.text(zero.getLabel(), Run.MESSAGES.get("step.zero"));
                case Preload preload -> Labels.text(preload.getLabel(), Run.MESSAGES.get("step.preload"));
                case Item item -> Labels.text(item.getLabel(), item.getName());
                case Check check -> Labels.text(check.getLabel(), check.getName());
                default -> Labels.text(step.getLabel());
            };
            return phase == Phase.AS_LEFT ? Run.MESSAGES.text("step.asLeft", title) : title;
        }

        /** The measurand whose instruments the step uses. */
        Optional<Measurand> measurand(Procedure procedure) {
            return switch (step) {
                case Zero zero -> Optional.of(Records.measurand(procedure, zero.getMeasurand()));
                case Preload preload -> Optional.of(Records.measurand(procedure, preload.getMeasurand()));
                case Item item -> Optional.of(Records.measurand(procedure, item.getMeasurand()));
                case LeakTest leak -> Optional.of(Records.measurand(procedure, leak.getMeasurand()));
                default -> Optional.empty();
            };
        }
    }

    private Agenda() {}

    static List<Entry> of(CalibrationRecord record, RunOptions options) {
        Procedure procedure = record.getProcedure();
        List<String> names = Records.steps(procedure, Item.class).stream()
                .map(item -> Objects.toString(item.getName(), ""))
                .toList();
        for (String item : options.items()) {
            if (!names.contains(item)) {
                throw Run.MESSAGES.badInput("item.unknown", item, String.join(", ", names));
            }
        }
        List<Phase> phases = options.phase().map(List::of).orElseGet(() -> Records.phases(procedure));
        if (!Records.phases(record).containsAll(phases)) {
            throw Run.MESSAGES.badInput("phase.unknown");
        }
        List<Entry> entries = new ArrayList<>();
        for (Phase phase : phases) {
            if (!entries.isEmpty()) {
                Instruction adjust = ProcedureFactory.eINSTANCE.createInstruction();
                adjust.setLabel(Labels.of(Run.MESSAGES.text("step.adjust")));
                entries.add(new Entry(adjust, Phase.AS_FOUND, List.of()));
            }
            for (Step step : selected(procedure, options.items())) {
                if (Records.applies(record, step)
                        && (phase == phases.getFirst() || !(step instanceof Check))
                        && !(step instanceof LeakTest leak && isPartOfAnItem(record, leak))) {
                    List<LeakTest> tests = phase == phases.getFirst() ? leakTestsDuring(record, step) : List.of();
                    entries.add(new Entry(step, phase, tests));
                }
            }
        }
        return entries;
    }

    private static List<LeakTest> leakTestsDuring(CalibrationRecord record, Step step) {
        return Records.steps(record.getProcedure(), LeakTest.class).stream()
                .filter(leak -> isDuring(leak, step) && Records.applies(record, leak))
                .toList();
    }

    /** A test whose item is not due keeps its own place. */
    private static boolean isPartOfAnItem(CalibrationRecord record, LeakTest leak) {
        return record.getProcedure().getSteps().stream()
                .anyMatch(step -> isDuring(leak, step) && Records.applies(record, step));
    }

    private static boolean isDuring(LeakTest leak, Step step) {
        return step instanceof Points points
                && !points.isSwitching()
                && leak.getDuring() != null
                && leak.getDuring().equals(points.getName());
    }

    /** An item brings the steps between it and the item before. */
    private static List<Step> selected(Procedure procedure, Set<String> items) {
        if (items.isEmpty()) {
            return procedure.getSteps();
        }
        List<Step> selected = new ArrayList<>();
        List<Step> leadIn = new ArrayList<>();
        for (Step step : procedure.getSteps()) {
            leadIn.add(step);
            if (step instanceof Item item) {
                if (items.contains(Objects.toString(item.getName(), ""))) {
                    selected.addAll(leadIn);
                }
                leadIn.clear();
            }
        }
        return selected;
    }
}
