package org.etalon.calibration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.etalon.base.Text;
import org.etalon.model.budget.Budget;
import org.etalon.model.method.ConditionsOfUse;
import org.etalon.quantity.Quantity;

/**
 * Says how well a kind of standard is known at each of its readings. Register one as a service with the property
 * {@code name}; a standard whose accuracy is a {@code ContributedAccuracy} of that name then uses it in any budget.
 */
public interface AccuracyModel {

    /**
     * Something that the user sets for each standard.
     *
     * @param choices the values allowed, or none for free text
     */
    record Setting(String name, Text label, String defaultValue, List<String> choices) {}

    Text label();

    /** What a form should ask for. */
    List<Setting> settings();

    /** How a form shows one of a setting's choices. A record stores the choice itself. */
    default Text choiceLabel(Setting setting, String choice) {
        return Text.of(choice);
    }

    /** The accuracy in a few words, for a certificate's table of standards. */
    Text describe(Map<String, String> settings);

    /**
     * The accuracy at one reading, in the reading's unit.
     *
     * @param settings a value for each of {@link #settings()}
     * @throws org.etalon.base.BadInputException if the settings are impossible, or the reading is out of their range
     */
    StandardAccuracy at(Quantity reading, Map<String, String> settings);

    /** Why the accuracy at a reading is not assured, if it is not. The certificate prints this as a deviation. */
    default Optional<Text> reservation(Quantity reading, Map<String, String> settings) {
        return Optional.empty();
    }

    /**
     * Present if a budget, given with its name, can fill in some of the settings; a form then offers that. An empty
     * value restores a setting's default.
     */
    default Optional<BiFunction<Budget, String, Map<String, String>>> budgetReader() {
        return Optional.empty();
    }

    /** How the standard must be used for this accuracy to hold. A record that uses it otherwise deviates. */
    default Optional<ConditionsOfUse> conditionsOfUse(Map<String, String> settings) {
        return Optional.empty();
    }
}
