package org.etalon.driver;

import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** The constants of the driver API as files write them: {@code over-range}. The generated factory calls these. */
public final class Literals {

    private Literals() {}

    public static <E extends Enum<E>> @Nullable E parse(Class<E> type, @Nullable String text) {
        return text == null
                ? null
                : Stream.of(type.getEnumConstants())
                        .filter(constant -> text.equals(text(constant)))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(text));
    }

    public static @Nullable String text(@Nullable Enum<?> constant) {
        return constant == null
                ? null
                : constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** An attribute of text that may be absent. */
    public static String given(@Nullable String text) {
        return text == null ? "" : text.strip();
    }
}
