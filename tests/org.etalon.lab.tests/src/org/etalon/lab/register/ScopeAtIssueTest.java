package org.etalon.lab.register;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.etalon.calibration.Records;
import org.etalon.model.evidence.EvidenceFactory;
import org.etalon.model.evidence.ScopeEntry;
import org.junit.jupiter.api.Test;

class ScopeAtIssueTest extends LabFixture {

    @Test
    void theScopeHoldsBeforeTheLaboratoryHasAName() {
        ScopeEntry entry = EvidenceFactory.eINSTANCE.createScopeEntry();
        entry.setName("Gauge pressure");
        entry.setUnit("Pa");
        entry.setLower(BigDecimal.ZERO);
        entry.setUpper(BigDecimal.valueOf(500));
        entry.setConstant(BigDecimal.ONE);
        new ScopeRegister(lab).put(entry);
        Path file = reviewed();

        issue(file);

        assertThat(Records.load(file).getLaboratory().getName()).isNotNull();
        assertThat(Records.load(file).getLaboratory().getScope()).hasSize(1);
    }
}
