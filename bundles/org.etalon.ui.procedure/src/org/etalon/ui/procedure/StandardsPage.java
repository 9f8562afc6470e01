package org.etalon.ui.procedure;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.model.Labels;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Option;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.ProcedurePackage.Literals;
import org.etalon.model.procedure.Requirement;
import org.etalon.model.procedure.Subject;
import org.etalon.ui.Page;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.budget.parts.Swap;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.grid.Column;
import org.etalon.ui.procedure.edit.ProcedureEdits;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** What a procedure requires of the standards and of the device, and the kinds of standard that it tells apart. */
final class StandardsPage extends Page {

    private static final Messages MESSAGES = Messages.of(StandardsPage.class);

    private final ProcedureEditor editor;
    private final Procedure procedure;
    private final Edits edits;

    StandardsPage(ProcedureEditor editor) {
        super(MESSAGES.get("page.standards"));
        this.editor = editor;
        this.procedure = editor.document();
        this.edits = editor.edits();
    }

    @Override
    protected boolean mayShow(Object place) {
        return place instanceof Requirement
                || (place instanceof Option option && option.eContainer() instanceof Measurand);
    }

    @Override
    protected void create(Composite parent) {
        Composite both = Widgets.grow(Widgets.row(parent, 2));
        SashForm sash = Widgets.split(both, SWT.VERTICAL);
        PartTable<Requirement> requirements =
                table(sash, "requirements", Measurand::getRequirements, ProcedureEdits::addRequirement);
        requirements
                .grid()
                .columns(List.of(
                        StandardsPage.<Requirement>measurand().mark(editor::mark),
                        Column.<Requirement, Subject>choice(
                                MESSAGES.get("requirements.subject"),
                                85,
                                Subject.VALUES,
                                StandardsPage::name,
                                Requirement::getSubject,
                                Requirement::setSubject),
                        Column.<Requirement>label(MESSAGES.get("requirements.what"), 125, Literals.REQUIREMENT__LABEL),
                        new Column<Requirement>(MESSAGES.get("requirements.bound"), 250, StandardsPage::inequality),
                        new Column<Requirement>(MESSAGES.get("standardKind"), 90, Requirement::getStandardKind)))
                .whenEmpty(MESSAGES.get("requirements.empty"));
        PartTable<Option> kinds = table(
                sash,
                "kinds",
                Measurand::getStandardKinds,
                measurand -> ProcedureEdits.addOption(measurand.getStandardKinds(), "kind"));
        kinds.grid()
                .columns(List.of(
                        StandardsPage.<Option>measurand(),
                        kinds.name(130),
                        Fields.<Option>labelColumn(200, Literals.OPTION__LABEL, Language.EN),
                        Fields.<Option>labelColumn(160, Literals.OPTION__LABEL, Language.ZH)))
                .whenEmpty(MESSAGES.get("kinds.empty"));
        Widgets.divide(sash, "procedureStandards", 62, 38);
        new Swap<>(Fields.sidebar(both, ProcedureEditor.SIDEBAR), requirements::selected, (body, requirement) -> {
            requirement.ifPresent(found -> form(body, found));
            Widgets.note(body, MESSAGES.get("requirements.help"));
        });
    }

    /** A table of what all the measurands hold of one kind. */
    private <R extends EObject> PartTable<R> table(
            Composite parent, String key, Function<Measurand, List<R>> parts, Function<Measurand, R> add) {
        return new PartTable<R>(
                parent,
                editor,
                MESSAGES.get(key),
                () -> procedure.getMeasurands().stream()
                        .flatMap(measurand -> parts.apply(measurand).stream())
                        .toList(),
                table -> procedure.getMeasurands().stream()
                        .map(measurand -> table.adding(title(measurand), () -> add.apply(measurand)))
                        .toList());
    }

    private static <R extends EObject> Column<R> measurand() {
        return new Column<R>(MESSAGES.get("measurand"), 90, part -> title((Measurand) part.eContainer()));
    }

    private static String title(Measurand measurand) {
        return Labels.text(measurand.getLabel(), measurand.getName()).get();
    }

    private static String name(Subject subject) {
        return MESSAGES.get("subject." + subject.name());
    }

    private static String inequality(Requirement requirement) {
        String actual = Values.text(requirement.getActual());
        String least = requirement.getAtLeast();
        String most = requirement.getAtMost();
        return most == null
                ? actual + (least == null ? "" : " ≥ " + least)
                : (least == null ? "" : least + " ≤ ") + actual + " ≤ " + most;
    }

    private void form(Composite body, Requirement requirement) {
        Fields.heading(body, () -> MESSAGES.get("requirements.heading"));
        Form form = new Form(body, edits);
        form.choice(
                MESSAGES.get("requirements.subject"),
                Subject.VALUES,
                StandardsPage::name,
                requirement::getSubject,
                requirement::setSubject);
        Formulas formulas = new Formulas(editor, form);
        formulas.ofReadings("requirements.actual", requirement, Literals.REQUIREMENT__ACTUAL)
                .hint("standard.mpe");
        formulas.ofReadings("requirements.atLeast", requirement, Literals.REQUIREMENT__AT_LEAST);
        formulas.ofReadings("requirements.atMost", requirement, Literals.REQUIREMENT__AT_MOST);
        Formulas.condition(
                formulas.ofReadings("when", requirement, Literals.REQUIREMENT__WHEN), "device.class <= 0.1[%]");
        Choices.standardKind(
                form,
                () -> Optional.of((Measurand) requirement.eContainer()),
                requirement,
                Literals.REQUIREMENT__STANDARD_KIND);
        Fields.label(form, edits, MESSAGES.get("requirements.what"), requirement, Literals.REQUIREMENT__LABEL);
    }
}
