package org.etalon.uncertainty.internal.formula;

import java.util.List;
import java.util.function.Consumer;
import org.etalon.quantity.Unit;

/** A formula's syntax tree. Sums and products are flat lists, so that only brackets make it deep. */
public sealed interface Node {

    Span span();

    /** Shows this node and all below it to a visitor. */
    default void visit(Consumer<Node> visitor) {
        visitor.accept(this);
        List<Node> children = switch (this) {
            case Literal literal -> List.of();
            case Name name -> List.of();
            case Sum sum -> sum.terms().stream().map(Operand::node).toList();
            case Product product ->
                product.factors().stream().map(Operand::node).toList();
            case Call call -> call.arguments();
            case Published published -> published.arguments();
            case Choice choice -> List.of(choice.condition(), choice.then(), choice.otherwise());
            case Reduction reduction -> reduction.arguments();
        };
        children.forEach(child -> child.visit(visitor));
    }

    /** A number, perhaps with a unit. */
    record Literal(Span span, double value, Unit unit) implements Node {}

    /** A quantity's name. */
    record Name(Span span, String name) implements Node {}

    /** A term that is added or, if {@code inverse}, subtracted; a factor that multiplies or divides. */
    record Operand(Node node, boolean inverse) {}

    /** Two or more terms; the first is never inverse. */
    record Sum(Span span, List<Operand> terms) implements Node {}

    /** Two or more factors; the first is never inverse. */
    record Product(Span span, List<Operand> factors) implements Node {}

    /** A power, a negation, a comparison or a function of numbers. */
    record Call(Span span, Operation operation, List<Node> arguments) implements Node {}

    /** A function with units, such as the density of air. */
    record Published(Span span, PublishedFormula formula, List<Node> arguments) implements Node {}

    /** One of two values, by whether a condition is other than zero. */
    record Choice(Span span, Node condition, Node then, Node otherwise) implements Node {}

    /** A function of series. */
    record Reduction(Span span, Aggregate aggregate, List<Node> arguments) implements Node {}
}
