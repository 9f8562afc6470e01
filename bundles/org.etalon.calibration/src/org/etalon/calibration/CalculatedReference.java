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

    /** An input that is noted at the bench. */
    record Field(String name, Text label, Text heading, String unit, Kind kind) {

        /** What stands in for a field that is left empty. */
        public enum Kind {
            /** The names of what was loaded. At a set point, the proposal stands in. */
            LOAD,
            /** A figure of one reading alone, such as a trim mass. Nothing stands in. */
            ADDITION,
            /** A figure that stands until another is given, such as a temperature. */
            CONDITION
        }
    }

    /**
     * How to reach a set point.
     *
     * @param inputs those that follow from doing as the instruction says
     * @param complete whether the reference follows from these alone
     */
    record Setup(Text instruction, Map<String, String> inputs, boolean complete) {}

    /** The standard's model, if it is of this kind. */
    static Optional<CalculatedReference> of(Standard standard) {
        return standard.getAccuracy() instanceof ContributedAccuracy contributed
                ? Services.named(AccuracyModel.class, Objects.toString(contributed.getModel(), ""))
                        .filter(CalculatedReference.class::isInstance)
                        .map(CalculatedReference.class::cast)
                : Optional.empty();
    }

    /** What is noted for a set point, or for a switching value. */
    List<Field> fields(Standard standard, boolean switching);

    /** What the record's conditions, or else the model, suggest for a field. */
    Optional<BigDecimal> usual(Standard standard, Field field);

    /** The inputs that the set point itself decides, such as its side of the atmosphere. */
    Map<String, String> implied(Standard standard, Quantity setPoint);

    /** @throws org.etalon.base.BadInputException if the standard cannot reach the point */
    Setup setUp(Standard standard, Quantity setPoint);

    /**
     * How to come up, or down, to a switch's switching value.
     *
     * @throws org.etalon.base.BadInputException if the standard cannot pass the set value in both directions
     */
    Text search(Standard standard, Quantity setValue, boolean rising);

    /**
     * The inputs of a dry run.
     *
     * @param standing conditions that are known; a usual room stands in for the others
     * @param exactly whether the value is to be met, as a switching value is, and not only approached
     */
    Map<String, String> rehearse(Standard standard, Quantity value, Map<String, String> standing, boolean exactly);

    /** The record's other standards that go with this one, such as its sets of masses. */
    List<Standard> companions(Standard standard);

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
