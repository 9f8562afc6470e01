package org.etalon.signing;

import java.io.ByteArrayInputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.List;

/** X.509 certificates. */
final class Certificates {

    private Certificates() {}

    /** All in a PEM or DER file. */
    static List<X509Certificate> read(byte[] file) throws CertificateException {
        return CertificateFactory.getInstance("X.509", Cryptography.PROVIDER)
                .generateCertificates(new ByteArrayInputStream(file))
                .stream()
                .map(X509Certificate.class::cast)
                .toList();
    }

    static byte[] bytes(X509Certificate certificate) {
        try {
            return certificate.getEncoded();
        } catch (CertificateException e) {
            throw new IllegalStateException(e);
        }
    }

    static byte[] sha256(X509Certificate certificate) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(bytes(certificate));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** RFC 5280, 4.2.1.3: for digital signatures or for non-repudiation, or not restricted. */
    static boolean maySign(X509Certificate certificate) {
        boolean[] usage = certificate.getKeyUsage();
        return usage == null || usage[0] || usage[1];
    }
}
