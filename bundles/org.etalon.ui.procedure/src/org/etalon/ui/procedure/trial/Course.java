package org.etalon.ui.procedure.trial;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.LeakTest;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Preload;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.Step;
import org.etalon.model.procedure.TimedSeries;
import org.etalon.model.procedure.Wait;

/**
 * The set points of one pass through a procedure, over time. Nobody knows how long an operator or a controller takes,
 * so each gets a nominal time.
 *
 * @param legs one for each step, in order
 * @param obstacle why the first step that could not be drawn could not
 */
public record Course(List<Leg> legs, Optional<String> obstacle) {

    /** A moment, in seconds from the start, and the set point then. */
    public record Mark(double seconds, double value) {}

    /**
     * The part of one step, which begins and ends vented.
     *
     * @param corners the polyline of the set point
     * @param readings where readings are taken
     */
    public record Leg(Step step, List<Mark> corners, List<Mark> readings) {}

    public static final int OPERATOR_SECONDS = 30;
    public static final int TRAVEL_SECONDS = 10;
    private static final double RAMP_SHARE = 0.2;
    private static final int MOST_READINGS = 20_000;

    /** A step whose formulas or names are wrong stays at zero. */
    public static Course of(Procedure procedure, Trial trial) {
        CalibrationRecord record = trial.record(procedure);
        List<Leg> legs = new ArrayList<>();
        List<String> obstacles = new ArrayList<>();
        double time = 0;
        for (int i = 0; i < procedure.getSteps().size(); i++) {
            Pen pen = new Pen(time);
            try {
                Step step = record.getProcedure().getSteps().get(i);
                if (Records.applies(record, step)) {
                    draw(record, step, pen);
                }
            } catch (BadInputException e) {
                obstacles.add(e.getMessage());
                pen = new Pen(time);
                pen.hold(OPERATOR_SECONDS);
            }
            pen.go(0);
            legs.add(new Leg(procedure.getSteps().get(i), pen.corners, pen.readings));
            time = pen.at().seconds();
        }
        return new Course(legs, obstacles.stream().findFirst());
    }

    /** A length of time in words, to the nearest minute unless it is short. */
    public static String duration(long seconds) {
        Messages messages = Messages.of(Course.class);
        long minutes = Math.round(seconds / 60.0);
        if (seconds < 180 && (seconds == 0 || seconds % 60 != 0)) {
            return messages.get("seconds", seconds);
        }
        return minutes < 60 ? messages.get("minutes", minutes) : messages.get("hours", minutes / 60, minutes % 60);
    }

    public double seconds() {
        return legs.isEmpty() ? 0 : legs.getLast().corners().getLast().seconds();
    }

    private static void draw(CalibrationRecord record, Step step, Pen pen) {
        switch (step) {
            case Wait wait -> pen.hold(wait.getSeconds());
            case Preload preload -> {
                double target = setting(record, preload.getMeasurand(), preload.getTarget());
                for (int done = 0; done < Math.min(Evaluator.times(record, preload), MOST_READINGS); done++) {
                    pen.go(target);
                    pen.hold(preload.getHoldSeconds());
                    pen.go(0);
                }
            }
            case LeakTest test -> {
                pen.go(setting(record, test.getMeasurand(), test.getTarget()));
                pen.read();
                pen.hold(test.getSeconds());
                pen.read();
            }
            case Points points -> visit(Plan.of(record, points, Phase.AS_FOUND), points, pen);
            case TimedSeries series -> {
                double start = pen.at().seconds();
                for (BigDecimal minute : Plan.of(record, series, Phase.AS_FOUND).points()) {
                    pen.hold(start + 60 * minute.doubleValue() - pen.at().seconds());
                    pen.read();
                }
            }
            default -> pen.hold(OPERATOR_SECONDS);
        }
    }

    private static void visit(Plan plan, Points points, Pen pen) {
        List<Plan.Slot> slots = plan.slots();
        for (int i = 0; i < Math.min(slots.size(), MOST_READINGS); i++) {
            if (i > 0 && slots.get(i - 1).stroke() == Stroke.UP && slots.get(i).stroke() == Stroke.DOWN) {
                pen.hold(plan.holdSeconds());
            }
            if (points.isSwitching()) {
                // A switch is approached from the side that the stroke comes from.
                pen.go(slots.get(i).point().doubleValue()
                        * (slots.get(i).stroke() == Stroke.DOWN ? 1 + RAMP_SHARE : 1 - RAMP_SHARE));
                pen.go(slots.get(i).point().doubleValue());
            } else if (i % plan.repeats() == 0) {
                pen.go(slots.get(i).point().doubleValue());
                pen.hold((double) points.getStabilitySeconds() + points.getDwellSeconds());
            } else {
                pen.hold(1);
            }
            pen.read();
        }
    }

    private static double setting(CalibrationRecord record, @Nullable String measurand, @Nullable String formula) {
        return Evaluator.setting(
                        record, Records.measurand(record.getProcedure(), measurand), Objects.toString(formula, ""))
                .doubleValue();
    }

    private static final class Pen {
        final List<Mark> corners = new ArrayList<>();
        final List<Mark> readings = new ArrayList<>();

        Pen(double start) {
            corners.add(new Mark(start, 0));
        }

        Mark at() {
            return corners.getLast();
        }

        void go(double value) {
            if (value != at().value()) {
                corners.add(new Mark(at().seconds() + TRAVEL_SECONDS, value));
            }
        }

        void hold(double seconds) {
            corners.add(new Mark(at().seconds() + Math.max(0, seconds), at().value()));
        }

        void read() {
            readings.add(at());
        }
    }
}
