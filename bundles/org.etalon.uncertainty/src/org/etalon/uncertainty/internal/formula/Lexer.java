package org.etalon.uncertainty.internal.formula;

import org.etalon.base.BadInputException;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.formula.FormulaException;

/** Steps through a formula's characters. Full-width and typographic operators count as their ASCII forms. */
final class Lexer {

    private static final char END = '\0';

    private static final String TYPOGRAPHIC = "−–×·⋅÷（）［］，＋－＊／＾＜＞＝！≦≧";
    private static final String PLAIN = "--***/()[],+-*/^<>=!≤≥";

    private final String text;
    private int position;
    private int endOfLast;

    Lexer(String text) {
        this.text = text;
    }

    /** Skips white space and returns the character that follows, without taking it. */
    char peek() {
        while (Character.isWhitespace(at(position)) || Character.isSpaceChar(at(position))) {
            position++;
        }
        if (text.startsWith("**", position)) {
            return '^';
        }
        int index = TYPOGRAPHIC.indexOf(at(position));
        return index < 0 ? at(position) : PLAIN.charAt(index);
    }

    boolean accept(char wanted) {
        if (peek() != wanted) {
            return false;
        }
        take(text.startsWith("**", position) ? position + 2 : position + 1);
        return true;
    }

    /** Takes an operator of two characters. */
    boolean accept(char first, char second) {
        int start = start();
        int end = endOfLast;
        if (accept(first) && start() == start + 1 && accept(second)) {
            return true;
        }
        position = start;
        endOfLast = end;
        return false;
    }

    /** Takes a word that is an operator here, though it could be a name elsewhere. */
    boolean accept(String word) {
        int end = start() + word.length();
        if (!text.startsWith(word, position) || end < text.length() && continuesName(end)) {
            return false;
        }
        take(end);
        return true;
    }

    boolean atEnd() {
        peek();
        return position == text.length();
    }

    /** Where the next token starts. */
    int start() {
        peek();
        return position;
    }

    /** From {@code start} to the end of the last token taken. */
    Span since(int start) {
        return new Span(text, start, endOfLast);
    }

    Span character(int index) {
        return new Span(text, index, index + 1);
    }

    boolean atNumber() {
        return isDigit(peek()) || peek() == '.' && isDigit(at(position + 1));
    }

    boolean atName() {
        return !atEnd() && startsName(text.codePointAt(position));
    }

    double number() {
        int start = position;
        int end = digits(position);
        end = at(end) == '.' ? digits(end + 1) : end;
        if (at(end) == 'e' || at(end) == 'E') {
            int first = at(end + 1) == '-' || at(end + 1) == '+' ? end + 2 : end + 1;
            end = isDigit(at(first)) ? digits(first) : end;
        }
        double number = Double.parseDouble(take(end));
        if (Double.isInfinite(number)) {
            throw since(start).error("syntax.hugeNumber", since(start));
        }
        return number;
    }

    String name() {
        int end = position;
        while (end < text.length() && continuesName(end)) {
            end += Character.charCount(text.codePointAt(end));
        }
        return take(end);
    }

    /** The unit in square brackets that may follow a number. */
    Unit unit() {
        int start = start();
        if (!accept('[')) {
            return Unit.ONE;
        }
        int end = position;
        while (end < text.length() && at(end) != ']' && at(end) != '］') {
            end++;
        }
        String symbol = take(end);
        if (!accept(']')) {
            throw since(start).error("syntax.unclosed", "[", start + 1);
        }
        try {
            return Unit.parse(symbol);
        } catch (BadInputException e) {
            throw since(start).error(e.text());
        }
    }

    FormulaException unexpected() {
        int start = start();
        if (atEnd()) {
            return new Span(text, start, start).error(text.isBlank() ? "syntax.empty" : "syntax.early");
        }
        if (atName() || atNumber() || peek() == '(') {
            take(atName() ? start + name().length() : start + 1);
            return since(start).error("syntax.operator", since(start), start + 1);
        }
        take(start + Character.charCount(text.codePointAt(start)));
        return since(start).error(at(start) == '%' ? "syntax.percent" : "syntax.unexpected", since(start), start + 1);
    }

    private boolean continuesName(int index) {
        int c = text.codePointAt(index);
        if (c == '.') {
            return index + 1 < text.length() && startsName(text.codePointAt(index + 1));
        }
        int type = Character.getType(c);
        return startsName(c)
                || Character.isDigit(c)
                || c >= '₀' && c <= '₉'
                || c == '′'
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    private static boolean startsName(int c) {
        return Character.isLetter(c) || c == '_' || c == '∆';
    }

    private int digits(int from) {
        int end = from;
        while (isDigit(at(end))) {
            end++;
        }
        return end;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private char at(int index) {
        return index < text.length() ? text.charAt(index) : END;
    }

    private String take(int end) {
        String token = text.substring(position, end);
        position = end;
        endOfLast = end;
        return token;
    }
}
