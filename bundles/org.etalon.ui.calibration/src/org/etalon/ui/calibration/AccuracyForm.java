package org.etalon.ui.calibration;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.base.Services;
import org.etalon.calibration.AccuracyModel;
import org.etalon.model.Documents;
import org.etalon.model.budget.Budget;
import org.etalon.model.calibration.Accuracy;
import org.etalon.model.calibration.AccuracyClass;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationPackage.Literals;
import org.etalon.model.calibration.CertifiedPoint;
import org.etalon.model.calibration.CertifiedPoints;
import org.etalon.model.calibration.ContributedAccuracy;
import org.etalon.model.calibration.ErrorBound;
import org.etalon.model.calibration.Standard;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.edit.Models;
import org.etalon.ui.grid.Cell;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** The fields that say how well a standard is known, for each way of saying it. */
final class AccuracyForm {

    private static final Messages MESSAGES = Messages.of(AccuracyForm.class);

    /** A way to state accuracy: one of the model's classes, and for a contributed one the service's name. */
    private record Way(EClass type, String model) {

        static @Nullable Way of(@Nullable Accuracy accuracy) {
            return accuracy == null
                    ? null
                    : new Way(
                            accuracy.eClass(),
                            accuracy instanceof ContributedAccuracy given ? Values.text(given.getModel()) : "");
        }

        String title() {
            return type != Literals.CONTRIBUTED_ACCURACY
                    ? MESSAGES.get("accuracy." + type.getName())
                    : Services.named(AccuracyModel.class, model)
                            .map(service -> service.label().get())
                            .orElse(model);
        }

        Accuracy create() {
            Accuracy accuracy = (Accuracy) EcoreUtil.create(type);
            if (accuracy instanceof ContributedAccuracy contributed) {
                contributed.setModel(model);
            }
            return accuracy;
        }
    }

    private AccuracyForm() {}

    static void createChoice(Form form, Standard standard) {
        Supplier<List<Way>> ways = () -> Stream.of(
                        Stream.of(Literals.ACCURACY_CLASS, Literals.ERROR_BOUND, Literals.CERTIFIED_POINTS)
                                .map(type -> new Way(type, "")),
                        Services.names(AccuracyModel.class).stream()
                                .map(name -> new Way(Literals.CONTRIBUTED_ACCURACY, name)),
                        Stream.<Way>ofNullable(Way.of(standard.getAccuracy())))
                .<Way>flatMap(some -> some)
                .distinct()
                .toList();
        form.<Way>choice(MESSAGES.get("accuracy"), ways, Way::title, () -> Way.of(standard.getAccuracy()), way -> {
            if (!way.equals(Way.of(standard.getAccuracy()))) {
                standard.setAccuracy(way.create());
            }
        });
    }

    static void create(Composite parent, Edits edits, @Nullable Accuracy accuracy) {
        Form form = new Form(parent, edits, 2).captions(StandardForm.CAPTIONS);
        switch (accuracy) {
            case AccuracyClass given -> {
                form.field(MESSAGES.get("accuracy.percent"), given, Literals.ACCURACY_CLASS__PERCENT);
                form.check(MESSAGES.get("accuracy.ofReading"), given::isOfReading, given::setOfReading);
            }
            case ErrorBound given -> {
                form.field(MESSAGES.get("accuracy.percentOfReading"), given, Literals.ERROR_BOUND__PERCENT_OF_READING);
                form.field(MESSAGES.get("accuracy.percentOfSpan"), given, Literals.ERROR_BOUND__PERCENT_OF_SPAN);
                form.field(MESSAGES.get("accuracy.absolute"), given, Literals.ERROR_BOUND__ABSOLUTE);
            }
            case CertifiedPoints given -> {
                form.field(MESSAGES.get("accuracy.coverageFactor"), given, Literals.CERTIFIED_POINTS__COVERAGE_FACTOR);
                form.field(MESSAGES.get("accuracy.drift"), given, Literals.CERTIFIED_POINTS__DRIFT);
                createPoints(parent, edits, given);
            }
            case ContributedAccuracy given ->
                Services.named(AccuracyModel.class, Values.text(given.getModel()))
                        .ifPresent(model -> {
                            model.settings().forEach(setting -> createSetting(form, given, model, setting));
                            model.budgetReader()
                                    .ifPresent(reader -> Widgets.button(parent, fromBudget(edits, given, reader)));
                        });
            case null, default -> Widgets.note(parent, MESSAGES.get("accuracy.none"));
        }
    }

    private static UserAction fromBudget(
            Edits edits, ContributedAccuracy accuracy, BiFunction<Budget, String, Map<String, String>> reader) {
        String title = MESSAGES.get("accuracy.fromBudget");
        return new UserAction(
                title,
                Icon.IMPORT,
                () -> !edits.isReadOnly(),
                () -> Dialogs.openFile(title, "budget").ifPresent(file -> {
                    Map<String, String> figures = reader.apply(
                            Documents.load(file, Budget.class),
                            file.getFileName().toString());
                    edits.change(
                            title,
                            () -> figures.forEach(
                                    (name, value) -> Models.setSetting(accuracy.getSettings(), name, value)));
                }));
    }

    private static void createSetting(
            Form form, ContributedAccuracy accuracy, AccuracyModel model, AccuracyModel.Setting setting) {
        Supplier<String> value = () -> Models.setting(accuracy.getSettings(), setting.name());
        Consumer<String> set = text -> Models.setSetting(accuracy.getSettings(), setting.name(), text.strip());
        if (setting.choices().isEmpty()) {
            form.field(setting.label().get(), value, set).hint(setting.defaultValue());
        } else {
            form.choice(
                    setting.label().get(),
                    setting.choices(),
                    choice -> model.choiceLabel(setting, choice).get(),
                    () -> value.get().isEmpty() ? setting.defaultValue() : value.get(),
                    set);
        }
    }

    private static void createPoints(Composite parent, Edits edits, CertifiedPoints accuracy) {
        Grid<CertifiedPoint> grid = new Grid<CertifiedPoint>(parent, edits, accuracy::getPoints)
                .columns(
                        Column.of(MESSAGES.get("indication"), 100, Literals.CERTIFIED_POINT__INDICATION),
                        Column.of(MESSAGES.get("accuracy.correction"), 100, Literals.CERTIFIED_POINT__CORRECTION),
                        Column.of("U", 100, Literals.CERTIFIED_POINT__UNCERTAINTY))
                .whenEmpty(MESSAGES.get("accuracy.noPoints"))
                .enterMoves(cell ->
                        cell.column() < 2 ? new Cell(cell.row(), cell.column() + 1) : new Cell(cell.row() + 1, 0))
                .height(5);
        Widgets.toolbar(
                parent,
                RowActions.of(grid, edits, accuracy::getPoints, CalibrationFactory.eINSTANCE::createCertifiedPoint));
    }
}
