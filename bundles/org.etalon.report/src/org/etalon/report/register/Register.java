package org.etalon.report.register;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.etalon.calibration.plausibility.Originals;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;

/** A service that tells printing what has been issued. It never creates a register. */
public interface Register {

    /**
     * An issued certificate's files, byte for byte.
     *
     * @param inForce false once it has been withdrawn or replaced
     */
    record Frozen(byte[] record, byte[] pdf, byte[] dcc, boolean inForce) {

        /** The record, in today's format. */
        public CalibrationRecord read() {
            try {
                return Documents.read(new ByteArrayInputStream(record), "certificate", CalibrationRecord.class);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /**
     * What a laboratory froze under a number. Empty if it issued no such number, or has no register.
     *
     * @throws org.etalon.base.BadInputException if a frozen file is missing or has been changed
     */
    Optional<Frozen> frozen(Path laboratory, String number);

    /** The laboratory's own procedures and standards, from which a record's may deviate; empty if it has no register. */
    Optional<Originals> originals(Path laboratory);

    /** The certificates of the keys with which a laboratory signs or has signed, as PEM. */
    default Optional<byte[]> publicKeys(Path laboratory) {
        return Optional.empty();
    }

    /** Notes that Etalon itself has put templates into a laboratory's folder. */
    void templatesCopied(Path laboratory, List<Path> files);

    /** Whether a file, which need not exist, lies where any laboratory keeps its frozen files. */
    boolean guards(Path file);
}
