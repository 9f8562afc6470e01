package org.etalon.lab.data;

/**
 * A customer in the register.
 *
 * @param id 0 until it is registered
 */
public record CustomerEntry(long id, String name, String address, String contact) {

    /** What the trail keeps of it. */
    public String digest() {
        return Digest.ofFields(name, address, contact);
    }
}
