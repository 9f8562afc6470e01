package org.etalon.cli.calibration.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.RecordSetup;

/** Options of the form {@code NAME=VALUE}, which fill in a record. */
final class NamedValues {

    private static final Messages MESSAGES = Messages.of(NamedValues.class);

    private NamedValues() {}

    static void apply(String option, List<String> settings, RecordSetup setup) {
        Map<String, String> values = new LinkedHashMap<>();
        try {
            for (String setting : settings) {
                String[] parts = setting.split("=", 2);
                if (parts.length < 2 || parts[1].isBlank()) {
                    throw MESSAGES.badInput("set.form", setting);
                }
                if (values.put(parts[0].strip(), parts[1]) != null) {
                    throw MESSAGES.badInput("set.twice", parts[0].strip());
                }
            }
            setup.setAll(values);
        } catch (BadInputException e) {
            throw e.at(option);
        }
    }
}
