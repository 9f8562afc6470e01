package org.etalon.calibration;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.etalon.base.Services;
import org.etalon.base.Text;
import org.etalon.model.calibration.ContributedAccuracy;
import org.etalon.model.calibration.Standard;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;

/**
 * The accuracy model of a standard that shows no reading, such as a piston gauge. Its reference is calculated from what
 * was done and read at the bench, and each reading keeps those {@link ReferenceInputs inputs}.
 */
public interface CalculatedReference extends AccuracyModel {

    /** A figure that is read at each point; the last answer, or else {@code usual}, may stand. */
    record Question(String name, Text label, String unit, Optional<BigDecimal> usual) {}

    /**
     * How to reach a set point.
     *
     * @param inputs those that follow from doing as the instruction says
     * @param questions the others
     */
    record Setup(Text instruction, Map<String, String> inputs, List<Question> questions) {}

    /** The standard's model, if it is of this kind. */
    static Optional<CalculatedReference> of(Standard standard) {
        return standard.getAccuracy() instanceof ContributedAccuracy contributed
                ? Services.named(AccuracyModel.class, Objects.toString(contributed.getModel(), ""))
                        .filter(CalculatedReference.class::isInstance)
                        .map(CalculatedReference.class::cast)
                : Optional.empty();
    }

    /** @throws org.etalon.base.BadInputException if the standard cannot reach the point */
    Setup setUp(Standard standard, Quantity setPoint);

    /**
     * The reference, rounded as a reading is.
     *
     * @throws org.etalon.base.BadInputException if an input is missing or impossible
     */
    BigDecimal reference(Standard standard, Map<String, String> inputs, Unit unit);

    /**
     * As {@link #at(Quantity, Map)}, with the other standards of the record at hand, such as sets of masses. It serves a
     * reference whose inputs were not kept.
     */
    StandardAccuracy at(Standard standard, Quantity reading);

    /** The accuracy of the reference that follows from these inputs, in its unit. */
    StandardAccuracy at(Standard standard, Map<String, String> inputs, Unit unit);
}
