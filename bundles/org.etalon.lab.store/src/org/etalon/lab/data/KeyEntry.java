package org.etalon.lab.data;

/**
 * A signing key in the register.
 *
 * @param ordinal from 1
 * @param pem its public part
 * @param pkcs12 the whole key, encrypted, in Base64
 */
public record KeyEntry(int ordinal, String pem, String pkcs12) {

    public Subject subject() {
        return new Subject(Subject.Kind.KEY, String.valueOf(ordinal));
    }

    /** What the trail keeps of it. */
    public String digest() {
        return Digest.ofFields(pem, pkcs12);
    }
}
