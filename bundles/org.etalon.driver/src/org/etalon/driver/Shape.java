package org.etalon.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;

/**
 * The shape of a request or a reply: text as it stands, with fields and options in braces, as in
 * {@code {address}:F:MRMD:{value}:{unit}}. A brace that is meant as text is doubled.
 */
record Shape(List<Part> parts) {

    /** A piece of a shape. */
    sealed interface Part {}

    /** Text without spaces. */
    record Fixed(String text) implements Part {}

    /** Spaces, of which a reply may have any number. */
    record Gap(String text) implements Part {}

    record Slot(Field field) implements Part {}

    /** The value of one of the driver's options. */
    record Given(String key) implements Part {}

    private static final Pattern PART = Pattern.compile("\\{([\\w-]+)}|( +)|((?:[^{} ]|\\{\\{|}})++)");

    /** @throws BadInputException if a brace is astray, a name is unknown, or the text is not one line of ASCII */
    static Shape parse(String text, Set<String> options) {
        if (!text.chars().allMatch(c -> c >= ' ' && c <= '~')) {
            throw DriverCheck.MESSAGES.badInput("shape.ascii");
        }
        List<Part> parts = new ArrayList<>();
        Matcher part = PART.matcher(text);
        for (int at = 0; at < text.length(); at = part.end()) {
            if (!part.region(at, text.length()).lookingAt()) {
                throw DriverCheck.MESSAGES.badInput("shape.brace");
            }
            if (part.group(1) != null) {
                parts.add(named(part.group(1), options));
            } else {
                parts.add(
                        part.group(2) != null
                                ? new Gap(part.group())
                                : new Fixed(part.group().replace("{{", "{").replace("}}", "}")));
            }
        }
        return new Shape(List.copyOf(parts));
    }

    /** Text as a shape that means just that text. */
    static String quote(String text) {
        return text.replace("{", "{{").replace("}", "}}");
    }

    private static Part named(String name, Set<String> options) {
        if (options.contains(name)) {
            return new Given(name);
        }
        return new Slot(Field.named(name)
                .orElseThrow(
                        () -> DriverCheck.MESSAGES.badInput("shape.name", "{" + name + "}", List.of(Field.values()))));
    }

    boolean isEmpty() {
        return parts.isEmpty();
    }

    List<Field> fields() {
        return parts.stream()
                .flatMap(part -> part instanceof Slot slot ? Stream.of(slot.field()) : Stream.empty())
                .toList();
    }

    boolean has(Field field) {
        return parts.contains(new Slot(field));
    }

    /** The first field of which nothing tells where it ends, because another follows it directly. */
    Optional<Field> openEnded() {
        for (int i = 0; i + 1 < parts.size(); i++) {
            if (parts.get(i) instanceof Slot slot
                    && parts.get(i + 1) instanceof Slot next
                    && (slot.field().isFree()
                            || (slot.field().isNumber() && next.field().isNumber()))) {
                return Optional.of(slot.field());
            }
        }
        return Optional.empty();
    }

    /** The text, with each field and option filled in. */
    String fill(Function<Field, String> fields, UnaryOperator<String> options) {
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            text.append(
                    switch (part) {
                        case Fixed fixed -> fixed.text();
                        case Gap gap -> gap.text();
                        case Slot slot -> fields.apply(slot.field());
                        case Given given -> options.apply(given.key());
                    });
        }
        return text.toString();
    }
}
