package org.etalon.readings;

import static org.etalon.table.Styled.Style.ENTRY;
import static org.etalon.table.Styled.Style.HEADING;
import static org.etalon.table.Styled.Style.LABEL;
import static org.etalon.table.Styled.Style.NOTE;
import static org.etalon.table.Styled.Style.SECTION;
import static org.etalon.table.Styled.Style.TITLE;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Procedure;
import org.etalon.quantity.Unit;
import org.etalon.table.Styled;
import org.etalon.table.TableWriter;

/** An empty form for the readings that a record plans. Once it is filled in, {@link Readings} reads it back. */
public final class RecordForm {
    /** Rows for a device whose points are not known yet. */
    private static final int SPARE_ROWS = 6;

    private static final int WIDTH = 6;

    private final CalibrationRecord record;
    private final Language language;
    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    private RecordForm(CalibrationRecord record, Language language) {
        this.record = record;
        this.language = language;
    }

    /** Writes the form as .xlsx, .csv or .tsv. Use {@link Records#create} for a procedure's usual points. */
    public static void write(CalibrationRecord record, Language language, Path file) {
        RecordForm form = new RecordForm(record, language);
        Procedure procedure = record.getProcedure();
        form.row(new Styled(form.word("form.title"), TITLE));
        form.row(new Styled(
                Labels.text(procedure.getLabel(), procedure.getName()).in(language), NOTE));
        form.row(new Styled(form.word("form.help"), NOTE));
        for (Phase phase : Records.phases(record)) {
            new Targets(record).all().stream().filter(Target::due).forEach(target -> form.section(target, phase));
        }
        TableWriter.write(file, form.word("form.sheet"), form.rows);
    }

    private void section(Target target, Phase phase) {
        String label = Labels.text(target.item().getLabel(), target.name()).in(language);
        String when = Records.phases(record).size() > 1 ? ", " + word("form." + phase.getLiteral()) : "";
        row();
        row(new Styled(label + when + " [" + target.name() + "]", SECTION, WIDTH, 1));
        Plan plan = Plan.of(record, target.item(), phase);
        List<Styled> figures = figures(target);
        if (target.shape() == Target.Shape.TIMED) {
            row(heading(word("form.minute"), target.unit(Part.POINT), 1), figures.get(1));
            entries(plan, false, 1);
        } else if (target.shape() == Target.Shape.REPEATS) {
            List<Styled> start =
                    List.of(new Styled(word("form.number"), HEADING), heading(word("form.point"), target.unit(), 1));
            row(Stream.concat(start.stream(), figures.stream()).toArray());
            entries(plan, true, figures.size());
        } else if (target.item() instanceof Points step && !step.getSeries().isEmpty()) {
            groups(
                    target,
                    false,
                    plan.series().stream()
                            .map(pass -> "M" + pass.number() + " " + word(pass.stroke()))
                            .toList());
            seriesEntries(plan, figures.size());
        } else {
            groups(target, true, List.of(word(Stroke.UP), word(Stroke.DOWN)));
            entries(plan, true, 2 * figures.size());
        }
    }

    /** The headings of one reading, in the order in which its figures are taken. */
    private List<Styled> figures(Target target) {
        List<Styled> figures = new ArrayList<>();
        figures.add(heading(word(target.isSwitch() ? "form.switching" : "form.reference"), target.unit(), 1));
        target.extras().stream()
                .filter(Target.Extra::isBeforeTap)
                .map(this::heading)
                .forEach(figures::add);
        if (!target.isSwitch()) {
            figures.add(heading(word("form.indication"), target.indicationUnit(), 1));
        }
        target.extras().stream()
                .filter(extra -> !extra.isBeforeTap())
                .map(this::heading)
                .forEach(figures::add);
        return figures;
    }

    /** A heading of two rows, with the figures of a reading under each group. */
    private void groups(Target target, boolean numbered, List<String> groups) {
        List<Styled> figures = figures(target);
        List<@Nullable Object> upper = new ArrayList<>();
        if (numbered) {
            upper.add(new Styled(word("form.number"), HEADING, 1, 2));
        }
        upper.add(heading(word("form.point"), target.unit(), 2));
        List<@Nullable Object> lower = new ArrayList<>(Collections.<@Nullable Object>nCopies(upper.size(), null));
        for (String group : groups) {
            upper.add(new Styled(group, HEADING, figures.size(), 1));
            upper.addAll(Collections.<@Nullable Object>nCopies(figures.size() - 1, null));
            lower.addAll(figures);
        }
        rows.add(upper);
        rows.add(lower);
    }

    /** A row for each point and repeat. A stroke marks the points that a series leaves out. */
    private void seriesEntries(Plan plan, int cells) {
        for (BigDecimal point : plan.points()) {
            List<@Nullable Object> row = new ArrayList<>(List.of(new Styled(point, LABEL)));
            plan.series()
                    .forEach(pass -> row.addAll(Collections.nCopies(
                            cells, pass.points().contains(point) ? new Styled(null, ENTRY) : new Styled("/", LABEL))));
            rows.addAll(Collections.nCopies(plan.repeats(), row));
        }
        for (int i = 0; plan.points().isEmpty() && i < 2 * SPARE_ROWS; i++) {
            entry(null, new Styled(null, ENTRY), cells * plan.series().size());
        }
    }

    private void entries(Plan plan, boolean numbered, int cells) {
        for (Plan.Slot slot : plan.slots()) {
            if (slot.stroke() != Stroke.DOWN) {
                entry(numbered ? slot.index() + 1 : null, new Styled(slot.point(), LABEL), cells);
            }
        }
        for (int i = 0; plan.points().isEmpty() && i < SPARE_ROWS * plan.cycles() * plan.repeats(); i++) {
            entry(
                    numbered ? i / (SPARE_ROWS * plan.repeats()) * plan.repeats() + i % plan.repeats() + 1 : null,
                    new Styled(null, ENTRY),
                    cells);
        }
    }

    private void entry(@Nullable Integer number, Styled point, int cells) {
        List<@Nullable Object> row = new ArrayList<>();
        if (number != null) {
            row.add(new Styled(number, LABEL));
        }
        row.add(point);
        row.addAll(Collections.nCopies(cells, new Styled(null, ENTRY)));
        rows.add(row);
    }

    private Styled heading(Target.Extra extra) {
        return heading(Labels.text(extra.value().getLabel(), extra.name()).in(language), extra.unit(), 1);
    }

    private Styled heading(String name, Unit unit, int height) {
        return new Styled(name + (unit.symbol().isEmpty() ? "" : " (" + unit.symbol() + ")"), HEADING, 1, height);
    }

    private String word(Stroke stroke) {
        return word("form." + stroke.getLiteral());
    }

    private void row(@Nullable Object... cells) {
        rows.add(Arrays.asList(cells));
    }

    private String word(String key) {
        return Problems.text(key).in(language);
    }
}
