package org.etalon.report.certificate;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.etalon.base.AtomicFile;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.Specification;
import org.etalon.report.internal.Template;
import org.etalon.report.register.Registers;

/** Copies Etalon's designs into a laboratory folder, where they are then used and can be changed. */
public final class TemplateCopies {

    private static final Messages MESSAGES = Messages.of(TemplateCopies.class);
    private static final List<String> FORMS =
            List.of("certificate.rptdesign", "verification.rptdesign", "raw-record.rptdesign");

    private TemplateCopies() {}

    /**
     * Copies the generic designs, and the library that all designs use.
     *
     * @return the new files
     * @throws BadInputException if one of them exists; none is then written
     */
    public static List<Path> common(Path laboratoryFolder) {
        Map<Path, URL> files = new LinkedHashMap<>();
        Stream.concat(FORMS.stream(), Stream.of("budget.rptdesign", "etalon.rptlibrary", "etalon.js"))
                .forEach(name -> files.put(
                        LaboratorySettings.templates(laboratoryFolder).resolve(name), Template.builtIn(name)));
        return copy(files, laboratoryFolder);
    }

    /** As {@link #common}, for a specification's designs and words. One that has no designs gets the generic ones. */
    public static List<Path> of(Specification specification, Path laboratoryFolder) {
        Path folder = LaboratorySettings.templates(laboratoryFolder).resolve(specification.name());
        Map<Path, URL> files = new LinkedHashMap<>();
        for (String name : FORMS) {
            files.put(
                    folder.resolve(name),
                    specification.resource("templates/" + name).orElse(Template.builtIn(name)));
        }
        for (String name : List.of("messages.properties", "messages_zh.properties")) {
            specification.resource("templates/" + name).ifPresent(words -> files.put(folder.resolve(name), words));
        }
        return copy(files, laboratoryFolder);
    }

    private static List<Path> copy(Map<Path, URL> files, Path laboratoryFolder) {
        files.keySet().stream().filter(Files::exists).findFirst().ifPresent(file -> {
            throw MESSAGES.badInput("templateExists", file);
        });
        files.forEach((file, source) -> {
            try (InputStream in = source.openStream()) {
                Files.createDirectories(file.getParent());
                AtomicFile.write(file, in::transferTo);
            } catch (IOException e) {
                throw BadInputException.unwritable(file, e);
            }
        });
        List<Path> copies = List.copyOf(files.keySet());
        Registers.templatesCopied(laboratoryFolder, copies);
        return copies;
    }
}
