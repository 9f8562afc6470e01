package org.etalon.uncertainty.internal.formula;

import java.util.List;
import org.etalon.quantity.Unit;

/** Builds conditions. One that holds is 1, one that does not is 0, and none is evaluated once the answer is known. */
public final class Logic {

    /** The ways to compare two values. */
    enum Comparison {
        LESS,
        AT_MOST,
        EQUAL,
        UNEQUAL,
        AT_LEAST,
        GREATER;

        Node of(Span span, Node left, Node right) {
            return switch (this) {
                case LESS -> new Node.Call(span, Operation.LESS, List.of(left, right));
                case AT_MOST -> new Node.Call(span, Operation.AT_MOST, List.of(left, right));
                case EQUAL -> new Node.Call(span, Operation.EQUAL, List.of(left, right));
                case UNEQUAL -> not(EQUAL.of(span, left, right));
                case AT_LEAST -> AT_MOST.of(span, right, left);
                case GREATER -> LESS.of(span, right, left);
            };
        }
    }

    public static final List<String> FUNCTIONS = List.of("if", "and", "or");

    private Logic() {}

    static Node call(String name, Span span, List<Node> arguments) {
        if (!name.equals("if")) {
            return name.equals("and") ? all(span, arguments) : any(span, arguments);
        }
        if (arguments.size() != 3) {
            throw span.error("syntax.threeArguments", name, arguments.size());
        }
        return new Node.Choice(span, arguments.get(0), arguments.get(1), arguments.get(2));
    }

    /** By halves, so that a long list makes no deep tree. */
    static Node all(Span span, List<Node> conditions) {
        int half = conditions.size() / 2;
        if (half == 0) {
            return not(not(conditions.getFirst()));
        }
        return new Node.Choice(
                span,
                all(span, conditions.subList(0, half)),
                all(span, conditions.subList(half, conditions.size())),
                not(new Node.Literal(span, 1, Unit.ONE)));
    }

    static Node any(Span span, List<Node> conditions) {
        return not(all(span, conditions.stream().map(Logic::not).toList()));
    }

    private static Node not(Node condition) {
        return new Node.Call(condition.span(), Operation.NOT, List.of(condition));
    }
}
