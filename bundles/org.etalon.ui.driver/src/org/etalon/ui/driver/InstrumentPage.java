package org.etalon.ui.driver;

import static org.etalon.driver.Literals.given;
import static org.etalon.ui.driver.DriverEditor.words;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.widgets.Composite;
import org.etalon.driver.Samples;
import org.etalon.driver.model.Channel;
import org.etalon.driver.model.DriverDocument;
import org.etalon.driver.model.DriverFactory;
import org.etalon.driver.model.DriverPackage;
import org.etalon.driver.model.LineEnd;
import org.etalon.driver.model.Option;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Kind;
import org.etalon.instrument.SerialLine;
import org.etalon.ui.Page;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** What the instrument is, how its line is set, what it measures, and what a user may set. */
final class InstrumentPage extends Page {

    private static final int CAPTIONS = 130;

    private final DriverEditor editor;
    private final DriverDocument document;

    InstrumentPage(DriverEditor editor) {
        super(words("page.instrument"));
        this.editor = editor;
        document = editor.document();
    }

    static Channel channel(String name) {
        Channel channel = DriverFactory.eINSTANCE.createChannel();
        channel.setName(name);
        channel.setKind(Kind.PRESSURE);
        return channel;
    }

    @Override
    protected void create(Composite parent) {
        Composite column = Widgets.scrolled(parent);
        Composite top = Widgets.columns(column, 2);
        family(Widgets.grow(Widgets.card(top, words("family.title"))));
        line(Widgets.grow(Widgets.card(top, words("line.title"))));
        channels(column);
        options(column);
        rarities(Widgets.card(column, words("more.title")));
    }

    private void family(Composite card) {
        Form form = new Form(card, editor.edits());
        form.field(words("family"), document, DriverPackage.Literals.DRIVER_DOCUMENT__FAMILY)
                .hint("pg-100")
                .tip(words("family.tip"));
        form.bilingual(words("name"), document, DriverPackage.Literals.DRIVER_DOCUMENT__NAME);
        form.field(words("maker"), document, DriverPackage.Literals.DRIVER_DOCUMENT__MAKER);
        form.field(words("model"), document, DriverPackage.Literals.DRIVER_DOCUMENT__MODEL);
    }

    private void line(Composite card) {
        Form form = new Form(card, editor.edits());
        form.suggest(
                        words("line"),
                        List.of("2400-7E1", "4800-8N1", "9600-8N1", "9600-8N2", "19200-8N1", "38400-8N1", "115200-8N1"),
                        document::getLine,
                        text -> document.setLine(SerialLine.parse(text).toString()))
                .tip(words("line.tip"));
        Function<LineEnd, String> name = end -> end.getName().replace('_', ' ');
        form.choice(words("commandEnd"), LineEnd.VALUES, name, document::getCommandEnd, document::setCommandEnd);
        form.choice(words("replyEnd"), LineEnd.VALUES, name, document::getReplyEnd, document::setReplyEnd);
        form.field(words("timeout"), document, DriverPackage.Literals.DRIVER_DOCUMENT__TIMEOUT);
    }

    private void channels(Composite parent) {
        List<Grid<Channel>> made = new ArrayList<>();
        Composite card = Widgets.card(
                parent,
                words("channels"),
                editor.change(
                        "channel.add",
                        Icon.ADD,
                        () -> true,
                        () -> document.getChannels()
                                .add(channel(
                                        "channel-" + (document.getChannels().size() + 1)))),
                editor.removing("channel.remove", () -> made.getFirst().selected()));
        made.add(new Grid<Channel>(card, editor.edits(), document::getChannels)
                .columns(
                        new Column<Channel>(words("channel"), 150, Channel::getName)
                                .edit(this::rename)
                                .mark(editor::mark),
                        Column.choice(
                                words("kind"),
                                140,
                                List.of(Kind.values()),
                                kind -> kind.text().get(),
                                Channel::getKind,
                                Channel::setKind),
                        Column.<Channel>of(words("unit"), 190, DriverPackage.Literals.CHANNEL__UNIT)
                                .suggest(channel ->
                                        channel.getKind() == null ? List.of() : Samples.usualUnits(channel.getKind()))
                                .hint(channel -> words("unit.hint")),
                        Column.choice(
                                words("basis"),
                                140,
                                List.of(Basis.values()),
                                basis -> basis.text().get(),
                                Channel::getBasis,
                                Channel::setBasis),
                        Column.<Channel>of(words("closedBelow"), 130, DriverPackage.Literals.CHANNEL__CLOSED_BELOW)
                                .when(channel -> channel.getKind() == Kind.CONTACT)
                                .right())
                .height(3));
    }

    /** The channel keeps its commands. */
    private void rename(Channel channel, String name) {
        String old = given(channel.getName());
        document.getCommands().stream()
                .filter(command -> !old.isEmpty() && old.equals(command.getChannel()))
                .forEach(command -> command.setChannel(Values.string(name)));
        channel.setName(Values.string(name));
    }

    private void options(Composite parent) {
        List<Grid<Option>> made = new ArrayList<>();
        Composite card = Widgets.card(
                parent,
                words("options"),
                editor.change("option.add", Icon.ADD, () -> true, this::addOption),
                editor.removing("option.remove", () -> made.getFirst().selected()));
        made.add(new Grid<Option>(card, editor.edits(), document::getOptions)
                .columns(
                        Column.<Option>of(words("option.key"), 110, DriverPackage.Literals.OPTION__KEY)
                                .mark(editor::mark),
                        Column.label(words("option.label"), 170, DriverPackage.Literals.OPTION__LABEL),
                        Column.<Option>of(words("option.choices"), 130, DriverPackage.Literals.OPTION__CHOICES)
                                .hint(option -> words("option.number")),
                        Column.<Option>of(words("option.minimum"), 70, DriverPackage.Literals.OPTION__MINIMUM)
                                .right(),
                        Column.<Option>of(words("option.maximum"), 70, DriverPackage.Literals.OPTION__MAXIMUM)
                                .right(),
                        Column.<Option>of(words("option.digits"), 70, DriverPackage.Literals.OPTION__DIGITS)
                                .right(),
                        new Column<Option>(words("option.any"), 120, Option::getAny)
                                .edit((option, text) ->
                                        option.setAny(text.isBlank() ? null : Integer.valueOf(Values.count(text))))
                                .right(),
                        Column.of(words("option.initial"), 80, DriverPackage.Literals.OPTION__INITIAL))
                .whenEmpty(words("options.none"))
                .height(2));
    }

    private void addOption() {
        Option option = DriverFactory.eINSTANCE.createOption();
        option.setKey(
                document.getOptions().isEmpty()
                        ? "address"
                        : "setting-" + (document.getOptions().size() + 1));
        option.setMinimum(1);
        option.setMaximum(99);
        document.getOptions().add(option);
    }

    private void rarities(Composite card) {
        Form form = new Form(card, editor.edits(), 2).captions(CAPTIONS);
        for (EAttribute attribute : List.of(
                DriverPackage.Literals.DRIVER_DOCUMENT__OVERLOAD,
                DriverPackage.Literals.DRIVER_DOCUMENT__VENTED_BELOW,
                DriverPackage.Literals.DRIVER_DOCUMENT__PREFIXES,
                DriverPackage.Literals.DRIVER_DOCUMENT__SIGNS,
                DriverPackage.Literals.DRIVER_DOCUMENT__CHANNEL_SETTING)) {
            form.field(words(attribute.getName()), document, attribute).tip(words(attribute.getName() + ".tip"));
        }
        form.check(words("together"), document::isTogether, document::setTogether);
        new Form(card, editor.edits())
                .captions(CAPTIONS)
                .lines(words("notes"), 3, document::getNotes, document::setNotes);
    }
}
