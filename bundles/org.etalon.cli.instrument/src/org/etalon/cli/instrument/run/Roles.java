package org.etalon.cli.instrument.run;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etalon.calibration.Records;
import org.etalon.instrument.Kind;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.connection.SavedInstruments;
import org.etalon.instrument.connection.Setup;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Role;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Points;
import org.etalon.run.Connections;

/** Puts the instruments that the command line names into a record's roles. */
final class Roles {

    /** An option's value, for one measurand or (empty) for any. */
    record Scoped(String measurand, String rest) {

        static Scoped parse(CalibrationRecord record, String text) {
            Matcher scoped = Pattern.compile("([^:,=]+):(.*)").matcher(text);
            return scoped.matches()
                    ? new Scoped(
                            Records.measurand(record.getProcedure(), scoped.group(1))
                                    .getName(),
                            scoped.group(2))
                    : new Scoped("", text);
        }
    }

    private Roles() {}

    /** With no measurand named, an instrument serves those of the kind that it measures. */
    static void assign(CalibrationRecord record, Role role, String text) {
        Scoped scoped = Scoped.parse(record, text);
        Optional<Setup> setup = setup(scoped.rest());
        List<Measurand> served = scoped.measurand().isEmpty()
                ? setup.map(given -> fitting(record, role, given))
                        .orElse(record.getProcedure().getMeasurands())
                : List.of(Records.measurand(record.getProcedure(), scoped.measurand()));
        if (served.isEmpty()) {
            throw RunCommand.MESSAGES.badInput("run.unfit", text);
        }
        for (Measurand measurand : served) {
            // An output's meter is its standard, whichever option names it; "manual" for the line's standard leaves it.
            boolean output = measurand.getOutputOf() != null;
            if (!output
                    || setup.isPresent()
                    || role == Role.DEVICE
                    || !scoped.measurand().isEmpty()) {
                Connections.assign(record, measurand.getName(), role, setup);
            }
            if (output && role == Role.DEVICE) {
                Connections.assign(record, measurand.getName(), Role.REFERENCE, Optional.empty());
            }
        }
    }

    static Optional<Setup> setup(String text) {
        return "manual".equals(text)
                ? Optional.empty()
                : Optional.of(SavedInstruments.ofUser().resolve(text));
    }

    private static List<Measurand> fitting(CalibrationRecord record, Role role, Setup setup) {
        Kind read = Connections.kind(Connections.create("", role, Optional.of(setup)));
        if (read == Kind.CONTACT) {
            return Records.steps(record.getProcedure(), Points.class).stream()
                    .filter(Points::isSwitching)
                    .map(item -> Records.measurand(record.getProcedure(), item.getMeasurand()))
                    .toList();
        }
        List<Measurand> exact = measuring(record, List.of(read));
        return exact.isEmpty() ? measuring(record, Drivers.named(setup.family()).kinds()) : exact;
    }

    private static List<Measurand> measuring(CalibrationRecord record, List<Kind> kinds) {
        return Records.measurands(record).stream()
                .filter(measurand -> Kind.of(
                                Records.unit(record, measurand).atFaceValue().symbol())
                        .filter(kinds::contains)
                        .isPresent())
                .toList();
    }
}
