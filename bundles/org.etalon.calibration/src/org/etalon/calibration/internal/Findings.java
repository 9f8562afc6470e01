package org.etalon.calibration.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.model.calibration.Reading;

/** Collects an evaluation's findings, each once. */
public final class Findings {

    private final List<Finding> all = new ArrayList<>();
    private final List<Finding> deviations = new ArrayList<>();
    private final List<Finding> refusals = new ArrayList<>();
    private final Map<String, Text> lacking = new LinkedHashMap<>();
    private final List<Finding> strayReadings = new ArrayList<>();
    private final Set<String> said = new HashSet<>();

    public List<Finding> all() {
        return List.copyOf(all);
    }

    List<Finding> deviations() {
        return List.copyOf(deviations);
    }

    List<Finding> refusals() {
        return List.copyOf(refusals);
    }

    List<Text> lacking() {
        return List.copyOf(lacking.values());
    }

    /** Something that must still be done or entered before the device can pass. */
    void lack(Text what) {
        lacking.putIfAbsent(what.in(Language.EN), what);
    }

    List<Finding> strayReadings() {
        return List.copyOf(strayReadings);
    }

    /** A single reading beyond a limit, which the certificate points out. */
    void pointOut(Text message, Reading reading) {
        Finding finding = Finding.warning(message, reading);
        if (add(finding)) {
            strayReadings.add(finding);
        }
    }

    /** A deviation that also leaves the record incomplete. */
    void omit(Text message, @Nullable Object place) {
        deviate(message, place);
        lack(message);
    }

    /** As {@link #attempt}, for something without which the record is incomplete. */
    <T> Optional<T> require(Text where, @Nullable Object place, Supplier<T> calculation) {
        return attempt(where, place, () -> {
            try {
                return calculation.get();
            } catch (BadInputException e) {
                lack(e.at(where).text());
                throw e;
            }
        });
    }

    void note(Text message, @Nullable Object place) {
        add(Finding.info(message, place));
    }

    void warn(Text message, @Nullable Object place) {
        add(Finding.warning(message, place));
    }

    /** A departure from the specification, which the certificate prints. */
    void deviate(Text message, @Nullable Object place) {
        Finding finding = Finding.warning(message, place);
        if (add(finding)) {
            deviations.add(finding);
        }
    }

    /** Input that is wrong. */
    void refuse(Text message, @Nullable Object place) {
        Finding finding = Finding.error(message, place);
        if (add(finding)) {
            refusals.add(finding);
        }
    }

    /** Calculates something, and if that fails says why: a gap in the record, or else wrong input at {@code where}. */
    <T> Optional<T> attempt(Text where, @Nullable Object place, Supplier<T> calculation) {
        try {
            return Optional.ofNullable(calculation.get());
        } catch (RecordFault e) {
            if (e.isWrong()) {
                refuse(e.text(), e.place());
            } else if (e.isTooFew()) {
                deviate(e.text(), e.place());
            } else {
                add(Finding.error(e.text(), e.place()));
            }
        } catch (BadInputException e) {
            refuse(e.at(where).text(), place);
        }
        return Optional.empty();
    }

    /** As {@link #attempt}, for something that the document can do without. What it lacks goes to {@code gap}, and is no error. */
    <T> Optional<T> attempt(Text where, @Nullable Object place, Supplier<T> calculation, Consumer<RecordFault> gap) {
        return this.<Optional<T>>attempt(where, place, () -> {
                    try {
                        return Optional.<T>ofNullable(calculation.get());
                    } catch (RecordFault e) {
                        if (e.isWrong() || e.isTooFew()) {
                            throw e;
                        }
                        gap.accept(e);
                        return Optional.empty();
                    }
                })
                .flatMap(found -> found);
    }

    boolean add(Finding finding) {
        return said.add(finding.message().in(Language.EN)) && all.add(finding);
    }
}
