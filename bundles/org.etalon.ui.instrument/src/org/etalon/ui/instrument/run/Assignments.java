package org.etalon.ui.instrument.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.instrument.connection.SavedInstruments;
import org.etalon.instrument.connection.Setup;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Connection;
import org.etalon.model.calibration.Role;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Measurand;
import org.etalon.run.Connections;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.instrument.SetupDialog;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The fields that put the user's instruments into the roles of a run. */
final class Assignments {

    private static final Messages MESSAGES = Messages.of(Assignments.class);

    private Assignments() {}

    static void create(Composite parent, DocumentEditor<CalibrationRecord> editor) {
        CalibrationRecord record = editor.document();
        Map<String, Setup> saved = new LinkedHashMap<>();
        Composite card =
                Widgets.card(parent, MESSAGES.get("instruments"), new UserAction(MESSAGES.get("add"), Icon.ADD, () -> {
                    if (new SetupDialog("", Optional.empty()).ask()) {
                        editor.refresh();
                    }
                }));
        Bound.attach(card, () -> {
            saved.clear();
            try {
                saved.putAll(SavedInstruments.ofUser().all());
            } catch (BadInputException e) {
                StatusLine.error(e.getMessage());
            }
        });
        // An optional output comes into use with its range, and brings its field along.
        Widgets.dynamic(card, () -> Records.measurands(record), body -> fill(body, editor, saved));
    }

    private static void fill(Composite card, DocumentEditor<CalibrationRecord> editor, Map<String, Setup> saved) {
        CalibrationRecord record = editor.document();
        Form form = new Form(card, editor.edits());
        Map<String, Supplier<Optional<Connection>>> roles = new LinkedHashMap<>();
        List<Measurand> measurands = Records.measurands(record);
        for (Measurand measurand : measurands) {
            String name = Labels.text(measurand.getLabel(), measurand.getName()).get();
            for (Role role : roles(record, measurand)) {
                String label = measurands.size() == 1
                        ? RunState.name(role)
                        : MESSAGES.get("role.of", name, RunState.name(role));
                roles.put(label, () -> Connections.find(record, measurand, role));
                field(
                        form,
                        label,
                        saved,
                        roles.get(label),
                        setup -> Connections.assign(record, measurand.getName(), role, setup));
            }
        }
        field(
                form,
                RunState.name(Role.AMBIENT),
                saved,
                () -> Connections.ambient(record).stream().findFirst(),
                setup -> Connections.assign(record, "", Role.AMBIENT, setup));
        Widgets.toolbar(
                card,
                new UserAction(
                        MESSAGES.get("basis"),
                        Icon.SETTINGS,
                        () -> !editor.edits().isReadOnly() && !assigned(roles).isEmpty(),
                        () -> new BasisDialog(editor.edits(), assigned(roles)).ask()));
    }

    /** An output, or a condition such as a temperature, has only the standard that reads it. */
    private static List<Role> roles(CalibrationRecord record, Measurand measurand) {
        if (Records.steps(record.getProcedure(), Item.class).stream()
                .noneMatch(item -> Objects.equals(item.getMeasurand(), measurand.getName()))) {
            return List.of(Role.REFERENCE);
        }
        return Records.output(record, measurand).isPresent()
                ? List.of(Role.CONTROLLER, Role.REFERENCE)
                : List.of(Role.CONTROLLER, Role.REFERENCE, Role.DEVICE);
    }

    private static Map<String, Connection> assigned(Map<String, Supplier<Optional<Connection>>> roles) {
        Map<String, Connection> assigned = new LinkedHashMap<>();
        roles.forEach((role, connection) -> connection.get().ifPresent(present -> assigned.put(role, present)));
        return assigned;
    }

    /** A connection that the record brought along from elsewhere is offered beside the saved ones. */
    private static void field(
            Form form,
            String label,
            Map<String, Setup> saved,
            Supplier<Optional<Connection>> connection,
            Consumer<Optional<Setup>> assign) {
        Supplier<Optional<Setup>> present = () -> connection.get().flatMap(Assignments::setup);
        Supplier<List<Optional<Setup>>> options = () -> Stream.concat(
                        Stream.concat(
                                Stream.of(Optional.<Setup>empty()),
                                saved.values().stream().map(Optional::of)),
                        Stream.of(present.get()))
                .distinct()
                .toList();
        Function<Optional<Setup>, String> name = option -> option.map(setup -> saved.entrySet().stream()
                        .filter(entry -> entry.getValue().equals(setup))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(setup.place()))
                .orElse(MESSAGES.get("byHand"));
        form.choice(label, options, name, present, assign);
    }

    private static Optional<Setup> setup(Connection connection) {
        try {
            return Optional.of(Connections.setup(connection));
        } catch (BadInputException e) {
            StatusLine.error(e.getMessage());
            return Optional.empty();
        }
    }
}
