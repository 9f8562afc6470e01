package org.etalon.ui.procedure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.model.Labels;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Option;
import org.etalon.model.procedure.Parameter;
import org.etalon.model.procedure.Procedure;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.procedure.edit.Renaming;
import org.etalon.ui.procedure.trial.Trial;
import org.etalon.ui.widgets.Values;

/** The table in which the imagined device and standards are described. */
final class TrialTable {

    private static final Messages MESSAGES = Messages.of(TrialTable.class);

    /** A row of the table: a heading if it has no property, else one of a measurand, a parameter, a choice, or the class. */
    private record Line(EObject subject, Trial.@Nullable Property property) {}

    private final Trial trial;

    TrialTable(Composite parent, Procedure procedure, Trial trial, Runnable changed) {
        this.trial = trial;
        new Grid<Line>(parent, () -> lines(procedure))
                .columns(List.of(
                        new Column<Line>("", 175, TrialTable::name).indent(line -> line.property() == null ? 0 : 1),
                        new Column<Line>(MESSAGES.get("dry.value"), 76, this::value)
                                .edit((line, text) -> {
                                    set(line, text);
                                    changed.run();
                                })
                                .when(line -> !isHeading(line))
                                .choices(line -> line.subject() instanceof Choice choice
                                        ? choice.getOptions().stream()
                                                .map(TrialTable::title)
                                                .toList()
                                        : List.of())
                                .right(),
                        new Column<Line>(MESSAGES.get("unit"), 52, TrialTable::unit)))
                .strong(TrialTable::isHeading);
    }

    private List<Line> lines(Procedure procedure) {
        List<Line> lines = new ArrayList<>();
        procedure.getChoices().stream().filter(Choice::isSingle).forEach(choice -> lines.add(new Line(choice, null)));
        trial.accuracyClass(procedure).ifPresent(needed -> lines.add(new Line(procedure, null)));
        Trial.parameters(procedure).forEach(parameter -> lines.add(new Line(parameter, null)));
        for (Measurand measurand : Trial.measurands(procedure)) {
            lines.add(new Line(measurand, null));
            Trial.properties(measurand).forEach(property -> lines.add(new Line(measurand, property)));
        }
        return lines;
    }

    private static boolean isHeading(Line line) {
        return line.subject() instanceof Measurand && line.property() == null;
    }

    private static String name(Line line) {
        Trial.Property property = line.property();
        EObject subject = line.subject();
        if (subject instanceof Procedure) {
            return MESSAGES.get("trial.CLASS");
        }
        return property != null
                ? MESSAGES.get("trial." + property.name())
                : Labels.text(
                                (org.etalon.model.common.Label)
                                        subject.eGet(subject.eClass().getEStructuralFeature("label")),
                                (String) subject.eGet(Renaming.feature(subject)))
                        .get();
    }

    private static String title(Option option) {
        return Labels.text(option.getLabel(), option.getName()).get();
    }

    private static String unit(Line line) {
        return switch (line.property()) {
            case null -> line.subject() instanceof Parameter parameter ? Values.text(parameter.getUnit()) : "";
            case GAIN_ERROR -> "%";
            case HYSTERESIS, STANDARD_CLASS -> "%FS";
            default -> Values.text(((Measurand) line.subject()).getUnit());
        };
    }

    private Object value(Line line) {
        Trial.Property property = line.property();
        return switch (line.subject()) {
            case Procedure procedure ->
                Values.text(trial.accuracyClass(procedure).orElse(BigDecimal.ZERO));
            case Parameter parameter -> trial.get(parameter);
            case Choice choice -> trial.get(choice).map(TrialTable::title).orElse("");
            default -> property == null ? "" : trial.get((Measurand) line.subject(), property);
        };
    }

    private void set(Line line, String text) {
        switch (line.subject()) {
            case Procedure procedure -> trial.setAccuracyClass(Values.decimal(text));
            case Parameter parameter -> trial.set(parameter, Values.decimal(text));
            case Choice choice ->
                trial.set(choice, Values.<Option>choice(text, choice.getOptions(), TrialTable::title));
            default ->
                trial.set((Measurand) line.subject(), Objects.requireNonNull(line.property()), Values.decimal(text));
        }
    }
}
