package org.etalon.lab.register;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.calibration.Records;
import org.etalon.calibration.plausibility.Originals;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.StandardEntry;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Laboratory;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Standard;
import org.etalon.model.calibration.Status;
import org.etalon.model.procedure.Procedure;

/** The laboratory's details, standards and procedures as they were at one moment. It answers from memory. */
final class RegisteredOriginals implements Originals {

    private final Lab lab;
    private final Laboratory details;
    private final List<StandardEntry> standards;
    private final List<Procedure> procedures;
    private final List<Standard> certified;

    private RegisteredOriginals(
            Lab lab,
            Laboratory details,
            List<StandardEntry> standards,
            List<Procedure> procedures,
            List<Standard> certified) {
        this.lab = lab;
        this.details = details;
        this.standards = standards;
        this.procedures = procedures;
        this.certified = certified;
    }

    static RegisteredOriginals of(Lab lab) {
        return new RegisteredOriginals(
                lab,
                lab.profile().details(),
                lab.standards().all(),
                lab.procedures().originals(),
                List.of());
    }

    /** A correction repeats an earlier calibration, so what that was certified with counts as an original too. */
    RegisteredOriginals correcting(Optional<CalibrationRecord> replaced) {
        return replaced.map(old -> new RegisteredOriginals(
                        lab,
                        details,
                        standards,
                        Stream.concat(procedures.stream(), Stream.of(old.getProcedure()))
                                .toList(),
                        old.getStandards()))
                .orElse(this);
    }

    /** The registered standard that a record's copy stands for: the one with its id, or else with its nameplate. */
    Optional<StandardEntry> entry(Standard copy) {
        return standards.stream()
                .filter(entry -> isSame(entry.standard(), copy))
                .findFirst();
    }

    @Override
    public List<Procedure> procedures(String name) {
        return procedures.stream()
                .filter(procedure -> name.equals(procedure.getName()))
                .toList();
    }

    @Override
    public Stream<Procedure> specification(String name) {
        return lab.contributions().editions(name);
    }

    @Override
    public List<Standard> standards(Standard copy) {
        LocalDate day = copy.eContainer() instanceof CalibrationRecord record ? record.getCalibrated() : null;
        return entry(copy).stream()
                .flatMap(entry -> Stream.of(
                        Stream.of(entry.on(day)),
                        entry.certificates().stream(),
                        certified.stream().filter(old -> isSame(entry.standard(), old))))
                .flatMap(Function.identity())
                .distinct()
                .map(original -> spelledLike(copy, original))
                .toList();
    }

    /** An issued record keeps the scope of its day. */
    @Override
    public @Nullable Laboratory laboratory(CalibrationRecord record) {
        return record.getStatus() == Status.ISSUED ? record.getLaboratory() : Profile.detailsFor(record, details);
    }

    @Override
    public LocalDate today() {
        return lab.today();
    }

    /** A copy may leave its unit to its measurand, and the register never does. */
    private static Standard spelledLike(Standard copy, Standard original) {
        Range range = copy.getRange();
        if (range == null || range.getUnit() != null || !(copy.eContainer() instanceof CalibrationRecord record)) {
            return original;
        }
        Standard spelled = EcoreUtil.copy(original);
        record.getProcedure().getMeasurands().stream()
                .filter(measurand -> Objects.equals(measurand.getName(), range.getMeasurand()))
                .filter(measurand -> Records.unit(record, measurand)
                        .symbol()
                        .equals(original.getRange().getUnit()))
                .forEach(measurand -> spelled.getRange().setUnit(null));
        return spelled;
    }

    private static boolean isSame(Standard registered, Standard copy) {
        if (!Keys.of(copy.getId()).isEmpty()) {
            return Keys.of(copy.getId()).equals(Keys.of(registered.getId()));
        }
        return !Keys.of(copy.getSerialNumber()).isEmpty()
                && Keys.of(copy.getSerialNumber()).equals(Keys.of(registered.getSerialNumber()))
                && Keys.type(copy).equals(Keys.type(registered))
                // One instrument may be registered once for each of its functions or ranges.
                && Keys.of(copy.getCertificateNumber()).equals(Keys.of(registered.getCertificateNumber()))
                && copy.getRange() != null
                && copy.getRange().getUpper() != null
                && copy.getRange().getUpper().compareTo(registered.getRange().getUpper()) == 0;
    }
}
