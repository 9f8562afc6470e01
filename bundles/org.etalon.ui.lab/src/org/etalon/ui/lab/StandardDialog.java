package org.etalon.ui.lab;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.base.Services;
import org.etalon.calibration.Specification;
import org.etalon.instrument.connection.SavedInstruments;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.register.StandardRegister;
import org.etalon.lab.tables.SettingsText;
import org.etalon.model.calibration.CalibrationPackage.Literals;
import org.etalon.model.calibration.Connection;
import org.etalon.model.calibration.Role;
import org.etalon.model.calibration.Standard;
import org.etalon.run.Connections;
import org.etalon.ui.calibration.StandardForm;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** Registers a standard, or changes one. */
final class StandardDialog extends FormDialog {

    private static final Messages MESSAGES = Messages.of(StandardDialog.class);

    private final Labs.Edit<StandardEntry> edit;
    private final Standard draft;
    private final boolean isNew;
    private final Entry reason = new Entry("");
    private boolean retired;

    private StandardDialog(Labs.Edit<StandardEntry> edit, boolean isNew) {
        super(
                isNew
                        ? MESSAGES.get("standard.new")
                        : MESSAGES.get("standard.edit", edit.value().id()),
                980);
        this.edit = edit;
        this.draft = EcoreUtil.copy(edit.value().standard());
        this.isNew = isNew;
        this.retired = edit.value().retired();
    }

    /** Gives the new standard's id, unless the user cancels. */
    static Optional<String> add(Standard proposal) {
        StandardDialog dialog =
                new StandardDialog(Labs.edit(lab -> new StandardEntry(proposal, List.of(), false)), true);
        return dialog.run() ? Optional.of(dialog.draft.getId().strip()) : Optional.empty();
    }

    static void edit(StandardEntry entry) {
        new StandardDialog(Labs.edit(lab -> lab.standards().get(entry.id())), false).run();
    }

    private boolean run() {
        boolean accepted = ask();
        if (accepted) {
            Labs.changed();
        }
        return accepted;
    }

    @Override
    protected void create(Composite body) {
        Edits edits = edit(draft);
        Form head = new Form(body, edits, 3);
        if (isNew) {
            head.field(MESSAGES.get("standard.id"), draft, Literals.STANDARD__ID)
                    .hint(MESSAGES.get("standard.idHint"));
        } else {
            head.output(MESSAGES.get("standard.id"), draft::getId);
        }
        head.suggest(
                        MESSAGES.get("standard.kind"),
                        kinds(),
                        draft::getKind,
                        text -> draft.setKind(Values.string(text.strip())))
                .tip(MESSAGES.get("standard.kindTip"));
        createConnection(head);
        StandardForm.create(body, edits, draft, Optional.empty());
        if (!isNew) {
            Widgets.note(body, MESSAGES.get("standard.renewal"));
            Form foot = new Form(body, edits);
            foot.check(MESSAGES.get("retired"), () -> retired, chosen -> retired = chosen);
            reason.in(foot, MESSAGES.get("reason")).hint(MESSAGES.get("reason.trail"));
        }
    }

    /** The kinds that the installed specifications tell apart. */
    private static List<String> kinds() {
        return Services.all(Specification.class).stream()
                .flatMap(specification -> specification.procedure().getMeasurands().stream())
                .flatMap(measurand -> measurand.getStandardKinds().stream())
                .<String>map(kind -> kind.getName())
                .distinct()
                .sorted()
                .toList();
    }

    /** The register keeps its own copy of one of the user's saved instruments, so that it holds on every computer. */
    private void createConnection(Form form) {
        Map<String, @Nullable Connection> offered = new LinkedHashMap<>();
        offered.put(describe(null), null);
        offered.put(describe(draft.getConnection()), draft.getConnection());
        SavedInstruments.ofUser().all().values().stream()
                .map(setup -> Connections.create("", Role.REFERENCE, Optional.of(setup)))
                .forEach(connection -> offered.putIfAbsent(describe(connection), connection));
        form.<String>choice(
                        MESSAGES.get("standard.connection"),
                        List.copyOf(offered.keySet()),
                        words -> words,
                        () -> describe(draft.getConnection()),
                        words -> draft.setConnection(offered.get(words)))
                .setToolTipText(MESSAGES.get("standard.connectionTip"));
    }

    private static String describe(@Nullable Connection connection) {
        return connection == null
                ? MESSAGES.get("standard.byHand")
                : Stream.of(
                                connection.getFamily(),
                                connection.getSerial(),
                                connection.getTcp(),
                                SettingsText.of(connection.getSettings()))
                        .map(Keys::text)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", "));
    }

    @Override
    protected void accept() {
        Standard standard = EcoreUtil.copy(draft);
        edit.save(lab -> {
            StandardRegister register = lab.standards();
            if (isNew && register.find(Keys.text(standard.getId())).isPresent()) {
                throw MESSAGES.badInput("standard.taken", standard.getId());
            }
            register.put(List.of(standard), reason.get());
            register.setRetired(standard.getId(), retired, reason.get());
        });
    }
}
