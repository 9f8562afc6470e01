package org.etalon.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Holds a line against a {@link Shape}. It goes from left to right once and never turns back, so no shape and no reply
 * can make it take long. Spaces between the parts do not count.
 */
final class Scanner {

    /** What the parts of a shape may stand for. */
    interface Context {

        /** The words for a field, the longest first. */
        List<String> words(Field field);

        /** Where an option's value ends that starts at an index, or −1 if it is not there. */
        int endOfOption(String key, String line, int from);
    }

    private static final int MOST_DIGITS = 40;
    private static final int MOST_EXPONENT = 99;

    private final List<Shape.Part> parts;
    private final Context context;
    private final String line;

    private Scanner(Shape shape, Context context, String line) {
        parts = shape.parts();
        this.context = context;
        this.line = line;
    }

    /** The fields and options in their order, if the whole line fits from an index on. A word may be an unknown one. */
    static Optional<List<Span>> scan(Shape shape, Context context, String line, int from) {
        return new Scanner(shape, context, line).scan(from);
    }

    private Optional<List<Span>> scan(int from) {
        List<Span> spans = new ArrayList<>(4);
        int at = from;
        for (int i = 0; i < parts.size() && at >= 0; i++) {
            int start = afterSpaces(at);
            switch (parts.get(i)) {
                case Shape.Gap gap -> at = start;
                case Shape.Fixed fixed ->
                    at = line.startsWith(fixed.text(), start)
                            ? start + fixed.text().length()
                            : -1;
                case Shape.Given given -> {
                    at = context.endOfOption(given.key(), line, start);
                    spans.add(new Span(given.key(), start, at));
                }
                case Shape.Slot slot -> {
                    at = endOf(slot.field(), start, i + 1);
                    spans.add(new Span(slot.field().key(), start, at));
                }
            }
        }
        return at >= 0 && afterSpaces(at) == line.length() ? Optional.of(spans) : Optional.empty();
    }

    private int endOf(Field field, int start, int next) {
        if (field.isNumber()) {
            return endOfNumber(start);
        }
        boolean joined = next < parts.size()
                && parts.get(next) instanceof Shape.Slot slot
                && !slot.field().isNumber();
        for (String word : context.words(field)) {
            int end = start + word.length();
            if (line.startsWith(word, start) && (joined || !continuesWord(end))) {
                return end;
            }
        }
        int end = endOfText(start, next);
        return field.isWord() && end == start ? -1 : end;
    }

    private boolean continuesWord(int index) {
        return index < line.length()
                && (Character.isLetter(line.charAt(index)) || (isDigit(index) && isDigit(index - 1)));
    }

    /** Text ends at the next fixed text, at a space if another field follows, or with the line. */
    private int endOfText(int start, int next) {
        int following = next < parts.size() && parts.get(next) instanceof Shape.Gap ? next + 1 : next;
        int end;
        if (following >= parts.size()) {
            end = line.length();
        } else if (parts.get(following) instanceof Shape.Fixed fixed) {
            end = line.indexOf(fixed.text(), start);
        } else {
            end = line.indexOf(' ', start);
        }
        while (end > start && line.charAt(end - 1) <= ' ') {
            end--;
        }
        return end;
    }

    private int endOfNumber(int start) {
        int digitsStart = afterSign(start);
        int end = afterDigits(digitsStart);
        int digits = end - digitsStart;
        if (isAt(end, '.')) {
            digits += afterDigits(end + 1) - end - 1;
            end = afterDigits(end + 1);
        }
        if (digits == 0 || digits > MOST_DIGITS) {
            return -1;
        }
        if ((isAt(end, 'E') || isAt(end, 'e')) && isDigit(afterSign(end + 1))) {
            int exponent = afterSign(end + 1);
            end = afterDigits(exponent);
            if (end - exponent > 3 || Integer.parseInt(line, exponent, end, 10) > MOST_EXPONENT) {
                return -1;
            }
        }
        return isAt(end, '.') ? -1 : end;
    }

    private int afterSign(int index) {
        return isAt(index, '+') || isAt(index, '-') ? index + 1 : index;
    }

    private int afterDigits(int index) {
        int end = index;
        while (isDigit(end)) {
            end++;
        }
        return end;
    }

    private int afterSpaces(int index) {
        int end = index;
        while (isAt(end, ' ') || isAt(end, '\t')) {
            end++;
        }
        return end;
    }

    private boolean isAt(int index, char c) {
        return index < line.length() && line.charAt(index) == c;
    }

    private boolean isDigit(int index) {
        return index < line.length() && line.charAt(index) >= '0' && line.charAt(index) <= '9';
    }
}
