package org.etalon.report.certificate;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.plausibility.Originals;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;
import org.etalon.model.procedure.Procedure;
import org.etalon.report.register.Register.Frozen;
import org.etalon.report.register.Registers;

/**
 * How a record stands with the register. Anyone can write "issued" into a file, so only the register is believed.
 *
 * @param record what is printed: without its number, if it has no right to it
 * @param frozen the register's files, if this is the very record that it froze
 * @param finding what the user should know of this
 */
record Standing(CalibrationRecord record, Optional<Frozen> frozen, Optional<Finding> finding) {

    private static final Messages MESSAGES = Messages.of(Standing.class);

    /** A record that is taken at its word. */
    static Standing asStated(CalibrationRecord record) {
        return new Standing(record, Optional.empty(), Optional.empty());
    }

    static Standing of(CalibrationRecord record, Path laboratory) {

        String number = record.getCertificateNumber();
        Optional<Frozen> frozen =
                Statements.isBlank(number) ? Optional.empty() : Registers.frozen(laboratory, number.strip());
        if (frozen.filter(files -> isSame(record, files)).isPresent()) {
            return new Standing(
                    record,
                    frozen,
                    Optional.of(
                            frozen.get().inForce()
                                    ? Finding.info(MESSAGES.text("standing.frozen", number), record)
                                    : Finding.warning(MESSAGES.text("standing.void", number), record)));
        }
        if (frozen.isEmpty() && record.getStatus() != Status.ISSUED) {
            return asStated(record);
        }
        CalibrationRecord draft = EcoreUtil.copy(record);
        draft.setStatus(Status.DRAFT);
        draft.setCertificateNumber(null);
        draft.setIssued(null);
        Text why = MESSAGES.text(frozen.isPresent() ? "standing.altered" : "standing.unknown", number, laboratory);
        return new Standing(draft, Optional.empty(), Optional.of(Finding.warning(why, record)));
    }

    /** Both are written anew, since the frozen file may be of an older format. */
    private static boolean isSame(CalibrationRecord record, Frozen files) {
        return Arrays.equals(Documents.bytes(files.read()), Documents.bytes(record));
    }

    boolean isDraft() {
        return record.getStatus() != Status.ISSUED;
    }

    /** An issued record has its differences from the originals among its own deviations, and is judged as of that day. */
    Originals originals(Path laboratory) {
        return isDraft()
                ? Registers.originals(laboratory)
                : new Originals() {
                    @Override
                    public Stream<Procedure> specification(String name) {
                        return Stream.empty();
                    }

                    @Override
                    public LocalDate today() {
                        return Objects.requireNonNullElseGet(record.getIssued(), Originals.INSTALLED::today);
                    }
                };
    }

    /** The word across whatever is printed anew. Only what the register is about to freeze has none. */
    Optional<Text> watermark() {
        return isDraft()
                ? Optional.of(MESSAGES.text("watermark"))
                : frozen.map(files -> MESSAGES.text(files.inForce() ? "watermark.copy" : "watermark.void"));
    }

    Optional<Text> notice() {
        return isDraft()
                ? Optional.of(MESSAGES.text("notice.draft"))
                : frozen.map(files -> MESSAGES.text(files.inForce() ? "notice.copy" : "notice.void"));
    }
}
