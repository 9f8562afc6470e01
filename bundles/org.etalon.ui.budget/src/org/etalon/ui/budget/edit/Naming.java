package org.etalon.ui.budget.edit;

import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.uncertainty.formula.Formula;
import org.etalon.uncertainty.formula.FormulaException;

/** Names for new things, and new names in formulas. */
public final class Naming {

    private Naming() {}

    /** The stem, or the stem with the first number from 2 that makes it free. */
    public static String free(String stem, String separator, Stream<String> taken) {
        Set<String> used = taken.collect(Collectors.toSet());
        String name = stem;
        for (int number = 2; used.contains(name); number++) {
            name = stem + separator + number;
        }
        return name;
    }

    /** The formula with a quantity called otherwise. One that does not parse stays as it is. */
    public static @Nullable String renamed(@Nullable String formula, @Nullable String from, String to) {
        if (formula == null || from == null) {
            return formula;
        }
        try {
            return Formula.parse(formula).renamed(from, to);
        } catch (FormulaException unfinished) {
            return formula;
        }
    }

    /** The formula with each of its names passed through a function. */
    public static @Nullable String renamed(@Nullable String formula, UnaryOperator<String> rename) {
        String renamed = formula;
        for (String name : usedIn(formula)) {
            renamed = name.equals(rename.apply(name)) ? renamed : renamed(renamed, name, rename.apply(name));
        }
        return renamed;
    }

    /** The names that a formula uses; none if it does not parse. */
    public static Set<String> usedIn(@Nullable String formula) {
        try {
            return formula == null ? Set.of() : Formula.parse(formula).names();
        } catch (FormulaException unfinished) {
            return Set.of();
        }
    }

    /** Refuses what no formula could refer to. */
    public static void requireSymbol(String name) {
        if (!Formula.isName(name)) {
            throw Messages.of(Naming.class).badInput("notAName", name);
        }
    }

    /** Refuses a name that is empty or that another thing has. */
    public static void requireFree(String name, Stream<String> others) {
        if (name.isBlank()) {
            throw Messages.of(Naming.class).badInput("noName");
        }
        if (others.anyMatch(name::equals)) {
            throw Messages.of(Naming.class).badInput("nameTaken", name);
        }
    }
}
