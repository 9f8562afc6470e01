package org.etalon.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.etalon.base.Language;
import org.etalon.model.budget.BudgetPackage;
import org.etalon.model.method.MethodPackage;
import org.etalon.model.procedure.ProcedurePackage;
import org.junit.jupiter.api.Test;

class FeatureNamesTest {

    @Test
    void everyFeatureOfAProcedureHasWords() {
        List<String> names = Stream.<EPackage>of(
                        ProcedurePackage.eINSTANCE, BudgetPackage.eINSTANCE, MethodPackage.eINSTANCE)
                .flatMap(model -> model.getEClassifiers().stream())
                .flatMap(type -> type instanceof EClass part ? part.getEStructuralFeatures().stream() : Stream.empty())
                .map(EStructuralFeature::getName)
                .toList();

        assertThat(names)
                .isNotEmpty()
                .noneMatch(name -> FeatureNames.of(name).in(Language.ZH).equals(name));
        assertThat(FeatureNames.of("unheardOf").in(Language.EN)).isEqualTo("unheardOf");
    }
}
