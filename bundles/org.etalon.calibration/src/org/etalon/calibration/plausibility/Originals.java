package org.etalon.calibration.plausibility;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.calibration.Specification;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Laboratory;
import org.etalon.model.calibration.Standard;
import org.etalon.model.procedure.Procedure;

/** What a record's copies were made from. A laboratory adds its own procedures and its register of standards. */
public interface Originals {

    /** Outside a laboratory: the installed specifications, and the computer's date. */
    Originals INSTALLED = new Originals() {};

    /** The laboratory's own procedure of that name, and then its earlier editions. */
    default List<Procedure> procedures(String name) {
        return List.of();
    }

    /**
     * The procedure of the installed specification of that name, and then the earlier editions that its bundle keeps as
     * {@code editions/1.procedure}, {@code editions/2.procedure} and so on. Each is read only when it is needed, and
     * must not be changed.
     */
    default Stream<Procedure> specification(String name) {
        return Specification.find(name).stream().flatMap(Editions::of);
    }

    /** What the register holds or has held for a standard; first the entry that was valid on the day. */
    default List<Standard> standards(Standard copy) {
        return List.of();
    }

    /** The laboratory whose accredited scope holds for a record. */
    default @Nullable Laboratory laboratory(CalibrationRecord record) {
        return record.getLaboratory();
    }

    default LocalDate today() {
        return LocalDate.now(ZoneId.systemDefault());
    }
}
