package org.etalon.report.dcc;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etalon.testing.Folders;
import org.etalon.testing.Processes;

/** PTB's Schematron rules, run by Debian's Saxon-HE. A small stylesheet turns them into one that lists the errors. */
final class Schematron {

    private static final Path SAXON = Path.of("/usr/share/java/Saxon-HE.jar");

    private Schematron() {}

    /** The errors in the files of one folder, each after its file's name. */
    static List<String> errors(Path files, Path scratch) throws IOException {
        Path compiler = scratch.resolve("schematron.xsl");
        try (InputStream in = Schematron.class.getResourceAsStream("schematron.xsl")) {
            Files.copy(in, compiler);
        }
        return Processes.run(Processes.builder(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        SAXON,
                        "net.sf.saxon.Transform",
                        "-s:" + Folders.shared("dcc").resolve("schema/dcc.sch"),
                        "-xsl:" + compiler,
                        "folder=" + files.toUri()))
                .success()
                .lines()
                .toList();
    }
}
