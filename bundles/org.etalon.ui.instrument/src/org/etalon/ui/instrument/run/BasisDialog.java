package org.etalon.ui.instrument.run;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.model.calibration.Connection;
import org.etalon.run.Connections;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.edit.Models;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Widgets;

/** Asks which of a record's instruments may be read although their pressure mode or flow basis is not the procedure's. */
final class BasisDialog extends FormDialog {

    private static final Messages MESSAGES = Messages.of(BasisDialog.class);
    private static final String ANY = "any";

    private final Edits edits;
    private final Map<String, Connection> connections;
    private final Map<Connection, Button> boxes = new LinkedHashMap<>();

    /** @param connections by the names of their roles */
    BasisDialog(Edits edits, Map<String, Connection> connections) {
        super(MESSAGES.get("basis.title"), 540);
        this.edits = edits;
        this.connections = connections;
    }

    @Override
    protected void create(Composite body) {
        Widgets.note(body, MESSAGES.get("basis.note"));
        connections.forEach((role, connection) -> boxes.computeIfAbsent(connection, key -> {
            Button box = new Button(body, SWT.CHECK);
            box.setBackground(body.getBackground());
            box.setText(MESSAGES.get("basis.accept", role).replace("&", "&&"));
            box.setSelection(ANY.equals(Models.setting(connection.getSettings(), Connections.BASIS)));
            return box;
        }));
    }

    @Override
    protected void accept() {
        edits.change(
                MESSAGES.get("basis.title"),
                () -> boxes.forEach((connection, box) ->
                        Models.setSetting(connection.getSettings(), Connections.BASIS, box.getSelection() ? ANY : "")));
    }
}
