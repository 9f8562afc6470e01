package org.etalon.lab.validation;

import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Services;
import org.etalon.base.Text;
import org.etalon.calibration.Specification;
import org.etalon.validation.Basis;
import org.etalon.validation.Comparison;
import org.etalon.validation.ValidationCase;
import org.etalon.validation.ValidationSuite;

/**
 * The validation cases of the installed product, recomputed.
 *
 * @param environment what was validated and where, each fact with its label
 */
public record ValidationRun(OffsetDateTime time, List<Fact> environment, List<Suite> suites) {

    private static final Messages MESSAGES = Messages.of(ValidationRun.class);

    /**
     * Something about the installation.
     *
     * @param name the same in every language
     */
    public record Fact(String name, String value) {

        public Text label() {
            return MESSAGES.text("fact." + name);
        }
    }

    /**
     * The cases of one contributor.
     *
     * @param cases empty for a specification that has no worked examples
     */
    public record Suite(String name, Text title, List<Case> cases) {

        public int figures() {
            return cases.stream().mapToInt(one -> one.comparisons().size()).sum();
        }

        public Text verdict() {
            return cases.isEmpty()
                    ? MESSAGES.text("noCases")
                    : ValidationRun.verdict(cases.stream().allMatch(Case::passed));
        }
    }

    /**
     * How one case came out.
     *
     * @param fault why it could not be computed, or null
     */
    public record Case(
            String id,
            Text title,
            Text source,
            List<Comparison> comparisons,
            @Nullable Text fault) {

        public boolean passed() {
            return fault == null && comparisons.stream().allMatch(Comparison::agrees);
        }

        public Text verdict() {
            return ValidationRun.verdict(passed());
        }
    }

    public static Text verdict(boolean passed) {
        return MESSAGES.text(passed ? "passed" : "failed");
    }

    public static Text label(Basis basis) {
        return MESSAGES.text("basis." + basis.name());
    }

    /**
     * Computes every case. One that fails in any way is a failed case, and the rest are still computed.
     *
     * @param starting told each case's id; it may throw {@link CancellationException}
     */
    public static ValidationRun ofInstalled(Consumer<String> starting) {
        Map<String, Supplier<ValidationSuite>> suites = new LinkedHashMap<>();
        for (String name : Services.names(ValidationSuite.class)) {
            suites.put(
                    name,
                    () -> Services.named(ValidationSuite.class, name).orElseThrow(() -> MESSAGES.badInput("inactive")));
        }
        for (String name : Services.names(Specification.class)) {
            suites.put("specification " + name, () -> new WorkedExamples(Specification.named(name)));
        }
        return of(suites, starting);
    }

    static ValidationRun of(Map<String, Supplier<ValidationSuite>> suites, Consumer<String> starting) {
        List<Suite> results = new ArrayList<>();
        suites.forEach((name, suite) -> results.add(run(name, suite, starting)));
        return new ValidationRun(
                OffsetDateTime.now().truncatedTo(ChronoUnit.SECONDS), Installation.facts(), List.copyOf(results));
    }

    public List<Case> cases() {
        return suites.stream().flatMap(suite -> suite.cases().stream()).toList();
    }

    /** Whether there were cases, and all passed. */
    public boolean passed() {
        return !cases().isEmpty() && cases().stream().allMatch(Case::passed);
    }

    public Text summary() {
        List<Case> cases = cases();
        return MESSAGES.text(
                passed() ? "allPassed" : "someFailed",
                cases.size(),
                suites.stream().mapToInt(Suite::figures).sum(),
                cases.stream().filter(one -> !one.passed()).count());
    }

    private static Suite run(String name, Supplier<ValidationSuite> supplier, Consumer<String> starting) {
        Text title = Text.of(name);
        List<ValidationCase> cases;
        try {
            ValidationSuite suite = supplier.get();
            title = suite.title();
            cases = suite.cases();
        } catch (RuntimeException | LinkageError e) {
            return new Suite(name, title, List.of(new Case(name, title, Text.of(""), List.of(), fault(e))));
        }
        List<Case> results = new ArrayList<>();
        for (ValidationCase one : cases) {
            starting.accept(one.id());
            results.add(run(one));
        }
        return new Suite(name, title, List.copyOf(results));
    }

    private static Case run(ValidationCase one) {
        try {
            List<Comparison> comparisons = List.copyOf(one.computation().get());
            return new Case(
                    one.id(),
                    one.title(),
                    one.source(),
                    comparisons,
                    comparisons.isEmpty() ? MESSAGES.text("nothingCompared") : null);
        } catch (RuntimeException | LinkageError | AssertionError e) {
            return new Case(one.id(), one.title(), one.source(), List.of(), fault(e));
        }
    }

    private static Text fault(Throwable cause) {
        return cause instanceof BadInputException refusal ? refusal.text() : Text.of(cause.toString());
    }
}
