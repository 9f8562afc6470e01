package org.etalon.report.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.base.AtomicFile;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.UserFolders;

/** Finds the TrueType fonts to print with, by the names that their files have on Linux, Windows and macOS. */
final class FontFiles {

    private static final List<String> SANS = List.of(
            "LiberationSans-Regular LiberationSans-Bold LiberationSans-Italic LiberationSans-BoldItalic",
            "arial arialbd ariali arialbi",
            "Arial Arial+Bold Arial+Italic Arial+Bold+Italic",
            "DejaVuSans DejaVuSans-Bold DejaVuSans-Oblique DejaVuSans-BoldOblique");
    private static final List<String> SERIF = List.of(
            "LiberationSerif-Regular LiberationSerif-Bold LiberationSerif-Italic LiberationSerif-BoldItalic",
            "times timesbd timesi timesbi",
            "Times+New+Roman Times+New+Roman+Bold Times+New+Roman+Italic Times+New+Roman+Bold+Italic",
            "DejaVuSerif DejaVuSerif-Bold DejaVuSerif-Italic DejaVuSerif-BoldItalic");
    private static final List<String> CHINESE = List.of(
            "DroidSansFallbackFull",
            "DroidSansFallback",
            "simhei",
            "Deng",
            "msyh",
            "simsun",
            "Arial+Unicode",
            "wqy-microhei");
    private static final List<String> RARE = List.of("HanaMinB", "simsunb");
    private static final List<String> SYMBOLS = List.of("DejaVuSans", "seguisym", "Apple+Symbols");

    private final Map<String, Path> installed = new HashMap<>();
    private final List<Path> users;
    private final Path cache;

    FontFiles(List<Path> systemFolders, Path userFolder) {
        systemFolders.stream()
                .flatMap(folder -> trueType(folder).stream())
                .forEach(file -> installed.putIfAbsent(
                        name(file).replaceFirst("\\.tt[fc]$", "").replace(' ', '+'), file));
        users = trueType(userFolder);
        cache = userFolder.resolveSibling("cache").resolve("fonts");
    }

    static FontFiles ofThisMachine() {
        String home = System.getProperty("user.home");
        return new FontFiles(
                Stream.of(
                                "/usr/share/fonts",
                                "/usr/local/share/fonts",
                                home + "/.local/share/fonts",
                                home + "/.fonts",
                                "/System/Library/Fonts",
                                "/Library/Fonts",
                                home + "/Library/Fonts",
                                Objects.toString(System.getenv("WINDIR"), "/Windows") + "/Fonts",
                                Objects.toString(System.getenv("LOCALAPPDATA"), home + "/AppData/Local")
                                        + "/Microsoft/Windows/Fonts")
                        .map(Path::of)
                        .toList(),
                userFolder());
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    /**
     * The PDF library cannot embed a collection. Its first face becomes a font of its own when that face's table directory
     * is moved to the start, since tables are found by their offsets from there (OpenType 1.9, "Font Collections").
     */
    private Path single(Path file) {
        if (!name(file).endsWith(".ttc")) {
            return file;
        }
        try {
            Path face = cache.resolve(name(file) + "-" + Files.size(file) + "-"
                    + Files.getLastModifiedTime(file).toMillis() + ".ttf");
            if (Files.isRegularFile(face)) {
                return face;
            }
            byte[] bytes = Files.readAllBytes(file);
            ByteBuffer collection = ByteBuffer.wrap(bytes);
            int directory = collection.getInt(12);
            System.arraycopy(bytes, directory, bytes, 0, 12 + 16 * collection.getChar(directory + 4));
            return keep(face, bytes);
        } catch (IOException | IndexOutOfBoundsException e) {
            throw new BadInputException(Messages.of(FontFiles.class).text("badFont", file, e.getMessage()), e);
        }
    }

    /** Windows cannot delete a font that is in use, so a temporary file would stay behind after each start. */
    private static Path keep(Path face, byte[] bytes) throws IOException {
        try {
            Files.createDirectories(face.getParent());
            AtomicFile.write(face, out -> out.write(bytes));
            return face;
        } catch (IOException | BadInputException unwritable) {
            Path temporary = Files.createTempFile("etalon", ".ttf");
            temporary.toFile().deleteOnExit();
            return Files.write(temporary, bytes);
        }
    }

    static Path userFolder() {
        return UserFolders.home().resolve("fonts");
    }

    /** The regular face first, then those of bold and italic that exist. */
    List<Path> sans() {
        return first(SANS);
    }

    List<Path> serif() {
        return first(SERIF);
    }

    /** A face for each kind of character, in the order in which they are tried. The user's own come last. */
    List<Path> stack() {
        List<Path> stack = Stream.of(
                        sans().stream().limit(1), first(CHINESE).stream(), first(SYMBOLS).stream(), users.stream())
                .flatMap(files -> files)
                .distinct()
                .map(this::single)
                .toList();
        if (stack.isEmpty()) {
            throw Messages.of(FontFiles.class).badInput("noFont", userFolder());
        }
        return stack;
    }

    /** A face of the ideographs beyond U+FFFF. */
    Optional<Path> rare() {
        return first(RARE).stream().findFirst();
    }

    private List<Path> first(List<String> families) {
        for (String family : families) {
            List<String> faces = List.of(family.toLowerCase(Locale.ROOT).split(" "));
            if (installed.containsKey(faces.getFirst())) {
                return faces.stream()
                        .filter(installed::containsKey)
                        .map(installed::get)
                        .toList();
            }
        }
        return List.of();
    }

    private static List<Path> trueType(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, 3)) {
            return files.filter(file -> name(file).matches("[^.].*\\.tt[fc]"))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }
}
