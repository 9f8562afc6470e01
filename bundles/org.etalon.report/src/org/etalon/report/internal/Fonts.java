package org.etalon.report.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.openpdf.text.FontFactory;
import org.openpdf.text.pdf.BaseFont;

/**
 * The fonts that are embedded in PDFs. Designs ask for Arial and Times New Roman, which every word processor and browser
 * has or replaces; a PDF gets the installed font of the same measures, and Chinese and symbols from further ones.
 */
final class Fonts {

    private static final Messages MESSAGES = Messages.of(Fonts.class);
    private static @Nullable Fonts instance;

    private final FontFiles files = FontFiles.ofThisMachine();
    private final Map<Path, BaseFont> stack = new LinkedHashMap<>();
    /** BIRT chooses fonts for 16 bits at a time, so one font serves all surrogates. It is large, and loaded on demand. */
    private final Optional<Path> rare;

    private final URL configuration;
    private @Nullable BaseFont rareFont;

    private Fonts() {
        files.stack().forEach(file -> stack.put(file, load(file)));
        rare = stack.keySet().stream()
                .filter(file -> file.startsWith(FontFiles.userFolder()))
                .filter(file ->
                        IntStream.range(0x20000, 0x32400).anyMatch(Objects.requireNonNull(stack.get(file))::charExists))
                .findFirst()
                .or(files::rare);
        configuration = configure();
    }

    static synchronized Fonts get() {
        Fonts fonts = instance;
        if (fonts == null) {
            fonts = new Fonts();
            instance = fonts;
        }
        return fonts;
    }

    /**
     * The library keeps the font, and BIRT gets the same. It is given the bytes, since it would read the file a byte at a
     * time for every PDF, which takes longer than all the rest.
     */
    private static BaseFont load(Path file) {
        try {
            return BaseFont.createFont(
                    file.toString(),
                    BaseFont.IDENTITY_H,
                    BaseFont.EMBEDDED,
                    BaseFont.CACHED,
                    Surrogates.claimedBy(Files.readAllBytes(file)),
                    null);
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(MESSAGES.text("badFont", file, e.getMessage()), e);
        }
    }

    /** The file of the first font that has a character. */
    Optional<Path> having(int character) {
        for (Map.Entry<Path, BaseFont> font : stack.entrySet()) {
            if (font.getValue().charExists(character)) {
                return Optional.of(font.getKey());
            }
        }
        return Optional.empty();
    }

    /** The font for a character that is {@link #require required}. */
    synchronized BaseFont font(int character) {
        return Objects.requireNonNull(
                Character.isBmpCodePoint(character)
                        ? stack.get(having(character).orElseThrow())
                        : rareFont);
    }

    /** Refuses text with a character that would come out blank. */
    void require(String text, Object place) {
        text.codePoints().filter(character -> character != '\n').forEach(character -> {
            boolean beyond = !Character.isBmpCodePoint(character);
            if (beyond ? !hasRare(character) : having(character).isEmpty()) {
                throw MESSAGES.badInput(
                        beyond ? "missingRareGlyph" : "missingGlyph",
                        Character.toString(character),
                        "%04X".formatted(character),
                        place,
                        text.length() > 80 ? text.substring(0, 80) + "…" : text,
                        FontFiles.userFolder());
            }
        });
    }

    private synchronized boolean hasRare(int character) {
        BaseFont font = rareFont;
        if (font == null && rare.isPresent()) {
            font = load(rare.get());
            rareFont = font;
        }
        return font != null && font.charExists(character);
    }

    /** BIRT's font configuration. */
    URL configuration() {
        return configuration;
    }

    private URL configure() {
        List<String> names =
                stack.keySet().stream().map(file -> register(List.of(file))).toList();
        String sans = files.sans().isEmpty() ? names.getFirst() : register(files.sans());
        String serif = files.serif().isEmpty() ? sans : register(files.serif());
        StringBuilder xml = new StringBuilder("<font><font-aliases>");
        Map.of("arial", sans, "sans-serif", sans, "times new roman", serif, "serif", serif, "monospace", sans)
                .forEach((alias, family) ->
                        xml.append("<mapping name=\"%s\" font-family=\"%s\"/>".formatted(alias, family)));
        xml.append("</font-aliases><composite-font name=\"all-fonts\" font-family=\"Times-Roman\">");
        names.forEach(name -> xml.append("<font font-family=\"%s\" catalog=\"Western\"/>".formatted(name)));
        // One by one, since BIRT would load the font of a block at once.
        rare.map(Fonts::registerUnloaded)
                .ifPresent(family -> IntStream.rangeClosed(Character.MIN_SURROGATE, Character.MAX_SURROGATE)
                        .forEach(half -> xml.append("<character value=\"\\u" + Integer.toHexString(half)
                                + "\" font-family=\"" + family + "\"/>")));
        return inMemory(xml.append("</composite-font></font>").toString());
    }

    /** Returns the name by which the PDF library knows the faces' family. */
    private static String register(List<Path> faces) {
        for (Path face : faces) {
            load(face);
            FontFactory.register(face.toString());
        }
        return family(load(faces.getFirst()).getFamilyFontName());
    }

    private static String registerUnloaded(Path face) {
        try {
            FontFactory.register(face.toString());
            return family((String[][]) BaseFont.getAllFontNames(face.toString(), BaseFont.WINANSI, null)[1]);
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(MESSAGES.text("badFont", face, e.getMessage()), e);
        }
    }

    private static String family(String[][] names) {
        String name = Arrays.stream(names)
                .filter(entry -> entry[2].equals("1033"))
                .findFirst()
                .orElse(names[0])[3];
        return name.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }

    private static URL inMemory(String content) {
        try {
            return URL.of(URI.create("memory:fonts.xml"), new URLStreamHandler() {
                @Override
                protected URLConnection openConnection(@Nullable URL address) {
                    return new URLConnection(address) {
                        @Override
                        public void connect() {
                            connected = true;
                        }

                        @Override
                        public InputStream getInputStream() {
                            return new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8));
                        }
                    };
                }
            });
        } catch (MalformedURLException e) {
            throw new IllegalStateException(e);
        }
    }
}
