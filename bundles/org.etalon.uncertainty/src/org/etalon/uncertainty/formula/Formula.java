package org.etalon.uncertainty.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.internal.formula.Aggregate;
import org.etalon.uncertainty.internal.formula.Logic;
import org.etalon.uncertainty.internal.formula.Node;
import org.etalon.uncertainty.internal.formula.Operation;
import org.etalon.uncertainty.internal.formula.Parser;
import org.etalon.uncertainty.internal.formula.PublishedFormula;
import org.etalon.uncertainty.internal.formula.SeriesArithmetic;

/** A parsed formula, such as {@code mean((indication - reference) / reference)}. Immutable; never run as script. */
public final class Formula {

    /** One use of a name in a formula's text. */
    public record Reference(String name, int offset) {}

    private final String text;
    private final Node root;
    private final List<Reference> references = new ArrayList<>();

    private Formula(String text) {
        this.text = text;
        root = Parser.parse(
                text,
                name -> references.add(new Reference(name.name(), name.span().start())));
    }

    /** @throws FormulaException if the text is no formula */
    public static Formula parse(String text) {
        return new Formula(text);
    }

    /** Whether a quantity may be called so. */
    public static boolean isName(String text) {
        return Parser.isName(text);
    }

    /** The functions of numbers, which every formula may use. */
    public static List<String> functions() {
        return Stream.of(Operation.functionNames(), Logic.FUNCTIONS, PublishedFormula.functionNames())
                .flatMap(List::stream)
                .toList();
    }

    /** The functions of series, which a procedure's formulas may use too. */
    public static List<String> aggregates() {
        return Aggregate.functionNames();
    }

    /**
     * The range coefficient d<sub>n</sub>, by which the range of n readings is divided to estimate their standard
     * deviation.
     *
     * @throws org.etalon.base.BadInputException unless n is from 2 to 25
     */
    public static double rangeCoefficient(int n) {
        return Aggregate.rangeCoefficient(n);
    }

    public String text() {
        return text;
    }

    /** The names of the quantities that it uses, in order of first use. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        references.forEach(reference -> names.add(reference.name()));
        return names;
    }

    public List<Reference> references() {
        return Collections.unmodifiableList(references);
    }

    /** The text with one quantity called otherwise. */
    public String renamed(String from, String to) {
        StringBuilder result = new StringBuilder(text);
        for (Reference reference : references.reversed()) {
            if (reference.name().equals(from)) {
                result.replace(reference.offset(), reference.offset() + from.length(), to);
            }
        }
        return result.toString();
    }

    /**
     * Calculates, element by element where a name stands for a series. The result is finite, and in the unit that
     * falls out of the formula.
     *
     * @throws FormulaException for an unknown name, mismatched units or lengths, or a result that is not finite
     */
    public Value evaluate(Scope scope) {
        return SeriesArithmetic.evaluate(root, scope, null);
    }

    /** Like {@link #evaluate(Scope)}, with the result in the given unit. */
    public Value evaluate(Scope scope, Unit unit) {
        return SeriesArithmetic.evaluate(root, scope, unit);
    }

    @Override
    public String toString() {
        return text;
    }
}
