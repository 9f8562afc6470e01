package org.etalon.lab.data;

/**
 * The public part of a signing key in the register.
 *
 * @param ordinal from 1
 */
public record KeyEntry(int ordinal, String pem) {

    public Subject subject() {
        return new Subject(Subject.Kind.KEY, String.valueOf(ordinal));
    }

    /** What the trail keeps of it. A private part that does not belong to it never signs. */
    public String digest() {
        return Digest.ofFields(pem);
    }
}
