package org.etalon.ui.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etalon.ui.procedure.Procedures.box;
import static org.etalon.ui.procedure.Procedures.diagram;
import static org.etalon.ui.procedure.Procedures.kinds;
import static org.etalon.ui.procedure.Procedures.openGauge;
import static org.etalon.ui.procedure.Procedures.select;
import static org.etalon.ui.procedure.edit.StepKind.CHECK;
import static org.etalon.ui.procedure.edit.StepKind.LEAK_TEST;
import static org.etalon.ui.procedure.edit.StepKind.POINTS;
import static org.etalon.ui.procedure.edit.StepKind.PRELOAD;
import static org.etalon.ui.procedure.edit.StepKind.WAIT;
import static org.etalon.ui.procedure.edit.StepKind.ZERO;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.etalon.calibration.Records;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.Procedure;
import org.etalon.ui.budget.parts.Diagram;
import org.etalon.ui.procedure.edit.StepKind;
import org.etalon.ui.testing.Gestures;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@NonNullByDefault({})
@ExtendWith(InWorkbench.class)
class StepsTest {
    @TempDir
    Path folder;

    @Test
    void aStepIsDraggedInAndMovedAndEachIsOneUndo() throws IOException {
        Procedure procedure = openGauge(folder).document();
        Ui.page("Steps");
        Diagram palette = diagram("Add a step");
        Diagram steps = diagram("Steps");
        Rectangle second = box(steps, procedure.getSteps().get(1));
        Gestures.drag(palette.control(), box(palette, WAIT), steps.control(), new Point(second.x + 40, second.y));
        assertThat(kinds(procedure)).containsExactly(CHECK, WAIT, LEAK_TEST, PRELOAD, ZERO, POINTS);
        assertThat(Ui.words()).contains("Step 2: Wait");

        Rectangle preload = box(steps, procedure.getSteps().get(3));
        Gestures.drag(
                steps.control(),
                box(steps, procedure.getSteps().get(1)),
                steps.control(),
                new Point(preload.x + 40, preload.y + preload.height));
        assertThat(kinds(procedure)).containsExactly(CHECK, LEAK_TEST, PRELOAD, WAIT, ZERO, POINTS);

        Ui.click("Undo");
        assertThat(kinds(procedure)).containsExactly(CHECK, WAIT, LEAK_TEST, PRELOAD, ZERO, POINTS);
        Ui.click("Undo");
        assertThat(kinds(procedure)).containsExactly(CHECK, LEAK_TEST, PRELOAD, ZERO, POINTS);
    }

    @Test
    void aDragThatEndsOutsideChangesNothing() throws IOException {
        ProcedureEditor editor = openGauge(folder);
        Ui.page("Steps");
        Diagram palette = diagram("Add a step");
        Diagram steps = diagram("Steps");
        Gestures.drag(palette.control(), box(palette, WAIT), steps.control(), new Point(5000, 50));
        Gestures.drag(
                steps.control(),
                box(steps, editor.document().getSteps().getFirst()),
                steps.control(),
                new Point(50, 5000));
        assertThat(Ui.call(editor::isDirty)).isFalse();
    }

    @Test
    void theKeyboardMovesDuplicatesAndRemoves() throws IOException {
        Procedure procedure = openGauge(folder).document();
        Ui.page("Steps");
        Control steps = Ui.field("Steps");
        Ui.run(() -> Ui.key(steps, SWT.ARROW_DOWN, SWT.MOD1));
        Ui.run(() -> Ui.key(steps, 'd', SWT.MOD1));
        assertThat(Records.steps(procedure, Check.class))
                .extracting(Check::getName)
                .containsExactly("leak", "appearance", "appearance-2");
        Ui.run(() -> Ui.key(steps, SWT.ARROW_DOWN, SWT.NONE));
        Ui.run(() -> Ui.key(steps, SWT.DEL, SWT.NONE));
        assertThat(kinds(procedure)).containsExactly(LEAK_TEST, CHECK, CHECK, ZERO, POINTS);
    }

    @Test
    void thePlotFollowsTheFormAndTheEditOutlivesTheEditor() throws IOException {
        ProcedureEditor editor = openGauge(folder);
        Ui.page("Steps");
        select(editor.document().getSteps().getLast());
        Ui.type("Set points", "0 0.5 1.0");
        Ui.type("Cycles", "1");
        // The leak test reads twice at the upper limit.
        assertThat(plotted()).containsExactly(1, 1, 0, 0.5, 1, 1, 0.5, 0);
        Ui.click("Go up through the points and down again");
        assertThat(plotted()).containsExactly(1, 1, 0, 0.5, 1);
        Ui.click("Undo");
        Ui.type("Cycles", "0");
        assertThat(Ui.text("Cycles")).as("a step needs a cycle").isEqualTo("1");
        Ui.click("Save");
        Ui.menu("File", "Close");

        select(reopened().getSteps().getLast());
        assertThat(Ui.text("Set points")).isEqualTo("0 0.5 1.0");
        assertThat(plotted()).containsExactly(1, 1, 0, 0.5, 1, 1, 0.5, 0);
    }

    private Procedure reopened() {
        Procedure procedure = Ui.open(folder.resolve("gauge.procedure"), ProcedureEditor.class)
                .document();
        Ui.page("Steps");
        return procedure;
    }

    private static double[] plotted() {
        Chart chart = Ui.control(Chart.class);
        return Ui.call(() -> chart.getSeriesSet().getSeries("readings").getYSeries());
    }

    @Test
    void everyKindOfStepRunsAsThePaletteMakesIt() {
        Ui.menu("File", "New procedure");
        ProcedureEditor editor = Ui.editor(ProcedureEditor.class);
        Ui.page("Dry run");
        Ui.awaitWords("There is nothing to measure yet");
        Ui.page("Steps");
        List.of(StepKind.values()).forEach(Procedures::add);
        assertThat(kinds(editor.document())).containsExactly(StepKind.values());
        assertThat(editor.findings()).isEmpty();
        Ui.page("Dry run");
        Ui.awaitWords("ran to its end: 23 readings");
    }

    @Test
    void aFindingLeadsToItsStep() throws IOException {
        ProcedureEditor editor = openGauge(folder);
        Ui.page("Steps");
        select(editor.document().getSteps().get(2));
        Ui.type("Go to", "device.top");
        select(editor.document().getSteps().getFirst());
        Ui.page("Overview");
        Ui.run(() -> editor.reveal(
                Objects.requireNonNull(editor.findings().getFirst().place())));
        assertThat(Ui.words()).contains("Step 3: Preload");
    }
}
