package org.etalon.lab.data;

/** A certificate as lists show it, with the person who calibrated. */
public record CertificateLine(Certificate certificate, String calibrator) {

    /** What a list of certificates can be sorted by. */
    public enum Field {
        NUMBER,
        CALIBRATED,
        CUSTOMER,
        CUSTOMER_ORDER,
        DEVICE_NAME,
        SERIAL_NUMBER,
        CALIBRATOR,
        VERDICT
    }
}
