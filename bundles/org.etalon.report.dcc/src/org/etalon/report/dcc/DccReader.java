package org.etalon.report.dcc;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.signing.Signer;
import org.etalon.signing.Trust;
import org.etalon.signing.Verification;

/** Reads Digital Calibration Certificates of versions 3.1 to 3.3. */
public final class DccReader {

    private static final Messages MESSAGES = Messages.of(DccReader.class);
    private static final int MOST_MEGABYTES = 20;

    private DccReader() {}

    /**
     * Reads a file.
     *
     * @throws BadInputException naming the file, the place and the cause
     */
    public static DccCertificate read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] xml = in.readNBytes(MOST_MEGABYTES * 1_000_000 + 1);
            if (xml.length > MOST_MEGABYTES * 1_000_000) {
                throw MESSAGES.badInput("tooLarge", MOST_MEGABYTES);
            }
            return certificate(Branch.parse(xml), xml);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        } catch (BadInputException e) {
            throw e.at(file);
        }
    }

    private static DccCertificate certificate(Branch root, byte[] xml) {
        if (!Tag.DCC.equals(root.element().getNamespaceURI()) || !root.name().equals("digitalCalibrationCertificate")) {
            throw MESSAGES.badInput("notDcc", root.element().getTagName());
        }
        String version = root.element().getAttribute("schemaVersion");
        if (!version.matches("3\\.[123]\\.\\d+")) {
            throw MESSAGES.badInput("version", version);
        }
        Branch data = required(root, "administrativeData");
        required(data, "coreData/uniqueIdentifier");
        LocalDate calibrated = date(required(data, "coreData/endPerformanceDate"));
        List<Branch> statements = data.all("statements/statement");
        boolean signed = !root.all("Signature").isEmpty();
        return new DccCertificate(
                data.text("coreData/uniqueIdentifier"),
                data.words("calibrationLaboratory/contact/name"),
                calibrated,
                statements.stream()
                        .filter(statement -> statement.is("basic_recalibration"))
                        .flatMap(statement -> due(statement, calibrated).stream())
                        .findFirst(),
                data.all("items/item").stream().map(DccReader::item).toList(),
                statements.stream().anyMatch(statement -> statement.is(Administration.DRAFT)),
                signed,
                Tables.of(root),
                signed ? Optional.of(signature(xml, data.text("coreData/uniqueIdentifier"))) : Optional.empty());
    }

    /** A changed file is of no use. Whom to trust is not known here. */
    private static Finding signature(byte[] xml, String number) {
        Verification check = Verification.of(xml, Trust.NONE);
        Text words = check.outcome() == Verification.Outcome.UNTRUSTED
                ? MESSAGES.text(
                        "signature.intact",
                        number,
                        check.signer().map(Signer::name).orElse(""))
                : MESSAGES.text("signature.faulty", number, check.summary());
        return check.outcome() == Verification.Outcome.ALTERED
                ? Finding.error(words, null)
                : Finding.warning(words, null);
    }

    private static Branch required(Branch parent, String path) {
        return parent.all(path).stream()
                .filter(found -> !found.text().isEmpty())
                .findFirst()
                .orElseThrow(() -> MESSAGES.badInput("missing", path));
    }

    private static LocalDate date(Branch date) {
        try {
            return LocalDate.parse(date.text(), DateTimeFormatter.ISO_DATE);
        } catch (DateTimeParseException e) {
            throw new BadInputException(MESSAGES.text("badDate", date.name(), date.text()), e);
        }
    }

    /** A period of twelve months from 15 June ends on 14 June. */
    private static Optional<LocalDate> due(Branch statement, LocalDate calibrated) {
        String period = statement.text("period");
        return statement.all("date").stream()
                .findFirst()
                .map(DccReader::date)
                .or(() -> period.matches("P(\\d{1,4}[YMD])+") && period.matches("P(\\d+Y)?(\\d+M)?(\\d+D)?")
                        ? Optional.of(calibrated.plus(Period.parse(period)).minusDays(1))
                        : Optional.empty());
    }

    private static DccCertificate.Nameplate item(Branch item) {
        String serial = item.all("identifications/identification").stream()
                .filter(entry -> entry.is("basic_serialNo")
                        || entry.is("basic_serialNumber")
                        || entry.words("name")
                                .in(Language.EN)
                                .toLowerCase(Locale.ROOT)
                                .startsWith("serial"))
                .findFirst()
                .map(entry -> entry.text("value"))
                .orElse("");
        return new DccCertificate.Nameplate(
                item.words("name"), item.words("manufacturer/name"), item.text("model"), serial);
    }
}
