package org.etalon.uncertainty.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.internal.formula.Logic.Comparison;
import org.etalon.uncertainty.internal.formula.Node.Operand;

/**
 * The grammar, by recursive descent. A power binds tighter than a sign and groups to the right.
 *
 * <pre>
 * either  = both {"or" both}
 * both    = chain {"and" chain}
 * chain   = sum {comparison sum}
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | primary ["^" signed | "²" | "³"]
 * primary = number ["[" unit "]"] | name ["(" either {"," either} ")"] | "(" either ")"
 * </pre>
 */
public final class Parser {

    private static final int LONGEST = 10_000;
    private static final int DEEPEST = 200;

    private final Lexer lexer;
    private final Consumer<Node.Name> names;
    private int depth;

    private Parser(String text, Consumer<Node.Name> names) {
        lexer = new Lexer(text);
        this.names = names;
    }

    /** @param names is told of each name, from left to right */
    public static Node parse(String text, Consumer<Node.Name> names) {
        if (text.length() > LONGEST) {
            throw new Span(text, LONGEST, text.length()).error("syntax.long", LONGEST);
        }
        Parser parser = new Parser(text, names);
        Node root = parser.either();
        if (!parser.lexer.atEnd()) {
            throw parser.lexer.unexpected();
        }
        return root;
    }

    public static boolean isName(String text) {
        Lexer lexer = new Lexer(text);
        return lexer.atName() && lexer.name().equals(text) && !isPi(text);
    }

    private static boolean isPi(String name) {
        return name.equals("pi") || name.equals("π");
    }

    private Node either() {
        int start = lexer.start();
        List<Node> conditions = new ArrayList<>();
        do {
            conditions.add(both());
        } while (lexer.accept("or"));
        return conditions.size() == 1 ? conditions.getFirst() : Logic.any(lexer.since(start), conditions);
    }

    private Node both() {
        int start = lexer.start();
        List<Node> conditions = new ArrayList<>();
        do {
            conditions.add(chain());
        } while (lexer.accept("and"));
        return conditions.size() == 1 ? conditions.getFirst() : Logic.all(lexer.since(start), conditions);
    }

    /** a &lt; b &lt; c means what it does in print. */
    private Node chain() {
        int start = lexer.start();
        Node left = sum();
        List<Node> comparisons = new ArrayList<>();
        for (Comparison comparison = comparison(); comparison != null; comparison = comparison()) {
            Node right = sum();
            // The middle of a chain is evaluated twice, which nested chains would make exponential.
            if (!comparisons.isEmpty()) {
                left.visit(Parser::requireNoChoice);
            }
            comparisons.add(comparison.of(lexer.since(start), left, right));
            left = right;
        }
        return comparisons.isEmpty() ? left : Logic.all(lexer.since(start), comparisons);
    }

    private static void requireNoChoice(Node node) {
        if (node instanceof Node.Choice) {
            throw node.span().error("syntax.chain", node.span());
        }
    }

    private @Nullable Comparison comparison() {
        if (lexer.accept('<', '=') || lexer.accept('≤')) {
            return Comparison.AT_MOST;
        }
        if (lexer.accept('>', '=') || lexer.accept('≥')) {
            return Comparison.AT_LEAST;
        }
        if (lexer.accept('!', '=') || lexer.accept('<', '>') || lexer.accept('≠')) {
            return Comparison.UNEQUAL;
        }
        // Outside all brackets, a single = is someone typing "y = ..." as the formula of y.
        if (lexer.accept('=', '=') || depth > 0 && lexer.accept('=')) {
            return Comparison.EQUAL;
        }
        return lexer.accept('<') ? Comparison.LESS : lexer.accept('>') ? Comparison.GREATER : null;
    }

    private Node sum() {
        int start = lexer.start();
        List<Operand> terms = new ArrayList<>();
        boolean inverse = false;
        do {
            terms.add(new Operand(product(), inverse));
            inverse = lexer.accept('-');
        } while (inverse || lexer.accept('+'));
        return terms.size() == 1 ? terms.getFirst().node() : new Node.Sum(lexer.since(start), terms);
    }

    /** Brackets around factors are dissolved: what a temperature in °C means depends on all its fellow factors. */
    private Node product() {
        int start = lexer.start();
        List<Operand> factors = new ArrayList<>();
        boolean inverse = false;
        do {
            Node factor = signed();
            if (factor instanceof Node.Product inner && (!inverse || isUndivided(inner))) {
                for (Operand each : inner.factors()) {
                    factors.add(new Operand(each.node(), each.inverse() != inverse));
                }
            } else {
                factors.add(new Operand(factor, inverse));
            }
            inverse = lexer.accept('/');
        } while (inverse || lexer.accept('*'));
        return factors.size() == 1 ? factors.getFirst().node() : new Node.Product(lexer.since(start), factors);
    }

    /** a / (b / c) is not a * c / b where c is zero. */
    private static boolean isUndivided(Node.Product product) {
        return product.factors().stream().noneMatch(Operand::inverse);
    }

    private Node signed() {
        int start = lexer.start();
        if (depth++ > DEEPEST) {
            throw lexer.character(start - 1).error("syntax.deep", DEEPEST);
        }
        Node node;
        if (lexer.accept('+')) {
            node = signed();
        } else if (lexer.accept('-')) {
            List<Node> operand = List.of(signed());
            node = new Node.Call(lexer.since(start), Operation.NEGATE, operand);
        } else {
            node = power(start, primary());
        }
        depth--;
        return node;
    }

    private Node power(int start, Node base) {
        int mark = lexer.start();
        Node exponent;
        if (lexer.accept('^')) {
            exponent = signed();
        } else if (lexer.accept('²')) {
            exponent = new Node.Literal(lexer.since(mark), 2, Unit.ONE);
        } else if (lexer.accept('³')) {
            exponent = new Node.Literal(lexer.since(mark), 3, Unit.ONE);
        } else {
            return base;
        }
        return new Node.Call(lexer.since(start), Operation.POWER, List.of(base, exponent));
    }

    private Node primary() {
        int start = lexer.start();
        if (lexer.atNumber()) {
            double number = lexer.number();
            Unit unit = lexer.unit();
            return new Node.Literal(lexer.since(start), number, unit);
        }
        if (lexer.accept('(')) {
            Node inner = either();
            close(start);
            return inner;
        }
        if (!lexer.atName()) {
            throw lexer.unexpected();
        }
        String name = lexer.name();
        Span span = lexer.since(start);
        if (lexer.peek() == '(') {
            return call(name, span);
        }
        if (isPi(name)) {
            return new Node.Literal(span, Math.PI, Unit.ONE);
        }
        Node.Name node = new Node.Name(span, name);
        names.accept(node);
        return node;
    }

    private Node call(String name, Span nameSpan) {
        Optional<Operation> operation = Operation.function(name);
        Optional<Aggregate> aggregate = Aggregate.function(name);
        Optional<PublishedFormula> published = PublishedFormula.function(name);
        if (operation.isEmpty() && aggregate.isEmpty() && published.isEmpty() && !Logic.FUNCTIONS.contains(name)) {
            throw nameSpan.error(name.equals("log") ? "syntax.log" : "syntax.function", nameSpan);
        }
        int open = lexer.start();
        lexer.accept('(');
        List<Node> arguments = new ArrayList<>();
        do {
            arguments.add(either());
        } while (lexer.accept(','));
        close(open);
        Span span = lexer.since(nameSpan.start());
        if (published.isPresent()) {
            List<Validity> parameters = published.get().parameters();
            if (arguments.size() != parameters.size()) {
                throw span.error(
                        "syntax.arguments",
                        name,
                        String.join(
                                ", ", parameters.stream().map(Validity::name).toList()));
            }
            return new Node.Published(span, published.get(), arguments);
        }
        if (Logic.FUNCTIONS.contains(name)) {
            return Logic.call(name, span, arguments);
        }
        if (operation.isPresent() && (aggregate.isEmpty() || arguments.size() > 1)) {
            if (aggregate.isEmpty()) {
                requireArguments(span, name, arguments, operation.get().isBinary() ? 2 : 1);
            }
            return new Node.Call(span, operation.get(), arguments);
        }
        if (aggregate.get().takesPairs() || aggregate.get() == Aggregate.DN) {
            requireArguments(span, name, arguments, aggregate.get().takesPairs() ? 2 : 1);
        }
        return new Node.Reduction(span, aggregate.get(), arguments);
    }

    private static void requireArguments(Span span, String name, List<Node> arguments, int count) {
        if (arguments.size() != count) {
            throw span.error(count == 1 ? "syntax.oneArgument" : "syntax.twoArguments", name, arguments.size());
        }
    }

    private void close(int open) {
        if (!lexer.accept(')')) {
            throw lexer.atEnd() ? lexer.character(open).error("syntax.unclosed", "(", open + 1) : lexer.unexpected();
        }
    }
}
