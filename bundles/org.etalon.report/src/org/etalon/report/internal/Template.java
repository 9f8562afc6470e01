package org.etalon.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.osgi.framework.FrameworkUtil;

/**
 * A design, and where its libraries, pictures and words are looked for.
 *
 * @param preferred folders that are searched first; then come the design's own, the lenders' and Etalon's
 * @param lenders other designs, whose files serve this one too
 * @param variants the wordings that replace the usual one, the last first
 */
public record Template(URL design, List<Path> preferred, List<URL> lenders, List<String> variants) {

    public static URL builtIn(String name) {
        return Objects.requireNonNull(entry(name), name);
    }

    /** The generic certificate, with Etalon's own files. */
    public static Template common() {
        return new Template(builtIn("certificate.rptdesign"), List.of(), List.of(), List.of());
    }

    public static String wordsFile(Language language) {
        return language == Language.EN ? "messages.properties" : "messages_" + language.code() + ".properties";
    }

    private static @Nullable URL entry(String name) {
        return FrameworkUtil.getBundle(Template.class).getEntry("templates/" + name);
    }

    public static URL url(Path file) {
        try {
            return file.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(e);
        }
    }

    public Template preferring(Path folder) {
        return new Template(
                design, Stream.concat(Stream.of(folder), preferred.stream()).toList(), lenders, variants);
    }

    public Template borrowingFrom(URL lender) {
        return new Template(
                design,
                preferred,
                Stream.concat(lenders.stream(), Stream.of(lender)).toList(),
                variants);
    }

    public Template worded(String variant) {
        return new Template(
                design,
                preferred,
                lenders,
                Stream.concat(variants.stream(), Stream.of(variant)).toList());
    }

    /** The design as a user would look for it. */
    String name() {
        return design.getProtocol().equals("file")
                ? file(design).toString()
                : design.getPath().replaceFirst("^/", "");
    }

    private static Path file(URL design) {
        return Path.of(URI.create(design.toString()));
    }

    /** Whether the design and all that it uses come from bundles, and so stay as they are. */
    boolean isFixed() {
        return !design.getProtocol().equals("file") && preferred.stream().noneMatch(Files::isDirectory);
    }

    /** Every file of that name, the one that counts first. An address is no file's name, and is never opened. */
    List<URL> find(String name) {
        List<URL> found = new ArrayList<>();
        if (!name.matches("[^:\\\\/][^:\\\\]*")) {
            return found;
        }
        preferred.stream()
                .map(folder -> folder.resolve(name))
                .filter(Files::isRegularFile)
                .map(Template::url)
                .forEach(found::add);
        Stream.concat(Stream.of(design), lenders.stream())
                .flatMap(other -> beside(other, name).stream())
                .forEach(found::add);
        URL common = entry(name);
        if (common != null) {
            found.add(common);
        }
        return found;
    }

    private static Optional<URL> beside(URL design, String name) {
        if (design.getProtocol().equals("file")) {
            // Asked to open a file that a Windows share lacks, Java would try FTP on that server.
            return Optional.of(file(design).resolveSibling(name).normalize())
                    .filter(Files::isRegularFile)
                    .map(Template::url);
        }
        try {
            URL file = URI.create(design.toString())
                    .resolve(new URI(null, null, name, null))
                    .toURL();
            file.openStream().close();
            return Optional.of(file);
        } catch (IOException | URISyntaxException absent) {
            return Optional.empty();
        }
    }

    /** The words of a language, with English where they are missing. */
    public Properties words(Language language) {
        Properties words = allWords(language);
        for (String variant : variants) {
            words.stringPropertyNames().stream()
                    .filter(key -> key.endsWith("@" + variant))
                    .forEach(key -> words.setProperty(key.substring(0, key.lastIndexOf('@')), words.getProperty(key)));
        }
        return words;
    }

    private Properties allWords(Language language) {
        Properties words = language == Language.EN ? new Properties() : allWords(Language.EN);
        for (URL file : find(wordsFile(language)).reversed()) {
            try (InputStream in = file.openStream()) {
                words.load(
                        new StringReader(new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\uFEFF", "")));
            } catch (IOException | IllegalArgumentException e) {
                throw fault(file.getPath() + ": " + e.getMessage(), e);
            }
        }
        return words;
    }

    BadInputException fault(Object cause, @Nullable Throwable exception) {
        return new BadInputException(Messages.of(Template.class).text("faultyTemplate", name(), cause), exception);
    }
}
