package org.etalon.signing;

import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.HexFormat;
import javax.security.auth.x500.X500Principal;

/**
 * Whose key it is, as its certificate says.
 *
 * @param fingerprint the certificate's SHA-256, by which two people can compare it
 */
public record Signer(String name, String issuer, Instant validFrom, Instant validUntil, String fingerprint) {

    static Signer of(X509Certificate certificate) {
        return new Signer(
                name(certificate.getSubjectX500Principal()),
                name(certificate.getIssuerX500Principal()),
                certificate.getNotBefore().toInstant(),
                certificate.getNotAfter().toInstant(),
                HexFormat.ofDelimiter(":").withUpperCase().formatHex(Certificates.sha256(certificate)));
    }

    /** A stranger's name must not be able to forge further lines of a message. */
    private static String name(X500Principal principal) {
        return principal.toString().replaceAll("[\\p{Cc}\\p{Cf}]", " ");
    }

    boolean isValidAt(Instant moment) {
        return !moment.isBefore(validFrom) && !moment.isAfter(validUntil);
    }
}
