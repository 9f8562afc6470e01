package org.etalon.signing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Text;

/**
 * What a file's signature shows.
 *
 * @param signer present if the signature could be read, even where it is broken
 * @param signed when the signer says that it was signed; no time stamp proves it
 */
public record Verification(Outcome outcome, Optional<Signer> signer, Optional<Instant> signed) {

    private static final Messages MESSAGES = Messages.of(Verification.class);
    private static final int MOST_MEGABYTES = 100;

    /** From the worst to the best. */
    public enum Outcome {
        UNSIGNED,
        /** The signature is damaged, or of a kind that Etalon cannot check. */
        UNREADABLE,
        ALTERED,
        /** What was signed is intact, but the file holds more than that. */
        PARTLY_SIGNED,
        /** Intact, but the key was not valid for signing at the time. */
        INVALID_KEY,
        UNTRUSTED,
        TRUSTED
    }

    static Verification of(Outcome outcome) {
        return new Verification(outcome, Optional.empty(), Optional.empty());
    }

    /** @param found how the content stands: {@code TRUSTED} if all is intact, which leaves the signer to be judged */
    static Verification of(
            Outcome found,
            X509Certificate certificate,
            List<X509Certificate> others,
            Optional<Instant> signed,
            Trust trust) {
        Signer signer = Signer.of(certificate);
        Instant moment = signed.orElseGet(Instant::now);
        Outcome outcome = found;
        if (found == Outcome.TRUSTED && !(signer.isValidAt(moment) && Certificates.maySign(certificate))) {
            outcome = Outcome.INVALID_KEY;
        } else if (found == Outcome.TRUSTED && !trust.covers(certificate, others, moment)) {
            outcome = Outcome.UNTRUSTED;
        }
        return new Verification(outcome, Optional.of(signer), signed);
    }

    /**
     * Checks a PDF or an XML file, whatever its name.
     *
     * @throws BadInputException if it is neither
     */
    public static Verification of(byte[] file, Trust trust) {
        boolean pdf = new String(file, 0, Math.min(file.length, 5), StandardCharsets.ISO_8859_1).equals("%PDF-");
        return pdf ? PdfSignatures.verify(file, trust) : XmlSignatures.verify(file, trust);
    }

    /** The same for a file on disk, whose name any error bears. */
    public static Verification of(Path file, Trust trust) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(MOST_MEGABYTES * 1_000_000 + 1);
            if (content.length > MOST_MEGABYTES * 1_000_000) {
                throw MESSAGES.badInput("tooLarge", MOST_MEGABYTES);
            }
            return of(content, trust);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        } catch (BadInputException e) {
            throw e.at(file);
        }
    }

    /** Whether the whole file is as it was signed. */
    public boolean isIntact() {
        return outcome.compareTo(Outcome.PARTLY_SIGNED) > 0;
    }

    /** The outcome in a sentence. */
    public Text summary() {
        return MESSAGES.text("outcome." + outcome, signer.map(Signer::name).orElse(""));
    }
}
