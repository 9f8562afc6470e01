package org.etalon.uncertainty.internal.budget;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Finding.Severity;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.model.budget.Component;
import org.etalon.model.budget.Correlation;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.Output;
import org.etalon.uncertainty.formula.FormulaException;
import org.etalon.uncertainty.gum.ComponentEstimate;

/** Collects what is found in a budget, and puts the name of the place before each message. */
public final class Findings {

    static final Messages MESSAGES = Messages.of(Findings.class);

    private static final int MOST_QUOTED = 10;

    private final List<Finding> all = new ArrayList<>();
    private final Map<Output, FormulaException> faults = new HashMap<>();
    private int errors;

    /** The errors among findings as one refusal, a line each. */
    public static BadInputException refusal(List<Finding> findings) {
        return new BadInputException(language -> findings.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .limit(MOST_QUOTED)
                .map(finding -> finding.message().in(language))
                .collect(Collectors.joining("\n")));
    }

    public void add(Severity severity, Text cause, EObject place) {
        Text name = nameOf(place);
        all.add(new Finding(severity, name == null ? cause : MESSAGES.text("at", name, cause), place));
        errors += severity == Severity.ERROR ? 1 : 0;
    }

    public void warn(Text cause, EObject place) {
        add(Severity.WARNING, cause, place);
    }

    public void error(Text cause, EObject place) {
        add(Severity.ERROR, cause, place);
    }

    public void formulaError(FormulaException fault, Output output) {
        faults.put(output, fault);
        error(fault.text(), output);
    }

    public List<Finding> all() {
        return Collections.unmodifiableList(all);
    }

    public Optional<FormulaException> fault(Output output) {
        return faults.containsKey(output) ? Optional.of(faults.get(output)) : Optional.empty();
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    int errors() {
        return errors;
    }

    private static @Nullable Text nameOf(@Nullable EObject place) {
        return switch (place) {
            case Input input -> named(input, input.getName());
            case Output output -> named(output, output.getName());
            case Correlation pair ->
                MESSAGES.text("place.correlation", named(pair, pair.getFirst()), named(pair, pair.getSecond()));
            case Component component ->
                MESSAGES.text("place.component", nameOf(inputOf(component)), ComponentEstimate.labelOf(component));
            case null, default -> null;
        };
    }

    private static @Nullable EObject inputOf(Component component) {
        return component.eContainer() instanceof Component group ? inputOf(group) : component.eContainer();
    }

    private static Text named(EObject part, @Nullable String name) {
        return name == null || name.isBlank() ? MESSAGES.text("place.unnamed") : Text.of(Parts.qualified(part, name));
    }
}
