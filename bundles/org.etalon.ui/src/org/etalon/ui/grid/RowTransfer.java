package org.etalon.ui.grid;

import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** Copies and pastes whole rows of a grid whose rows are model objects of several kinds, so that cells cannot be matched by place. */
public interface RowTransfer {

    /** Copies of what these rows stand for; none if only their text is to be copied. */
    List<EObject> copy(List<EObject> rows);

    /** Adds such copies near a row, inside a command.  */
    void paste(List<EObject> parts, EObject near);
}
