package org.etalon.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.etalon.base.Text;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Plan.Slot;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.LeakTest;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Step;

/** Lays the steps of some records out as the rows of a {@link Worksheet}, in the order in which a run would do them. */
final class WorksheetRows {

    private final List<CalibrationRecord> records;
    private final List<WorksheetRow> rows = new ArrayList<>();

    private WorksheetRows(List<CalibrationRecord> records) {
        this.records = records;
    }

    static List<WorksheetRow> of(List<CalibrationRecord> records) {

        WorksheetRows layout = new WorksheetRows(records);
        Schedule.of(records.stream().map(WorksheetRows::agenda).toList())
                .stages()
                .forEach(layout::add);
        return List.copyOf(layout.rows);
    }

    /** The whole procedure. */
    static List<Agenda.Entry> agenda(CalibrationRecord record) {
        return Agenda.of(record, new RunOptions(Optional.empty(), Set.of(), Optional.empty(), false, Optional.empty()));
    }

    private void add(Schedule.Stage stage) {
        switch (stage.shares().getFirst().entry().step()) {
            case LeakTest any ->
                addLeakTest(
                        stage.title(),
                        places(stage, share -> Optional.of(share.entry().step())));
            case Check any ->
                add(
                        WorksheetRow.Kind.CHECK,
                        stage.title(),
                        places(stage, share -> Optional.of(share.entry().step())));
            case Item item -> addItem(stage, item);
            default -> {
                // An instruction, a wait or a preload leaves nothing to note.
            }
        }
    }

    private void add(WorksheetRow.Kind kind, Text title, Map<Integer, WorksheetRow.Place> places) {
        if (!places.isEmpty()) {
            rows.add(new WorksheetRow(kind, title, Optional.empty(), Optional.empty(), Stroke.NONE, places));
        }
    }

    private void addLeakTest(Text title, Map<Integer, WorksheetRow.Place> places) {
        add(WorksheetRow.Kind.LEAK_START, Run.MESSAGES.text("sheet.leakStart", title), places);
        add(WorksheetRow.Kind.LEAK_END, Run.MESSAGES.text("sheet.leakEnd", title), places);
    }

    private static Map<Integer, WorksheetRow.Place> places(
            Schedule.Stage stage, Function<Schedule.Share, Optional<? extends Step>> step) {
        Map<Integer, WorksheetRow.Place> places = new LinkedHashMap<>();
        stage.shares()
                .forEach(share -> step.apply(share)
                        .ifPresent(own -> places.put(
                                share.device(),
                                new WorksheetRow.Place(own, share.entry().phase(), Optional.empty()))));
        return places;
    }

    private void addItem(Schedule.Stage stage, Item first) {
        WorksheetRow.Kind kind = first instanceof Points points
                ? points.isSwitching() ? WorksheetRow.Kind.SWITCHING : WorksheetRow.Kind.POINT
                : WorksheetRow.Kind.MINUTE;
        List<List<MeasuringOrder.Stay<Schedule.Share>>> series =
                order(stage, kind).series();
        Channel line = Worksheet.channel(records.get(stage.shares().getFirst().device()), first);
        if (kind == WorksheetRow.Kind.SWITCHING) {
            // A switch goes through all its cycles at one setting.
            series = List.of(series.stream()
                    .flatMap(List::stream)
                    .sorted(Comparator.comparing(MeasuringOrder.Stay::point))
                    .toList());
        }
        for (List<MeasuringOrder.Stay<Schedule.Share>> stays : series) {
            stays.forEach(stay -> addStay(kind, stage.title(), line, stay));
            if (stays == series.getFirst()) {
                Map<Integer, WorksheetRow.Place> tests = places(
                        stage, share -> share.entry().leakTests().stream().findFirst());
                tests.values().stream()
                        .findFirst()
                        .ifPresent(test -> addLeakTest(
                                Labels.text(test.step().getLabel(), ((Check) test.step()).getName()), tests));
            }
        }
    }

    private MeasuringOrder<Schedule.Share> order(Schedule.Stage stage, WorksheetRow.Kind kind) {
        MeasuringOrder<Schedule.Share> order = new MeasuringOrder<>();
        List<Channel> channels = stage.shares().stream()
                .map(share -> Worksheet.channel(
                        records.get(share.device()), (Item) share.entry().step()))
                .toList();
        Limits.Envelope safe = Limits.envelope(channels, 0);
        for (Schedule.Share share : stage.shares()) {
            Channel own = channels.get(stage.shares().indexOf(share));
            Plan plan = Plan.of(
                    own.record(), (Item) share.entry().step(), share.entry().phase());
            UnaryOperator<BigDecimal> onLine =
                    point -> kind == WorksheetRow.Kind.MINUTE ? point : own.convert(point, channels.getFirst());
            Text name = Text.of(SharedBench.name(new RunRecord(own.record(), Optional.empty())));
            if (plan.points().isEmpty()) {
                throw Run.MESSAGES.badInput("range.noPoints").at(name);
            }
            for (BigDecimal point : plan.points()) {
                if (kind != WorksheetRow.Kind.MINUTE && !safe.contains(onLine.apply(point))) {
                    throw Run.MESSAGES.badInput("range.lowest", own.text(point)).at(name);
                }
            }
            order.add(share, plan, onLine);
        }
        return order;
    }

    private void addStay(WorksheetRow.Kind kind, Text title, Channel line, MeasuringOrder.Stay<Schedule.Share> stay) {
        int repeats = stay.slots().values().stream().mapToInt(List::size).max().orElse(0);
        for (int repeat = 0; repeat < repeats; repeat++) {
            Map<Integer, WorksheetRow.Place> places = new LinkedHashMap<>();
            for (Map.Entry<Schedule.Share, List<Slot>> own : stay.slots().entrySet()) {
                if (repeat < own.getValue().size()) {
                    Agenda.Entry entry = own.getKey().entry();
                    places.put(
                            own.getKey().device(),
                            new WorksheetRow.Place(
                                    entry.step(),
                                    entry.phase(),
                                    Optional.of(own.getValue().get(repeat))));
                }
            }
            // Under a piston gauge each switch changes at a load of its own, and so has a row of its own.
            List<Map<Integer, WorksheetRow.Place>> groups =
                    kind == WorksheetRow.Kind.SWITCHING && Loads.of(line).isPresent()
                            ? places.entrySet().stream()
                                    .map(own -> Map.of(own.getKey(), own.getValue()))
                                    .toList()
                            : List.of(places);
            groups.forEach(group -> rows.add(
                    new WorksheetRow(kind, title, Optional.of(stay.point()), Optional.of(line), stay.stroke(), group)));
        }
    }
}
