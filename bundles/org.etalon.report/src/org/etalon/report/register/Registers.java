package org.etalon.report.register;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.etalon.base.AtomicFile;
import org.etalon.base.Messages;
import org.etalon.base.Services;
import org.etalon.calibration.plausibility.Originals;

/** Asks every {@link Register}. Without one, nothing counts as issued. */
public final class Registers {

    private Registers() {}

    public static Optional<Register.Frozen> frozen(Path laboratory, String number) {
        return Services.all(Register.class).stream()
                .flatMap(register -> register.frozen(laboratory, number).stream())
                .findFirst();
    }

    /** @throws org.etalon.base.BadInputException unless the laboratory has issued that number, and not replaced it */
    public static Register.Frozen inForce(Path laboratory, String number) {
        Messages messages = Messages.of(Registers.class);
        Register.Frozen files =
                frozen(laboratory, number).orElseThrow(() -> messages.badInput("unknown", number, laboratory));
        if (!files.inForce()) {
            throw messages.badInput("replaced", number);
        }
        return files;
    }

    public static Originals originals(Path laboratory) {
        return Services.all(Register.class).stream()
                .flatMap(register -> register.originals(laboratory).stream())
                .findFirst()
                .orElse(Originals.INSTALLED);
    }

    public static Optional<byte[]> publicKeys(Path laboratory) {
        return Services.all(Register.class).stream()
                .flatMap(register -> register.publicKeys(laboratory).stream())
                .findFirst();
    }

    public static void templatesCopied(Path laboratory, List<Path> files) {
        Services.all(Register.class).forEach(register -> register.templatesCopied(laboratory, files));
    }

    /** @throws org.etalon.base.BadInputException if the file lies among a laboratory's frozen files */
    public static void requireUnguarded(Path file) {
        if (Services.all(Register.class).stream().anyMatch(register -> register.guards(file))) {
            throw Messages.of(Registers.class).badInput("guarded", file);
        }
    }

    /** Writes a printed file, anywhere but among the frozen ones. On failure the file is as it was. */
    public static void write(Path file, byte[] content) {
        requireUnguarded(file);
        AtomicFile.write(file, out -> out.write(content));
    }
}
