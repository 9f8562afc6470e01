package org.etalon.lab.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.etalon.calibration.plausibility.Originals;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.register.Lab;
import org.etalon.lab.register.LabFolder;
import org.etalon.lab.service.LabService;
import org.etalon.report.register.Register;

/** Answers printing's questions from the laboratory's register. */
public final class RegisterService implements Register {

    @Override
    public Optional<Frozen> frozen(Path laboratory, String number) {
        return LabService.of(laboratory)
                .ifUsed()
                .map(Lab::certificates)
                .flatMap(register -> register.find(number)
                        .map(issue -> new Frozen(
                                register.content(issue, Certificate.Part.RECORD),
                                register.content(issue, Certificate.Part.PDF),
                                register.content(issue, Certificate.Part.DCC),
                                issue.certificate().replacedBy().isEmpty())));
    }

    @Override
    public Optional<Originals> originals(Path laboratory) {
        return Optional.of(LabService.of(laboratory).originals());
    }

    @Override
    public Optional<byte[]> publicKeys(Path laboratory) {
        return LabService.of(laboratory)
                .ifUsed()
                .map(lab -> lab.keys().publicKeys())
                .filter(pem -> !pem.isEmpty())
                .map(pem -> pem.getBytes(StandardCharsets.US_ASCII));
    }

    @Override
    public void templatesCopied(Path laboratory, List<Path> files) {
        LabService.of(laboratory)
                .ifUsed()
                .ifPresent(lab -> lab.controlledFiles().created(files));
    }

    @Override
    public boolean guards(Path file) {
        return LabFolder.isAmongCertificates(file);
    }
}
