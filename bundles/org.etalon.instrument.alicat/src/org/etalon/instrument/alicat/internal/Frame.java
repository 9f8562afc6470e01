package org.etalon.instrument.alicat.internal;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;

/** A data frame. It carries neither the names of its columns nor their units. */
record Frame(Layout layout, List<String> fields, Set<String> flags) {

    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,12}(?:\\.\\d{0,12})?");
    private static final Pattern FLAG = Pattern.compile("[A-Z]\\w\\w");
    private static final Set<String> OVER_RANGE = Set.of("MOV", "VOV", "POV", "TOV", "OPL");

    /** A held valve, a locked panel and the totalizer's flags say nothing against the flow. */
    private static final Set<String> HARMLESS = Set.of("HLD", "LCK", "EXH", "OVR", "TMF");

    /** Takes what follows the unit letter; throws an {@link IllegalArgumentException} unless it fits the layout. */
    static Frame parse(Layout layout, String text) {
        List<String> words = List.of(text.split(" +"));
        int count = layout.columns().size();
        if (words.size() < count
                || !layout.columns().stream().allMatch(column -> fits(column, words.get(column.index())))
                || !words.subList(count, words.size()).stream().allMatch(FLAG.asMatchPredicate())) {
            throw new IllegalArgumentException(text);
        }
        return new Frame(layout, words.subList(0, count), Set.copyOf(words.subList(count, words.size())));
    }

    /** A flow is padded to its column's width, so one that is shorter has lost a byte. */
    private static boolean fits(Layout.Column column, String word) {
        boolean flow = column.statistic() == Layout.MASS_FLOW || column.statistic() == Layout.VOLUMETRIC_FLOW;
        return NUMBER.matcher(word).matches()
                ? column.statistic() != Layout.GAS && (!flow || word.length() >= column.width())
                : column.width() == 0;
    }

    BigDecimal flow(boolean standard) throws InstrumentException {
        return new BigDecimal(fields.get(layout.flow(standard).index()));
    }

    BigDecimal setPoint() throws InstrumentException {
        Layout.Column column = layout.setPoint()
                .filter(found -> found.width() > 0)
                .orElseThrow(
                        () -> new InstrumentException(Problem.UNUSABLE, AlicatDriver.MESSAGES.text("no.set.point")));
        return new BigDecimal(fields.get(column.index()));
    }

    Optional<String> gas() {
        return layout.find(Layout.GAS).map(column -> fields.get(column.index()));
    }

    boolean isHeld() {
        return flags.contains("HLD");
    }

    Status status() {
        if (!Collections.disjoint(flags, OVER_RANGE)) {
            return Status.OVER_RANGE;
        }
        return HARMLESS.containsAll(flags) ? Status.READY : Status.FAULT;
    }
}
