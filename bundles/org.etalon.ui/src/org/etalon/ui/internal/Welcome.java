package org.etalon.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.ui.Contribution;
import org.etalon.ui.DocumentType;
import org.etalon.ui.Editors;
import org.etalon.ui.Node;
import org.etalon.ui.Screen;
import org.etalon.ui.Settings;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.Widgets;

/** The first page: ways to start, the files last used, and the examples. */
final class Welcome {

    private static final Messages MESSAGES = Messages.of(Welcome.class);
    private static final int ACROSS = 3;

    private Welcome() {}

    static Screen screen() {
        return new Screen(MESSAGES.get("welcome"), Icon.HOME, Welcome::create);
    }

    private static void create(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite head = Widgets.row(parent, 2);
        head.setBackground(Palette.BRAND);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(24, 18)
                .spacing(14, 0)
                .applyTo(head);
        Label logo = Widgets.label(head, "");
        logo.setImage(Icon.ETALON.image(56));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        Label name = Widgets.label(head, "Etalon");
        name.setFont(Fonts.figure());
        name.setForeground(Palette.PAPER);
        Widgets.note(head, MESSAGES.get("motto")).setForeground(Palette.ACCENT_TINT);
        Composite page = Widgets.scrolled(parent);
        GridLayoutFactory.fillDefaults().margins(28, 16).spacing(0, 14).applyTo(page);

        List<Node> starts = new ArrayList<>();
        for (DocumentType type : DocumentType.all()) {
            starts.add(Node.of(type.newLabel(), type.icon(), () -> Editors.create(type))
                    .withDetail(type.purpose()));
        }
        starts.addAll(Contribution.collect(Contribution::welcome));
        section(Widgets.row(page, 1), "start", starts);

        Composite recent = Widgets.row(page, 1);
        List<Path> shown = new ArrayList<>();
        Widgets.show(recent, false);
        Bound.attach(recent, () -> {
            List<Path> files = Settings.recent().stream().limit(ACROSS).toList();
            if (!files.equals(shown)) {
                shown.clear();
                shown.addAll(files);
                Widgets.clear(recent);
                Widgets.show(recent, !files.isEmpty());
                section(
                        recent,
                        "recent",
                        nodes(
                                files,
                                Editors::open,
                                (type, file) -> file.getParent().toString()));
            }
        });

        Composite examples = Widgets.row(page, 1);
        new Background(examples)
                .start(
                        MESSAGES.get("examples"),
                        0,
                        monitor -> examples(),
                        found -> section(examples, "examples", found),
                        refusal -> StatusLine.error(refusal.getMessage()));
    }

    /** A folder of the installation. */
    static Path installed(String name) {
        return Path.of(System.getProperty("etalon.home", "."), name);
    }

    private static List<Node> examples() {
        List<Path> files = LaboratoryTree.list(installed("examples")).stream()
                .sorted(Comparator.comparing(
                        file -> DocumentType.of(file).map(DocumentType::order).orElse(0)))
                .toList();
        return nodes(files, Editors::openExample, Welcome::describeExample).stream()
                .map(Welcome::titled)
                .toList();
    }

    /** An example goes by what it shows; its file's name is the detail. */
    private static Node titled(Node file) {
        return file.detail().isBlank()
                ? file
                : Node.of(file.detail(), file.icon(), file.open()).withDetail(file.label());
    }

    private static String describeExample(DocumentType type, Path file) {
        try {
            return type.describeExample(DocumentActions.load(type, file));
        } catch (BadInputException e) {
            return MESSAGES.get("unreadable");
        }
    }

    private static List<Node> nodes(
            List<Path> files, Consumer<Path> open, BiFunction<DocumentType, Path, String> detail) {
        return files.stream()
                .flatMap(file -> DocumentType.of(file).stream()
                        .map(type -> Node.of(file.getFileName().toString(), type.icon(), () -> open.accept(file))
                                .withDetail(detail.apply(type, file))))
                .toList();
    }

    private static void section(Composite parent, String key, List<Node> nodes) {
        if (!nodes.isEmpty()) {
            Label heading = Widgets.label(parent, MESSAGES.get(key));
            heading.setFont(Fonts.bold());
            heading.setForeground(Palette.MUTED);
            Composite tiles = Widgets.columns(parent, ACROSS);
            nodes.forEach(node -> new Tile(tiles, node));
            Widgets.reflow(parent);
        }
    }
}
