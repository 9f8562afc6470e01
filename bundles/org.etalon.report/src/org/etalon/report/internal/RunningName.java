package org.etalon.report.internal;

import java.util.List;
import java.util.Optional;

/** The laboratory's name as the running header has room for it. The cover has it whole in any case. */
record RunningName(String text, double size) {

    /** The header's room, and the sizes that are tried, in points. */
    private static final double WIDTH = 285;

    private static final double HEIGHT = 27;
    private static final List<Double> SIZES = List.of(8.5, 7.0, 5.5);
    private static final double LEADING = 1.2;

    /** What even the smallest size cannot hold ends in an ellipsis. */
    static RunningName of(String name) {
        String whole = name.replaceAll("\\s+", " ");
        Optional<RunningName> fitted = fitted(whole);
        for (int end = whole.length(); fitted.isEmpty(); ) {
            end = whole.offsetByCodePoints(end, -1);
            fitted = fitted(whole.substring(0, end) + "…");
        }
        return fitted.get();
    }

    /** The widths are generous, since each format sets the text in another font. */
    private static Optional<RunningName> fitted(String text) {
        double ems = text.codePoints()
                .mapToDouble(letter -> letter >= 0x2E80 ? 1 : Character.isUpperCase(letter) ? 0.75 : 0.55)
                .sum();
        return SIZES.stream()
                .filter(size -> Math.ceil(ems * size / WIDTH) * size * LEADING <= HEIGHT)
                .findFirst()
                .map(size -> new RunningName(text, size));
    }
}
