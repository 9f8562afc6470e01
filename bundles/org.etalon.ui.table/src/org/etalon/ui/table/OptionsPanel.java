package org.etalon.ui.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.table.ReadOptions;
import org.etalon.table.ReadOptions.DateOrder;
import org.etalon.table.ReadOptions.DecimalMark;
import org.etalon.table.Sheet;
import org.etalon.ui.widgets.Widgets;

/** The worksheet, encoding, separator, decimal mark and date order, each detected unless the user states it. */
final class OptionsPanel {
    private static final Messages MESSAGES = Messages.of(OptionsPanel.class);
    private static final List<String> NAMES = List.of("sheet", "encoding", "separator", "decimal", "dates");

    private final Choice<String> sheet;
    private final Choice<String> encoding;
    private final Choice<Character> separator;
    private final Choice<DecimalMark> decimalMark;
    private final Choice<DateOrder> dateOrder;

    OptionsPanel(Composite parent, Runnable changed) {
        Composite panel = Widgets.columns(parent, NAMES.size());
        ((org.eclipse.swt.layout.GridLayout) panel.getLayout()).verticalSpacing = 2;
        NAMES.forEach(name -> Widgets.note(panel, MESSAGES.get(name)));
        String detect = MESSAGES.get("detect");
        sheet = new Choice<>(panel, MESSAGES.get("sheet"), detect, changed);
        encoding = new Choice<>(panel, MESSAGES.get("encoding"), detect, changed);
        encoding.offer(
                List.of(
                        "UTF-8",
                        "GB18030",
                        "windows-1252",
                        "UTF-16LE",
                        "UTF-16BE",
                        "Big5",
                        "windows-31j",
                        "EUC-KR",
                        "windows-1251",
                        "windows-1250"),
                name -> name);
        separator = new Choice<>(panel, MESSAGES.get("separator"), detect, changed);
        separator.offer(List.of(',', ';', '\t', ' '), mark -> MESSAGES.get("separator." + (int) mark));
        decimalMark = new Choice<>(panel, MESSAGES.get("decimal"), detect, changed);
        decimalMark.offer(List.of(DecimalMark.values()), mark -> MESSAGES.get("decimal." + mark));
        dateOrder = new Choice<>(panel, MESSAGES.get("dates"), detect, changed);
        dateOrder.offer(List.of(DateOrder.values()), order -> MESSAGES.get("dates." + order));
    }

    /** Learns the worksheets' names from a reading that was not confined to one. */
    void offer(List<Sheet> sheets) {
        if (sheet.value().isEmpty()) {
            sheet.offer(
                    sheets.stream()
                            .map(Sheet::name)
                            .filter(name -> !name.isEmpty())
                            .toList(),
                    name -> name);
        }
    }

    ReadOptions options() {
        return new ReadOptions(
                encoding.value().<@Nullable Charset>map(Charset::forName).orElse(null),
                orNull(separator),
                orNull(decimalMark),
                orNull(dateOrder),
                orNull(sheet));
    }

    private static <T> @Nullable T orNull(Choice<T> choice) {
        Optional<T> value = choice.value();
        return value.isPresent() ? value.get() : null;
    }
}
