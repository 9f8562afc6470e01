package org.etalon.ui.procedure.diagram;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Color;
import org.etalon.base.Messages;
import org.etalon.model.Labels;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.LeakTest;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Preload;
import org.etalon.model.procedure.Step;
import org.etalon.model.procedure.TimedSeries;
import org.etalon.model.procedure.Wait;
import org.etalon.ui.procedure.edit.Provisos;
import org.etalon.ui.procedure.edit.StepKind;
import org.etalon.ui.procedure.trial.Course;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.Values;

/** How each kind of step is drawn and summed up. */
final class StepLook {

    private static final Messages MESSAGES = Messages.of(StepLook.class);

    private StepLook() {}

    static Icon icon(StepKind kind) {
        return Icon.of(StepLook.class, kind.stem());
    }

    /** Measuring is blue, judging is green, preparing is orange, and what the operator does is grey. */
    static Color colour(StepKind kind) {
        return switch (kind) {
            case POINTS, SWITCHING, TIMED_SERIES -> Palette.ACCENT;
            case CHECK, LEAK_TEST -> Palette.series(2);
            case ZERO, PRELOAD -> Palette.series(1);
            case INSTRUCTION, WAIT -> Palette.MUTED;
        };
    }

    /** The step's kind and its main settings, on one line. */
    static String summary(Step step) {
        List<String> parts = new ArrayList<>(List.of(StepKind.of(step).label()));
        String unit = StepKind.measurand(step)
                .map(measurand -> " " + Values.text(measurand.getUnit()))
                .orElse("");
        switch (step) {
            case Points points -> {
                parts.set(0, points(points, unit));
                if (points.isStrokes()) {
                    parts.add(MESSAGES.get("summary.strokes"));
                }
                if (!points.getSeries().isEmpty()) {
                    parts.add(MESSAGES.get("summary.series", points.getSeries().size()));
                } else if (points.getCycles() > 1) {
                    parts.add(MESSAGES.get("summary.cycles", points.getCycles()));
                }
                if (points.getRepeats() > 1) {
                    parts.add(MESSAGES.get("summary.repeats", points.getRepeats()));
                }
            }
            case TimedSeries series -> parts.add(Values.text(series.getMinutes()) + " min");
            case Wait wait -> parts.add(Course.duration(wait.getSeconds()));
            case Preload preload -> parts.add(preload.getTimes() + " × " + Values.text(preload.getTarget()));
            case LeakTest test ->
                parts.addAll(List.of(Values.text(test.getTarget()), Course.duration(test.getSeconds())));
            case Check check -> parts.add(Values.text(check.getRequirement()));
            default ->
                StepKind.measurand(step)
                        .ifPresent(measurand -> parts.add(Labels.text(measurand.getLabel(), measurand.getName())
                                .get()));
        }
        if (!Provisos.of(step).isEmpty()) {
            parts.addFirst(MESSAGES.get("summary.when", Provisos.of(step)));
        }
        return parts.stream()
                .filter(part -> !part.isBlank() && !part.equals(StepKind.title(step)))
                .collect(Collectors.joining(" · "));
    }

    private static String points(Points points, String unit) {
        List<BigDecimal> listed = Objects.requireNonNullElse(points.getSetPoints(), List.of());
        if (points.isNumberedMarks()) {
            return MESSAGES.get("summary.marks");
        } else if (!listed.isEmpty()) {
            return MESSAGES.get("summary.listed", listed.size(), Collections.min(listed), Collections.max(listed))
                    + unit;
        } else if (points.getShares() != null) {
            return MESSAGES.get("summary.shares", Values.text(points.getShares()));
        }
        return points.getMinimumPointsFrom() == null
                ? MESSAGES.get("summary.spread", points.getMinimumPoints())
                : MESSAGES.get("summary.spreadByFormula");
    }
}
