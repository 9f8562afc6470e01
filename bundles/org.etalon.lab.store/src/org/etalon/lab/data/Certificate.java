package org.etalon.lab.data;

import java.time.LocalDate;

/**
 * An issued certificate, as lists show it.
 *
 * @param position its place among all certificates, in the order issued, from 1
 * @param replaces the number of the certificate that it corrects, or empty
 * @param replacedBy the number of the certificate that corrects it, or empty
 * @param stem the path of its files in the laboratory folder, without their extensions
 * @param order the customer's order number, or empty
 */
public record Certificate(
        long position,
        String number,
        LocalDate issued,
        LocalDate calibrated,
        String customer,
        String device,
        String serialNumber,
        String replaces,
        String replacedBy,
        String stem,
        DocumentKind kind,
        Judgement verdict,
        String order) {

    /** The files that issuing freezes. */
    public enum Part {
        RECORD(".calibration"),
        PDF(".pdf"),
        DCC(".xml");

        private final String extension;

        Part(String extension) {
            this.extension = extension;
        }

        public String extension() {
            return extension;
        }
    }

    /** The path of one of its files in the laboratory folder. */
    public String path(Part part) {
        return stem + part.extension;
    }
}
