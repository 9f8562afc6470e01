package org.etalon.model.internal;

import java.util.Objects;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.common.Document;
import org.etalon.model.common.Setting;
import org.etalon.model.procedure.Parameter;
import org.etalon.model.procedure.Procedure;

/**
 * From format 1 to 2. Format 1 printed the device's class and calculated with a parameter called {@code class}; in
 * format 2 that parameter is the device's class. A record that states both keeps both, and the evaluator refuses it
 * if they differ.
 */
final class OneAccuracyClass {

    private static final String CLASS = "class";

    private OneAccuracyClass() {}

    static void migrate(Document document) {
        if (document instanceof Procedure procedure) {
            tie(procedure);
        } else if (document instanceof CalibrationRecord record
                && record.getProcedure() != null
                && tie(record.getProcedure())) {
            record.getParameters().stream()
                    .filter(setting -> CLASS.equals(setting.getName()))
                    .findFirst()
                    .ifPresent(setting -> moveToDevice(setting, record));
        }
    }

    private static boolean tie(Procedure procedure) {
        boolean tied = false;
        for (Parameter parameter : procedure.getParameters()) {
            if (CLASS.equals(parameter.getName()) && "%".equals(parameter.getUnit()) && parameter.getChoice() == null) {
                parameter.setAccuracyClass(true);
                tied = true;
            }
        }
        return tied;
    }

    private static void moveToDevice(Setting setting, CalibrationRecord record) {
        if (record.getDevice() == null) {
            record.setDevice(CalibrationFactory.eINSTANCE.createDevice());
        }
        String stated = Objects.toString(record.getDevice().getAccuracyClass(), "");
        if (stated.isBlank() || stated.equals(setting.getValue())) {
            record.getDevice().setAccuracyClass(setting.getValue());
            record.getParameters().remove(setting);
        }
    }
}
