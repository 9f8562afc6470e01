package org.etalon.lab.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.register.StandardCheck;
import org.etalon.lab.register.StandardRegister;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.Standard;
import org.etalon.report.dcc.DccCertificate;
import org.etalon.report.dcc.DccTable;

/**
 * A standard as its own Digital Calibration Certificate would leave it. Nothing is registered yet.
 *
 * @param notes what the user should know
 */
public record DccImport(Standard standard, List<Finding> notes) {

    private static final Messages MESSAGES = Messages.of(DccImport.class);

    /** The registered standards that have the serial number of something that a certificate is about. */
    public static List<String> ids(DccCertificate certificate, List<StandardEntry> register) {
        List<String> serials = certificate.items().stream()
                .map(item -> Keys.of(item.serialNumber()))
                .filter(serial -> !serial.isEmpty())
                .toList();
        return register.stream()
                .filter(entry -> serials.contains(Keys.of(entry.standard().getSerialNumber())))
                .map(StandardEntry::id)
                .toList();
    }

    /**
     * Applies a certificate to a registered standard, or to a new one.
     *
     * @param id blank for the one standard that has the certificate's serial number
     * @param tables none for all that measure in the standard's kind of unit
     * @param validUntil null for the day that the certificate names
     * @throws BadInputException if it is another device's, or gives no corrections that the register can take
     */
    public static DccImport of(
            DccCertificate certificate,
            List<StandardEntry> register,
            String id,
            List<DccTable> tables,
            @Nullable LocalDate validUntil) {
        List<String> matching = ids(certificate, register);
        if (id.isBlank() && matching.size() != 1) {
            throw MESSAGES.badInput("dcc.whichStandard", certificate.number());
        }
        String key = Keys.of(id.isBlank() ? matching.getFirst() : id);
        Standard standard = register.stream()
                .filter(entry -> Keys.of(entry.id()).equals(key))
                .findFirst()
                .map(StandardEntry::standard)
                .orElseGet(CalibrationFactory.eINSTANCE::createStandard);
        List<Finding> notes = new ArrayList<>();
        if (standard.getId() == null) {
            standard.setId(id.strip());
            if (!matching.isEmpty()) {
                notes.add(Finding.warning(MESSAGES.text("dcc.sameSerial", id, String.join(", ", matching)), null));
            }
        }
        DccCertificate dated = validUntil == null ? certificate : certificate.validUntil(validUntil);
        if (standard.getRange() == null && isRatio(dated, tables)) {
            // The register needs a unit, and such standards, hygrometers above all, read in percent.
            standard.setRange(CalibrationFactory.eINSTANCE.createRange());
            standard.getRange().setUnit("%");
        }
        notes.addAll(apply(dated, tables, standard));
        StandardCheck.require(standard);
        return new DccImport(standard, List.copyOf(notes));
    }

    private static List<Finding> apply(DccCertificate certificate, List<DccTable> tables, Standard standard) {
        return tables.isEmpty() ? certificate.applyTo(standard) : certificate.applyTo(standard, tables);
    }

    private static boolean isRatio(DccCertificate certificate, List<DccTable> tables) {
        Standard trial = CalibrationFactory.eINSTANCE.createStandard();
        apply(certificate, tables, trial);
        return Keys.text(trial.getRange().getUnit()).isEmpty();
    }

    /** Registers the standard; the trail names the file that it came from. */
    public void register(StandardRegister register, Path file) {
        register.put(List.of(standard), MESSAGES.get("dcc.reason", file.getFileName()));
    }
}
