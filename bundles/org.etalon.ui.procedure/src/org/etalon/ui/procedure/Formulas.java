package org.etalon.ui.procedure;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.etalon.base.Messages;
import org.etalon.ui.budget.formula.FormulaField;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Values;

/** Makes the formula fields of a procedure's forms. */
record Formulas(ProcedureEditor editor, Form form) {

    private static final Messages MESSAGES = Messages.of(Formulas.class);
    private static final Pattern NUMBER = Pattern.compile("\\s*-?\\d+(\\.\\d+)?\\s*");

    /** A formula that sees the readings. */
    FormulaField ofReadings(String key, EObject owner, EAttribute formula) {
        return FormulaField.in(form, editor.edits(), MESSAGES.get(key), owner, formula, editor::names);
    }

    /** A formula that is needed before anything has been read. */
    FormulaField setting(String key, EObject owner, EAttribute formula) {
        return setting(key, () -> (String) owner.eGet(formula), typed -> owner.eSet(formula, typed));
    }

    FormulaField setting(String key, Supplier<String> getter, Consumer<String> setter) {
        String label = MESSAGES.get(key);
        return new FormulaField(
                form.caption(label), editor.edits(), label, getter, setter, editor::namesWithoutReadings);
    }

    /** One field for a number and for the formula that may take its place. */
    FormulaField figure(String key, EObject owner, EAttribute number, EAttribute formula) {
        return setting(
                key,
                () -> figure(owner, number, formula),
                typed -> setFigure(owner, number, formula, Values.text(typed)));
    }

    /** Like {@link #figure}, for a count of at least one. */
    FormulaField count(String key, EObject owner, EAttribute number, EAttribute formula) {
        return setting(key, () -> figure(owner, number, formula), typed -> {
            setFigure(owner, number, formula, Values.text(typed));
            if (owner.eGet(formula) == null && (int) owner.eGet(number) < 1) {
                throw MESSAGES.badInput("step.atLeastOne");
            }
        });
    }

    static String figure(EObject owner, EAttribute number, EAttribute formula) {
        return Values.text(owner.eGet(owner.eIsSet(formula) ? formula : number));
    }

    static void setFigure(EObject owner, EAttribute number, EAttribute formula, String typed) {
        if (typed.isBlank() || NUMBER.matcher(typed).matches()) {
            Values.set(owner, number, typed);
            owner.eUnset(formula);
        } else {
            owner.eUnset(number);
            owner.eSet(formula, typed);
        }
    }

    /** Says of a field that it holds a condition, such as the example. */
    static FormulaField condition(FormulaField field, String example) {
        return field.hint(MESSAGES.get("when.hint")).tip(MESSAGES.get("when.tip", example));
    }
}
