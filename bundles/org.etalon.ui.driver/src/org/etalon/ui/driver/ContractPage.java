package org.etalon.ui.driver;

import static org.etalon.ui.driver.DriverEditor.words;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.etalon.driver.DeclaredDriver;
import org.etalon.ui.Page;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** Holds the driver to the contract of all drivers, against the simulator that is derived from it. */
final class ContractPage extends Page {

    private record Outcome(String channel, String rule, Optional<String> breach) {}

    private final DriverEditor editor;
    private List<Outcome> outcomes = List.of();
    private long revision;

    ContractPage(DriverEditor editor) {
        super(words("page.contract"));
        this.editor = editor;
    }

    @Override
    protected void create(Composite parent) {
        Background checker = new Background(parent);
        Composite card = Widgets.grow(Widgets.card(
                parent, words("contract"), new UserAction(words("contract.run"), Icon.RUN, () -> run(checker))));
        Widgets.note(card, words("contract.note"));
        Widgets.live(card, this::summary).setFont(Fonts.bold());
        new Grid<Outcome>(card, () -> outcomes)
                .columns(
                        new Column<Outcome>(words("channel"), 110, Outcome::channel),
                        new Column<Outcome>(words("contract.rule"), 470, Outcome::rule)
                                .icon(outcome -> outcome.breach().isEmpty() ? Icon.OK : Icon.ERROR),
                        new Column<Outcome>(
                                        words("contract.result"),
                                        330,
                                        outcome -> outcome.breach().orElse(words("contract.kept")))
                                .tip(outcome -> outcome.breach().orElse("")));
    }

    /** A result holds for the driver that was checked, and for no later one. */
    @Override
    protected void refresh() {
        if (revision != editor.edits().revision()) {
            outcomes = List.of();
        }
    }

    @Override
    protected boolean mayShow(Object place) {
        return false;
    }

    private String summary() {
        long broken = outcomes.stream()
                .filter(outcome -> outcome.breach().isPresent())
                .count();
        if (outcomes.isEmpty()) {
            return words("contract.notRun");
        }
        return broken == 0
                ? words("contract.allKept", outcomes.size())
                : words("contract.broken", broken, outcomes.size());
    }

    private void run(Background checker) {
        DeclaredDriver driver = new DeclaredDriver(editor.document());
        long checked = editor.edits().revision();
        checker.start(
                words("contract.run"),
                0,
                progress -> driver.contracts().entrySet().stream()
                        .flatMap(contract -> contract.getValue().rules().stream()
                                .map(rule -> new Outcome(
                                        contract.getKey(), rule.name().get(), rule.breach())))
                        .toList(),
                found -> {
                    outcomes = found;
                    revision = checked;
                    editor.refresh();
                },
                refusal -> StatusLine.error(refusal.getMessage()));
    }
}
