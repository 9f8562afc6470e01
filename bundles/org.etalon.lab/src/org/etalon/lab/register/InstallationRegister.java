package org.etalon.lab.register;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.Messages;
import org.etalon.lab.data.Keys;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.evidence.StandardInstallation;

/** The laboratory's measurement standards as they are approved for verification (计量标准), with their certificates. */
public final class InstallationRegister {

    private static final Messages MESSAGES = Messages.of(InstallationRegister.class);

    /** Each is kept as the part of an otherwise empty record. */
    private static final DocumentCategory<CalibrationRecord> CATEGORY =
            new DocumentCategory<>("installation", CalibrationRecord.class, true, List.of());

    private final DocumentRegister<CalibrationRecord> documents;

    InstallationRegister(Lab lab) {
        documents = lab.documents(CATEGORY);
    }

    public List<StandardInstallation> all() {
        return documents.all("").values().stream()
                .map(CalibrationRecord::getInstallation)
                .toList();
    }

    public Optional<StandardInstallation> find(String id) {
        return all().stream()
                .filter(installation -> Keys.of(installation.getId()).equals(Keys.of(id)))
                .findFirst();
    }

    public StandardInstallation get(String id) {
        return find(id).orElseThrow(() -> MESSAGES.badInput("installation.unknown", id));
    }

    /** Registers one, or changes the one with its id. The trail keeps its earlier certificates. */
    public void put(StandardInstallation given, String reason) {
        if (Stream.of(given.getId(), given.getName(), given.getCertificateNumber(), given.getValidUntil())
                .anyMatch(value -> Keys.text(value).isEmpty())) {
            throw MESSAGES.badInput("installation.incomplete");
        }
        String id = find(given.getId())
                .map(StandardInstallation::getId)
                .orElse(given.getId().strip());
        CalibrationRecord holder = CalibrationFactory.eINSTANCE.createCalibrationRecord();
        pick(given, holder);
        holder.getInstallation().setId(id);
        documents.put(id, holder, reason);
    }

    /** Gives a record its own copy. */
    public static void pick(StandardInstallation installation, CalibrationRecord record) {
        record.setInstallation(EcoreUtil.copy(installation));
    }
}
