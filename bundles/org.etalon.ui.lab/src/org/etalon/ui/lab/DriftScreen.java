package org.etalon.ui.lab;

import static org.etalon.lab.assurance.AssuranceListings.word;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ILineSeries;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.lab.assurance.Drift;
import org.etalon.lab.assurance.EquipmentListings;
import org.etalon.lab.assurance.PointDrift;
import org.etalon.lab.data.Keys;
import org.etalon.ui.Screen;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Charts;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** The standards that have certified points, and how the selected one's corrections have changed. */
final class DriftScreen {

    private final Register<Drift> register;
    private final Label findings;
    private final Grid<PointDrift> points;
    private final Chart chart;
    private volatile @Nullable LocalDate from;

    private DriftScreen(Composite parent) {
        register = Register.whole(word("drift").get(), EquipmentListings.drifts(), lab -> Drift.all(lab, from));
        Composite card = Widgets.grow(Widgets.card(
                parent,
                word("drift").get(),
                register.action(word("drift.accept").get() + "…", Icon.OK, this::accept),
                register.export()));
        Widgets.note(card, word("drift.note").get());
        new Form(card, Labs.loose()).date(word("drift.from").get(), () -> from, text -> {
            from = Values.date(text);
            register.reload();
        });
        register.createGrid(card, word("drift.empty").get());
        Composite below = Widgets.grow(Widgets.card(parent, ""));
        findings = Widgets.note(below, "");
        Composite lower = Widgets.grow(Widgets.columns(below, 2));
        points = Grids.of(Widgets.grow(Widgets.row(lower, 1)), EquipmentListings.points(), this::points);
        chart = Charts.create(lower, "", "");
        chart.getLegend().setVisible(true);
        register.onChange(this::show);
        show();
    }

    static Screen screen() {
        return new Screen(word("drift").get(), Icon.CHART, DriftScreen::new);
    }

    private List<PointDrift> points() {
        return register.selected().map(Drift::points).orElse(List.of());
    }

    private static String words(Drift drift) {
        return drift.findings().stream().map(Text::get).collect(Collectors.joining("\n"));
    }

    private void show() {
        Widgets.setText(findings, register.selected().map(DriftScreen::words).orElse(""));
        points.refresh();
        Charts.clear(chart);
        List<PointDrift> drawn = points().stream()
                .filter(point -> point.corrections().size() > 1)
                .toList();
        Optional<LocalDate> first = drawn.stream()
                .map(point -> point.corrections().getFirst().day())
                .min(Comparator.naturalOrder());
        chart.setVisible(first.isPresent());
        first.ifPresent(
                day -> draw(drawn, day, register.selected().orElseThrow().unit()));
    }

    private void draw(List<PointDrift> drawn, LocalDate first, String unit) {
        for (PointDrift point : drawn) {
            Charts.line(
                            chart,
                            Keys.text(point.indication()) + " " + unit,
                            Palette.series(drawn.indexOf(point)),
                            point.corrections().stream()
                                    .mapToDouble(each -> PointDrift.years(first, each.day()))
                                    .toArray(),
                            point.corrections().stream()
                                    .mapToDouble(PointDrift.Correction::value)
                                    .toArray())
                    .setSymbolType(ILineSeries.PlotSymbolType.CIRCLE);
        }
        Charts.titles(chart, word("years", first).get(), word("correction").get() + " (" + unit + ")");
        Charts.fit(chart);
    }

    private void accept(Drift listed) {
        Labs.Edit<Drift> edit = Labs.edit(lab -> new Drift(lab.standards().get(listed.id()), from));
        Drift drift = edit.value();
        if (drift.allowance().isEmpty()) {
            throw new BadInputException(drift.findings().getFirst());
        }
        if (Dialogs.confirm(
                words(drift) + "\n\n" + word("drift.question").get(),
                word("drift.accept").get())) {
            edit.save(drift::accept);
            Labs.changed();
        }
    }
}
