package org.etalon.ui.widgets;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The line at the foot of the window, for what needs no answer. */
public final class StatusLine {

    private static Consumer<Mark> display = mark -> {};

    private static final Map<Object, Mark> PINNED = new LinkedHashMap<>();
    private static Consumer<Optional<Mark>> notice = mark -> {};

    private StatusLine() {}

    /** Keeps a notice in sight on every page, such as that a line is under pressure, until its owner pins none. */
    public static void pin(Object owner, Optional<Mark> mark) {
        mark.ifPresentOrElse(shown -> PINNED.put(owner, shown), () -> PINNED.remove(owner));
        notice.accept(PINNED.values().stream()
                .map(Mark::severity)
                .max(Comparator.naturalOrder())
                .map(gravest -> new Mark(
                        gravest, PINNED.values().stream().map(Mark::message).collect(Collectors.joining(" · ")))));
    }

    /** For the window, which shows the pinned notices as one. */
    public static void pinIn(Consumer<Optional<Mark>> place) {
        notice = place;
    }

    public static void info(String message) {
        display.accept(Mark.info(message));
    }

    public static void error(String message) {
        display.accept(Mark.error(message));
    }

    /** For the window, which shows the messages. */
    public static void showIn(Consumer<Mark> line) {
        display = line;
    }
}
