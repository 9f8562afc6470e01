package org.etalon.calibration.plausibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.CertifiedPoints;
import org.etalon.model.calibration.Standard;
import org.etalon.model.procedure.LeakTest;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.Result;
import org.junit.jupiter.api.Test;

class OriginalsTest {

    @Test
    void everyChangeOfAnInstalledProcedureIsADeviation() {
        CalibrationRecord record = PlausibilityTest.fixture("base-red-oil");
        Procedure copy = record.getProcedure();
        Result error = Records.steps(copy, Points.class).getFirst().getResults().getFirst();
        error.setFormula("mean(indication - reference) / 2");
        error.getLimits().getFirst().setFormula("16[Pa]");
        copy.getConditions().getFirst().setMaximum(new BigDecimal("30"));
        copy.getSteps().removeIf(LeakTest.class::isInstance);
        copy.setName("renamed");

        Assessment assessment = Plausibility.check(record);

        assertThat(PlausibilityTest.words(assessment.differences()).stream()
                        .map(words -> words.replace("The procedure differs from its original: ", "")))
                .containsExactly(
                        "condition \"Temperature\", maximum is 30 instead of 22",
                        "step \"Pressure\", result \"Indication error\", formula is \"mean(indication - reference) / 2\""
                                + " instead of \"mean(indication - reference)\"",
                        "step \"Pressure\", result \"Indication error\", limit 1, formula is \"16[Pa]\" instead of \"3.2[Pa]\"",
                        "step \"Leak tightness\" is left out");
        assertThat(assessment.evaluation().deviations()).containsAll(assessment.differences());
    }

    @Test
    void wordsSpacesAndSampleFiguresMakeNoDifference() {
        CalibrationRecord record = PlausibilityTest.fixture("base-red-oil");
        Procedure copy = record.getProcedure();
        copy.getLabel().setEn("Another title");
        copy.getConditions().getFirst().setMaximum(new BigDecimal("22.0"));
        copy.getBudgets().getFirst().getInputs().getFirst().setValue(BigDecimal.TEN);
        Records.steps(copy, Points.class).getFirst().getResults().getFirst().setFormula("mean(indication-reference)");

        assertThat(Plausibility.check(record).differences()).isEmpty();
    }

    @Test
    void theLaboratorysProcedureAndStandardAreOriginalsInEveryEdition() {
        CalibrationRecord record = PlausibilityTest.fixture("altered-copy");
        Procedure earlier = EcoreUtil.copy(record.getProcedure());
        Procedure present = EcoreUtil.copy(earlier);
        present.getSteps().removeFirst();
        Standard registered = EcoreUtil.copy(record.getStandards().getFirst());
        ((CertifiedPoints) registered.getAccuracy()).getPoints().get(1).setUncertainty(new BigDecimal("0.0005"));
        Originals laboratory = new Originals() {
            @Override
            public List<Procedure> procedures(String name) {
                return List.of(present, earlier);
            }

            @Override
            public List<Standard> standards(Standard copy) {
                return List.of(registered);
            }
        };

        assertThat(PlausibilityTest.words(Plausibility.check(record, laboratory).differences()))
                .containsExactly(
                        "The standard \"Pressure controller\" differs from the register: accuracy, point \"10\","
                                + " uncertainty is 0.00001 instead of 0.0005");
    }
}
