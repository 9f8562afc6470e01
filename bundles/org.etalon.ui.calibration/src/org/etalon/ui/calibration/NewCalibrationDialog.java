package org.etalon.ui.calibration;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Records;
import org.etalon.calibration.Specification;
import org.etalon.lab.service.LabService;
import org.etalon.model.Documents;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationPackage.Literals;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Procedure;
import org.etalon.ui.DocumentType;
import org.etalon.ui.Settings;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.grid.Cell;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Focus;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.TextField;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** Asks once for what a new calibration's form depends on: its procedure, and the device's range, class and scale. */
final class NewCalibrationDialog extends FormDialog {

    private static final Messages MESSAGES = Messages.of(NewCalibrationDialog.class);
    private static final String LAST = "lastProcedure";

    private record Offer(Procedure procedure, String source) {

        String title() {
            return Labels.text(procedure.getLabel(), procedure.getName()).get();
        }

        String key() {
            return procedure.getName() + " " + procedure.getCode();
        }

        boolean matches(String search) {
            String words = (title() + key() + source).toLowerCase(Locale.ROOT).replace(" ", "");
            return Stream.of(search.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(words::contains);
        }
    }

    private final List<Offer> offers = new ArrayList<>();
    /** What has been typed for each procedure, so that a look at another loses nothing. */
    private final Map<Offer, CalibrationRecord> drafts = new HashMap<>();

    private Optional<Mark> unreadable = Optional.empty();
    private Optional<Offer> chosen = Optional.empty();

    NewCalibrationDialog() {
        super(MESSAGES.get("new"), 980);
    }

    Optional<CalibrationRecord> record() {
        Background.await(MESSAGES.get("new"), monitor -> {
            Specification.all().forEach(specification -> offer(specification.procedure(), MESSAGES.get("builtIn")));
            offerOwn();
            return true;
        });
        return ask() ? chosen.map(drafts::get) : Optional.empty();
    }

    @Override
    protected String okLabel() {
        return MESSAGES.get("create");
    }

    @Override
    protected void create(Composite body) {

        Text search = Form.fill(new Text(body, SWT.BORDER), MESSAGES.get("procedure"));
        search.setMessage(MESSAGES.get("whichProcedure"));
        new Banner(body).show(unreadable);
        Grid<Offer> grid = new Grid<Offer>(
                        body,
                        () -> offers.stream()
                                .filter(offer -> offer.matches(search.getText()))
                                .toList())
                .columns(
                        new Column<Offer>(MESSAGES.get("procedure"), 620, Offer::title).icon(offer -> Icon.PROCEDURE),
                        new Column<Offer>(
                                MESSAGES.get("code"),
                                200,
                                offer -> offer.procedure().getCode()),
                        new Column<Offer>(MESSAGES.get("source"), 100, Offer::source))
                .whenEmpty(MESSAGES.get("noSuchProcedure"))
                .steeredFrom(search)
                .height(7);
        Label description = Widgets.note(body, "");
        ((GridData) description.getLayoutData()).heightHint = 56;
        Composite fields = Widgets.dynamic(
                body, () -> chosen, form -> chosen.ifPresent(offer -> createFields(form, draft(offer))));
        body.setTabList(new Control[] {search, fields});
        Runnable follow = () -> {
            chosen = grid.selected();
            Widgets.setText(
                    description,
                    chosen.map(offer -> Values.text(offer.procedure().getDescription()))
                            .orElse(""));
            description.setToolTipText(description.getText());
            Bound.refreshAll(fields);
        };
        grid.onSelect(offer -> follow.run()).onOpen(offer -> Focus.first(fields));
        search.addListener(SWT.Modify, event -> {
            grid.refresh();
            grid.select(new Cell(0, 0));
            follow.run();
        });
        Background.onUi(
                body,
                () -> offers.stream()
                        .filter(offer -> offer.key().equals(Settings.get(LAST)))
                        .findFirst()
                        .or(() -> offers.stream().findFirst())
                        .ifPresent(grid::select));
    }

    private CalibrationRecord draft(Offer offer) {
        return drafts.computeIfAbsent(offer, any -> {
            CalibrationRecord record = Records.create(offer.procedure());
            record.setCalibrated(LocalDate.now());
            return record;
        });
    }

    private void createFields(Composite parent, CalibrationRecord record) {
        Edits edits = edit(record);
        Form ranges = new Form(parent, edits, 4).captions(StandardForm.CAPTIONS / 2);
        DeviceRange.all(record).forEach(range -> createRange(ranges, range));
        RecordFields fields = new RecordFields(record, new Form(parent, edits, 3), edits);
        fields.accuracyClass();
        record.getProcedure().getChoices().stream().filter(Choice::isSingle).forEach(fields::choice);
        fields.purpose();
    }

    private static void createRange(Form form, DeviceRange range) {
        figure(form, MESSAGES.get("range.from", range.title()), range, Literals.RANGE__LOWER)
                .hint(range.isOutput() ? (range.measurand().isOptional() ? MESSAGES.get("range.none") : "") : "0");
        figure(form, MESSAGES.get("range.to"), range, Literals.RANGE__UPPER);
        form.suggest(MESSAGES.get("unit"), range.units(), range::unit, range::setUnit);
        if (range.needsOutput()) {
            Widgets.label(form.caption(""), "");
        } else if (range.isDial()) {
            figure(form, MESSAGES.get("division"), range, Literals.RANGE__DIVISION);
        } else {
            figure(form, MESSAGES.get("resolution"), range, Literals.RANGE__RESOLUTION);
        }
    }

    private static TextField figure(Form form, String label, DeviceRange range, EAttribute attribute) {
        return form.field(label, () -> range.get(attribute), text -> range.set(attribute, text));
    }

    /** What is left empty can be given later. What is wrong is refused now. */
    @Override
    protected void accept() {
        Offer offer = chosen.orElseThrow(() -> MESSAGES.badInput("noSuchProcedure"));
        CalibrationRecord record = draft(offer);
        DeviceRange.all(record).stream()
                .filter(range -> !range.isOutput())
                .flatMap(range -> range.range().stream())
                .filter(range -> range.getLower() == null && range.getUpper() != null)
                .forEach(range -> range.setLower(BigDecimal.ZERO));
        Evaluator.evaluate(record).requireSound();
        Settings.set(LAST, offer.key());
    }

    /** Where the laboratory has approved a version of a procedure, that is what a new calibration follows. */
    private void offer(Procedure procedure, String source) {
        offers.add(new Offer(LabService.of(Settings.laboratory()).approved(procedure), source));
    }

    private void offerOwn() {
        Path folder = Settings.laboratory().resolve("procedures");
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".procedure"))
                    .sorted()
                    .toList()) {
                try {
                    offer(Documents.load(file, Procedure.class), DocumentType.nameOf(file));
                } catch (BadInputException e) {
                    unreadable = Optional.of(Mark.warning(e.getMessage()));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            unreadable = Optional.of(Mark.warning(folder + ": " + e.getMessage()));
        }
    }
}
