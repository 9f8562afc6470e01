package org.etalon.ui.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etalon.ui.procedure.Procedures.add;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Records;
import org.etalon.calibration.Specification;
import org.etalon.calibration.Uncertainty;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.Output;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.procedure.Procedure;
import org.etalon.testing.Folders;
import org.etalon.ui.Editors;
import org.etalon.ui.procedure.edit.Renaming;
import org.etalon.ui.procedure.edit.StepKind;
import org.etalon.ui.procedure.trial.DryRun;
import org.etalon.ui.procedure.trial.Trial;
import org.etalon.ui.testing.GridDriver;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@NonNullByDefault({})
@ExtendWith(InWorkbench.class)
class SpecificationsTest {

    @Test
    void aBuiltInIsReadOnlyAndItsDuplicateIsNot() {
        Procedure original = Specification.find("red-oil").orElseThrow().procedure();
        Ui.run(() -> Editors.openBuiltIn(original, "red-oil"));
        ProcedureEditor builtIn = Ui.editor(ProcedureEditor.class);
        Ui.page("Quantities");
        assertThat(Ui.canClick("Add")).isFalse();
        Ui.page("Steps");
        add(StepKind.WAIT);
        Control steps = Ui.field("Steps");
        Ui.run(() -> Ui.key(steps, SWT.DEL, SWT.NONE));
        assertThat(EcoreUtil.equals(builtIn.document(), original)).isTrue();

        Ui.click("Duplicate");
        Ui.page("Steps");
        add(StepKind.WAIT);
        assertThat(Ui.editor(ProcedureEditor.class).document().getSteps())
                .hasSize(original.getSteps().size() + 1);
        assertThat(builtIn.document().getSteps()).hasSameSizeAs(original.getSteps());
    }

    @Test
    void everySpecificationHasADryRunThatCanBePrinted() {
        assertThat(Specification.all()).isNotEmpty().allSatisfy(specification -> {
            Procedure procedure = specification.procedure();
            Trial trial = new Trial();
            DryRun run = DryRun.of(trial.record(procedure), DryRun.flaws(procedure, trial), new NullProgressMonitor());
            assertThat(run.evaluation().requirePrintable().figures())
                    .as(specification.name())
                    .anyMatch(figure -> figure.uncertainty() != null);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mask",
                "respirator",
                "red-oil",
                "qrpt",
                "jjg52",
                "jjg544",
                "jjg875",
                "jjg882",
                "dkd-r-6-1-transducer",
                "flow-meter-pulses"
            })
    void renamingThePartsOfARecordsProcedureChangesNoResult(String example) {
        CalibrationRecord record = Records.load(Folders.example(example + ".calibration"));
        List<String> before = printed(record);
        List<EObject> parts = new ArrayList<>();
        record.getProcedure().eAllContents().forEachRemaining(parts::add);
        parts.removeIf(part -> Renaming.feature(part) == null || part instanceof Input || part instanceof Output);
        parts.forEach(part -> Renaming.rename(part, "n" + parts.indexOf(part)));
        assertThat(printed(record)).isNotEmpty().isEqualTo(before);
    }

    private static List<String> printed(CalibrationRecord record) {
        Evaluation evaluation = Evaluator.evaluate(record).requirePrintable();
        return Stream.concat(
                        evaluation.figures().stream()
                                .map(figure -> figure.reported() + " " + figure.tolerance() + " "
                                        + Optional.<Uncertainty>ofNullable(figure.uncertainty())
                                                .map(Uncertainty::reported)),
                        evaluation.findings().stream()
                                .map(finding -> finding.severity().name()))
                .toList();
    }

    @Test
    void aRecordsReadingsKeepTheirUnit() {
        CalibrationRecord record = Records.load(Folders.example("red-oil.calibration"));
        Ui.run(() -> Editors.openNew(record, "record").openPart(record.getProcedure(), "procedure"));
        Ui.page("Quantities");
        GridDriver measurands = Ui.grid("Name").type(0, "Unit", "kPa");
        assertThat(measurands.isEditing()).isTrue();
        measurands.escape();
        assertThat(record.getProcedure().getMeasurands().getFirst().getUnit()).isEqualTo("Pa");
    }
}
