package org.etalon.ui.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.ui.Contribution;
import org.etalon.ui.DocumentType;
import org.etalon.ui.Editors;
import org.etalon.ui.Node;
import org.etalon.ui.widgets.Icon;

/** Reads the laboratory folder, and asks the contributions, for the nodes of the navigator. Not for the UI thread. */
final class LaboratoryTree {

    /** Larger files are listed without a description, so that the navigator stays quick. */
    private static final long DESCRIBED_BYTES = 1_000_000;

    private static final int DEEPEST = 8;
    private static final int MOST_LISTED = 500;
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private record Description(long modified, String words) {}

    private static final Map<Path, Description> DESCRIPTIONS = new ConcurrentHashMap<>();

    private LaboratoryTree() {}

    static List<Node> read() {
        List<Node> nodes = new ArrayList<>(Contribution.collect(Contribution::nodes));
        for (DocumentType type : DocumentType.all()) {
            List<Node> children = new ArrayList<>(files(type, type.folder(), 0));
            List<Node> builtIns = type.builtIns();
            if (!builtIns.isEmpty()) {
                children.add(Node.of(Messages.of(LaboratoryTree.class).get("builtIn"), Icon.FOLDER, null)
                        .withChildren(builtIns));
            }
            nodes.add(Node.of(type.plural(), type.icon(), null)
                    .withChildren(children)
                    .withActions(List.of(DocumentActions.create(type), DocumentActions.importing(type)))
                    .withOrder(type.order()));
        }
        nodes.sort(Comparator.comparingInt(Node::order));
        return nodes;
    }

    private static List<Node> files(DocumentType type, Path folder, int depth) {
        List<Node> nodes = new ArrayList<>();
        List<File> all = visible(folder);
        for (Path path : byName(latest(all))) {
            if (Files.isDirectory(path) && depth < DEEPEST) {
                nodes.add(Node.of(path.getFileName().toString(), Icon.FOLDER, null)
                        .withChildren(files(type, path, depth + 1)));
            } else if (path.toString().endsWith("." + type.extension())) {
                nodes.add(Node.of(DocumentType.nameOf(path), Icon.DOCUMENT, () -> Editors.open(path))
                        .withDetail(describe(type, path))
                        .withActions(DocumentActions.on(type, path)));
            }
        }
        if (all.size() > MOST_LISTED) {
            nodes.add(
                    Node.of(Messages.of(LaboratoryTree.class).get("older", all.size() - MOST_LISTED), Icon.INFO, null));
        }
        return nodes;
    }

    /** Years of records would fill the memory and the tree. The work list finds the older ones. */
    private static List<File> latest(List<File> files) {
        return files.size() <= MOST_LISTED
                ? files
                : files.stream()
                        .map(file -> Map.entry(file, file.lastModified()))
                        .sorted(Map.Entry.<File, Long>comparingByValue().reversed())
                        .limit(MOST_LISTED)
                        .map(Map.Entry::getKey)
                        .toList();
    }

    /** What a folder holds that is not hidden, by name; nothing if it does not exist. */
    static List<Path> list(Path folder) {
        return byName(visible(folder));
    }

    private static List<File> visible(Path folder) {
        return Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Stream::of)
                .filter(file -> !file.getName().startsWith("."))
                .toList();
    }

    private static List<Path> byName(List<File> files) {
        return files.stream()
                .sorted(Comparator.comparing(LaboratoryTree::sortKey, Collator.getInstance()))
                .map(File::toPath)
                .toList();
    }

    /** Puts 9 before 10. */
    private static String sortKey(File file) {
        return DIGITS.matcher(file.getName())
                .replaceAll(digits -> "0".repeat(Math.max(0, 12 - digits.group().length())) + digits.group());
    }

    private static String describe(DocumentType type, Path path) {
        File file = path.toFile();
        Description known = DESCRIPTIONS.get(path);
        if (known == null || known.modified() != file.lastModified()) {
            String words;
            try {
                words = file.length() > DESCRIBED_BYTES ? "" : type.describe(DocumentActions.load(type, path));
            } catch (BadInputException e) {
                words = Messages.of(LaboratoryTree.class).get("unreadable");
            }
            known = new Description(file.lastModified(), words);
            DESCRIPTIONS.put(path, known);
        }
        return known.words();
    }
}
