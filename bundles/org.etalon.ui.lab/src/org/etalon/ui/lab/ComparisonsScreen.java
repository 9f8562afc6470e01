package org.etalon.ui.lab;

import static org.etalon.lab.assurance.AssuranceListings.word;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.lab.assurance.AssuranceListings;
import org.etalon.lab.assurance.ComparisonRegister;
import org.etalon.lab.assurance.model.AssuranceFactory;
import org.etalon.lab.assurance.model.AssurancePackage.Literals;
import org.etalon.lab.assurance.model.Comparison;
import org.etalon.lab.data.Keys;
import org.etalon.ui.Screen;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The laboratory's results in comparisons, with their En numbers. */
final class ComparisonsScreen {

    private ComparisonsScreen() {}

    static Screen screen() {
        return new Screen(word("comparisons").get(), Icon.TABLE, ComparisonsScreen::create);
    }

    private static void create(Composite parent) {
        Register<Comparison> register = Register.whole(
                        word("comparisons").get(),
                        AssuranceListings.comparisons(),
                        lab -> new ComparisonRegister(lab).all())
                .marking(
                        "result",
                        result -> ComparisonRegister.isSatisfactory(result)
                                ? null
                                : Mark.error(word("fail").get()));
        Messages messages = Messages.of(ComparisonsScreen.class);
        UserAction edit = register.action(messages.get("edit"), Icon.EDIT, result -> edit(Keys.text(result.getName())));
        Composite card = Widgets.grow(Widgets.card(
                parent,
                word("comparisons").get(),
                new UserAction(messages.get("new"), Icon.ADD, () -> edit("")),
                edit,
                register.export()));
        Widgets.note(card, word("comparisons.note").get());
        register.createSearch(card, "");
        register.createGrid(card, word("comparisons.empty").get()).onOpen(result -> edit.run());
    }

    private static void edit(String name) {
        Labs.Edit<Comparison> edit = Labs.edit(
                lab -> new ComparisonRegister(lab).find(name).orElseGet(AssuranceFactory.eINSTANCE::createComparison));
        Comparison draft = EcoreUtil.copy(edit.value());
        FormDialog dialog = new FormDialog(word("comparisons").get(), 520) {
            @Override
            protected void create(Composite body) {
                Form form = new Form(body, edit(draft));
                if (name.isEmpty()) {
                    form.field(word("name").get(), draft, Literals.COMPARISON__NAME);
                } else {
                    form.output(word("name").get(), draft::getName);
                }
                form.field(word("date").get(), draft, Literals.COMPARISON__DATE);
                form.field(word("unit").get(), draft, Literals.COMPARISON__UNIT);
                form.field(word("value").get(), draft, Literals.COMPARISON__VALUE);
                form.field(word("uncertainty").get(), draft, Literals.COMPARISON__UNCERTAINTY);
                form.field(word("reference").get(), draft, Literals.COMPARISON__REFERENCE);
                form.field(word("referenceUncertainty").get(), draft, Literals.COMPARISON__REFERENCE_UNCERTAINTY);
            }

            @Override
            protected void accept() {
                Comparison result = EcoreUtil.copy(draft);
                edit.save(lab -> {
                    ComparisonRegister comparisons = new ComparisonRegister(lab);
                    if (name.isEmpty()
                            && comparisons.find(Keys.text(result.getName())).isPresent()) {
                        throw new BadInputException(word("comparison.taken", result.getName()));
                    }
                    comparisons.put(result);
                });
            }
        };
        if (dialog.ask()) {
            Labs.changed();
        }
    }
}
