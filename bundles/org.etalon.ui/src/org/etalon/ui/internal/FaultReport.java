package org.etalon.ui.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.etalon.base.AtomicFile;
import org.etalon.base.BadInputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * One text file of versions and logged faults, to send to whoever maintains Etalon. Any message in the log may quote
 * a customer, a path or a password, so none is copied: only when each fault happened, its class, and where in the code.
 */
public final class FaultReport {

    private static final List<String> PROPERTIES =
            List.of("os.name", "os.version", "os.arch", "java.vendor", "java.runtime.version", "native.encoding");
    private static final Pattern HARMLESS = Pattern.compile(String.join(
            "|",
            "!SESSION [-\\d]+ [:.\\d]+",
            "!(ENTRY|SUBENTRY \\d+) [\\w.]+ \\d+ \\d+ [-\\d]+ [:.\\d]+",
            "(Caused by: |\\s+Suppressed: )?([a-z]\\w*\\.)++[A-Z][\\w$]*(Exception|Error)(?=:|$)",
            "\\s+at [\\w$./@<>]+\\((\\w+\\.java(:\\d+)?|Native Method|Unknown Source)\\)$"));

    private FaultReport() {}

    public static void write(Path file) {
        List<String> lines = new ArrayList<>(List.of("Etalon fault report, " + Instant.now(), ""));
        PROPERTIES.forEach(name -> lines.add(name + " = " + System.getProperty(name)));
        lines.add("language = " + Locale.getDefault());
        lines.add("heap = " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB");
        lines.addAll(List.of("", "Log, without its messages"));
        lines.addAll(faults(Platform.getLogFileLocation().toPath()));
        lines.addAll(List.of("", "Bundles"));
        Stream.of(FrameworkUtil.getBundle(FaultReport.class).getBundleContext().getBundles())
                .map(bundle -> bundle.getSymbolicName() + " " + bundle.getVersion()
                        + (bundle.getState() == Bundle.INSTALLED ? " (not resolved)" : ""))
                .sorted()
                .forEach(lines::add);
        AtomicFile.write(
                file,
                out -> out.write(String.join(System.lineSeparator(), lines).getBytes(StandardCharsets.UTF_8)));
    }

    private static List<String> faults(Path log) {
        try {
            // What is kept is ASCII, and this encoding takes any byte.
            return !Files.exists(log)
                    ? List.of()
                    : Files.readAllLines(log, StandardCharsets.ISO_8859_1).stream()
                            .map(HARMLESS::matcher)
                            .filter(Matcher::lookingAt)
                            .map(Matcher::group)
                            .toList();
        } catch (IOException e) {
            throw BadInputException.unreadable(log, e);
        }
    }
}
