package org.etalon.calibration.plausibility;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.etalon.calibration.Standards;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Standard;
import org.etalon.model.procedure.Procedure;

/** Holds the record's copies of its procedure and its standards against what they were copied from. */
record OriginalsCheck(CalibrationRecord record, Originals originals, Objections objections) {

    void run() {
        Procedure copy = record.getProcedure();
        for (Departures.Departure departure : nearest(editions(copy), copy)) {
            objections.differ(departure.place(), "differs.procedure", departure.text());
        }
        for (Standard standard : record.getStandards()) {
            if (Standards.isStated(standard)) {
                for (Departures.Departure departure : nearest(originals.standards(standard).stream(), standard)) {
                    objections.differ(standard, "differs.standard", PartNames.of(standard), departure.text());
                }
            }
        }
    }

    /** A copy under another name still claims a specification if it prints that one's pages under that one's code. */
    private Stream<Procedure> editions(Procedure copy) {
        String name = Objects.toString(copy.getName(), "");
        String printedAs = Objects.toString(copy.getSpecification(), "");
        List<Procedure> own = originals.procedures(name);
        Stream<Procedure> installed = originals.specification(name);
        if (own.isEmpty() && !printedAs.isEmpty() && !printedAs.equals(name)) {
            installed = Stream.concat(
                    installed,
                    originals
                            .specification(printedAs)
                            .filter(edition -> Objects.equals(edition.getCode(), copy.getCode())));
        }
        return Stream.concat(own.stream(), installed);
    }

    /** The differences from the edition that the copy is most like; none if there is no original. */
    private static List<Departures.Departure> nearest(Stream<? extends EObject> editions, EObject copy) {
        List<List<Departures.Departure>> compared = new ArrayList<>();
        boolean unchanged = editions.map(edition -> Departures.between(edition, copy))
                .anyMatch(differences -> compared.add(differences) && differences.isEmpty());
        return unchanged
                ? List.of()
                : compared.stream().min(Comparator.comparing(List::size)).orElse(List.of());
    }
}
