package org.etalon.ui.calculator;

import static org.etalon.ui.calculator.Calculators.MESSAGES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.etalon.base.BadInputException;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.Widgets;

/** A calculator's labelled fields, two abreast, which belong to no document and count from the first key on. */
final class Fields {
    private final Composite body;
    private final Runnable changed;
    private final Map<String, Text> texts = new HashMap<>();

    Fields(Composite parent, Runnable changed) {
        this.changed = changed;
        body = Widgets.row(parent, 4);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(12, 5).applyTo(body);
    }

    /** Adds a text field, whose label and hint are the messages of its key. */
    Fields text(String key) {
        Text text = Form.fill(new Text(caption(key), SWT.BORDER), MESSAGES.get(key));
        text.setMessage(MESSAGES.get(key + ".hint"));
        text.addModifyListener(event -> changed.run());
        texts.put(key, text);
        return this;
    }

    Combo choice(String key, List<String> options) {
        return Form.pick(caption(key), MESSAGES.get(key), options, 0, index -> changed.run());
    }

    void enable(String key, boolean enabled) {
        field(key).setEnabled(enabled);
    }

    /** What is typed; empty while the field is disabled. */
    String typed(String key) {
        return field(key).getEnabled() ? field(key).getText().strip() : "";
    }

    /** A number, or a percentage. */
    Optional<Quantity> quantity(String key) {
        try {
            return Optional.of(typed(key)).filter(text -> !text.isEmpty()).map(text -> {
                boolean percent = text.endsWith("%") || text.endsWith("％");
                return percent
                        ? new Quantity(Numbers.parse(text.substring(0, text.length() - 1)), Unit.PERCENT)
                        : new Quantity(Numbers.parse(text), Unit.ONE);
            });
        } catch (BadInputException e) {
            throw e.at(MESSAGES.text(key));
        }
    }

    /** 0.95 or 95 %. */
    Optional<Double> fraction(String key) {
        return quantity(key).map(quantity -> quantity.in(Unit.ONE));
    }

    Optional<Double> number(String key) {
        try {
            return typed(key).isEmpty()
                    ? Optional.empty()
                    : Optional.of(Numbers.parse(typed(key)).doubleValue());
        } catch (BadInputException e) {
            throw e.at(MESSAGES.text(key));
        }
    }

    private Text field(String key) {
        return Objects.requireNonNull(texts.get(key));
    }

    private Composite caption(String key) {
        Widgets.label(body, MESSAGES.get(key)).setForeground(Palette.MUTED);
        return body;
    }
}
