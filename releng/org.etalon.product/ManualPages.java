import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * Writes the manual as web pages that need no server. Its arguments are the repository and the folder to write.
 *
 * <p>Each language gets every page that its README leads to, at the page's path in the repository: the guide in that
 * language, and the reference in English. The README's last table gives the navigation.
 */
public final class ManualPages {

    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer HTML =
            HtmlRenderer.builder().extensions(EXTENSIONS).escapeHtml(true).build();

    private static final String ASSETS = "releng/org.etalon.product/manual";
    private static final String CONTENTS = "docs/guide/README";
    private static final String SEARCH = "search";
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    /** A browser would show a space where a line of Chinese was wrapped. */
    private static final Pattern CHINESE_WRAP = Pattern.compile("(?<=[，。、；：）”])\n|(?<=\\p{IsHan})\n(?=\\p{IsHan})");

    private enum Language {
        EN("en", "English", "Etalon manual", "Search", "Nothing was found.", ""),
        ZH("zh", "中文", "Etalon 使用手册", "搜索", "未找到相关内容。参考手册为英文，可改用英文关键词。", "本页属于参考手册，只有英文版。");

        final String code;
        final Map<String, String> words;

        Language(String code, String name, String manual, String search, String nothing, String untranslated) {
            this.code = code;
            words = Map.of("name", name, "manual", manual, SEARCH, search, "nothing", nothing, "note", untranslated);
        }

        Language other() {
            return this == EN ? ZH : EN;
        }

        /** Empty for a page of the reference, which serves both. */
        static Optional<Language> of(String source) {
            return Stream.of(values())
                    .filter(language -> !language.source(page(source))
                            .equals(language.other().source(page(source))))
                    .filter(language -> language.source(page(source)).equals(source))
                    .findFirst();
        }

        String source(String page) {
            return page.equals("README") && this != EN
                    ? "README." + code + ".md"
                    : page.replace("docs/guide/", "docs/guide/" + code + "/") + ".md";
        }
    }

    private final Path repository;
    private final Path manual;
    private final Language language;
    private final List<String> pages = new ArrayList<>(List.of(CONTENTS, "README"));
    private final List<String> index = new ArrayList<>();

    private ManualPages(Path repository, Path manual, Language language) {
        this.repository = repository;
        this.manual = manual;
        this.language = language;
    }

    public static void main(String[] arguments) throws IOException {
        Path repository = Path.of(arguments[0]).toAbsolutePath().normalize();
        Path manual = Path.of(arguments[1]).toAbsolutePath().normalize();
        for (Language language : Language.values()) {
            new ManualPages(repository, manual, language).writeAll();
        }
        for (String asset : List.of("index.html", "manual.css", "search.js")) {
            copy(repository.resolve(ASSETS).resolve(asset), manual.resolve(asset));
        }
    }

    /** A page's name in both languages: its source without the language and the extension. */
    private static String page(String source) {
        return source.replaceFirst("^docs/guide/\\w+/", "docs/guide/").replaceFirst("(\\.zh)?\\.md$", "");
    }

    private void writeAll() throws IOException {
        // The list grows as links are met.
        for (int i = 0; i < pages.size(); i++) {
            String page = pages.get(i);
            Node document = read(page, page);
            addToIndex(page, document);
            write(
                    page,
                    text(document.getFirstChild()),
                    CHINESE_WRAP.matcher(HTML.render(document)).replaceAll(""));
        }
        String results = Files.readString(repository.resolve(ASSETS).resolve("results.html"));
        write(SEARCH, language.words.get(SEARCH), fill(results, language.words));
        Files.writeString(
                manual.resolve(language.code).resolve("index.js"),
                index.stream().collect(Collectors.joining(",\n", "const sections = [\n", "\n];\n")));
    }

    /** Parses a page, with links and pictures that work from the page on which it is to be shown. */
    private Node read(String page, String shownOn) throws IOException {
        String source = language.source(page);
        Node document = PARSER.parse(Files.readString(repository.resolve(source)));
        Path shown = file(shownOn, language);
        for (Image image : all(document, Image.class)) {
            Path picture = repository.resolve(source).resolveSibling(image.getDestination());
            Path copy = manual.resolve("images").resolve(picture.getFileName());
            copy(picture, copy);
            image.setDestination(relative(shown, copy));
        }
        for (Link link : all(document, Link.class)) {
            if (!link.getDestination().matches("#.*|https?:.*")) {
                address(source, link.getDestination(), shown).ifPresentOrElse(link::setDestination, () -> unwrap(link));
            }
        }
        return document;
    }

    /** Empty for a file that an installation does not have. */
    private Optional<String> address(String source, String destination, Path shown) {
        String path = destination.split("#")[0];
        String fragment = destination.substring(path.length());
        Path file = repository.resolve(source).resolveSibling(path).normalize();
        String target = relative(repository.resolve("README.md"), file);
        if (!target.endsWith(".md")) {
            return Optional.of(relative(shown, manual.resolveSibling(target)))
                    .filter(any -> target.startsWith("examples/"));
        }
        if (!pages.contains(page(target))) {
            pages.add(page(target));
        }
        Language written = Language.of(target).orElse(language);
        if (written != language && Language.of(source).isEmpty()) {
            // The reference leads to the guide in the reader's language, whose headings are others.
            return Optional.of(relative(shown, file(page(target), language)));
        }
        return Optional.of(relative(shown, file(page(target), written)) + fragment);
    }

    private String navigation(String page) throws IOException {
        StringBuilder html = new StringBuilder();
        Node table = all(read("README", page), TableBlock.class).getLast();
        String own = file(page, language).getFileName().toString();
        for (TableRow row : all(table.getLastChild(), TableRow.class)) {
            html.append("<h2>%s</h2>\n".formatted(escape(text(row.getFirstChild()))));
            for (Link link : all(row, Link.class)) {
                String current = link.getDestination().equals(own) ? " aria-current=\"page\"" : "";
                html.append("<a href=\"%s\"%s>%s</a>\n"
                        .formatted(escape(link.getDestination()), current, escape(text(link))));
            }
        }
        return html.toString();
    }

    private void write(String page, String title, String body) throws IOException {
        Path file = file(page, language);
        boolean translated =
                page.equals(SEARCH) || Language.of(language.source(page)).isPresent();
        Map<String, String> slots = new LinkedHashMap<>(language.words);
        slots.put("language", language.code);
        slots.put("title", escape(title));
        slots.put("root", "../".repeat(manual.relativize(file).getNameCount() - 1));
        slots.put("twin", relative(file, file(page, language.other())));
        slots.put("twinName", language.other().words.get("name"));
        slots.put("navigation", navigation(page));
        slots.put("note", translated ? "" : language.words.get("note"));
        slots.put("bodyLanguage", translated ? language.code : Language.EN.code);
        slots.put("body", body);
        Files.createDirectories(file.getParent());
        Files.writeString(file, fill(Files.readString(repository.resolve(ASSETS).resolve("page.html")), slots));
    }

    /** The search finds sections: a heading, and what stands under it up to the next. */
    private void addToIndex(String page, Node document) {
        IdGenerator anchors = IdGenerator.builder().build();
        for (Heading heading : all(document, Heading.class)) {
            String words = Stream.iterate(
                            heading.getNext(), node -> node != null && !(node instanceof Heading), Node::getNext)
                    .map(ManualPages::text)
                    .collect(Collectors.joining(" "));
            String address = page + ".html#" + anchors.generateId(text(heading));
            index.add(Stream.of(address, text(document.getFirstChild()), text(heading), words)
                    .map(field -> '"' + field.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
                    .collect(Collectors.joining(",", "[", "]")));
        }
    }

    private Path file(String page, Language in) {
        return manual.resolve(in.code).resolve(page + ".html");
    }

    /** The words alone, on one line. */
    private static String text(Node node) {
        return CHINESE_WRAP
                .matcher(lines(node))
                .replaceAll("")
                .replaceAll("\\s+", " ")
                .strip();
    }

    private static String lines(Node node) {
        return switch (node) {
            case Text text -> text.getLiteral();
            case Code code -> code.getLiteral();
            case FencedCodeBlock block -> block.getLiteral();
            case SoftLineBreak wrap -> "\n";
            default ->
                Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
                        .map(ManualPages::lines)
                        .collect(Collectors.joining(
                                "", "", node instanceof Block || node instanceof TableCell ? " " : ""));
        };
    }

    private static <T extends Node> List<T> all(Node parent, Class<T> type) {
        List<T> found = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (type.isInstance(node)) {
                found.add(type.cast(node));
            }
            found.addAll(all(node, type));
        }
        return found;
    }

    private static void unwrap(Link link) {
        while (link.getFirstChild() != null) {
            link.insertBefore(link.getFirstChild());
        }
        link.unlink();
    }

    private static String fill(String template, Map<String, String> slots) {
        return SLOT.matcher(template).replaceAll(slot -> Matcher.quoteReplacement(slots.get(slot.group(1))));
    }

    private static String relative(Path from, Path to) {
        return from.getParent().relativize(to).toString().replace(File.separatorChar, '/');
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
    }
}
