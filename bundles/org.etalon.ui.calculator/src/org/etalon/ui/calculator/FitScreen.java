package org.etalon.ui.calculator;

import static org.etalon.ui.calculator.Calculators.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.table.Column;
import org.etalon.table.Sheet;
import org.etalon.ui.Screen;
import org.etalon.ui.table.Preview;
import org.etalon.ui.table.TableDialog;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;
import org.etalon.uncertainty.table.analysis.FitRequest;
import org.etalon.uncertainty.table.analysis.TableFit;

/** A curve fitted to two columns of a table, anew at every change of the settings. */
final class FitScreen {
    private static final int TYPING_PAUSE = 200;
    private static final int HIGHEST_DEGREE = 10;
    private static final int MOST_COLUMNS = 100;
    private static final List<String> COLUMNS = List.of("fit.x", "fit.y", "fit.u", "fit.uX");

    private final Fields fields;
    private final List<Combo> columns = new ArrayList<>();
    private final Combo degree;
    private final Combo constant;
    private final Label source;
    private final Label summary;
    private final Banner banner;
    private final Preview coefficients;
    private final Preview predictions;
    private final FitChart chart;
    private final Background background;
    private Optional<Sheet> points = Optional.empty();
    private Optional<Sheet> covariance = Optional.empty();

    static Screen screen() {
        return new Screen(MESSAGES.get("fit"), Icon.CHART, FitScreen::new);
    }

    private FitScreen(Composite parent) {
        Composite top = Widgets.columns(parent, 2);
        Composite settings = Widgets.card(top, MESSAGES.get("fit.points"));
        Widgets.toolbar(
                settings,
                new UserAction(MESSAGES.get("fit.open"), Icon.FOLDER, this::open),
                new UserAction(MESSAGES.get("fit.paste"), Icon.IMPORT, this::paste),
                new UserAction(MESSAGES.get("fit.matrix"), Icon.TABLE, this::openMatrix));
        source = Widgets.note(settings, "");
        fields = new Fields(settings, this::update);
        COLUMNS.forEach(key -> columns.add(fields.choice(key, List.of(unchosen(key)))));
        degree = fields.choice(
                "degree",
                IntStream.rangeClosed(1, HIGHEST_DEGREE)
                        .mapToObj(String::valueOf)
                        .toList());
        constant = fields.choice("constant", List.of(MESSAGES.get("constant.fitted"), MESSAGES.get("constant.zero")));
        fields.text("correlation").text("origin").text("predict").text("coverage");
        summary = Widgets.note(settings, "");
        Composite results = Widgets.grow(Widgets.card(top, ""));
        Composite tables = Widgets.grow(Widgets.row(results, 1));
        coefficients = new Preview(tables, MESSAGES.get("coefficients")).lines(3);
        predictions = new Preview(tables, MESSAGES.get("predictions")).lines(2);
        banner = new Banner(parent);
        chart = new FitChart(Widgets.grow(Widgets.card(parent, "")));
        background = new Background(parent);
        update();
    }

    private void open() {
        TableDialog.<Sheet>fromFile(MESSAGES.get("fit.points"), FitScreen::checked, FitScreen::rows)
                .ifPresent(this::use);
    }

    private void paste() {
        TableDialog.<Sheet>fromClipboard(MESSAGES.get("fit.points"), FitScreen::checked, FitScreen::rows)
                .ifPresent(this::use);
    }

    /** Cancelling takes the matrix away. */
    private void openMatrix() {
        covariance = TableDialog.<Sheet>fromFile(
                MESSAGES.get("fit.covariance"),
                sheet -> sheet,
                sheet -> MESSAGES.get("fit.rows", sheet.rows().size()));
        update();
    }

    private static Sheet checked(Sheet sheet) {
        sheet.table();
        return sheet;
    }

    private static String rows(Sheet sheet) {
        return MESSAGES.get("fit.rows", sheet.table().rows().size());
    }

    private void use(Sheet sheet) {
        points = Optional.of(sheet);
        covariance = Optional.empty();
        List<String> labels = sheet.table().columns().stream()
                .limit(MOST_COLUMNS)
                .map(column -> (Column.letters(column.index()) + "  "
                                + column.heading().replace('\n', ' '))
                        .strip())
                .toList();
        for (int i = 0; i < COLUMNS.size(); i++) {
            columns.get(i)
                    .setItems(Stream.concat(Stream.of(unchosen(COLUMNS.get(i))), labels.stream())
                            .toArray(String[]::new));
            columns.get(i).select(0);
        }
        update();
    }

    private static String unchosen(String key) {
        return MESSAGES.get(key.startsWith("fit.u") ? "none" : "automatic");
    }

    private void update() {
        background.cancel();
        Widgets.setText(
                source,
                points.map(sheet -> sheet.place().get()).orElse("")
                        + covariance
                                .map(matrix -> "\n" + MESSAGES.get("fit.withMatrix", matrix.place()))
                                .orElse(""));
        fields.enable("correlation", covariance.isEmpty());
        if (points.isEmpty()) {
            clear(Mark.info(MESSAGES.get("fit.help")));
            return;
        }
        try {
            Sheet sheet = points.get();
            FitRequest request = request();
            background.start(
                    MESSAGES.get("fit"),
                    TYPING_PAUSE,
                    monitor -> TableFit.of(sheet, request),
                    this::show,
                    this::refuse);
        } catch (BadInputException e) {
            refuse(e);
        }
    }

    private FitRequest request() {
        List<String> named = columns.stream()
                .map(Combo::getSelectionIndex)
                .map(index -> index > 0 ? Column.reference(index - 1) : "")
                .toList();
        return new FitRequest(
                named.get(0),
                named.get(1),
                named.get(2),
                named.get(3),
                fields.number("correlation").stream().mapToDouble(r -> r).findAny(),
                covariance,
                degree.getSelectionIndex() + 1,
                constant.getSelectionIndex() == 1,
                fields.typed("origin"),
                Stream.of(fields.typed("predict").split("[;；\\s]+"))
                        .filter(x -> !x.isEmpty())
                        .toList(),
                fields.fraction("coverage").orElse(0.95));
    }

    private void show(TableFit result) {
        Widgets.setText(summary, String.join("\n", result.model()) + "\n" + String.join("\n", result.statistics()));
        show(coefficients, result.coefficientRows());
        show(predictions, result.predictionRows());
        chart.show(result);
        banner.show(result.findings().stream()
                .map(Finding::severity)
                .max(Comparator.naturalOrder())
                .map(gravest -> new Mark(
                        gravest,
                        result.findings().stream()
                                .map(finding -> finding.message().get())
                                .collect(Collectors.joining("\n")))));
        Widgets.reflow(summary.getParent());
    }

    private static void show(Preview table, List<List<String>> rows) {
        table.show(rows.getFirst(), rows.subList(1, rows.size()));
    }

    private void refuse(BadInputException refusal) {
        clear(Mark.error(refusal.getMessage()));
    }

    private void clear(Mark reason) {
        Widgets.setText(summary, "");
        coefficients.clear();
        predictions.clear();
        chart.clear();
        banner.show(reason);
        Widgets.reflow(summary.getParent());
    }
}
