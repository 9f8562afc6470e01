package org.etalon.lab.data;

import org.etalon.model.calibration.Status;

/**
 * A record as Etalon last saved or saw it.
 *
 * @param path in the laboratory folder, with forward slashes
 * @param status as the laboratory knows it, whatever the file says
 * @param hash of the file
 * @param certificate its number once issued, else empty
 */
public record SavedRecord(String path, Status status, String hash, String certificate) {

    public Subject subject() {
        return new Subject(Subject.Kind.RECORD, path);
    }

    /** What the trail keeps of it. */
    public String digest() {
        return Digest.ofFields(status.getName(), hash, certificate);
    }
}
