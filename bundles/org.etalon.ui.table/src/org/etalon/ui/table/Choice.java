package org.etalon.ui.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.etalon.ui.widgets.Form;

/** A drop-down list of labelled values, whose first entry stands for none. */
final class Choice<T> {
    private static final int WIDTH = 100;

    private final Combo combo;
    private final String none;
    private List<T> values = List.of();

    Choice(Composite parent, String name, String none, Runnable changed) {
        this.none = none;
        combo = Form.fill(Form.combo(parent, SWT.READ_ONLY), name);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(combo);
        combo.setItems(none);
        combo.select(0);
        combo.addListener(SWT.Selection, event -> changed.run());
    }

    /** Replaces the entries, and keeps the chosen value if it is among them. */
    Choice<T> offer(List<T> offered, Function<T, String> label) {
        String[] labels =
                Stream.concat(Stream.of(none), offered.stream().map(label)).toArray(String[]::new);
        if (!Arrays.equals(labels, combo.getItems())) {
            int chosen = value().map(offered::indexOf).orElse(-1);
            values = List.copyOf(offered);
            combo.setItems(labels);
            combo.select(chosen + 1);
        }
        return this;
    }

    Optional<T> value() {
        int index = combo.getSelectionIndex();
        return index > 0 ? Optional.of(values.get(index - 1)) : Optional.empty();
    }
}
