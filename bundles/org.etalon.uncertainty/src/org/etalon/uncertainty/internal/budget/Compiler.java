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
import org.eclipse.emf.ecore.EObject;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding.Severity;
import org.etalon.base.Text;
import org.etalon.model.budget.Output;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.formula.FormulaException;
import org.etalon.uncertainty.internal.budget.Equations.Declaration;
import org.etalon.uncertainty.internal.budget.Equations.Equation;
import org.etalon.uncertainty.internal.budget.Equations.Signature;
import org.etalon.uncertainty.internal.formula.Measure;
import org.etalon.uncertainty.internal.formula.Node;
import org.etalon.uncertainty.internal.formula.Operation;
import org.etalon.uncertainty.internal.formula.Parser;
import org.etalon.uncertainty.internal.formula.Recorder;
import org.etalon.uncertainty.internal.formula.Span;
import org.etalon.uncertainty.internal.formula.Tape;
import org.etalon.uncertainty.internal.formula.Temperature;

/** Checks a budget's names and formulas, and records each formula after those that it uses. */
final class Compiler {

    /** An output, or an input that is another budget's quantity. Its name, and those that it uses, are qualified. */
    private record Parsed(Place place, String name, String scope, Unit unit, Node root, Set<String> uses) {}

    /** An input or an output, by its index. */
    private record Place(int index, boolean isInput) {

        EObject in(Parts parts) {
            return (isInput ? parts.inputs() : parts.outputs()).get(index);
        }
    }

    private record Recorded(Parsed output, int slot) {}

    private final Signature signature;
    private final Recorder recorder;
    private final Set<String> declared = new HashSet<>();
    private final Set<String> used = new HashSet<>();
    private final Map<String, Parsed> waiting = new HashMap<>();
    private final Map<Integer, Integer> links = new HashMap<>();
    private final List<Recorded> recorded = new ArrayList<>();
    private final List<BiConsumer<Parts, Findings>> remarks = new ArrayList<>();

    Compiler(Signature signature) {
        this.signature = signature;
        recorder = new Recorder(signature.inputs().size());
    }

    Equations compile() {
        List<Parsed> linked = new ArrayList<>();
        for (int i = 0; i < signature.inputs().size(); i++) {
            declareInput(i).ifPresent(linked::add);
        }
        List<Parsed> outputs = new ArrayList<>();
        for (int i = 0; i < signature.outputs().size(); i++) {
            parseOutput(i).ifPresent(outputs::add);
        }
        List<Parsed> all = Stream.concat(outputs.stream(), linked.stream()).toList();
        all.forEach(each -> waiting.put(each.name, each));
        all.forEach(this::recordAfterItsUses);
        if (outputs.size() == signature.outputs().size() && !outputs.isEmpty()) {
            remarkOnUnusedInputs();
        }
        Tape tape = recorder.tape();
        List<Equation> equations = recorded.stream()
                .filter(each -> each.output.scope.isEmpty())
                .map(each ->
                        new Equation(each.output.place.index, each.slot, each.output.unit, tape.ancestors(each.slot)))
                .sorted(Comparator.comparingInt(Equation::index))
                .toList();
        return new Equations(tape, equations, links, remarks);
    }

    /** Defines an input with a value of its own. One that is linked is returned, to be recorded in its turn. */
    private Optional<Parsed> declareInput(int index) {
        Declaration input = signature.inputs().get(index);
        Place place = new Place(index, true);
        try {
            declare(input);
        } catch (BadInputException e) {
            refuse(place, e);
            return Optional.empty();
        }
        try {
            Unit unit = Unit.parse(input.unit());
            String link = input.formula();
            if (!link.isEmpty()) {
                Node name = new Node.Name(new Span(link, 0, link.length()), link);
                return Optional.of(new Parsed(place, input.qualified(), "", unit, name, Set.of(link)));
            }
            Temperature temperature =
                    input.temperature() == Temperature.NONE ? Temperature.of(unit) : input.temperature();
            recorder.define(input.qualified(), new Measure<>(index, unit, temperature));
        } catch (BadInputException e) {
            // The input's own evaluation reports its unit. Left undefined, it silences the formulas that use it.
        }
        return Optional.empty();
    }

    private Optional<Parsed> parseOutput(int index) {
        Declaration output = signature.outputs().get(index);
        Place place = new Place(index, false);
        try {
            declare(output);
            Set<String> uses = new LinkedHashSet<>();
            Node root = Parser.parse(output.formula(), name -> uses.add(output.scope() + name.name()));
            used.addAll(uses);
            return Optional.of(
                    new Parsed(place, output.qualified(), output.scope(), Unit.parse(output.unit()), root, uses));
        } catch (BadInputException e) {
            refuse(place, e);
            return Optional.empty();
        }
    }

    private void declare(Declaration quantity) {
        if (!Parser.isName(quantity.name())) {
            throw MESSAGES.badInput(quantity.name().isBlank() ? "name.missing" : "name.invalid");
        }
        if (!declared.add(quantity.qualified())) {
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
            Optional<String> next = output.uses.stream()
                    .filter(name -> waiting.containsKey(name) && !isItsOwn(output, name))
                    .findFirst();
            if (next.isPresent() && onPath.add(next.get())) {
                path.addLast(waiting.get(next.get()));
                continue;
            }
            if (next.isPresent()) {
                Stream<String> circle = path.stream().map(Parsed::name).dropWhile(name -> !name.equals(next.get()));
                List<String> names =
                        Stream.concat(Stream.of(output.name), circle).toList();
                refuse(output.place, MESSAGES.badInput("cycle", String.join(" → ", names)));
            } else {
                write(output);
            }
            waiting.remove(path.removeLast().name);
        }
    }

    /** An output may stand on both sides of its formula. */
    private static boolean isItsOwn(Parsed output, String name) {
        return !output.place.isInput && name.equals(output.name);
    }

    private void write(Parsed parsed) {
        if (parsed.uses.stream()
                .anyMatch(name -> declared.contains(name) && !recorder.isDefined(name) && !isItsOwn(parsed, name))) {
            return;
        }
        Place place = parsed.place;
        recorder.begin(
                place.isInput ? -1 : place.index, parsed.scope, (severity, text) -> remark(place, severity, text));
        try {
            var slot = parsed.uses.contains(parsed.name)
                    ? recorder.solve(parsed.root, parsed.unit, parsed.name)
                    : recorder.write(parsed.root, parsed.unit);
            if (place.isInput) {
                // The input's own slot is the deviation that its own components describe.
                slot = slot.with(recorder.apply(Operation.ADD, slot.number(), place.index, parsed.root.span()));
                links.put(place.index, slot.number());
            } else {
                recorded.add(new Recorded(parsed, slot.number()));
            }
            recorder.define(parsed.name, slot);
        } catch (BadInputException e) {
            refuse(place, e);
        }
    }

    private void remarkOnUnusedInputs() {
        for (int i = 0; i < signature.inputs().size(); i++) {
            Declaration input = signature.inputs().get(i);
            if (input.scope().isEmpty() && !used.contains(input.name()) && recorder.isDefined(input.name())) {
                remark(new Place(i, true), Severity.WARNING, MESSAGES.text("input.unused"));
            }
        }
    }

    private void remark(Place place, Severity severity, Text text) {
        remarks.add((parts, findings) -> findings.add(severity, text, place.in(parts)));
    }

    private void refuse(Place place, BadInputException cause) {
        remarks.add((parts, findings) -> {
            if (cause instanceof FormulaException fault && place.in(parts) instanceof Output output) {
                findings.formulaError(fault, output);
            } else {
                findings.error(cause.text(), place.in(parts));
            }
        });
    }
}
