package org.etalon.report.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.etalon.base.Language;
import org.etalon.calibration.Records;
import org.etalon.model.budget.Distribution;
import org.etalon.model.budget.LargestOf;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.CertifiedPoint;
import org.etalon.model.calibration.CertifiedPoints;
import org.etalon.model.procedure.DecisionRule;
import org.etalon.model.procedure.GuardBand;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.ProcedureFactory;
import org.etalon.model.procedure.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an engineer changes in a procedure shows on the certificate. The row is the red-oil gauge's at 400 Pa. */
class ProcedureAsDataTest extends Bench {

    private final CalibrationRecord record = example("red-oil");
    private final Result error = item(record, "pressure").getResults().getFirst();

    @Test
    void aFormulaALimitAndAComponentEachChangeTheCertificate() {
        assertThat(print(record).text()).contains("388.0 389.3 -12.0 -10.7 4.0 4.8 ±18.3");

        error.setFormula("mean(reference - indication)");
        assertThat(print(record).text()).contains("388.0 389.3 12.0 10.7 4.0 4.8 ±18.3");

        error.getLimits().getLast().setFormula("11[Pa]");
        assertThat(print(record).text()).contains("388.0 389.3 12.0* 10.7 4.0 4.8 ±11");

        // Half a division of 20 Pa, and the standard's 1 Pa: U = 2 √((10² + 1²) / 3) = 11.6 Pa, rounded up.
        LargestOf group = (LargestOf) record.getProcedure()
                .getBudgets()
                .getFirst()
                .getInputs()
                .getFirst()
                .getComponents()
                .getFirst();
        ((Distribution) group.getComponents().getLast()).setFrom("division / 2");
        assertThat(print(record).text()).contains("388.0 389.3 12* 11 4.0 12 ±11");
    }

    @Test
    void aResultForWhichTheFormHasNoPlaceMovesItToTheGenericOne() {
        Result spread = ProcedureFactory.eINSTANCE.createResult();
        spread.setQuantity("spread");
        spread.setFormula("max(indication) - min(indication)");
        spread.setUnit("Pa");
        spread.setDecimals(1);
        item(record, "pressure").getResults().add(spread);

        // The six indications at 400 Pa are 388 and 392.
        assertThat(print(record).text())
                .contains(
                        "spread",
                        "400 400.0 388.0 389.3",
                        "400 -12.0 -10.7 4.8 ±18.3 4.0 ≤18.3 4.0",
                        "Summary",
                        "Zero adjuster");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mask", "respirator"})
    void theGenericFormPrintsEveryItemOfAnyProcedure(String name) {
        CalibrationRecord other = example(name);
        other.getProcedure().setSpecification(null);
        List<String> labels = Records.steps(other.getProcedure(), Item.class).stream()
                .map(item -> item.getLabel().getZh())
                .toList();

        assertThat(print(other, Language.ZH).text().lines()).containsAll(labels).contains("结果汇总", "以下空白");
        assertThat(rawRecord(other, Language.ZH).text().lines())
                .containsAll(labels)
                .contains("不确定度汇总表");
    }

    /** The acceptance limits are 3.2 − 1.24 Pa in the first segment, where the error at 40 Pa is −2.67 Pa. */
    @Test
    void aDecisionRuleIsStatedWithItsVerdicts() {
        assertThat(print(record).prose()).contains("makes no statement of conformity");
        DecisionRule rule = ProcedureFactory.eINSTANCE.createDecisionRule();
        record.getProcedure().setDecisionRule(rule);

        rule.setGuardBand(GuardBand.NONE);
        assertThat(print(record).prose())
                .contains("Simple acceptance", "Pass")
                .doesNotContain("Fail", "makes no statement of conformity");

        rule.setGuardBand(GuardBand.EXPANDED_UNCERTAINTY);
        assertThat(print(record).prose())
                .contains("Guarded acceptance", "ILAC-G8", "Fail at 40 Pa", "Conclusion: Fail");
        assertThat(print(record, Language.ZH).prose()).contains("判定规则", "不合格（40 Pa）");
    }

    @Test
    void theStandardsCorrectionIsInItsPrintedValueButNotInTheReadings() {
        CertifiedPoints certified = CalibrationFactory.eINSTANCE.createCertifiedPoints();
        for (int indication : new int[] {-10, 700}) {
            CertifiedPoint point = CalibrationFactory.eINSTANCE.createCertifiedPoint();
            point.setIndication(BigDecimal.valueOf(indication));
            point.setCorrection(new BigDecimal("0.5"));
            point.setUncertainty(new BigDecimal("0.2"));
            certified.getPoints().add(point);
        }
        record.getStandards().getFirst().setAccuracy(certified);

        assertThat(print(record).text()).contains("400.50 388.0 389.3 -12.5 -11.2", "include the corrections");
        assertThat(rawRecord(record, Language.EN).text())
                .contains("400 1 400.0 400.0", "400 Mean 400.50 400.50", "Single readings are as read");
    }

    @Test
    void aPressureModeStandsOverTheReadingsButNotBesideAStep() {
        record.getProcedure().setSpecification(null);
        record.getDevice().getRanges().getFirst().setUnit("Pa(g)");

        assertThat(print(record).text()).contains("(Pa(g)) (Pa(g))", "2 Pa from -10 Pa(g)");
    }
}
