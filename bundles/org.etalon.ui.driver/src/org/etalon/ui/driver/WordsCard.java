package org.etalon.ui.driver;

import static org.etalon.driver.Literals.given;
import static org.etalon.ui.driver.DriverEditor.words;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.etalon.driver.Field;
import org.etalon.driver.Samples;
import org.etalon.driver.model.BasisWord;
import org.etalon.driver.model.ControlMode;
import org.etalon.driver.model.DriverDocument;
import org.etalon.driver.model.DriverFactory;
import org.etalon.driver.model.DriverPackage;
import org.etalon.driver.model.ErrorReply;
import org.etalon.driver.model.ModeWord;
import org.etalon.driver.model.StatusWord;
import org.etalon.driver.model.UnitWord;
import org.etalon.driver.model.Word;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Indication.Status;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** The words for units, states, bases and modes in one table, and the error replies in another. */
final class WordsCard {

    private final DriverEditor editor;
    private final DriverDocument document;
    private final Grid<Word> table;
    private final Grid<ErrorReply> errors;

    WordsCard(Composite parent, DriverEditor editor) {
        this.editor = editor;
        document = editor.document();
        UserAction add = new UserAction(
                words("word.add"),
                Icon.ADD,
                () -> !editor.edits().isReadOnly(),
                () -> Widgets.popUp(parent, additions()));
        Composite card =
                Widgets.grow(Widgets.card(parent, words("words"), add, editor.removing("word.remove", this::selected)));
        table = new Grid<Word>(card, editor.edits(), this::all)
                .columns(
                        new Column<Word>(
                                words("word.field"),
                                62,
                                word -> words("field." + field(word).key())),
                        Column.of(words("word"), 70, DriverPackage.Literals.WORD__TEXT),
                        new Column<Word>(words("word.meaning"), 105, WordsCard::meaning)
                                .edit(this::setMeaning)
                                .suggest(this::meanings)
                                .mark(editor::mark),
                        Column.<Word, Basis>choice(
                                        words("basis"),
                                        85,
                                        List.of(Basis.values()),
                                        basis -> basis.text().get(),
                                        word -> word instanceof UnitWord unit ? unit.getBasis() : null,
                                        (word, basis) ->
                                                ((UnitWord) word).setBasis(basis == Basis.UNSTATED ? null : basis))
                                .when(UnitWord.class::isInstance))
                .whenEmpty(words("words.none"));
        Composite second = Widgets.card(
                parent,
                words("errors"),
                editor.change("error.add", Icon.ADD, () -> true, this::addError),
                editor.removing("error.remove", this::selectedError));
        errors = new Grid<ErrorReply>(second, editor.edits(), document::getErrors)
                .columns(
                        Column.<ErrorReply>of(words("error"), 160, DriverPackage.Literals.ERROR_REPLY__REPLY)
                                .mark(editor::mark),
                        Column.label(words("error.meaning"), 160, DriverPackage.Literals.ERROR_REPLY__MEANING))
                .whenEmpty(words("errors.none"))
                .height(3);
    }

    private Optional<Word> selected() {
        return table.selected();
    }

    private Optional<ErrorReply> selectedError() {
        return errors.selected();
    }

    private List<Word> all() {
        return Stream.of(document.getStatuses(), document.getBases(), document.getModes(), document.getUnits())
                .<Word>flatMap(List::stream)
                .toList();
    }

    private List<UserAction> additions() {
        DriverFactory factory = DriverFactory.eINSTANCE;
        return List.of(
                adding(document.getUnits(), factory.createUnitWord()),
                adding(document.getStatuses(), factory.createStatusWord()),
                adding(document.getBases(), factory.createBasisWord()),
                adding(document.getModes(), factory.createModeWord()));
    }

    private <W extends Word> UserAction adding(List<W> list, W word) {
        return new UserAction(words("field." + field(word).key()), Icon.ADD, () -> {
            editor.edits().change(words("word.add"), () -> list.add(word));
            table.edit(word, 1);
        });
    }

    private void addError() {
        ErrorReply error = DriverFactory.eINSTANCE.createErrorReply();
        error.setReply("ERR " + Field.TEXT);
        document.getErrors().add(error);
    }

    private static Field field(Word word) {
        return switch (word) {
            case UnitWord unit -> Field.UNIT;
            case StatusWord status -> Field.STATUS;
            case BasisWord basis -> Field.BASIS;
            default -> Field.MODE;
        };
    }

    private static String meaning(Word word) {
        return switch (word) {
            case UnitWord unit -> given(unit.getUnit());
            case StatusWord status ->
                status.getStatus() == null ? "" : status.getStatus().text().get();
            case BasisWord basis ->
                basis.getBasis() == null ? "" : basis.getBasis().text().get();
            default -> name(((ModeWord) word).getMode());
        };
    }

    private List<String> meanings(Word word) {
        return switch (word) {
            case UnitWord unit ->
                document.getChannels().stream()
                        .flatMap(channel -> Stream.ofNullable(channel.getKind()))
                        .distinct()
                        .flatMap(kind -> Samples.usualUnits(kind).stream())
                        .toList();
            case StatusWord status ->
                Stream.of(Status.values()).map(one -> one.text().get()).toList();
            case BasisWord basis ->
                Stream.of(Basis.values()).map(one -> one.text().get()).toList();
            default -> ControlMode.VALUES.stream().map(WordsCard::name).toList();
        };
    }

    private void setMeaning(Word word, String text) {
        switch (word) {
            case UnitWord unit -> unit.setUnit(Values.string(text));
            case StatusWord status ->
                status.setStatus(Values.<Status>choice(
                        text, List.of(Status.values()), one -> one.text().get()));
            case BasisWord basis ->
                basis.setBasis(Values.<Basis>choice(
                        text, List.of(Basis.values()), one -> one.text().get()));
            default -> ((ModeWord) word).setMode(Values.<ControlMode>choice(text, ControlMode.VALUES, WordsCard::name));
        }
        Samples.pinMeanings(document);
    }

    private static String name(ControlMode mode) {
        return words("mode." + mode.getName());
    }
}
