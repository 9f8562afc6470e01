package org.etalon.signing;

import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.security.spec.ECGenParameterSpec;
import java.util.Optional;
import org.bouncycastle.asn1.gm.GMObjectIdentifiers;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;

/** The kinds of key that can sign. */
public enum KeyKind {
    RSA("SHA256withRSA"),
    ECDSA("SHA256withECDSA"),
    SM2("SM3withSM2");

    private final String signature;

    KeyKind(String signature) {
        this.signature = signature;
    }

    /** The name of its signature algorithm. */
    String signature() {
        return signature;
    }

    static Optional<KeyKind> of(PublicKey key) {
        return switch (key.getAlgorithm()) {
            case "RSA" -> Optional.of(RSA);
            case "EC", "ECDSA" ->
                Optional.of(
                        GMObjectIdentifiers.sm2p256v1.equals(SubjectPublicKeyInfo.getInstance(key.getEncoded())
                                        .getAlgorithm()
                                        .getParameters())
                                ? SM2
                                : ECDSA);
            default -> Optional.empty();
        };
    }

    KeyPair generate() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance(this == RSA ? "RSA" : "EC", Cryptography.PROVIDER);
        if (this == RSA) {
            generator.initialize(3072);
        } else {
            generator.initialize(new ECGenParameterSpec(this == SM2 ? "sm2p256v1" : "secp256r1"));
        }
        return generator.generateKeyPair();
    }
}
