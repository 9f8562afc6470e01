package org.etalon.cli.calibration.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.RecordSetup;
import picocli.CommandLine.Option;

/** {@code --set NAME=VALUE}, for the commands that start or read a record. */
final class SetOption {

    private static final Messages MESSAGES = Messages.of(SetOption.class);

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description =
                    "A choice, parameter, condition or check of the procedure, such as sequence=A, temperature=20.5 or appearance=pass; or points, cycles, repeats, marks, transfer, purpose, verification or checks.")
    private List<String> settings = new ArrayList<>();

    void applyTo(RecordSetup setup) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2 || parts[1].isBlank()) {
                throw MESSAGES.badInput("set.form", setting);
            }
            if (values.put(parts[0].strip(), parts[1]) != null) {
                throw MESSAGES.badInput("set.twice", parts[0].strip());
            }
        }
        try {
            setup.setAll(values);
        } catch (BadInputException e) {
            throw e.at("--set");
        }
    }
}
