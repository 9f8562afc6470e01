package org.etalon.uncertainty.internal.budget;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.Output;
import org.etalon.quantity.Dimension;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.gum.InputEstimate;
import org.etalon.uncertainty.internal.formula.Tape;
import org.etalon.uncertainty.internal.formula.Temperature;

/**
 * A budget's formulas, compiled. They depend on its names, units and formulas, and on the rough size of its
 * temperatures, so budgets that differ only in their figures mostly share them. Immutable.
 *
 * @param all the outputs whose formulas are sound, in the budget's order
 * @param links for each input that is another budget's quantity, by its index, the slot of its value
 * @param remarks what compiling found, to be said of each budget that has these formulas
 */
public record Equations(
        Tape tape, List<Equation> all, Map<Integer, Integer> links, List<BiConsumer<Parts, Findings>> remarks) {

    /**
     * One output's place on the tape.
     *
     * @param index its place among the budget's outputs
     * @param ancestors the slots that it depends on; an input's slot is its index
     */
    public record Equation(int index, int slot, Unit unit, BitSet ancestors) {}

    /**
     * A quantity.
     *
     * @param scope see {@link Parts#scope}
     * @param formula an output's; for an input, its {@link Parts#link}
     * @param temperature what an input's degrees stand for
     */
    record Declaration(String scope, String name, String unit, String formula, Temperature temperature) {

        String qualified() {
            return scope + name;
        }
    }

    record Signature(List<Declaration> inputs, List<Declaration> outputs) {}

    private static final int CACHED = 64;
    private static final Map<Signature, Equations> CACHE = new ConcurrentHashMap<>();

    static Equations of(Parts parts, List<InputEstimate> estimates) {
        Map<Input, Temperature> temperatures = new HashMap<>();
        for (InputEstimate input : estimates) {
            if (input.unit().dimension().equals(Dimension.TEMPERATURE)) {
                temperatures.put(input.input(), Temperature.of(input.unit(), input.value()));
            }
        }
        Signature signature = new Signature(new ArrayList<>(), new ArrayList<>());
        for (Input input : parts.inputs()) {
            Temperature temperature = temperatures.getOrDefault(input, Temperature.NONE);
            signature.inputs.add(new Declaration(
                    Parts.scope(input),
                    orEmpty(input.getName()),
                    orEmpty(input.getUnit()),
                    Parts.link(input),
                    temperature));
        }
        for (Output output : parts.outputs()) {
            signature.outputs.add(new Declaration(
                    Parts.scope(output),
                    orEmpty(output.getName()),
                    orEmpty(output.getUnit()),
                    orEmpty(output.getFormula()),
                    Temperature.NONE));
        }
        if (CACHE.size() > CACHED) {
            CACHE.clear();
        }
        return CACHE.computeIfAbsent(signature, key -> new Compiler(signature).compile());
    }

    private static String orEmpty(@Nullable String text) {
        return Objects.requireNonNullElse(text, "");
    }
}
