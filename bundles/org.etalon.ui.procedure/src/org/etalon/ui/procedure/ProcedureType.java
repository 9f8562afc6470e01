package org.etalon.ui.procedure;

import java.util.List;
import java.util.Optional;
import org.etalon.base.Messages;
import org.etalon.calibration.Specification;
import org.etalon.model.Labels;
import org.etalon.model.common.Document;
import org.etalon.model.procedure.Procedure;
import org.etalon.ui.DocumentType;
import org.etalon.ui.Editors;
import org.etalon.ui.Node;
import org.etalon.ui.procedure.edit.ProcedureEdits;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;

/** Procedure files, and the procedures of the installed specifications. */
final class ProcedureType extends DocumentType {

    private static final Messages MESSAGES = Messages.of(ProcedureType.class);

    ProcedureType() {
        super(Procedure.class, "procedure", "procedures", ProcedureEditor.ID, Icon.PROCEDURE, 20);
    }

    @Override
    public String plural() {
        return MESSAGES.get("type.plural");
    }

    @Override
    public String newLabel() {
        return MESSAGES.get("type.new");
    }

    @Override
    public String purpose() {
        return MESSAGES.get("type.purpose");
    }

    @Override
    public Optional<Procedure> create() {
        return Optional.of(ProcedureEdits.create("procedure"));
    }

    @Override
    public List<Node> builtIns() {
        return Specification.all().stream().map(ProcedureType::node).toList();
    }

    private static Node node(Specification specification) {
        Procedure procedure = specification.procedure();
        String name = Labels.text(procedure.getLabel(), specification.name()).get();
        UserAction duplicate = new UserAction(
                MESSAGES.get("type.duplicate"), Icon.DUPLICATE, () -> Editors.duplicate(procedure, name));
        return Node.of(name, Icon.LOCK, () -> Editors.openBuiltIn(procedure, name))
                .withDetail(Values.text(procedure.getCode()))
                .withActions(List.of(duplicate));
    }

    @Override
    public String describe(Document document) {
        return Labels.text(((Procedure) document).getLabel()).get();
    }

    @Override
    public String proposeName(Document document) {
        return describe(document);
    }
}
