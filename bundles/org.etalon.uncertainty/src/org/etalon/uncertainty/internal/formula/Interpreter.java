package org.etalon.uncertainty.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding.Severity;
import org.etalon.quantity.Conversion;
import org.etalon.quantity.Dimension;
import org.etalon.quantity.Mode;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.formula.FormulaException;
import org.etalon.uncertainty.internal.formula.Degrees.Place;
import org.etalon.uncertainty.internal.formula.Temperature.Kind;

/**
 * Walks a formula, checks its units and has an {@link Arithmetic} do the sums. Numbers stay in their own units for as
 * long as they can, because each conversion costs time and a rounding.
 */
public final class Interpreter<@NonNull T> {

    private final Arithmetic<T> arithmetic;
    private final Node root;
    private final Map<String, Measure<T>> locals = new HashMap<>();
    private @Nullable Unit scale;
    private int exponents;

    public Interpreter(Arithmetic<T> arithmetic, Node root) {
        this.arithmetic = arithmetic;
        this.root = root;
    }

    /** Evaluates the whole formula, in the unit that falls out of it. */
    public Measure<T> evaluate() {
        return evaluate(root);
    }

    /** Evaluates the whole formula, whose result is wanted in a unit. */
    public Measure<T> evaluate(Unit target) {
        Place place = target.hasOffset()
                ? Place.RESULT_ON_SCALE
                : Temperature.of(target).is(Kind.DIFFERENCE) ? Place.TERM : Place.ELSEWHERE;
        Measure<T> result = isProduct(root) ? product(root, place).evaluate() : evaluate(root);
        if (result.bareZero()) {
            return new Measure<>(result.number(), target);
        }
        if (result.unit().mode() == Mode.GAUGE && target.mode() == Mode.ABSOLUTE && root instanceof Node.Sum sum) {
            result = new Sums<>(this, arithmetic).withAtmosphere(sum, result);
        }
        try {
            result.unit().to(target);
        } catch (BadInputException e) {
            throw root.span().error("unit.result", e.text());
        }
        if (target.hasOffset()
                && !Degrees.countsDegrees(result.unit())
                && !result.temperature().isThermodynamic()) {
            boolean difference = result.temperature().is(Kind.DIFFERENCE);
            arithmetic.caution(
                    difference ? Severity.INFO : Severity.WARNING,
                    Span.MESSAGES.text(difference ? "caution.interval" : "caution.temperature", root.span(), target));
        }
        // A result in °C is a temperature to the formulas that use it; one in kelvins stays what it was.
        boolean keepsKind =
                Temperature.of(target).is(Kind.KELVINS) && !result.unit().hasOffset();
        Temperature temperature = keepsKind ? result.temperature() : Temperature.of(target);
        if (result.unit().hasOffset() && temperature.is(Kind.KELVINS) || temperature.is(Kind.CONVERTED)) {
            temperature = Temperature.of(Kind.THERMODYNAMIC);
        }
        return new Measure<>(convert(result, target, root.span()), target, temperature);
    }

    Measure<T> evaluate(Node node) {
        if (isProduct(node)) {
            return product(node, Place.ELSEWHERE).evaluate();
        }
        return switch (node) {
            case Node.Literal literal ->
                onOwnScale(
                        new Measure<>(
                                arithmetic.constant(literal.value()),
                                literal.unit(),
                                Temperature.of(literal.unit(), literal.value()),
                                isZero(literal)),
                        literal.span());
            case Node.Name name -> lookUp(name);
            case Node.Sum sum -> new Sums<>(this, arithmetic).evaluate(sum);
            case Node.Product product -> throw new IllegalStateException();
            case Node.Call call -> call(call);
            case Node.Published published -> published(published);
            case Node.Choice choice -> choose(choice);
            case Node.Reduction reduction -> reduce(reduction);
        };
    }

    static boolean isProduct(Node node) {
        return node instanceof Node.Product || node instanceof Node.Call call && call.operation() == Operation.POWER;
    }

    Products<T> product(Node node, Place place) {
        return new Products<>(this, arithmetic, node, exponents > 0 ? Place.EXPONENT : place);
    }

    /** The pure number in an exponent. */
    T exponent(Node node) {
        exponents++;
        try {
            return pure(node);
        } finally {
            exponents--;
        }
    }

    private Measure<T> lookUp(Node.Name name) {
        Measure<T> value = locals.isEmpty() ? arithmetic.lookUp(name.name()) : locals.get(name.name());
        if (value == null) {
            throw name.span().error("name.unknown", name.span());
        }
        return onOwnScale(value, name.span());
    }

    /** A temperature in °F is converted for a formula in °C, and the other way about. */
    private Measure<T> onOwnScale(Measure<T> value, Span span) {
        if (!value.unit().hasOffset()) {
            return value;
        }
        Unit own = scale == null ? TemperatureScale.of(root, this::unitOf) : scale;
        scale = own;
        if (value.unit().equals(own)) {
            return value;
        }
        if (value.temperature().isSmall()) {
            throw span.error("degrees.otherScale", span, value.unit(), own);
        }
        return new Measure<>(convert(value, own, span), own);
    }

    private Optional<Unit> unitOf(String name) {
        try {
            Measure<T> value = arithmetic.lookUp(name);
            return value == null ? Optional.empty() : Optional.of(value.unit());
        } catch (BadInputException e) {
            // The name may stand in a branch that is not taken. If it is needed, it is reported then.
            return Optional.empty();
        }
    }

    private Measure<T> published(Node.Published call) {
        Interpreter<T> body = new Interpreter<>(arithmetic, call);
        List<Validity> parameters = call.formula().parameters();
        List<T> arguments = new ArrayList<>();
        for (Validity parameter : parameters) {
            Node node = call.arguments().get(arguments.size());
            Measure<T> argument = evaluate(node);
            try {
                // The argument is a temperature, whatever it looked like: t − δt too.
                Measure<T> meant = new Measure<>(argument.number(), argument.unit());
                arguments.add(argument.bareZero() ? argument.number() : convert(meant, parameter.unit(), node.span()));
            } catch (BadInputException e) {
                throw node.span().error("unit.argument", node.span(), call.span(), e.text());
            }
            body.locals.put(parameter.name(), new Measure<>(arguments.getLast(), Unit.ONE));
        }
        T result = arguments.getFirst();
        for (Map.Entry<String, Node> equation : call.formula().equations().entrySet()) {
            Measure<T> value = body.evaluate(equation.getValue());
            body.locals.put(equation.getKey(), value);
            result = value.number();
        }
        for (int i = 0; i < parameters.size(); i++) {
            arithmetic.watch(arguments.get(i), parameters.get(i), call.span(), result);
        }
        return new Measure<>(result, call.formula().unit());
    }

    /** A branch that no value takes is not looked at, except to find the unit of a bare zero in the other. */
    private Measure<T> choose(Node.Choice choice) {
        T condition = pure(choice.condition());
        OptionalDouble known = arithmetic.known(condition);
        Node taken = known.orElse(0) == 0 ? choice.otherwise() : choice.then();
        if (known.isPresent() && !isZero(taken)) {
            return evaluate(taken);
        }
        try {
            return merge(choice, condition);
        } catch (BadInputException e) {
            if (known.isEmpty()) {
                throw e;
            }
            return new Measure<>(arithmetic.constant(0), Unit.ONE, Temperature.NONE, true);
        }
    }

    private Measure<T> merge(Node.Choice choice, T condition) {
        T opposite = arithmetic.apply(Operation.NOT, condition, condition, choice.span());
        Measure<List<T>> both = alike(
                List.of(choice.then(), choice.otherwise()),
                node -> arithmetic.where(node == choice.then() ? condition : opposite, () -> evaluate(node)));
        T then = arithmetic.apply(Operation.WHEN, condition, both.number().getFirst(), choice.span());
        T otherwise = arithmetic.apply(Operation.WHEN, opposite, both.number().getLast(), choice.span());
        return new Measure<>(
                arithmetic.apply(Operation.ADD, then, otherwise, choice.span()), both.unit(), both.temperature());
    }

    private Measure<T> call(Node.Call call) {
        Operation operation = call.operation();
        Node first = call.arguments().getFirst();
        return switch (operation) {
            case SQRT -> root(call, thermodynamic(evaluate(first), first.span()));
            case NEGATE, ABS -> {
                Measure<T> a = evaluate(first);
                yield a.with(arithmetic.apply(operation, a.number(), a.number(), call.span()));
            }
            case MIN, MAX, ATAN2, LESS, AT_MOST, EQUAL -> {
                Measure<List<T>> all = alike(call.arguments(), this::evaluate);
                T result = all.number().stream()
                        .reduce((a, b) -> arithmetic.apply(operation, a, b, call.span()))
                        .orElseThrow();
                yield operation == Operation.MIN || operation == Operation.MAX
                        ? new Measure<>(result, all.unit(), all.temperature())
                        : new Measure<>(result, Unit.ONE);
            }
            default -> {
                T a = operation == Operation.EXP ? exponent(first) : pure(first);
                yield new Measure<>(arithmetic.apply(operation, a, a, call.span()), Unit.ONE);
            }
        };
    }

    private Measure<T> root(Node.Call call, Measure<T> radicand) {
        T number = convert(radicand, Unit.coherent(radicand.unit().dimension()), call.span());
        return new Measure<>(
                arithmetic.apply(Operation.SQRT, number, number, call.span()),
                raised(radicand.unit(), 0.5, call.span()));
    }

    static Unit raised(Unit unit, double power, Span span) {
        Optional<Dimension> dimension = unit.dimension().power(power);
        if (dimension.isEmpty()) {
            throw span.error("unit.power", span, unit.label(), Numbers.text(power));
        }
        return Unit.coherent(dimension.get());
    }

    private Measure<T> reduce(Node.Reduction call) {
        Aggregate aggregate = call.aggregate();
        if (aggregate.takesPairs()) {
            Measure<T> x = evaluate(call.arguments().getFirst());
            Measure<T> y = evaluate(call.arguments().getLast());
            T result = arithmetic.reduce(aggregate, List.of(x.number(), y.number()), call.span());
            return aggregate == Aggregate.INTERCEPT
                    ? new Measure<>(result, y.unit())
                    : simplified(new Measure<>(result, y.unit().over(x.unit())), call.span());
        }
        Measure<List<T>> all = aggregate == Aggregate.DN
                ? new Measure<>(List.of(pure(call.arguments().getFirst())), Unit.ONE)
                : alike(call.arguments(), this::evaluate);
        Unit unit = switch (aggregate) {
            case COUNT -> Unit.ONE;
            case STDEV, RANGE -> all.unit().difference();
            default -> all.unit();
        };
        Temperature temperature = switch (aggregate) {
            case COUNT -> Temperature.NONE;
            case STDEV, RANGE -> all.temperature().is(Kind.NONE) ? Temperature.NONE : Temperature.of(Kind.DIFFERENCE);
            default -> all.temperature();
        };
        return new Measure<>(arithmetic.reduce(aggregate, all.number(), call.span()), unit, temperature);
    }

    /** Evaluates arguments that are to be compared, all in one unit. A bare zero is zero in any unit. */
    private Measure<List<T>> alike(List<Node> nodes, Function<Node, Measure<T>> evaluator) {
        List<Measure<T>> values = nodes.stream().map(evaluator).toList();
        Measure<T> first =
                values.stream().filter(value -> !value.bareZero()).findFirst().orElse(values.getFirst());
        Node leader = nodes.get(values.indexOf(first));
        boolean differences =
                values.stream().anyMatch(value -> value.temperature().is(Kind.DIFFERENCE));
        Unit unit = differences ? first.unit().difference() : first.unit();
        List<T> numbers = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            Measure<T> each = values.get(i);
            if (!each.bareZero() && !each.unit().isConvertibleTo(unit)) {
                throw mismatch(leader, unit, node, each.unit());
            }
            Measure<T> meant =
                    differences ? new Measure<>(each.number(), each.unit().difference()) : each;
            numbers.add(each.bareZero() ? each.number() : convert(meant, unit, node.span()));
            if (unit.mode() == Mode.UNSTATED
                    && each.unit().mode() != Mode.UNSTATED
                    && unit.dimension().equals(Dimension.PRESSURE)) {
                unit = unit.inMode(each.unit().mode());
            }
        }
        return new Measure<>(numbers, unit, differences ? Temperature.of(Kind.DIFFERENCE) : first.temperature());
    }

    private T pure(Node node) {
        Measure<T> value = evaluate(node);
        if (!value.unit().dimension().isNone()) {
            throw node.span().error("unit.pure", node.span(), value.unit().label());
        }
        return convert(value, Unit.ONE, node.span());
    }

    /** Turns a quotient such as Pa/kPa into a pure number. */
    Measure<T> simplified(Measure<T> value, Span span) {
        return value.unit().dimension().isNone() ? new Measure<>(convert(value, Unit.ONE, span), Unit.ONE) : value;
    }

    /** A temperature in °C or °F as kelvins above absolute zero; anything else as it is. */
    Measure<T> thermodynamic(Measure<T> value, Span span) {
        if (!value.unit().hasOffset()) {
            return value;
        }
        if (value.temperature().is(Kind.TOTAL)) {
            throw span.error("degrees.total", span, value.unit());
        }
        arithmetic.caution(Severity.INFO, Span.MESSAGES.text("caution.thermodynamic", span, value.unit()));
        return new Measure<>(convert(value, Unit.KELVIN, span), Unit.KELVIN, Temperature.of(Kind.THERMODYNAMIC));
    }

    T convert(Measure<T> value, Unit target, Span span) {
        Conversion conversion = value.unit().to(value.temperature().is(Kind.DIFFERENCE) ? target.difference() : target);
        if (value.temperature().is(Kind.EITHER) && conversion.shift() != 0) {
            throw span.error("degrees.either", span, value.unit());
        }
        T number = step(Operation.MULTIPLY, value.number(), conversion.multiplier(), 1, span);
        number = step(Operation.DIVIDE, number, conversion.divisor(), 1, span);
        return step(Operation.ADD, number, conversion.shift(), 0, span);
    }

    private T step(Operation operation, T number, double operand, double neutral, Span span) {
        return operand == neutral ? number : arithmetic.apply(operation, number, arithmetic.constant(operand), span);
    }

    private static boolean isZero(Node node) {
        return node instanceof Node.Literal literal
                && literal.value() == 0
                && literal.unit().equals(Unit.ONE);
    }

    static FormulaException mismatch(Node first, Unit firstUnit, Node second, Unit secondUnit) {
        String key = "unit.mismatch";
        if (firstUnit.dimension().equals(secondUnit.dimension())) {
            key = "unit.modes";
        } else if (firstUnit.dimension().differsByReferenceConditions(secondUnit.dimension())) {
            key = "unit.flows";
        } else if (first instanceof Node.Literal || second instanceof Node.Literal) {
            key = "unit.bareNumber";
        }
        return second.span().error(key, first.span(), firstUnit.label(), second.span(), secondUnit.label());
    }
}
