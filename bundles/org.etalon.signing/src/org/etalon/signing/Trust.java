package org.etalon.signing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.CertPathBuilder;
import java.security.cert.CertStore;
import java.security.cert.CertificateException;
import java.security.cert.CollectionCertStoreParameters;
import java.security.cert.PKIXBuilderParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509CertSelector;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;

/** The signers, and the authorities, that a user believes. Revocation is not checked, since that needs a network. */
public final class Trust {

    public static final Trust NONE = new Trust(List.of());

    private static final int MOST_BYTES = 10_000_000;

    private final List<X509Certificate> certificates;

    private Trust(List<X509Certificate> certificates) {
        this.certificates = certificates;
    }

    /**
     * These and the certificates in a PEM or DER file.
     *
     * @throws BadInputException if it holds none
     */
    public Trust and(byte[] file) {
        try {
            List<X509Certificate> more = Certificates.read(file);
            if (more.isEmpty()) {
                throw Messages.of(Trust.class).badInput("trust.none");
            }
            return new Trust(Stream.concat(certificates.stream(), more.stream()).toList());
        } catch (CertificateException e) {
            throw new BadInputException(Messages.of(Trust.class).text("trust.none"), e);
        }
    }

    /** The same for a file on disk, whose name any error bears. */
    public Trust and(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return and(in.readNBytes(MOST_BYTES));
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        } catch (BadInputException e) {
            throw e.at(file);
        }
    }

    /** Whether a signer is one of them, or was certified by one at that moment, perhaps through the others. */
    boolean covers(X509Certificate signer, List<X509Certificate> others, Instant moment) {
        if (certificates.contains(signer)) {
            return true;
        }
        // To trust a laboratory's own key is not to trust whomever it might certify.
        Set<TrustAnchor> anchors = certificates.stream()
                .filter(certificate -> certificate.getBasicConstraints() >= 0)
                .map(certificate -> new TrustAnchor(certificate, null))
                .collect(Collectors.toSet());
        try {
            X509CertSelector target = new X509CertSelector();
            target.setCertificate(signer);
            PKIXBuilderParameters parameters = new PKIXBuilderParameters(anchors, target);
            parameters.setRevocationEnabled(false);
            parameters.setDate(Date.from(moment));
            parameters.addCertStore(CertStore.getInstance("Collection", new CollectionCertStoreParameters(others)));
            CertPathBuilder.getInstance("PKIX", Cryptography.PROVIDER).build(parameters);
            return true;
        } catch (GeneralSecurityException noPath) {
            return false;
        }
    }
}
