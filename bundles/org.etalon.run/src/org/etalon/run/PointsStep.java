package org.etalon.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.etalon.base.Text;
import org.etalon.calibration.PlannedSeries;
import org.etalon.calibration.Records;
import org.etalon.instrument.InstrumentException;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Preload;

/**
 * Leads the line through an item's series, to each point that still lacks a reading. What is left to do is always read
 * from the records, so a repeat, a retry and a resumed run all go the same way.
 */
final class PointsStep {

    private final RunContext context;
    private final Readout readout;
    private final Manifold manifold;
    private final List<ItemLog> logs;
    private final List<Pass> passes;
    private final List<Visit> visits;
    private final Forecast forecast;
    private final Set<Integer> prepared = new HashSet<>();

    /** The visit that the line is at or on its way to, and the one from which it can go straight on. */
    private Optional<Visit> present = Optional.empty();

    private Optional<Visit> reached = Optional.empty();

    PointsStep(RunContext context, Readout readout, List<ItemLog> logs, Forecast forecast) {
        this.context = context;
        this.readout = readout;
        this.logs = logs;
        this.forecast = forecast;
        manifold = readout.manifold();
        passes = Pass.of(logs, manifold.channel());
        visits = passes.stream().flatMap(pass -> pass.visits().stream()).toList();
    }

    void run() throws InstrumentException {
        context.control().allowRepeat(true);
        try {
            while (!completeUnlessRepeated()) {
                reached = Optional.empty();
            }
        } finally {
            context.control().allowRepeat(false);
        }
    }

    private boolean completeUnlessRepeated() throws InstrumentException {
        try {
            for (Pass pass : passes) {
                run(pass);
            }
            // The last point can be repeated until the line is vented.
            manifold.vent();
            context.control().checkpoint();
            return true;
        } catch (Control.Repeated repeat) {
            Optional<Visit> again = repeat.which == Run.Repeat.PRESENT_POINT
                    ? present
                    : present.flatMap(visit -> visits.subList(0, visits.indexOf(visit) + 1).reversed().stream()
                            .filter(Visit::hasReadings)
                            .findFirst());
            again.ifPresent(visit -> {
                visit.discard();
                context.activity("doing.repeat", manifold.channel().text(visit.point()));
            });
            return false;
        }
    }

    private void run(Pass pass) throws InstrumentException {
        for (Visit visit : pass.visits()) {
            context.control().checkpoint();
            if (!context.devices().active().isEmpty() && visit.isOpen()) {
                turnTo(visit);
                prepare(pass);
                approach(pass, visit);
                new Comparison(context, readout, visit).take();
                reached = Optional.of(visit);
                context.devices().dropFailed();
            }
        }
        if (pass.stroke() != Stroke.DOWN) {
            stayAtTheTop(pass);
        }
    }

    private void turnTo(Visit visit) {
        present = Optional.of(visit);
        int index = visits.indexOf(visit);
        ItemLog log = visit.stops().getFirst().log();
        context.listener()
                .position(new Position(
                        log.points().getName(), log.phase(), visit.point(), visit.stroke(), index + 1, visits.size()));
        forecast.atVisit(index, visits.size());
    }

    /** The remounting, the instruction and the preloads that come before a series. */
    private void prepare(Pass pass) throws InstrumentException {
        if (prepared.contains(pass.number())) {
            return;
        }
        Map<String, Text> instructions = new LinkedHashMap<>();
        int preloads = 0;
        for (ItemLog log : pass.logs()) {
            for (PlannedSeries series : log.plan().series()) {
                if (series.number() == pass.number() && pass.isUntouched(log)) {
                    preloads = Math.max(preloads, series.preloads());
                    Text label = series.label();
                    if (!label.get().isBlank()) {
                        instructions.putIfAbsent(label.get(), label);
                    } else if (series.remounted()) {
                        instructions.putIfAbsent("", Run.MESSAGES.text("hand.remount"));
                    }
                    if (series.remounted()) {
                        manifold.vent();
                    }
                }
            }
        }
        instructions.values().forEach(context.technician()::follow);
        BigDecimal top = Collections.max(
                        visits, Comparator.comparing(visit -> visit.point().abs()))
                .point();
        int hold = Records.steps(logs.getFirst().device().record().getProcedure(), Preload.class).stream()
                .mapToInt(Preload::getHoldSeconds)
                .max()
                .orElse(0);
        new Holds(context, readout).preload(top, preloads, hold);
        prepared.add(pass.number());
    }

    /** A stroke that was broken off starts again from its turning point, or the hysteresis would be another. */
    private void approach(Pass pass, Visit visit) throws InstrumentException {
        Visit first = pass.visits().getFirst();
        boolean onTheWay = manifold.position().isPresent()
                && reached.map(pass.visits()::indexOf)
                        .filter(index -> index >= 0 && index < pass.visits().indexOf(visit))
                        .isPresent();
        if (pass.stroke() != Stroke.NONE && !onTheWay) {
            // A series that starts above zero, or below the top, is still approached from its own side.
            BigDecimal turn = turningPoint(pass);
            manifold.go(turn, Stroke.NONE);
            if (turn.compareTo(first.point()) != 0 && visit != first) {
                manifold.go(first.point(), pass.stroke());
            }
        }
        manifold.go(visit.point(), pass.stroke());
    }

    /** Where the longest series of this direction starts. */
    private BigDecimal turningPoint(Pass pass) {
        Pass longest = passes.stream()
                .filter(other -> other.stroke() == pass.stroke())
                .reduce((one, other) -> other.visits().size() > one.visits().size() ? other : one)
                .orElse(pass);
        return longest.visits().getFirst().point();
    }

    /** The leak tests that belong to the first rising stroke, and the hold before the falling one. They share their time. */
    private void stayAtTheTop(Pass pass) throws InstrumentException {
        int index = passes.indexOf(pass);
        BigDecimal top = pass.visits().getLast().point();
        Holds holds = new Holds(context, readout);
        List<Holds.Leak> tests = pass.logs().stream()
                .filter(any -> index == 0)
                .flatMap(log -> log.task().entry().leakTests().stream().map(test -> new Holds.Leak(log.device(), test)))
                .toList();
        int held = holds.leakTest(top, pass.stroke(), tests);
        int hold = pass.logs().stream()
                .mapToInt(log -> log.plan().holdSeconds())
                .max()
                .orElse(0);
        boolean fallsNext = index + 1 < passes.size()
                && passes.get(index + 1).stroke() == Stroke.DOWN
                && passes.get(index + 1).visits().getFirst().isOpen();
        if (fallsNext && hold > held) {
            manifold.go(top, Stroke.NONE);
            context.activity("doing.hold", manifold.channel().text(top), hold - held);
            context.control().sleep(Duration.ofSeconds(hold - held));
        }
    }
}
