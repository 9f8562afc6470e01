package org.etalon.report.dcc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.report.certificate.Certificate;
import org.etalon.report.register.Registers;

/**
 * A certificate as PTB's Digital Calibration Certificate 3.3.0, in English and Chinese at once. It states the figures of
 * the printed certificate, rounded alike, and is signed only at issue.
 */
public final class Dcc {

    private static final Messages MESSAGES = Messages.of(Dcc.class);

    private final Certificate certificate;

    private Dcc(Certificate certificate) {
        this.certificate = certificate;
    }

    public static Dcc of(Certificate certificate) {
        return new Dcc(certificate);
    }

    /**
     * The whole file, in UTF-8. That of an issued certificate is the file which the register froze.
     *
     * @param binding the language whose words count where the two differ
     * @throws org.etalon.base.BadInputException if the record lacks the date of calibration, which the schema demands
     */
    public byte[] xml(Language binding) {
        return certificate.frozenDcc().orElseGet(() -> compose(binding));
    }

    private byte[] compose(Language binding) {
        certificate.requireDocument();
        Tag root = Tag.certificate("3.3.0");
        Tag data = root.add("administrativeData");
        Tag results = root.add("measurementResults");
        new Circumstances(certificate).addStandards(results);
        new Results(certificate).addTo(results);
        // Last, since its statements define the units that the rest has used.
        new Administration(certificate).addTo(data, binding);
        return root.document();
    }

    /** On failure the file is as it was. */
    public void write(Path file, Language binding) {
        Registers.write(file, xml(binding));
    }

    /** The certificate's findings, and a warning if the laboratory's country is unknown. */
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(certificate.findings());
        if (certificate.frozenDcc().isEmpty()
                && Administration.country(certificate.laboratory()).isEmpty()) {
            findings.add(Finding.warning(MESSAGES.text("noCountry"), certificate.laboratory()));
        }
        return findings;
    }
}
