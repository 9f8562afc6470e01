package org.etalon.lab.register;

import java.util.List;
import org.etalon.base.Finding;
import org.etalon.calibration.Evaluation;

/** A further check of a record at review and issue, which another bundle contributes as a service. */
public interface IssuingCheck {

    /** What stands against issuing unless a reason is given. It must not change the record. */
    List<Finding> objections(Lab lab, Evaluation evaluation);

    /** What the reviewer and the approver should know besides. */
    default List<Finding> warnings(Lab lab, Evaluation evaluation) {
        return List.of();
    }
}
