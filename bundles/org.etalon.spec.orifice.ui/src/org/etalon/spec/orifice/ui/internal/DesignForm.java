package org.etalon.spec.orifice.ui.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.etalon.spec.orifice.internal.design.Designs;
import org.etalon.spec.orifice.internal.design.Field;
import org.etalon.spec.orifice.model.OrificeDesign;
import org.etalon.spec.orifice.model.OrificePackage.Literals;
import org.etalon.spec.orifice.model.Unknown;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.TextField;
import org.etalon.ui.widgets.Widgets;

/** A card for each part of a design, and in it a field for each attribute. */
final class DesignForm {

    private static final List<EReference> PARTS = List.of(
            Literals.ORIFICE_DESIGN__DUTY,
            Literals.ORIFICE_DESIGN__INSTRUMENTS,
            Literals.ORIFICE_DESIGN__FLUID,
            Literals.ORIFICE_DESIGN__PLATE,
            Literals.ORIFICE_DESIGN__PIPING,
            Literals.ORIFICE_DESIGN__ORDER);

    private final OrificeEditor editor;
    private final OrificeDesign design;
    private final Map<EAttribute, Control> controls = new HashMap<>();

    DesignForm(Composite parent, OrificeEditor editor) {
        this.editor = editor;
        this.design = editor.document();
        for (EReference part : PARTS) {
            Form form = new Form(Widgets.card(parent, Designs.label(part).get()), editor.edits());
            if (part == Literals.ORIFICE_DESIGN__DUTY) {
                form.choice(
                        Designs.label(Literals.ORIFICE_DESIGN__SOLVE_FOR).get(),
                        Unknown.VALUES,
                        unknown -> Designs.label(unknown).get(),
                        design::getSolveFor,
                        design::setSolveFor);
            }
            part.getEReferenceType()
                    .getEAttributes()
                    .forEach(attribute -> controls.put(attribute, control(form, part, attribute)));
            if (part == Literals.ORIFICE_DESIGN__ORDER) {
                form.check(OrificeEditor.MESSAGES.get("exampleData"), design::isExampleData, design::setExampleData);
            }
        }
    }

    /** Greys out what the calculation does not read. */
    void refresh() {
        controls.forEach((attribute, control) -> control.setEnabled(Designs.applies(design, attribute)));
    }

    private Control control(Form form, EReference part, EAttribute attribute) {
        String label = Designs.label(attribute).get();
        if (attribute.getEType() instanceof EEnum type) {
            List<Enumerator> choices =
                    type.getELiterals().stream().map(EEnumLiteral::getInstance).toList();
            return form.choice(
                    label,
                    choices,
                    choice -> Designs.label(choice).get(),
                    () -> (Enumerator) Designs.get(design, attribute),
                    choice -> Designs.set(design, attribute, choice));
        }
        TextField text = form.field(label, design, part, attribute);
        Field.of(attribute)
                .ifPresent(field -> text.hint(field.unit().symbol())
                        .tip(OrificeEditor.MESSAGES.get(
                                tipKey(field), field.unit().label()))
                        .mark(() -> Mark.at(field, editor.findings()))
                        .place(place -> place == field));
        return text.control();
    }

    private static String tipKey(Field field) {
        return switch (field) {
            case PRESSURE -> "pressureTip";
            case FLOW, FULL_FLOW, MINIMUM_FLOW -> "flowTip";
            case PIPE_UNCERTAINTY, BORE_UNCERTAINTY -> "toleranceTip";
            case UPSTREAM_LENGTH, DOWNSTREAM_LENGTH, SPACING, FITTING_LENGTH -> "lengthTip";
            default -> "unitTip";
        };
    }
}
