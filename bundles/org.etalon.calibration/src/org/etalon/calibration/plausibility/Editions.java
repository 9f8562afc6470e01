package org.etalon.calibration.plausibility;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.etalon.calibration.Specification;
import org.etalon.model.Documents;
import org.etalon.model.procedure.Procedure;

/** The editions of an installed specification's procedure. They are kept, since an editor checks at every keystroke. */
final class Editions {

    private static final Map<Specification, Map<Integer, Optional<Procedure>>> READ = new WeakHashMap<>();

    private Editions() {}

    /** The present edition, and then the earlier ones. */
    static Stream<Procedure> of(Specification specification) {
        return Stream.iterate(0, number -> number + 1)
                .map(number -> edition(specification, number))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow);
    }

    private static synchronized Optional<Procedure> edition(Specification specification, int number) {
        return READ.computeIfAbsent(specification, key -> new HashMap<>())
                .computeIfAbsent(
                        number,
                        key -> number == 0
                                ? Optional.of(specification.procedure())
                                : specification
                                        .resource("editions/" + number + ".procedure")
                                        .map(Editions::read));
    }

    private static Procedure read(URL file) {
        try (InputStream in = file.openStream()) {
            return Documents.read(in, file.getPath(), Procedure.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
