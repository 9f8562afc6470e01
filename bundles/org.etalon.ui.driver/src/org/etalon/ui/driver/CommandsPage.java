package org.etalon.ui.driver;

import static org.etalon.driver.Literals.given;
import static org.etalon.ui.driver.DriverEditor.words;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.etalon.driver.model.Command;
import org.etalon.driver.model.DriverDocument;
import org.etalon.driver.model.DriverFactory;
import org.etalon.driver.model.DriverPackage;
import org.etalon.driver.model.Purpose;
import org.etalon.driver.model.Sample;
import org.etalon.ui.Page;
import org.etalon.ui.edit.Models;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The commands, the reply to the chosen one with its marks, and the words that replies hold. */
final class CommandsPage extends Page {

    private static final List<Purpose> PURPOSES = List.of(
            Purpose.READING,
            Purpose.IDENTITY,
            Purpose.START_UP,
            Purpose.ZERO,
            Purpose.SET_POINT,
            Purpose.READY,
            Purpose.HOLD,
            Purpose.VENT,
            Purpose.VENTED);

    private final DriverEditor editor;
    private final DriverDocument document;
    private Optional<Grid<Command>> grid = Optional.empty();

    CommandsPage(DriverEditor editor) {
        super(words("page.commands"));
        this.editor = editor;
        document = editor.document();
    }

    @Override
    protected void create(Composite parent) {
        editor.port().createCard(parent);
        SashForm split = Widgets.split(parent, SWT.HORIZONTAL);
        Composite left = Widgets.row(split, 1);
        BooleanSupplier any = () -> chosen().isPresent();
        UserAction add = editor.change(
                "command.add",
                Icon.ADD,
                () -> true,
                () -> document.getCommands().add(DriverFactory.eINSTANCE.createCommand()));
        Composite card = Widgets.grow(Widgets.card(
                left,
                words("commands"),
                new UserAction(add.label(), add.icon(), add.enabled(), () -> {
                    add.work().run();
                    grid.orElseThrow().edit(document.getCommands().getLast(), 0);
                }),
                editor.removing("command.remove", this::chosen),
                editor.change("up", Icon.UP, any, () -> Models.move(chosen().orElseThrow(), -1)),
                editor.change("down", Icon.DOWN, any, () -> Models.move(chosen().orElseThrow(), 1))));
        Grid<Command> commands = new Grid<Command>(card, editor.edits(), document::getCommands)
                .columns(
                        Column.<Command, Purpose>choice(
                                words("purpose"),
                                105,
                                PURPOSES,
                                purpose -> words("purpose." + purpose.getName()),
                                Command::getPurpose,
                                Command::setPurpose),
                        Column.<Command>of(words("request"), 160, DriverPackage.Literals.COMMAND__REQUEST)
                                .mark(editor::mark),
                        Column.<Command>of(words("shape"), 220, DriverPackage.Literals.COMMAND__REPLY)
                                .hint(command -> words("shape.none")),
                        Column.<Command>of(words("channel"), 80, DriverPackage.Literals.COMMAND__CHANNEL)
                                .suggest(command -> document.getChannels().stream()
                                        .map(channel -> given(channel.getName()))
                                        .toList())
                                .hint(command -> words("channel.all")))
                .places((command, place) ->
                        place == command || (place instanceof Sample sample && sample.eContainer() == command));
        grid = Optional.of(commands);
        ReplyCard reply = new ReplyCard(left, editor, this::chosen);
        commands.onSelect(command -> reply.refresh());
        new WordsCard(Widgets.row(split, 1), editor);
        split.setWeights(63, 37);
    }

    /** The command with the cursor, or else the first. */
    private Optional<Command> chosen() {
        return grid.flatMap(Grid::selected)
                .filter(command -> command.eContainer() == document)
                .or(() -> document.getCommands().stream().findFirst());
    }
}
