package org.etalon.uncertainty.internal.budget;

import static org.etalon.uncertainty.internal.budget.Findings.MESSAGES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding.Severity;
import org.etalon.base.Text;
import org.etalon.model.budget.Budget;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.formula.FormulaException;
import org.etalon.uncertainty.internal.budget.Equations.Declaration;
import org.etalon.uncertainty.internal.budget.Equations.Equation;
import org.etalon.uncertainty.internal.budget.Equations.Signature;
import org.etalon.uncertainty.internal.formula.Measure;
import org.etalon.uncertainty.internal.formula.Node;
import org.etalon.uncertainty.internal.formula.Parser;
import org.etalon.uncertainty.internal.formula.Recorder;
import org.etalon.uncertainty.internal.formula.Tape;
import org.etalon.uncertainty.internal.formula.Temperature;

/** Checks a budget's names and formulas, and records each formula after those that it uses. */
final class Compiler {

    private record Parsed(int index, String name, Unit unit, Node root, Set<String> uses) {}

    private record Recorded(Parsed output, int slot) {}

    private final Signature signature;
    private final Recorder recorder;
    private final Set<String> declared = new HashSet<>();
    private final Set<String> used = new HashSet<>();
    private final Map<String, Parsed> waiting = new HashMap<>();
    private final List<Recorded> recorded = new ArrayList<>();
    private final List<BiConsumer<Budget, Findings>> remarks = new ArrayList<>();

    Compiler(Signature signature) {
        this.signature = signature;
        recorder = new Recorder(signature.inputs().size());
    }

    Equations compile() {
        for (int i = 0; i < signature.inputs().size(); i++) {
            declareInput(i);
        }
        List<Parsed> outputs = new ArrayList<>();
        for (int i = 0; i < signature.outputs().size(); i++) {
            parseOutput(i).ifPresent(outputs::add);
        }
        outputs.forEach(output -> waiting.put(output.name, output));
        outputs.forEach(this::recordAfterItsUses);
        if (outputs.size() == signature.outputs().size() && !outputs.isEmpty()) {
            remarkOnUnusedInputs();
        }
        Tape tape = recorder.tape();
        List<Equation> equations = recorded.stream()
                .map(each -> new Equation(each.output.index, each.slot, each.output.unit, tape.ancestors(each.slot)))
                .sorted(Comparator.comparingInt(Equation::index))
                .toList();
        return new Equations(tape, equations, remarks);
    }

    private void declareInput(int index) {
        Declaration input = signature.inputs().get(index);
        try {
            declare(input.name());
        } catch (BadInputException e) {
            remarkOnInput(index, Severity.ERROR, e.text());
            return;
        }
        try {
            Unit unit = Unit.parse(input.unit());
            Temperature temperature =
                    input.temperature() == Temperature.NONE ? Temperature.of(unit) : input.temperature();
            recorder.define(input.name(), new Measure<>(index, unit, temperature));
        } catch (BadInputException e) {
            // The input's own evaluation reports its unit. Left undefined, it silences the formulas that use it.
        }
    }

    private Optional<Parsed> parseOutput(int index) {
        Declaration output = signature.outputs().get(index);
        try {
            declare(output.name());
            Set<String> uses = new LinkedHashSet<>();
            Node root = Parser.parse(output.formula(), name -> uses.add(name.name()));
            used.addAll(uses);
            return Optional.of(new Parsed(index, output.name(), Unit.parse(output.unit()), root, uses));
        } catch (BadInputException e) {
            refuse(index, e);
            return Optional.empty();
        }
    }

    private void declare(String name) {
        if (!Parser.isName(name)) {
            throw MESSAGES.badInput(name.isBlank() ? "name.missing" : "name.invalid");
        }
        if (!declared.add(name)) {
            throw MESSAGES.badInput("name.twice");
        }
    }

    /** Depth first, on a stack of its own, for a chain of outputs may be thousands long. */
    private void recordAfterItsUses(Parsed start) {
        Deque<Parsed> path = new ArrayDeque<>();
        Set<String> onPath = new HashSet<>();
        if (waiting.containsKey(start.name)) {
            path.addLast(start);
            onPath.add(start.name);
        }
        while (!path.isEmpty()) {
            Parsed output = path.getLast();
            Optional<String> next =
                    output.uses.stream().filter(waiting::containsKey).findFirst();
            if (next.isPresent() && onPath.add(next.get())) {
                path.addLast(waiting.get(next.get()));
                continue;
            }
            if (next.isPresent()) {
                Stream<String> circle = path.stream().map(Parsed::name).dropWhile(name -> !name.equals(next.get()));
                List<String> names =
                        Stream.concat(Stream.of(output.name), circle).toList();
                refuse(output.index, MESSAGES.badInput("cycle", String.join(" → ", names)));
            } else {
                write(output);
            }
            waiting.remove(path.removeLast().name);
        }
    }

    private void write(Parsed output) {
        if (output.uses.stream().anyMatch(name -> declared.contains(name) && !recorder.isDefined(name))) {
            return;
        }
        try {
            var slot = recorder.write(
                    output.root,
                    output.unit,
                    output.index,
                    (severity, text) -> remarks.add((budget, findings) ->
                            findings.add(severity, text, budget.getOutputs().get(output.index))));
            recorder.define(output.name, slot);
            recorded.add(new Recorded(output, slot.number()));
        } catch (BadInputException e) {
            refuse(output.index, e);
        }
    }

    private void remarkOnUnusedInputs() {
        for (int i = 0; i < signature.inputs().size(); i++) {
            String name = signature.inputs().get(i).name();
            if (!used.contains(name) && recorder.isDefined(name)) {
                remarkOnInput(i, Severity.WARNING, MESSAGES.text("input.unused"));
            }
        }
    }

    private void remarkOnInput(int index, Severity severity, Text text) {
        remarks.add((budget, findings) ->
                findings.add(severity, text, budget.getInputs().get(index)));
    }

    private void refuse(int index, BadInputException cause) {
        remarks.add((budget, findings) -> {
            if (cause instanceof FormulaException fault) {
                findings.formulaError(fault, budget.getOutputs().get(index));
            } else {
                findings.error(cause.text(), budget.getOutputs().get(index));
            }
        });
    }
}
