package org.etalon.report.stationery;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etalon.base.AtomicFile;
import org.etalon.base.BadInputException;
import org.etalon.base.file.FileNames;
import org.etalon.base.file.FileOperations;
import org.etalon.report.certificate.LaboratorySettings;
import org.etalon.report.register.Registers;

/**
 * The pictures that a laboratory puts on its certificates. They lie among its templates, so the register's trail and
 * backups cover them.
 *
 * @param laboratory its folder, which need not exist
 */
public record Stationery(Path laboratory) {

    public static final String SEAL = "seal";

    /** The accreditation marks, from left to right. */
    public static final List<String> MARKS = List.of("mark-1", "mark-2", "mark-3");

    private static final String SIGNATURES = "signatures/";
    private static final List<String> EXTENSIONS = List.of(".png", ".jpg");

    /** The picture of a person's signature, by their name as certificates print it. A name never leads out of the folder. */
    public static String signatureOf(String person) {
        String name = Pattern.compile("[^\\p{L}\\p{N} ()-]")
                .matcher(person.strip())
                .replaceAll(sign -> URLEncoder.encode(sign.group(), StandardCharsets.UTF_8)
                        .replace(".", "%2E")
                        .replace("*", "%2A"));
        return SIGNATURES
                + (FileNames.isDevice(name) ? "%%%02X".formatted((int) name.charAt(0)) + name.substring(1) : name);
    }

    /** The people who have a picture of their signature. */
    public List<String> signatories() {
        String[] files = LaboratorySettings.templates(laboratory)
                .resolve(SIGNATURES)
                .toFile()
                .list();
        return Stream.of(files == null ? new String[0] : files)
                .filter(name -> name.matches("([^%]|%\\p{XDigit}{2})+\\.(png|jpg)"))
                .map(name -> URLDecoder.decode(name.substring(0, name.lastIndexOf('.')), StandardCharsets.UTF_8))
                .distinct()
                .sorted()
                .toList();
    }

    public boolean has(String name) {
        return files(name).anyMatch(Files::isRegularFile);
    }

    /** @throws BadInputException if its file is not a sound picture */
    public Optional<byte[]> picture(String name) {
        return files(name).filter(Files::isRegularFile).findFirst().map(LaboratorySettings::logo);
    }

    /** @throws BadInputException unless the source is a sound PNG or JPEG file of at most 2 MB */
    public void set(String name, Path source) {
        byte[] picture = LaboratorySettings.logo(source);
        List<Path> files = files(name).toList();
        int kept = picture[0] == (byte) 0xFF ? 1 : 0;
        write(files.get(kept), picture);
        delete(files.get(1 - kept));
        Registers.templatesCopied(laboratory, files);
    }

    public void remove(String name) {
        files(name).forEach(Stationery::delete);
        Registers.templatesCopied(laboratory, files(name).toList());
    }

    private Stream<Path> files(String name) {
        return EXTENSIONS.stream()
                .map(extension -> LaboratorySettings.templates(laboratory).resolve(name + extension));
    }

    static void write(Path file, byte[] content) {
        try {
            Files.createDirectories(file.getParent());
        } catch (IOException e) {
            throw BadInputException.unwritable(file, e);
        }
        AtomicFile.write(file, out -> out.write(content));
    }

    private static void delete(Path file) {
        try {
            FileOperations.delete(file);
        } catch (IOException e) {
            throw BadInputException.unwritable(file, e);
        }
    }
}
