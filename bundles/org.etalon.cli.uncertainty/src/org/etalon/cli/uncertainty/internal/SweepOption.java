package org.etalon.cli.uncertainty.internal;

import static org.etalon.cli.uncertainty.internal.Figures.MESSAGES;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.model.budget.Budget;
import org.etalon.quantity.Numbers;
import org.etalon.uncertainty.sweep.Sweep;
import picocli.CommandLine.Option;

/** The option of {@code etalon budget} that evaluates it over a range. */
final class SweepOption {

    private static final Pattern FORM = Pattern.compile("([^=]+)=(.+?)\\.\\.(.+)");

    @Option(
            names = "--sweep",
            paramLabel = "NAME=FROM..TO",
            description =
                    "Evaluate over a range of this input, in its unit, and find the smallest a + b·|x| that covers U.")
    private @Nullable String range;

    Optional<Sweep> run(Budget budget) {
        String given = range;
        if (given == null) {
            return Optional.empty();
        }
        Matcher parts = FORM.matcher(given);
        if (!parts.matches()) {
            throw MESSAGES.badInput("sweep.form", given);
        }
        return Optional.of(new Sweep(
                budget,
                parts.group(1).strip(),
                Numbers.parse(parts.group(2).strip()).doubleValue(),
                Numbers.parse(parts.group(3).strip()).doubleValue()));
    }
}
