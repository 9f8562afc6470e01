package org.etalon.lab.register;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.etalon.base.Language;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.procedure.Procedure;
import org.etalon.testing.Folders;
import org.etalon.testing.Processes;

/** A process that issues the records named on its standard input, and says how far it has come. */
public final class IssuingProcess {

    private static final List<String> NEEDED =
            List.of("org.etalon.", "org.eclipse.emf.", "org.eclipse.osgi_", "org.xerial.", "org.hipparchus.");

    private IssuingProcess() {}

    /** Its temporary files, which a killed process leaves behind, go to {@code scratch}. */
    static Process start(Path laboratory, Path scratch) throws IOException, URISyntaxException {
        List<String> path = new ArrayList<>();
        path.add(Path.of(IssuingProcess.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString());
        try (Stream<Path> jars = Files.list(Folders.product().resolve("plugins"))) {
            jars.filter(jar -> NEEDED.stream().anyMatch(jar.getFileName().toString()::startsWith))
                    .forEach(jar -> path.add(jar.toString()));
        }
        return Processes.builder(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "--enable-native-access=ALL-UNNAMED",
                        "-Djava.io.tmpdir=" + scratch,
                        "-cp",
                        String.join(File.pathSeparator, path),
                        IssuingProcess.class.getName(),
                        laboratory.toUri())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    public static void main(String[] arguments) throws IOException {
        Lab lab = LabService.of(Path.of(URI.create(arguments[0])))
                .open()
                .at(Clock.fixed(Instant.parse("2026-12-21T10:00:00Z"), ZoneOffset.UTC))
                .knowing(new Contributions() {
                    @Override
                    public Stream<Procedure> editions(String name) {
                        return Stream.empty();
                    }

                    @Override
                    public List<IssuingCheck> checks() {
                        return List.of();
                    }
                });
        Issuer issuer = new Issuer(lab, new PlainPrinter() {
            @Override
            public byte[] dcc(CalibrationRecord record, Language language) {
                System.out.println("printed");
                return super.dcc(record, language);
            }
        });
        System.out.println("ready");
        try (BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
            for (String name = in.readLine(); name != null; name = in.readLine()) {
                Path file = lab.folder().resolve("calibrations/" + name);
                System.out.println("issued "
                        + issuer.issue(file, new Issuer.Order("", "", Language.EN))
                                .number());
            }
        }
    }
}
