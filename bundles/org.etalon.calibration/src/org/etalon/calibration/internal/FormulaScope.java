package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Text;
import org.etalon.calibration.Vocabulary;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.formula.Formula;
import org.etalon.uncertainty.formula.Scope;
import org.etalon.uncertainty.formula.Value;

/** Values for a procedure's formulas, and the evaluation of those formulas. */
public abstract class FormulaScope implements Scope {

    private final Map<String, Formula> parsed;

    /** What is being calculated just now. */
    private final Set<Object> pending;

    private final List<Text> cautions;

    FormulaScope() {
        this.parsed = new HashMap<>();
        this.pending = new HashSet<>();
        this.cautions = new ArrayList<>();
    }

    /** A narrower scope, which shares the formulas already parsed. */
    FormulaScope(FormulaScope outer) {
        this.parsed = outer.parsed;
        this.pending = outer.pending;
        this.cautions = outer.cautions;
    }

    static boolean given(@Nullable String text) {
        return text != null && !text.isBlank();
    }

    @Override
    public final @Nullable Value valueOf(String name) {
        if (!name.startsWith(Vocabulary.HAS)) {
            return lookUp(name, this);
        }
        try {
            Value value = lookUp(name.substring(Vocabulary.HAS.length()), this);
            return truth(value != null && value.size() > 0);
        } catch (RecordFault fault) {
            if (fault.isWrong()) {
                throw fault;
            }
            return truth(false);
        }
    }

    /** The value of a name. A parameter that stands for a formula is calculated in the scope that asks. */
    abstract @Nullable Value lookUp(String name, FormulaScope asker);

    /** A function that is used outside its range of validity still gives a figure, and the record gets a deviation. */
    @Override
    public final void caution(Text text) {
        cautions.add(text);
    }

    /** What the formulas of this scope, and of all the narrower ones, have cautioned against so far. */
    List<Text> cautions() {
        return cautions;
    }

    static Value truth(boolean holds) {
        return Value.of(holds ? 1 : 0);
    }

    /** This scope with one name more. */
    public FormulaScope with(String extra, Value value) {
        FormulaScope outer = this;
        return new FormulaScope(outer) {
            @Override
            @Nullable
            Value lookUp(String name, FormulaScope asker) {
                return name.equals(extra) ? value : outer.lookUp(name, asker);
            }
        };
    }

    /** Whether a condition holds, for every element if it is a series. No condition always does. */
    boolean holds(@Nullable String condition) {
        return condition == null
                || condition.isBlank()
                || Arrays.stream(evaluate(condition, Unit.ONE).numbers()).allMatch(truth -> truth != 0);
    }

    /** The whole number that a formula gives; without a formula, the written one. */
    public int count(@Nullable String formula, int written) {
        if (formula == null || formula.isBlank()) {
            return written;
        }
        double count = number(formula, Unit.ONE);
        if (count < 0 || count != Math.rint(count)) {
            throw MESSAGES.badInput("formula.count", formula, Numbers.text(count));
        }
        return (int) count;
    }

    /** Calculates something that other formulas may name, and refuses it if it leads back to itself. */
    <T> T once(Object key, String name, Supplier<T> calculation) {
        if (!pending.add(key)) {
            throw RecordFault.wrong(MESSAGES.text("formula.circular", name), null);
        }
        try {
            return calculation.get();
        } finally {
            pending.remove(key);
        }
    }

    /** The single number that a formula gives, in a unit. */
    public double number(String formula, Unit unit) {
        Value value = evaluate(formula, unit);
        if (value.size() != 1) {
            throw MESSAGES.badInput("formula.series", formula, value.size());
        }
        return value.number();
    }

    Value evaluate(String formula, Unit unit) {
        return parse(formula).evaluate(this, unit);
    }

    Value evaluate(String formula) {
        return parse(formula).evaluate(this);
    }

    private Formula parse(String formula) {
        return parsed.computeIfAbsent(formula, Formula::parse);
    }
}
